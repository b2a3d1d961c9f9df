# yaml-language-server: $schema=../../docs/config.schema.json
title: MRFN algorithms, CPU time and I/O
source: { paper: rfn-2009, figure: 11 }
assumed:
  - The buffer holds 100 pages, evicts by LRU, and is empty at the start of each query.
  - BFS pays for one scan of the file, and nothing for its inner scans. The paper finds its I/O almost constant, and gives "more than 10,000" at 2 million points, which is about one scan.
  - BFS answers the first 10 queries. Its I/O is the same for every query. Its CPU time is ruled by the rare ones with an answer, so on R-Cluster and Map a few queries mostly understate it.
  - PFC answers the first 200 queries, since in the printed order it reads a large part of the tree for each.
  - PFC's minmaxdist is that of Roussopoulos et al., whom section III cites, and whose pruning rule it gives.
query: mrfn
params: { size: 476587, pfcQueries: 200 }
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
algorithms:
  - { name: brute, options: { innerScan: free }, queries: 10 }
  - { name: pfc, queries: $pfcQueries }
  - chfc

labels: { distribution: Data set, brute: BFS, pfc: PFC, chfc: CHFC }
charts:
  - { name: cpu, x: distribution, y: cpu_ms, scale: log }
  - { name: io, x: distribution, y: io, scale: log }
panels: { width: page }
claims:
  - text: For monochromatic queries, PFC and CHFC both beat brute force, in CPU time and in I/O
    section: VI-A
    headline: true
    cause: >-
      CHFC beats it, but PFC as printed is slower than brute force on uniform data, because it sets aside the entries that would empty its cell, and so never ends early.
      Of 476,587 points it queues and tests about 110,000, while brute force needs only 11 distances for each point; going nearest first and cutting at once, PFC reads 4 pages in place of 1,480.
    all:
      - ordering: { metric: cpu_ms, highest: brute }
      - paired: false
        ordering: { metric: io, highest: brute }
  - text: In I/O, PFC and CHFC are both at least two orders of magnitude better than brute force
    section: VI-A
    cause: >-
      PFC as printed never ends early, and reads 1,480 pages of 476,587 uniform points against 2,337 for one scan; it leads by 100 times only if brute force pays a page for each inner scan, or on uniform data if it goes nearest first and cuts at once.
      On our Map of 301,621 points CHFC too leads by only 52 times, as its answers average 2,000 points, which take 28 pages.
    paired: false
    ratio: { metric: io, of: brute, to: { algorithm: [pfc, chfc] } }
    atLeast: 100
  - text: Monochromatic brute force takes almost the same CPU time on UN, R-Cluster and Map (the same remark on its I/O set how we count that, and is not scored)
    section: VI-A
    cause: >-
      Brute force scans the whole set for each point of the answer, and 23% of the queries lie outside the hull of our Map, whose spatial file order also delays the early exit.
      At full size it computes about 11 distances for each point on UN, 1,100 on R-Cluster and 4,500 on Map, or 1,800 with Map's rows shuffled.
    trend: { metric: cpu_ms, of: brute, over: distribution, is: flat, tolerance: 0.5 }
  - text: R-Cluster costs PFC and CHFC more than UN and Map do, in CPU time and in I/O
    section: VI-A
    cause: >-
      CHFC's cost follows the share of queries outside the hull, and our 40 clusters, a guess, leave only 2% of the space outside it, where our Map leaves 23%.
      At 50,000 points CHFC reads 1.4 pages on R-Cluster and 6.1 on Map, but 106 with 3 clusters, where PFC also reads the most.
    all:
      - ordering: { metric: cpu_ms, of: { algorithm: [pfc, chfc] }, by: distribution, highest: R-Cluster }
      - ordering: { metric: io, of: { algorithm: [pfc, chfc] }, by: distribution, highest: R-Cluster }
  - text: On static data with a precomputed hull, CHFC beats PFC in CPU time and in I/O
    section: VI-A
    all:
      - ordering: { metric: cpu_ms, ascending: [chfc, pfc] }
      - ordering: { metric: io, ascending: [chfc, pfc] }

readings:
  scan-by-point:
    text: Section II counts a scan of the file for each point. Here BFS pays for those scans, through the buffer.
    where: { distribution: [UN, R-Cluster] }
    options: { brute: { innerScan: by-point } }
  no-buffer:
    text: Section II counts a scan for each point, and the experiments name no buffer. Here BFS pays for those scans, with none. PFC and CHFC read no page twice.
    where: { distribution: [UN, R-Cluster] }
    affects: { algorithm: brute }
    storage: { buffer: { policy: none } }
    options: { brute: { innerScan: by-point } }
  lower-bound:
    text: Section III also calls minmaxdist a lower bound on the greatest distance to a point in the box. Here PFC's queue goes by that.
    where: { distribution: UN }
    options: { pfc: { minmaxdist: lower-bound } }
  nearest-first:
    text: The paper says that PFC ends early, which it does not in the order printed. Here it takes the nearest entry first.
    exploratory: true
    options: { pfc: { order: nearest-first } }
  nearest-and-cut:
    text: Two changes give PFC the early exit that the paper describes. It takes the nearest entry first, and an entry that misses the cell cuts it at once.
    exploratory: true
    params: { pfcQueries: 1000 }
    options: { pfc: { order: nearest-first, cut: at-once } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    affects: { algorithm: [pfc, chfc] }
    storage: { build: bulk }
  three-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 3 clusters, which leave most of the space outside their hull.
    exploratory: true
    where: { algorithm: [pfc, chfc] }
    affects: { distribution: R-Cluster }
    datasets: { R-Cluster: { clusters: 3 } }
  few-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 10 clusters, twice as wide.
    where: { algorithm: [pfc, chfc] }
    affects: { distribution: R-Cluster }
    datasets: { R-Cluster: { clusters: 10, spread: 0.1 } }
  many-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 400 clusters, a fifth as wide.
    where: { algorithm: [pfc, chfc] }
    affects: { distribution: R-Cluster }
    datasets: { R-Cluster: { clusters: 400, spread: 0.01 } }

quick:
  params: { size: 10000 }
  datasets: { Map: { sample: 10000 } }
  workload: { count: 50 }
