# yaml-language-server: $schema=../../docs/config.schema.json
title: A-BRFN on Map, with the query group on disk
source: { paper: rfn-2009, figure: 15 }
assumed:
  - The groups have 30,000 to 120,000 points, too many for the buffer, and each figure is the mean of 200 queries.
  - BFS scans the group anew for each point. It does the same work for every query, so it answers only the first, and only in the part "UN, q from the hull".
  - The sort has 100 pages of memory, and brute force an LRU buffer of as many.
  - The error is measured in sides of the group's box.
  - The hull is approximated with 20 anchors. Some share a vertex, so a uniform group keeps about 17.
  - '"Excellent approximation qualities" is taken as a precision and a recall of 90% at least, on uniform groups with q from the hull. Nearly every other q has no answer.'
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
  - &approximate { name: a-brfn, options: { vertices: 20, memoryPages: 100 } }
parts:
  un-any:
    params: { distribution: UN, pick: any }
  un-hull:
    params: { distribution: UN, pick: hull }
    algorithms: [{ name: brute, options: { facilities: on-disk }, queries: 1 }, *approximate]
  circle:
    params: { distribution: circle, pick: any }

labels:
  size: Points in the query group
  un-any: UN with q from Q
  un-hull: UN with q from the hull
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
  - text: With the query group on disk, A-BRFN beats brute force by orders of magnitude, in CPU time and in I/O
    section: VI-C
    headline: true
    all:
      - paired: false
        ratio:
          metric: cpu_ms
          of: { algorithm: brute, part: un-hull }
          to: { algorithm: a-brfn, part: [un-any, un-hull, circle] }
        atLeast: 100
      - paired: false
        ratio:
          metric: io
          of: { algorithm: brute, part: un-hull }
          to: { algorithm: a-brfn, part: [un-any, un-hull, circle] }
        atLeast: 100
  - text: A-BRFN's CPU time and I/O rise with the size of the query group
    section: VI-C
    all:
      - trend: { metric: cpu_ms, of: a-brfn, over: size, is: rising }
      - trend: { metric: io, of: a-brfn, over: size, is: rising }
  - text: A-BRFN's approximate hull of 20 vertices is within 0.01 of the true one, in sides of the query group's box, whatever the size of the group
    section: VI-C
    bound: { metric: hausdorff_error, of: a-brfn }
    atMost: 0.01
  - text: With a hull of 20 vertices, A-BRFN's answers are excellent approximations of the exact ones
    section: VI-C
    cause: >-
      A small error in the hull is no small error in the answer: a uniform group of 30,000 keeps 17 of its 27 vertices, and those take over the users of the others, so precision is 0.5 at a recall of 0.95.
      The wrong users are near misses, as q is on average only 0.7% nearer to a reported user than its furthest point is.
    where: { part: un-hull }
    all:
      - bound: { metric: precision, of: a-brfn }
        atLeast: 0.9
      - bound: { metric: recall, of: a-brfn }
        atLeast: 0.9
    otherwise:
      hull-error:
        text: The paper infers the quality from the error of the hull, and may mean no more than that.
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
