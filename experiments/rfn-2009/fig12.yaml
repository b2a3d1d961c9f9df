# yaml-language-server: $schema=../../docs/config.schema.json
title: DynamicCH, mending the hull after each of its vertices is deleted
source: { paper: rfn-2009, figure: 12 }
assumed:
  - The sizes are 100,000 to 1 million.
  - The buffer holds 100 pages, evicts by LRU, and is empty at the start of each query.
  - '"Nearly flat" is taken as within 50% over that range.'
query: mrfn
sweep:
  distribution: [UN, CB, R-Cluster]
  size: [100000, 250000, 500000, 1000000]
data:
  points: { generator: $distribution, size: $size }
# A hull has 25 to 46 vertices, too few for the compiler to warm up. Each comes several times.
workload: { from: points, pick: hull, count: 400 }
storage:
  buffer: { policy: lru, pages: 100 }
algorithms: [dynamic-ch]

labels: { cpu_ms: CPU time per deletion (ms), io: I/O per deletion (page faults) }
charts:
  - { name: cpu, x: size, y: cpu_ms, band: interval }
  - { name: io, x: size, y: io }
claims:
  - text: A deletion takes under 10 I/Os
    bound: { metric: io }
    atMost: 10
  - text: Its I/O is nearly flat in the size
    trend: { metric: io, over: size, is: flat, tolerance: 0.5 }
  - text: UN costs the most I/O
    ordering: { metric: io, by: distribution, highest: UN }

quick:
  sweep: { size: [5000, 20000] }
  workload: { count: 30 }
