# yaml-language-server: $schema=../../docs/config.schema.json
title: Scalability of MRFN and BRFN on R-Cluster
source: { paper: rfn-2009, figure: 16 }
assumed:
  - The sizes below 2 million are 250,000, 500,000 and 1 million.
  - For BRFN, q is any point of its group.
  - The buffer holds 100 pages, evicts by LRU, and is empty at the start of each query.
  - BFS answers the first 50 queries of MRFN, and the first 2 of BRFN, where it does the same work for each.
sweep:
  size: [250000, 500000, 1000000, 2000000]
datasets:
  R-Cluster: { generator: R-Cluster, size: $size }
workload: { bounds: [0, 0, 100000, 100000], count: 1000 }
storage:
  buffer: { policy: lru, pages: 100 }
limits: { seconds: 600 }
parts:
  mrfn:
    query: mrfn
    data: { points: R-Cluster }
    workload: { from: space }
    algorithms: [{ name: brute, queries: 50 }, pfc, chfc]
  brfn:
    query: brfn
    data: { users: R-Cluster }
    workload: { from: groups, area: 3, size: 1000, distribution: CB, pick: any }
    algorithms: [{ name: brute, queries: 2 }, brfn]

labels: { mrfn: MRFN, brfn: BRFN, brute: BFS, pfc: PFC, chfc: CHFC }
charts:
  - { name: cpu-mrfn, title: MRFN, where: { part: mrfn }, x: size, y: cpu_ms, scale: log }
  - { name: io-mrfn, title: MRFN, where: { part: mrfn }, x: size, y: io, scale: log }
  - { name: cpu-brfn, title: BRFN, where: { part: brfn }, x: size, y: cpu_ms, scale: log }
  - { name: io-brfn, title: BRFN, where: { part: brfn }, x: size, y: io, scale: log }
panels: { width: page }
claims:
  - text: Beside brute force, all of the paper's algorithms scale nicely with the size of the data
    section: VI-D
    all:
      - paired: false
        trend: { metric: cpu_ms, of: { algorithm: [pfc, chfc, brfn] }, to: brute, over: size, is: flatter }
      - paired: false
        trend: { metric: io, of: brute, to: { algorithm: [pfc, chfc, brfn] }, over: size, is: rising, tolerance: 1 }
  - text: At 2 million points, BFS takes more than 10,000 I/Os, and the paper's algorithms under 100
    section: VI-D
    where: { size: 2000000 }
    all:
      - bound: { metric: io, of: brute }
        atLeast: 10000
      - bound: { metric: io, of: { algorithm: [pfc, chfc, brfn] } }
        atMost: 100

readings:
  scan-by-page:
    text: The paper does not say how BFS pays for its inner scan. Here one scan serves a page of points.
    where: { part: mrfn, size: [250000, 2000000] }
    affects: { algorithm: brute }
    workload: { count: 20 }
    options: { brute: { innerScan: by-page } }
  free-inner-scan:
    text: The paper finds BFS's cost almost constant. Here its inner scan reads no page.
    where: { part: mrfn, size: [250000, 2000000] }
    affects: { algorithm: brute }
    workload: { count: 20 }
    options: { brute: { innerScan: free } }
  nearest-first:
    text: Algorithm 1's early exit seldom fires in the order printed. Here PFC takes the nearest entry first.
    options: { pfc: { order: nearest-first } }
  no-buffer:
    text: The experiments name no buffer. Here there is none.
    where: { size: [250000, 2000000], algorithm: [pfc, chfc, brfn] }
    workload: { count: 100 }
    storage: { buffer: { policy: none } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { size: [250000, 2000000] }
    affects: { algorithm: [pfc, chfc, brfn] }
    workload: { count: 100 }
    storage: { build: bulk }
  few-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 10 clusters, twice as wide.
    where: { size: 2000000, algorithm: [pfc, chfc, brfn] }
    workload: { count: 100 }
    datasets: { R-Cluster: { clusters: 10, spread: 0.1 } }
  many-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 400 clusters, a fifth as wide.
    where: { size: 2000000, algorithm: [pfc, chfc, brfn] }
    workload: { count: 100 }
    datasets: { R-Cluster: { clusters: 400, spread: 0.01 } }
  three-at-once:
    text: No single change gives the paper's figures. Here PFC takes the nearest entry first, R-Cluster has 400 clusters, and a header takes 96 bytes of each page.
    where: { size: 2000000 }
    workload: { count: 100 }
    datasets: { R-Cluster: { clusters: 400, spread: 0.01 } }
    storage: { pageSize: 4000 }
    options: { pfc: { order: nearest-first } }

quick:
  sweep: { size: [5000, 20000] }
  workload: { count: 50 }
