# yaml-language-server: $schema=../../docs/config.schema.json
title: Non-futile queries, effect of the data size
source: { paper: rkfn-2016, figure: 23 }
assumed:
  - The data is uniform.
  - The queries lie within the space of the data. So must those of figure 27, whose area exceeds the paper's 12% with a margin of only 0.5%.
  - There is no buffer.
  - CHFC reads its nodes anew for each hull, and tests each user in a leaf that it opens against all the facilities kept.
  - CHFC answers the first 100 queries, and is compared on those.
  - Each seed has 200 queries, where the paper has 1,000, since further seeds tell more than further queries.
query: rkfn
params: { k: 10 }
sweep:
  size: [100000, 250000, 500000, 750000, 1000000]
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: non-futile, bounds: [0, 0, 100000, 100000], count: 200 }
algorithms:
  - { name: chfc, queries: 100 }
  # The same cells, under a label that configs which extend this one may name.
  - { name: chfc, label: chfc-reread, queries: 100 }
  - contour

labels: { size: Facilities and users each, chfc: CHFC, contour: Contour }
charts:
  - { name: io, type: stacked, x: size, y: [pruning_io, verification_io], without: [chfc-reread] }
  - { name: cpu, type: stacked, x: size, y: [pruning_cpu_ms, verification_cpu_ms], without: [chfc-reread] }
panels: { width: page }
claims:
  - text: For non-futile queries, Contour beats CHFC at every size, and at the largest CHFC needs around 5 times the I/O and 7 times the CPU time
    section: V-C.3
    cause: >-
      At 1 million uniform points, CHFC's pruning reads 7.7 times what Contour's does, but both then read the same 500 pages of users for a mean answer of 39,000, which leaves 3.1 times.
      The paper does not say where its queries lie, and those that reach 2% beyond the data have smaller answers and give 4.5 times; we found no such setting for the factor of 7 in time.
    all:
      - ordering: { metric: cpu_ms, ascending: [contour, chfc] }
      - ordering: { metric: io, ascending: [contour, chfc] }
      - where: { size: 1000000 }
        ratio: { metric: io, of: chfc, to: contour }
        atLeast: 3.75
        atMost: 6.25
      - where: { size: 1000000 }
        ratio: { metric: cpu_ms, of: chfc, to: contour }
        atLeast: 5.25
        atMost: 8.75

readings:
  held-nodes:
    text: The paper does not say that CHFC reads its nodes anew for each hull. Here it keeps them.
    where: { algorithm: [chfc, contour] }
    options: { chfc: { nodes: held } }
  tightened-boxes:
    text: The paper does not say how CHFC peels its hulls. Here it reads its nodes anew, but remembers how earlier hulls shrank their boxes.
    where: { size: [100000, 1000000], algorithm: [chfc, contour] }
    options: { chfc: { nodes: reread-tightened } }
  buffered:
    text: The experiments name no buffer. Here there are 100 pages, evicted by LRU.
    where: { size: [100000, 1000000], algorithm: [chfc, contour] }
    workload: { count: 100 }
    storage: { buffer: { policy: lru, pages: 100 } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { size: [100000, 1000000], algorithm: [chfc, contour] }
    workload: { count: 100 }
    storage: { build: bulk }
  wider-space:
    text: The paper does not say how far out its queries lie. Here they reach 5% beyond the data.
    exploratory: true
    where: { size: [100000, 1000000], algorithm: [chfc, contour] }
    workload: { margin: 5, count: 100 }
  narrow-margin:
    text: The paper does not say how far out its queries lie. Here they reach 2% beyond the data, which gives smaller answers than no margin or a wide one.
    exploratory: true
    where: { size: [100000, 1000000], algorithm: [chfc, contour] }
    workload: { margin: 2, count: 100 }
  wider-unread:
    text: The paper does not say whether a node that a shadow confirms is read. Here it is not, and the queries reach 5% beyond the data, so that there are shadows.
    exploratory: true
    where: { size: [100000, 1000000], algorithm: [chfc, contour] }
    workload: { margin: 5, count: 100 }
    options: { contour: { confirmedNodes: unread } }

quick:
  sweep: { size: [5000, 20000] }
  workload: { count: 30 }
