# yaml-language-server: $schema=../../docs/config.schema.json
title: A-BRFN on Map, with the query group on disk
source: { paper: rfn-2009, figure: 15 }
assumed:
  - The groups have 10,000 to 300,000 points, and each figure is the mean of 200 queries.
  - The sort has 100 pages of memory, and brute force an LRU buffer of as many.
  - The error is measured in sides of the group's box.
  - The circle is this project's addition, a group whose points all lie on its hull.
query: brfn
sweep:
  size: [10000, 30000, 100000, 300000]
data:
  users: map
workload:
  from: groups
  area: 3
  size: $size
  distribution: $distribution
  pick: $pick
  bounds: [0, 0, 100000, 100000]
  count: 200
storage:
  buffer: { policy: lru, pages: 100 }
limits: { seconds: 30 }
algorithms:
  - { name: brute, options: { facilities: on-disk } }
  - { name: a-brfn, options: { vertices: 20, memoryPages: 100 } }
parts:
  un-any:
    params: { distribution: UN, pick: any }
  un-hull:
    params: { distribution: UN, pick: hull }
  circle:
    params: { distribution: circle, pick: any }

labels:
  size: Points in the query group
  un-any: UN, q from Q
  un-hull: UN, q from the hull
  circle: Circle
  brute: BFS
  a-brfn: A-BRFN
charts:
  - { name: cpu, each: part, x: size, xScale: log, y: cpu_ms, scale: log }
  - { name: io, each: part, x: size, xScale: log, y: io, scale: log }
  - { name: precision, x: size, xScale: log, y: precision, where: { algorithm: a-brfn } }
  - { name: recall, x: size, xScale: log, y: recall, where: { algorithm: a-brfn } }
  - { name: error, x: size, xScale: log, y: hausdorff_error, where: { algorithm: a-brfn } }
claims:
  - text: With q from Q, A-BRFN needs at least 100 times less I/O than brute force
    where: { part: un-any }
    ratio: { metric: io, of: brute, to: a-brfn }
    atLeast: 100
  - text: With q from the hull, A-BRFN needs at least 100 times less I/O than brute force
    where: { part: un-hull }
    ratio: { metric: io, of: brute, to: a-brfn }
    atLeast: 100
  - text: A-BRFN needs at least 100 times less CPU time than brute force
    where: { part: [un-any, un-hull] }
    ratio: { metric: cpu_ms, of: brute, to: a-brfn }
    atLeast: 100
  - text: A-BRFN's I/O rises with the size of the group
    trend: { metric: io, of: a-brfn, over: size, is: rising }
  - text: A-BRFN's CPU time rises with the size of the group
    trend: { metric: cpu_ms, of: a-brfn, over: size, is: rising }
  - text: With 20 vertices, the error is at most 0.01
    bound: { metric: hausdorff_error, of: a-brfn }
    atMost: 0.01

quick:
  sweep: { size: [1000, 4000] }
  data: { users: { sample: 5000 } }
  workload: { count: 20 }
