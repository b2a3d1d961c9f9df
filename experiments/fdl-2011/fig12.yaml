# yaml-language-server: $schema=../../docs/config.schema.json
title: Scalability with IN attributes
source: { paper: fdl-2011, figure: 12 }
assumed:
  - Of the paper's ten sizes, 100,000, 500,000 and 1 million are run.
  - CPU time stands for the paper's response time. That includes I/O, but section 5.2.3 finds it ruled by the work in memory.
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
limits: { seconds: 600 }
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
  - text: On independent attributes, SJB is faster than NII-Hil, EII-Hil and BFS at every number of objects
    section: "5.2.4"
    headline: true
    cause: >-
      Where dominators are common, no group of locations can be pruned, and SJB as printed handles them all singly and in no spatial order. On 500,000 objects with
      independent attributes and a competence of 0.5, it computes 15.0 million distances against EII-Hil's 14.1 million, and reads 204,000 pages against 18,000.
    where: { part: [small, medium, large] }
    ordering: { metric: response_ms, lowest: sjb }
  - text: On independent attributes, BFS takes slightly longer than EII-Hil at every number of objects
    section: "5.2.4"
    cause: >-
      BFS computes 2% more distances than EII-Hil where dominators are common, but far fewer where they are rare, and one such competence among ten outweighs the rest.
      On 500,000 objects, that is 14.4 million against 14.1 at a competence of 0.5, and 0.3 million against 14.8 at 0.05.
    where: { part: [small, medium, large] }
    all:
      - ordering: { metric: response_ms, ascending: [eii-hil, bfs] }
      - { ratio: { metric: response_ms, of: bfs, to: eii-hil }, atMost: 1.5 }
  - text: On independent attributes, each algorithm takes longer with more locations
    section: "5.2.4"
    where: { part: by-locations }
    trend: { metric: response_ms, over: locations, is: rising }
  - text: On independent attributes, NII-Hil is the slowest and SJB the fastest at every number of locations
    section: "5.2.4"
    where: { part: by-locations }
    all:
      - ordering: { metric: response_ms, highest: nii-hil }
      - ordering: { metric: response_ms, lowest: sjb }
  - text: NII-Hil and EII-Hil take longer with more attributes
    section: "5.2.4"
    cause: >-
      EII-Hil searches further with more attributes, but skips more entries, so it pays in I/O and hardly in CPU time. On 100,000 objects with ten random competences,
      it computes 1.9 to 2.4 million distances at each of 2 to 5 independent attributes, while its I/O grows 6 to 15 times.
    where: { part: by-attributes }
    trend: { metric: response_ms, of: { algorithm: [nii-hil, eii-hil] }, over: attributes, is: rising }
  - text: BFS also takes longer with more attributes, but by less than NII-Hil and EII-Hil
    section: "5.2.4"
    cause: >-
      BFS does better than the paper says. More attributes leave fewer dominators, so its bound prunes more groups of locations: from 2 to 5 independent attributes
      on 100,000 objects, its distance computations fall from 2.4 million to 0.8 million for a random competence. Only its I/O rises.
    where: { part: by-attributes }
    all:
      - trend: { metric: response_ms, of: bfs, over: attributes, is: rising }
      - &bfs-flatter
        trend:
          metric: response_ms
          of: bfs
          to: { algorithm: [nii-hil, eii-hil] }
          over: attributes
          is: flatter
          relative: true
    otherwise:
      less-only:
        text: The point of "degrades more slightly" may be only that BFS changes less than the other two.
        where: { part: by-attributes }
        all: [*bfs-flatter]
  - text: With 2 to 5 attributes of either distribution, SJB is the fastest, and even gets faster with more attributes
    section: "5.2.4"
    headline: true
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
