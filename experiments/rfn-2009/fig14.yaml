# yaml-language-server: $schema=../../docs/config.schema.json
title: BRFN on Map, by the area and the size of the query group
source: { paper: rfn-2009, figure: 14 }
assumed:
  - The areas are 1 to 10% of the space, and the sizes 100 to 5,000. The defaults, 3% and 1,000, are those of figure 16.
  - The buffer holds 100 pages, evicts by LRU, and is empty at the start of each query.
query: brfn
params: { area: 3, size: 1000 }
sweep:
  distribution: [UN, CB]
  pick: [any, hull]
data:
  users: map
workload:
  from: groups
  area: $area
  size: $size
  distribution: $distribution
  pick: $pick
  bounds: [0, 0, 100000, 100000]
  count: 1000
storage:
  buffer: { policy: lru, pages: 100 }
limits: { seconds: 15 }
algorithms: [brute, brfn]
parts:
  by-area:
    sweep: { area: [1, 3, 5, 10] }
    quick:
      sweep: { area: [3, 10] }
  by-size:
    sweep: { size: [100, 500, 1000, 5000] }
    quick:
      sweep: { size: [100, 1000] }

labels:
  area: Area of the query group (% of the space)
  size: Points in the query group
  any: q from Q
  hull: q from the hull
  UN: UN groups
  CB: CB groups
  brute: BFS
  brfn: BRFN
charts:
  - { name: cpu-by-area, where: { part: by-area }, each: distribution, x: area, y: cpu_ms, scale: log }
  - { name: io-by-area, where: { part: by-area }, each: distribution, x: area, y: io, scale: log }
  - { name: cpu-by-size, where: { part: by-size }, each: distribution, x: size, xScale: log, y: cpu_ms, scale: log }
  - { name: io-by-size, where: { part: by-size }, each: distribution, x: size, xScale: log, y: io, scale: log }
claims:
  - text: With q from Q, BRFN needs at least 100 times less I/O than brute force
    where: { pick: any }
    ratio: { metric: io, of: brute, to: brfn }
    atLeast: 100
  - text: With q from the hull, BRFN needs at least 100 times less I/O than brute force
    where: { pick: hull }
    ratio: { metric: io, of: brute, to: brfn }
    atLeast: 100
  - text: With q from Q, BRFN needs at least 100 times less CPU time than brute force
    where: { pick: any }
    ratio: { metric: cpu_ms, of: brute, to: brfn }
    atLeast: 100
  - text: With q from the hull, BRFN needs at least 100 times less CPU time than brute force
    where: { pick: hull }
    ratio: { metric: cpu_ms, of: brute, to: brfn }
    atLeast: 100
  - text: BRFN's I/O falls as the group grows
    where: { part: by-size }
    trend: { metric: io, of: brfn, over: size, is: falling }
  - text: UN groups cost BRFN less I/O than CB groups
    ordering: { metric: io, of: brfn, by: distribution, ascending: [UN, CB] }

quick:
  data: { users: { sample: 10000 } }
  workload: { count: 30 }
