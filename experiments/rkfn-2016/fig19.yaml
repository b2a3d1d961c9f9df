# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of k, synthetic data
source: { paper: rkfn-2016, figure: 19 }
assumed:
  - There is no buffer.
  - CHFC reads its nodes anew for each hull, and tests each user in a leaf that it opens against all the facilities kept.
  - Nearly every query is futile and costs CHFC the same, so it answers only the first 200.
  - '"Several orders of magnitude" is taken as 100 times or more at each k above 1. The paper speaks of k = 1 apart.'
query: rkfn
params: { size: 100000 }
sweep:
  k: [1, 10, 20, 30, 40, 50]
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: facilities, count: 1000 }
algorithms:
  - { name: chfc, queries: 200 }
  # The same cells, under a label that configs which extend this one may name.
  - { name: chfc, label: chfc-reread, queries: 200 }
  - contour

labels: { chfc: CHFC, contour: Contour }
charts:
  - { name: io, x: k, y: io, scale: log, without: [chfc-reread] }
  - { name: cpu, x: k, y: cpu_ms, scale: log, without: [chfc-reread] }
panels: { width: column }
claims:
  - text: On both data sets, Contour is several orders of magnitude better than CHFC in I/O and CPU time, and scales better with k
    section: V-C.1
    all:
      - where: { k: [10, 20, 30, 40, 50] }
        paired: false
        ratio: { metric: cpu_ms, of: chfc, to: contour }
        atLeast: 100
      - where: { k: [10, 20, 30, 40, 50] }
        paired: false
        ratio: { metric: io, of: chfc, to: contour }
        atLeast: 100
      - paired: false
        trend: { metric: cpu_ms, of: chfc, to: contour, over: k, is: rising, tolerance: 1 }
      - paired: false
        trend: { metric: io, of: chfc, to: contour, over: k, is: rising, tolerance: 1 }
  - text: On both data sets, Contour beats CHFC at k = 1 too
    section: V-C.1
    where: { k: 1 }
    all:
      - paired: false
        ordering: { metric: cpu_ms, ascending: [contour, chfc] }
      - paired: false
        ordering: { metric: io, ascending: [contour, chfc] }
  - text: A majority of the queries drawn from the facilities are futile
    section: V-C.3
    bound: { metric: futile, of: chfc }
    atLeast: 0.5

readings:
  held-nodes:
    text: The paper does not say that CHFC reads its nodes anew for each hull. Here it keeps them.
    where: { algorithm: [chfc, contour] }
    options: { chfc: { nodes: held } }
  buffered:
    text: The experiments name no buffer. Here there are 100 pages, evicted by LRU.
    where: { k: [1, 10, 50], algorithm: [chfc, contour] }
    storage: { buffer: { policy: lru, pages: 100 } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { k: [1, 10, 50], algorithm: [chfc, contour] }
    storage: { build: bulk }

quick:
  params: { size: 5000 }
  sweep: { k: [1, 10] }
  workload: { count: 30 }
