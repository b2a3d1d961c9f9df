# yaml-language-server: $schema=../../docs/config.schema.json
title: MRFN algorithms, CPU time and I/O
source: { paper: rfn-2009, figure: 11 }
assumed:
  - The buffer holds 100 pages, evicts by LRU, and is empty at the start of each query.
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
limits: { seconds: 100 }
algorithms: [brute, pfc, chfc]

labels: { distribution: Data set, brute: BFS, pfc: PFC, chfc: CHFC }
charts:
  - { name: cpu, x: distribution, y: cpu_ms, scale: log }
  - { name: io, x: distribution, y: io, scale: log }
claims:
  - text: PFC needs at least 100 times less I/O than brute force
    ratio: { metric: io, of: brute, to: pfc }
    atLeast: 100
  - text: CHFC needs at least 100 times less I/O than brute force
    ratio: { metric: io, of: brute, to: chfc }
    atLeast: 100
  - text: CHFC beats PFC, and PFC beats brute force, in CPU time
    ordering: { metric: cpu_ms, ascending: [chfc, pfc, brute] }
  - text: CHFC beats PFC in I/O
    ordering: { metric: io, ascending: [chfc, pfc] }
  - text: R-Cluster costs PFC and CHFC the most I/O
    ordering: { metric: io, of: { algorithm: [pfc, chfc] }, by: distribution, highest: R-Cluster }
  - text: R-Cluster costs PFC and CHFC the most CPU time
    ordering: { metric: cpu_ms, of: { algorithm: [pfc, chfc] }, by: distribution, highest: R-Cluster }

quick:
  params: { size: 10000 }
  datasets: { Map: { sample: 10000 } }
  workload: { count: 50 }
