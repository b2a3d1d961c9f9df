# yaml-language-server: $schema=../../docs/config.schema.json
title: Scalability with AC attributes
source: { paper: fdl-2011, figure: 13 }
assumed:
  - Of the paper's ten sizes, 100,000, 500,000 and 1 million are run.
  - CPU time stands for the paper's response time. That includes I/O, but section 5.2.3 finds it ruled by the work in memory.
  - '"Scales very slowly" is taken as more slowly than the others. That an effect is stronger here than in figure 12 is not scored.'
  - An attribute takes 16 bytes in the augmented tree, which gives the paper's least fanout of 35. With attributeBytes at 8 it equals the plain tree.
  - NII-Hil answers the first 4 queries, and is compared on those. A competence that very few objects dominate keeps it and EII-Hil beyond the time limit, so their partial means are too low.
query: fdl
params: { objects: 100000, locations: 20000, attributes: 2, distribution: AC }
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
  - text: On anti-correlated attributes, SJB is faster than NII-Hil, EII-Hil and BFS at every number of objects
    section: "5.2.4"
    headline: true
    cause: >-
      Where dominators are common, no group of locations can be pruned, and SJB as printed handles them all singly and in no spatial order. On 500,000 objects with
      anti-correlated attributes and a competence of 0.7, it computes 16.5 million distances against BFS's 15.9 million, and reads 204,000 pages against 34,000.
    where: { part: [small, medium, large] }
    ordering: { metric: response_ms, lowest: sjb }
  - text: On anti-correlated attributes, BFS is faster than NII-Hil and EII-Hil at every number of objects
    section: "5.2.4"
    cause: &rare-competences >-
      BFS is ahead of EII-Hil only for a competence that few objects dominate, and ten random ones need not include such a one. On 100,000 objects,
      it computes 0.1 million distances against 5.1 million at a competence of 0.4, and 2% more than EII-Hil at 0.5 and 0.7.
    where: { part: [small, medium, large] }
    ratio: { metric: response_ms, of: bfs, to: { algorithm: [nii-hil, eii-hil] } }
    atMost: 1
  - text: On anti-correlated attributes, NII-Hil is the slowest at every number of locations
    section: "5.2.4"
    where: { part: by-locations }
    ordering: { metric: response_ms, highest: nii-hil }
  - text: On anti-correlated attributes, SJB is the fastest at every number of locations, and its time grows the slowest with them
    section: "5.2.4"
    cause: >-
      SJB opens nearly every group of locations, so its work grows in step with their number, as that of BFS does. From 10,000 to 60,000 locations,
      with 100,000 objects and ten random competences, the distance computations of each grow 5.1 times.
    where: { part: by-locations }
    all:
      - ordering: { metric: response_ms, lowest: sjb }
      - trend:
          metric: response_ms
          of: sjb
          to: { algorithm: [nii-hil, eii-hil, bfs] }
          over: locations
          is: flatter
          relative: true
    otherwise:
      by-amount:
        text: The paper says "scales very slowly", which may mean by fewer milliseconds, and not by a smaller factor.
        where: { part: by-locations }
        all:
          - ordering: { metric: response_ms, lowest: sjb }
          - trend:
              { metric: response_ms, of: sjb, to: { algorithm: [nii-hil, eii-hil, bfs] }, over: locations, is: flatter }
  - text: On anti-correlated attributes, BFS takes longer with more locations, but is faster than NII-Hil and EII-Hil
    section: "5.2.4"
    cause: *rare-competences
    where: { part: by-locations }
    all:
      - trend: { metric: response_ms, of: bfs, over: locations, is: rising }
      - ratio: { metric: response_ms, of: bfs, to: { algorithm: [nii-hil, eii-hil] } }
        atMost: 1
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
