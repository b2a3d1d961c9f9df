# yaml-language-server: $schema=../../docs/config.schema.json
title: Scalability with IN attributes
source: { paper: fdl-2011, figure: 12 }
assumed:
  - Of the paper's ten sizes, 100,000, 500,000 and 1 million are run.
  - CPU time stands for the paper's response time, which includes the time of its I/O.
  - An attribute takes 16 bytes in the augmented tree, which gives the paper's least fanout of 35. With attributeBytes at 8 it equals the plain tree.
  - NII-Hil answers the first 4 queries, and is compared on those.
query: fdl
params: { objects: 100000, locations: 20000, attributes: 2, distribution: IN }
data:
  objects:
    {
      generator: uniform,
      size: $objects,
      bounds: [0, 0, 10000, 10000],
      attributes: $distribution,
      attributeCount: $attributes,
    }
  locations: { generator: uniform, size: $locations, bounds: [0, 0, 10000, 10000] }
workload: { from: random, count: 10 }
storage:
  buffer: { policy: lru, percent: 0.5, of: data }
algorithms: [{ name: nii-hil, queries: 4 }, eii-hil, bfs, sjb]
# The locations are a fifth of the objects, so each size is a part of its own.
parts:
  small:
    sweep: { objects: [100000] }
    quick:
      sweep: { objects: [5000] }
  medium:
    params: { objects: 500000, locations: 100000 }
    quick:
      params: { objects: 10000, locations: 2000 }
  large:
    params: { objects: 1000000, locations: 200000 }
    quick:
      params: { objects: 20000, locations: 4000 }
  by-locations:
    sweep: { locations: [10000, 20000, 30000, 40000, 50000, 60000] }
    quick:
      sweep: { locations: [1000, 3000] }
  by-attributes:
    sweep: { attributes: [2, 3, 4, 5] }
    quick:
      sweep: { attributes: [2, 5] }

labels:
  objects: Number of objects
  locations: Number of locations
  attributes: Number of attributes
  nii-hil: NII-Hil
  eii-hil: EII-Hil
  bfs: BFS
  sjb: SJB
  response_ms: Response time (ms)
metrics: { response_ms: cpu_ms }
charts:
  - {
      name: by-objects,
      panel: Effect of the objects,
      where: { part: [small, medium, large] },
      x: objects,
      y: cpu_ms,
      scale: log,
    }
  - {
      name: by-locations,
      panel: Effect of the locations,
      where: { part: by-locations },
      x: locations,
      y: cpu_ms,
      scale: log,
    }
  - {
      name: by-attributes,
      panel: Effect of the attributes,
      where: { part: by-attributes },
      x: attributes,
      y: cpu_ms,
      scale: log,
    }
panels: { width: page, share: [y] }
claims:
  - text: On IN, SJB beats the other three at every number of objects
    section: "5.2.4"
    where: { part: [small, medium, large] }
    ordering: { metric: response_ms, lowest: sjb }
  - text: On IN, BFS takes a little longer than EII-Hil
    section: "5.2.4"
    where: { part: [small, medium, large] }
    ordering: { metric: response_ms, ascending: [eii-hil, bfs] }
  - text: On IN, each algorithm takes longer with more locations
    section: "5.2.4"
    where: { part: by-locations }
    trend: { metric: response_ms, over: locations, is: rising }
  - text: On IN, NII-Hil is the worst and SJB the best at every number of locations
    section: "5.2.4"
    where: { part: by-locations }
    all:
      - ordering: { metric: response_ms, highest: nii-hil }
      - ordering: { metric: response_ms, lowest: sjb }
  - text: NII-Hil and EII-Hil degrade with more attributes
    section: "5.2.4"
    where: { part: by-attributes }
    trend: { metric: response_ms, of: { algorithm: [nii-hil, eii-hil] }, over: attributes, is: rising, tolerance: 1 }
  - text: BFS degrades less with more attributes
    section: "5.2.4"
    where: { part: by-attributes }
    trend:
      {
        metric: response_ms,
        of: bfs,
        to: { algorithm: [nii-hil, eii-hil] },
        over: attributes,
        is: flatter,
        relative: true,
      }
  - text: SJB is still the best on both distributions, and even improves with more attributes
    section: "5.2.4"
    where: { part: by-attributes }
    all:
      - ordering: { metric: response_ms, lowest: sjb }
      - trend: { metric: response_ms, of: sjb, over: attributes, is: falling }

readings:
  disk-time:
    text: Response time includes I/O, whose price the paper does not give. Here a page fault takes 10 ms.
    metrics: { response_ms: "cpu_ms + 10 * io" }
  8-byte-attributes:
    text: The paper gives a least fanout of 35, but also 8 bytes for a value. Here an attribute takes 8 in the augmented tree.
    where: { objects: 100000, locations: [10000, 20000, 60000], attributes: [2, 5] }
    options: { eii-hil: { attributeBytes: 8 }, bfs: { attributeBytes: 8 } }
  alternate-by-entry:
    text: The previous iteration of Algorithm 4, line 14 may be the last one that took the same entry.
    where: { locations: [10000, 20000, 60000, 200000], attributes: [2, 5] }
    options: { sjb: { alternation: by-entry } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { objects: 100000, locations: [10000, 20000, 60000], attributes: [2, 5] }
    workload: { count: 5 }
    storage: { build: bulk }

quick:
  params: { objects: 5000, locations: 1000 }
  workload: { count: 3 }
