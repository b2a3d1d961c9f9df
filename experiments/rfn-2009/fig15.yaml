# yaml-language-server: $schema=../../docs/config.schema.json
title: A-BRFN on Map, with the query group on disk
source: { paper: rfn-2009, figure: 15 }
assumed:
  - The groups have 30,000 to 120,000 points, too many for the buffer, and each figure is the mean of 200 queries.
  - BFS scans the group anew for each point. It does the same work for every query, so it answers only the first.
  - The sort has 100 pages of memory, and brute force an LRU buffer of as many.
  - The error is measured in sides of the group's box.
  - The paper has the groups of figure 14, and aims at groups with a large hull. So UN is run, and a circle, whose points all lie on its hull.
query: brfn
sweep:
  size: [30000, 60000, 120000]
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
limits: { seconds: 600 }
algorithms:
  - { name: brute, options: { facilities: on-disk }, queries: 1 }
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
panels: { width: page, columns: 3, share: [y] }
claims:
  - text: A-BRFN beats brute force by orders of magnitude
    section: VI-C
    all:
      - paired: false
        ratio: { metric: cpu_ms, of: brute, to: a-brfn }
        atLeast: 100
      - paired: false
        ratio: { metric: io, of: brute, to: a-brfn }
        atLeast: 100
  - text: A-BRFN's CPU time and I/O rise with the size of the group
    section: VI-C
    all:
      - trend: { metric: cpu_ms, of: a-brfn, over: size, is: rising }
      - trend: { metric: io, of: a-brfn, over: size, is: rising }
  - text: With 20 vertices, the error is 0.01
    section: VI-C
    bound: { metric: hausdorff_error, of: a-brfn }
    atMost: 0.01

readings:
  scan-by-page:
    text: The paper does not say how BFS pays for its inner scan. Here one scan serves a page of points.
    where: { part: un-hull, size: 30000 }
    options: { brute: { innerScan: by-page } }
  small-sort:
    text: The paper does not give the memory of the sort. Here it has 10 pages.
    where: { part: un-hull }
    options: { a-brfn: { memoryPages: 10 } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { part: un-hull }
    affects: { algorithm: a-brfn }
    storage: { build: bulk }

quick:
  sweep: { size: [1000, 4000] }
  data: { users: { sample: 5000 } }
  workload: { count: 20 }
