# yaml-language-server: $schema=../../docs/config.schema.json
title: Non-futile queries, effect of k
source: { paper: rkfn-2016, figure: 22 }
assumed:
  - The data is uniform.
  - The queries lie within the space of the data. So must those of figure 27, whose area exceeds the paper's 12% with a margin of only 0.5%.
  - There is no buffer.
  - CHFC reads its nodes anew for each hull, and tests each user in a leaf that it opens against all the facilities kept.
  - CHFC answers the first 100 queries, and is compared on those.
  - Verification is all work on the user tree, for both algorithms.
  - Each seed has 200 queries, where the paper has 1,000, since further seeds tell more than further queries.
query: rkfn
params: { size: 100000 }
sweep:
  k: [1, 10, 20, 30, 40, 50]
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: non-futile, bounds: [0, 0, 100000, 100000], count: 200 }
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
  - text: For non-futile queries at k = 1, Contour needs more I/O than CHFC
    section: V-C.3
    where: { k: 1 }
    ordering: { metric: io, ascending: [chfc, contour] }
  - text: For non-futile queries and k above 1, Contour needs less I/O than CHFC, at k = 50 more than ten times less (we chose from this figure that CHFC reads its nodes anew for each hull)
    section: V-C.3
    all:
      - where: { k: [10, 20, 30, 40, 50] }
        ordering: { metric: io, ascending: [contour, chfc] }
      - where: { k: 50 }
        ratio: { metric: io, of: chfc, to: contour }
        atLeast: 10
  # Ruled out: the region query for each answer, which is needless at k = 1. Leaving it out saved 5% of the time.
  - text: For non-futile queries, Contour is faster than CHFC at every k, including k = 1
    section: V-C.3
    cause: >-
      It fails only at k = 1, where CHFC needs one hull, and Contour still pays for its futility tests, our reconstruction of SkyRider and the candidate polygon.
      With 100,000 uniform facilities and each query's best time of 20, Contour took 1.24 times CHFC's time, and 0.81 times without the tests, the contour and the polygon.
    ordering: { metric: cpu_ms, ascending: [contour, chfc] }
  - text: For non-futile queries, pruning is the dominant cost of both Contour and CHFC
    section: V-C.3
    cause: >-
      At k = 1, pruning is one hull of about 28 pages, while both algorithms read the leaves of an answer of 1,600 to 7,300 users (three seeds of 100,000 uniform users).
      At k = 10, pruning has over 90% of CHFC's I/O, but only about half of its time, because our CHFC tests each user alone; if it accepts whole nodes, pruning has over 90% of that too.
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
  tightened-boxes:
    text: The paper does not say how CHFC peels its hulls. Here it reads its nodes anew, but remembers how earlier hulls shrank their boxes.
    where: { k: [1, 10, 50], algorithm: [chfc, contour] }
    options: { chfc: { nodes: reread-tightened } }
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
    exploratory: true
    where: { k: [1, 10, 50], algorithm: [chfc, contour] }
    workload: { margin: 5, count: 100 }
  by-node:
    text: The paper says only that CHFC's verification is linear in the users. Here it accepts whole nodes, and just lists their users.
    where: { k: [1, 10, 50], algorithm: [chfc, contour] }
    options: { chfc: { verification: by-node } }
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
