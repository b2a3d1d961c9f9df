# yaml-language-server: $schema=../../docs/config.schema.json
title: Scalability of MRFN and BRFN on R-Cluster
source: { paper: rfn-2009, figure: 16 }
assumed:
  - The sizes below 2 million are 250,000, 500,000 and 1 million.
  - For BRFN, q is any point of its group.
  - The buffer holds 100 pages, evicts by LRU, and is empty at the start of each query.
  - For MRFN, BFS pays for one scan of the file, as in figure 11. That choice rests in part on this figure's "more than 10,000" I/Os.
  - BFS reads the same pages for every query. For BRFN it also computes the same distances, and answers only the first query.
  - For MRFN, BFS answers the first 5. About one query in 100 has an answer and takes it minutes, so its mean CPU time is mostly understated.
  - PFC answers the first 100 queries, since in the printed order it reads a large part of the tree for each.
  - '"Scale nicely" beside BFS is taken as the figure draws it: CPU time grows by a smaller amount, and I/O, on its log scale, by a smaller factor.'
params: { pfcQueries: 100 }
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
    algorithms:
      - { name: brute, options: { innerScan: free }, queries: 5 }
      - { name: pfc, queries: $pfcQueries }
      - chfc
  brfn:
    query: brfn
    data: { users: R-Cluster }
    workload: { from: groups, area: 3, size: 1000, distribution: CB, pick: any }
    algorithms: [{ name: brute, queries: 1 }, brfn]

labels: { mrfn: MRFN, brfn: BRFN, brute: BFS, pfc: PFC, chfc: CHFC }
charts:
  - { name: cpu-mrfn, title: MRFN, where: { part: mrfn }, x: size, y: cpu_ms, scale: log }
  - { name: io-mrfn, title: MRFN, where: { part: mrfn }, x: size, y: io, scale: log }
  - { name: cpu-brfn, title: BRFN, where: { part: brfn }, x: size, y: cpu_ms, scale: log }
  - { name: io-brfn, title: BRFN, where: { part: brfn }, x: size, y: io, scale: log }
panels: { width: page }
claims:
  # If MRFN's BFS pays for its inner scans, rare queries decide its mean: typically 50,900 I/Os at 2 million points, where one scan takes 9,800.
  # Without those queries, PFC in the printed order leads by little in I/O, and not in CPU time.
  - text: Compared with brute force, PFC, CHFC and BRFN all scale nicely with the size of the data
    section: VI-D
    headline: true
    cause: >-
      PFC as printed never ends early, so it reads a fixed share of the tree and grows as a scan does: from 250,000 to 2 million points, its I/O rises 7.9 times and brute force's 8.0 times.
      Going nearest first and cutting at once, its I/O with seed 1 rises only from 14 to 31 pages.
    all:
      - paired: false
        trend: { metric: cpu_ms, of: { algorithm: [pfc, chfc, brfn] }, to: brute, over: size, is: flatter }
      - paired: false
        trend: { metric: io, of: { algorithm: [pfc, chfc, brfn] }, to: brute, over: size, is: flatter, relative: true }
    otherwise:
      by-amount:
        text: It may mean that I/O, too, grows by a smaller amount.
        all:
          - paired: false
            trend: { metric: cpu_ms, of: { algorithm: [pfc, chfc, brfn] }, to: brute, over: size, is: flatter }
          - paired: false
            trend: { metric: io, of: { algorithm: [pfc, chfc, brfn] }, to: brute, over: size, is: flatter }
  - text: At 2 million points, brute force takes more than 10,000 I/Os (which we took to mean one scan), and PFC, CHFC and BRFN under 100
    section: VI-D
    cause: >-
      PFC as printed sets aside the entries that would empty its cell. Going nearest first and cutting with them at once, it reads little more than CHFC, so we infer that the authors' program did something like that.
      Both must then read the answer, whose size depends on where the clusters fall: with seed 1 they take 31 and 18 I/Os, but with seeds from 101 both average over 100.
      One scan takes 9,804 I/Os with our 20-byte records, and 10,102 if each page has a header of 128 bytes.
    where: { size: 2000000 }
    all:
      - bound: { metric: io, of: { algorithm: [pfc, chfc, brfn] } }
        atMost: 100
      - bound: { metric: io, of: brute }
        atLeast: 10000

readings:
  scan-by-point:
    text: Section II counts a scan of the file for each point. Here MRFN's BFS pays for those scans, through the buffer.
    where: { part: mrfn, size: [250000, 2000000] }
    options: { brute: { innerScan: by-point } }
  nearest-first:
    text: The paper says that PFC ends early, which it does not in the order printed. Here it takes the nearest entry first.
    exploratory: true
    where: { size: [250000, 2000000] }
    options: { pfc: { order: nearest-first } }
  nearest-and-cut:
    text: Two changes give PFC the early exit that the paper describes. It takes the nearest entry first, and an entry that misses the cell cuts it at once.
    exploratory: true
    params: { pfcQueries: 1000 }
    options: { pfc: { order: nearest-first, cut: at-once } }
  three-at-once:
    text: The two changes of nearest-and-cut, and a third. The paper gives no page layout, and here a header takes 128 bytes of each page.
    exploratory: true
    where: { size: 2000000 }
    params: { pfcQueries: 1000 }
    storage: { pageSize: 3968 }
    options: { pfc: { order: nearest-first, cut: at-once } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { size: [250000, 2000000] }
    affects: { algorithm: [pfc, chfc, brfn] }
    storage: { build: bulk }
  many-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 400 clusters, a fifth as wide.
    where: { size: 2000000, algorithm: [pfc, chfc, brfn] }
    datasets: { R-Cluster: { clusters: 400, spread: 0.01 } }
  few-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 10 clusters, twice as wide.
    where: { size: 2000000, algorithm: [pfc, chfc, brfn] }
    datasets: { R-Cluster: { clusters: 10, spread: 0.1 } }

quick:
  sweep: { size: [5000, 20000] }
  workload: { count: 50 }
