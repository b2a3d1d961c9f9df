# yaml-language-server: $schema=../../docs/config.schema.json
title: MRFN algorithms, CPU time and I/O
source: { paper: rfn-2009, figure: 11 }
assumed:
  - The buffer holds 100 pages, evicts by LRU, and is empty at the start of each query.
  - BFS scans the file anew for each point, through that buffer, and answers the first 30 queries.
query: mrfn
params: { size: 476587 }
datasets:
  UN: { generator: UN, size: $size }
  R-Cluster: { generator: R-Cluster, size: $size }
  Map: { dataset: map }
sweep:
  distribution: [UN, R-Cluster, Map]
data:
  points: $distribution
workload: { from: space, bounds: [0, 0, 100000, 100000], count: 1000 }
storage:
  buffer: { policy: lru, pages: 100 }
limits: { seconds: 600 }
algorithms: [{ name: brute, queries: 30 }, pfc, chfc]

labels: { distribution: Data set, brute: BFS, pfc: PFC, chfc: CHFC }
charts:
  - { name: cpu, x: distribution, y: cpu_ms, scale: log }
  - { name: io, x: distribution, y: io, scale: log }
panels: { width: page }
claims:
  - text: PFC and CHFC both beat BFS, in CPU time and in I/O
    section: VI-A
    all:
      - ordering: { metric: cpu_ms, highest: brute }
      - ordering: { metric: io, highest: brute }
  - text: In I/O, both are at least two orders of magnitude better than BFS
    section: VI-A
    ratio: { metric: io, of: brute, to: { algorithm: [pfc, chfc] } }
    atLeast: 100
  - text: BFS costs almost the same on the three data sets, in CPU time and in I/O
    section: VI-A
    all:
      - trend: { metric: cpu_ms, of: brute, over: distribution, is: flat, tolerance: 0.5 }
      - trend: { metric: io, of: brute, over: distribution, is: flat, tolerance: 0.5 }
  - text: R-Cluster costs PFC and CHFC more than the other data sets
    section: VI-A
    all:
      - ordering: { metric: cpu_ms, of: { algorithm: [pfc, chfc] }, by: distribution, highest: R-Cluster }
      - ordering: { metric: io, of: { algorithm: [pfc, chfc] }, by: distribution, highest: R-Cluster }
  - text: With a known hull, CHFC beats PFC
    section: VI-A
    all:
      - ordering: { metric: cpu_ms, ascending: [chfc, pfc] }
      - ordering: { metric: io, ascending: [chfc, pfc] }

readings:
  scan-by-page:
    text: The paper does not say how BFS pays for its inner scan. Here one scan serves a page of points.
    where: { distribution: [UN, R-Cluster] }
    options: { brute: { innerScan: by-page } }
  free-inner-scan:
    text: The paper finds BFS's cost almost constant. Here its inner scan reads no page.
    where: { distribution: [UN, R-Cluster] }
    options: { brute: { innerScan: free } }
  nearest-first:
    text: Algorithm 1's early exit seldom fires in the order printed. Here PFC takes the nearest entry first.
    options: { pfc: { order: nearest-first } }
  no-buffer:
    text: The experiments name no buffer. Here there is none.
    where: { distribution: [UN, R-Cluster] }
    workload: { count: 200 }
    storage: { buffer: { policy: none } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    affects: { algorithm: [pfc, chfc] }
    workload: { count: 200 }
    storage: { build: bulk }
  few-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 10 clusters, twice as wide.
    affects: { distribution: R-Cluster }
    workload: { count: 200 }
    datasets: { R-Cluster: { clusters: 10, spread: 0.1 } }
  many-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 400 clusters, a fifth as wide.
    affects: { distribution: R-Cluster }
    workload: { count: 200 }
    datasets: { R-Cluster: { clusters: 400, spread: 0.01 } }

quick:
  params: { size: 10000 }
  datasets: { Map: { sample: 10000 } }
  workload: { count: 50 }
