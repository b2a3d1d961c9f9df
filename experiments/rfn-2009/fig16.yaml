# yaml-language-server: $schema=../../docs/config.schema.json
title: Scalability of MRFN and BRFN on R-Cluster
source: { paper: rfn-2009, figure: 16 }
assumed:
  - The sizes below 2 million are 250,000, 500,000 and 1 million.
  - For BRFN, q is any point of its group.
  - The buffer holds 100 pages, evicts by LRU, and is empty at the start of each query.
  - '"About 10,000" is taken as within a factor of 2.'
sweep:
  size: [250000, 500000, 1000000, 2000000]
datasets:
  R-Cluster: { generator: R-Cluster, size: $size }
workload: { bounds: [0, 0, 100000, 100000], count: 1000 }
storage:
  buffer: { policy: lru, pages: 100 }
limits: { seconds: 60 }
parts:
  mrfn:
    query: mrfn
    data: { points: R-Cluster }
    workload: { from: space }
    algorithms: [brute, pfc, chfc]
  brfn:
    query: brfn
    data: { users: R-Cluster }
    workload: { from: groups, area: 3, size: 1000, distribution: CB, pick: any }
    algorithms: [brute, brfn]

labels: { mrfn: MRFN, brfn: BRFN, brute: BFS, pfc: PFC, chfc: CHFC }
charts:
  - { name: cpu, each: part, x: size, y: cpu_ms, scale: log }
  - { name: io, each: part, x: size, y: io, scale: log }
claims:
  - text: At 2 million points, brute force takes about 10,000 I/Os
    where: { size: 2000000 }
    bound: { metric: io, of: brute }
    atLeast: 5000
    atMost: 20000
  - text: At 2 million points, PFC takes under 100 I/Os
    where: { size: 2000000 }
    bound: { metric: io, of: pfc }
    atMost: 100
  - text: At 2 million points, CHFC takes under 100 I/Os
    where: { size: 2000000 }
    bound: { metric: io, of: chfc }
    atMost: 100
  - text: At 2 million points, BRFN takes under 100 I/Os
    where: { size: 2000000 }
    bound: { metric: io, of: brfn }
    atMost: 100

quick:
  sweep: { size: [5000, 20000] }
  workload: { count: 50 }
