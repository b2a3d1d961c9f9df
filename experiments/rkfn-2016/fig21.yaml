# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of the data size, synthetic data
source: { paper: rkfn-2016, figure: 21 }
assumed:
  - There is no buffer.
  - CHFC reads its nodes anew for each hull, and tests each user in a leaf that it opens against all the facilities kept.
  - Nearly every query is futile and costs CHFC the same, so it answers only the first 200.
query: rkfn
params: { k: 10 }
sweep:
  size: [100000, 250000, 500000, 750000, 1000000]
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: facilities, count: 1000 }
algorithms: [{ name: chfc, queries: 200 }, contour]

labels: { size: Facilities and users each, chfc: CHFC, contour: Contour }
charts:
  - { name: io, x: size, y: io, scale: log }
  - { name: cpu, x: size, y: cpu_ms, scale: log }
panels: { width: column }
claims:
  - text: At every size, Contour is several orders of magnitude better than CHFC in CPU time and I/O
    section: V-C.2
    all:
      - paired: false
        ratio: { metric: cpu_ms, of: chfc, to: contour }
        atLeast: 100
      - paired: false
        ratio: { metric: io, of: chfc, to: contour }
        atLeast: 100
  - text: Contour's cost is not affected by the size of the data, while CHFC's rises
    section: V-C.2
    all:
      - trend: { metric: cpu_ms, of: contour, over: size, is: flat, tolerance: 0.5 }
      - trend: { metric: io, of: contour, over: size, is: flat, tolerance: 0.5 }
      - trend: { metric: cpu_ms, of: chfc, over: size, is: rising }
      - trend: { metric: io, of: chfc, over: size, is: rising }

readings:
  held-nodes:
    text: The paper does not say that CHFC reads its nodes anew for each hull. Here it keeps them.
    options: { chfc: { nodes: held } }
  buffered:
    text: The experiments name no buffer. Here there are 100 pages, evicted by LRU.
    where: { size: [100000, 1000000] }
    storage: { buffer: { policy: lru, pages: 100 } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { size: [100000, 1000000] }
    storage: { build: bulk }

quick:
  sweep: { size: [5000, 20000] }
  workload: { count: 30 }
