# yaml-language-server: $schema=../../docs/config.schema.json
title: Non-futile queries, effect of k
source: { paper: rkfn-2016, figure: 22 }
assumed:
  - The data is uniform.
  - There is no buffer.
  - CHFC reads its nodes anew for each hull, and tests each user in a leaf that it opens against all the facilities kept.
  - CHFC answers the first 100 queries, and is compared on those.
  - That reading of CHFC was inferred from the "more than ten times" here, so this claim does not test it.
  - Verification is all work on the user tree, for both algorithms.
query: rkfn
params: { size: 100000 }
sweep:
  k: [1, 10, 20, 30, 40, 50]
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: non-futile, bounds: [0, 0, 100000, 100000], count: 1000 }
algorithms:
  - { name: chfc, queries: 100 }
  # The same cells, under a label that configs which extend this one may name.
  - { name: chfc, label: chfc-reread, queries: 100 }
  - contour

labels:
  chfc: CHFC
  contour: Contour
  pruning_cpu_percent: Share of pruning in the CPU time (%)
  pruning_io_percent: Share of pruning in the I/O (%)
percentages:
  pruning_cpu_percent: { of: pruning_cpu_ms, in: cpu_ms }
  pruning_io_percent: { of: pruning_io, in: io }
charts:
  - { name: io, type: stacked, x: k, y: [pruning_io, verification_io], yMax: 1200, without: [chfc-reread] }
  - { name: cpu, type: stacked, x: k, y: [pruning_cpu_ms, verification_cpu_ms], without: [chfc-reread] }
panels: { width: page }
claims:
  - text: At k = 1, Contour needs more I/O than CHFC
    section: V-C.3
    where: { k: 1 }
    ordering: { metric: io, ascending: [chfc, contour] }
  - text: For k above 1, Contour needs less I/O than CHFC, at k = 50 more than ten times less
    section: V-C.3
    all:
      - where: { k: [10, 20, 30, 40, 50] }
        ordering: { metric: io, ascending: [contour, chfc] }
      - where: { k: 50 }
        ratio: { metric: io, of: chfc, to: contour }
        atLeast: 10
  - text: Contour is faster than CHFC at every k
    section: V-C.3
    ordering: { metric: cpu_ms, ascending: [contour, chfc] }
  - text: Pruning is the dominant cost of both algorithms
    section: V-C.3
    all:
      - bound: { metric: pruning_cpu_percent, of: { algorithm: [chfc, contour] } }
        atLeast: 50
      - bound: { metric: pruning_io_percent, of: { algorithm: [chfc, contour] } }
        atLeast: 50

readings:
  held-nodes:
    text: The paper does not say that CHFC reads its nodes anew for each hull. Here it keeps them.
    where: { algorithm: [chfc, contour] }
    options: { chfc: { nodes: held } }
  buffered:
    text: The experiments name no buffer. Here there are 100 pages, evicted by LRU.
    where: { k: [1, 10, 50], algorithm: [chfc, contour] }
    workload: { count: 100 }
    storage: { buffer: { policy: lru, pages: 100 } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { k: [1, 10, 50], algorithm: [chfc, contour] }
    workload: { count: 100 }
    storage: { build: bulk }
  wider-space:
    text: The paper does not say how far out its queries lie. Here they reach 5% beyond the data.
    where: { k: [1, 10, 50], algorithm: [chfc, contour] }
    workload: { bounds: [-5000, -5000, 105000, 105000], count: 100 }
  real-data:
    text: The prose does not name the data of this figure. Here it is the real set.
    where: { k: [1, 10, 50], algorithm: [chfc, contour] }
    workload: { count: 100 }
    data:
      facilities: { dataset: map, distinct: true, sample: $size }
      users: { dataset: map, distinct: true, sample: $size }

quick:
  params: { size: 5000 }
  sweep: { k: [1, 50] }
  workload: { count: 30 }
