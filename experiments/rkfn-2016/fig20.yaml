# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of the data size, real data
source: { paper: rkfn-2016, figure: 20 }
assumed:
  - There is no buffer. Each algorithm reads a node at most once in a query.
  - '"Several orders of magnitude" is taken as 100 times, and "not affected" as within 50%.'
  - Facilities and users are two independent samples.
query: rkfn
params: { k: 10 }
sweep:
  size: [50000, 100000, 150000, 200000]
data:
  facilities: { dataset: map, standIns: [cities-scattered], distinct: true, sample: $size }
  users: { dataset: map, standIns: [cities-scattered], distinct: true, sample: $size }
workload: { from: facilities, count: 1000 }
limits: { seconds: 40 }
algorithms: [chfc, contour]

labels: { size: Facilities and users each, chfc: CHFC, contour: Contour }
charts:
  - { name: io, x: size, y: io, scale: linear }
  - { name: cpu, x: size, y: cpu_ms, scale: linear }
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
