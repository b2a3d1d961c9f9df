# yaml-language-server: $schema=../../docs/config.schema.json
title: BRFN on Map, by the area and the size of the query group
source: { paper: rfn-2009, figure: 14 }
assumed:
  - The areas are 1 to 10% of the space, and the sizes 100 to 5,000. The defaults, 3% and 1,000, are those of figure 16.
  - The buffer holds 100 pages, evicts by LRU, and is empty at the start of each query.
  - BFS does the same work for every query, so it answers only the first 2.
  - '"Not very sensitive", on a log scale, is taken as within a factor of 3.'
  - A rise, of a cost or of the gap, is judged from the two ends of its sweep.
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
algorithms: [{ name: brute, queries: 2 }, brfn]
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
  - { name: cpu-by-area, panel: "CPU time, by area", where: { part: by-area }, x: area, y: cpu_ms, scale: log }
  - { name: io-by-area, panel: "I/O, by area", where: { part: by-area }, x: area, y: io, scale: log }
  - {
      name: cpu-by-size,
      panel: "CPU time, by size",
      where: { part: by-size },
      x: size,
      xScale: log,
      y: cpu_ms,
      scale: log,
    }
  - { name: io-by-size, panel: "I/O, by size", where: { part: by-size }, x: size, xScale: log, y: io, scale: log }
  - { name: cpu-by-area, panel: false, where: { part: by-area }, each: distribution, x: area, y: cpu_ms, scale: log }
  - { name: io-by-area, panel: false, where: { part: by-area }, each: distribution, x: area, y: io, scale: log }
  - {
      name: cpu-by-size,
      panel: false,
      where: { part: by-size },
      each: distribution,
      x: size,
      xScale: log,
      y: cpu_ms,
      scale: log,
    }
  - {
      name: io-by-size,
      panel: false,
      where: { part: by-size },
      each: distribution,
      x: size,
      xScale: log,
      y: io,
      scale: log,
    }
panels: { width: page, columns: 2 }
claims:
  - text: BRFN is in general 2 to 4 orders of magnitude more efficient than BFS, and the gap widens as the group grows
    section: VI-B
    all:
      - at: most
        paired: false
        ratio: { metric: cpu_ms, of: brute, to: brfn }
        atLeast: 100
        atMost: 100000
      - at: most
        paired: false
        ratio: { metric: io, of: brute, to: brfn }
        atLeast: 100
        atMost: 100000
      - where: { part: by-size }
        paired: false
        trend: { metric: cpu_ms, of: brute, to: brfn, over: size, is: rising, tolerance: 1 }
      - where: { part: by-size }
        paired: false
        trend: { metric: io, of: brute, to: brfn, over: size, is: rising, tolerance: 1 }
  - text: BRFN's cost rises with the area of the group, but is not very sensitive to it
    section: VI-B
    where: { part: by-area }
    all:
      - trend: { metric: cpu_ms, of: brfn, over: area, is: rising, tolerance: 1 }
      - trend: { metric: io, of: brfn, over: area, is: rising, tolerance: 1 }
      - trend: { metric: cpu_ms, of: brfn, over: area, is: flat, tolerance: 2 }
      - trend: { metric: io, of: brfn, over: area, is: flat, tolerance: 2 }
  - text: UN groups cost BRFN less than CB groups, in CPU time and in I/O
    section: VI-B
    all:
      - ordering: { metric: cpu_ms, of: brfn, by: distribution, ascending: [UN, CB] }
      - ordering: { metric: io, of: brfn, by: distribution, ascending: [UN, CB] }
  - text: BRFN's I/O falls as the group grows
    section: VI-B
    where: { part: by-size }
    trend: { metric: io, of: brfn, over: size, is: falling }

readings:
  no-buffer:
    text: The experiments name no buffer. Here there is none.
    where: { area: [1, 3, 10], size: [100, 1000, 5000] }
    affects: { algorithm: brfn }
    storage: { buffer: { policy: none } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { area: [1, 3, 10], size: [100, 1000, 5000] }
    affects: { algorithm: brfn }
    storage: { build: bulk }
  weak-correlation:
    text: The paper gives no parameters for CB. Here its correlation is 0.5, and its deviation 25% of the side.
    where: { area: [1, 3, 10], size: [100, 1000, 5000] }
    affects: { distribution: CB, algorithm: brfn }
    workload: { correlation: 0.5, spread: 0.25 }
  larger-areas:
    text: The prose does not give the areas. Here they reach 60% of the space.
    where: { part: by-area, algorithm: brfn }
    sweep: { area: [10, 30, 60] }
    quick: { sweep: { area: [10, 60] } }

quick:
  data: { users: { sample: 10000 } }
  workload: { count: 30 }
