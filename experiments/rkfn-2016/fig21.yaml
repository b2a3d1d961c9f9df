# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of the data size, synthetic data
source: { paper: rkfn-2016, figure: 21 }
assumed:
  - There is no buffer. Each algorithm reads a node at most once in a query.
  - '"Several orders of magnitude" is taken as 100 times, and "not affected" as within 50%.'
query: rkfn
params: { k: 10 }
sweep:
  size: [100000, 250000, 500000, 750000, 1000000]
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: facilities, count: 1000 }
limits: { seconds: 40 }
algorithms: [chfc, contour]

labels: { size: Facilities and users each, chfc: CHFC, contour: Contour }
charts:
  - { name: io, x: size, y: io, scale: log }
  - { name: cpu, x: size, y: cpu_ms, scale: log }
claims:
  - text: Contour needs at least 100 times less I/O than CHFC
    ratio: { metric: io, of: chfc, to: contour }
    atLeast: 100
  - text: Contour needs at least 100 times less CPU time than CHFC
    ratio: { metric: cpu_ms, of: chfc, to: contour }
    atLeast: 100
  - text: Contour's I/O is not affected by the size
    trend: { metric: io, of: contour, over: size, is: flat, tolerance: 0.5 }
  - text: Contour's CPU time is not affected by the size
    trend: { metric: cpu_ms, of: contour, over: size, is: flat, tolerance: 0.5 }

quick:
  sweep: { size: [5000, 20000] }
  workload: { count: 30 }
