# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of k, real data
source: { paper: rkfn-2016, figure: 18 }
assumed:
  - There is no buffer. Each algorithm reads a node at most once in a query.
  - '"Several orders of magnitude" is taken as 100 times at each k above 1.'
  - Facilities and users are two independent samples.
query: rkfn
params: { size: 100000 }
sweep:
  k: [1, 10, 20, 30, 40, 50]
data:
  facilities: { dataset: map, distinct: true, sample: $size }
  users: { dataset: map, distinct: true, sample: $size }
workload: { from: facilities, count: 1000 }
limits: { seconds: 40 }
algorithms: [chfc, contour]

labels: { chfc: CHFC, contour: Contour }
charts:
  - { name: io, x: k, y: io, scale: linear }
  - { name: cpu, x: k, y: cpu_ms, scale: linear }
claims:
  - text: Contour needs at least 100 times less I/O than CHFC
    ratio: { metric: io, of: chfc, to: contour }
    atLeast: 100
    where: { k: [10, 20, 30, 40, 50] }
  - text: Contour needs at least 100 times less CPU time than CHFC
    ratio: { metric: cpu_ms, of: chfc, to: contour }
    atLeast: 100
    where: { k: [10, 20, 30, 40, 50] }
  - text: Contour needs less I/O at k = 1 too
    where: { k: 1 }
    ordering: { metric: io, ascending: [contour, chfc] }
  - text: Contour needs less CPU time at k = 1 too
    where: { k: 1 }
    ordering: { metric: cpu_ms, ascending: [contour, chfc] }

quick:
  params: { size: 5000 }
  sweep: { k: [1, 10] }
  workload: { count: 30 }
