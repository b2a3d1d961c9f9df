# yaml-language-server: $schema=../../docs/config.schema.json
title: Non-futile queries, effect of k
source: { paper: rkfn-2016, figure: 22 }
assumed:
  - The data is uniform.
  - There is no buffer. Each algorithm reads a node at most once in a query.
  - chfc-reread reads its nodes anew for each hull, which the paper leaves open.
query: rkfn
params: { size: 100000 }
sweep:
  k: [1, 10, 20, 30, 40, 50]
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: non-futile, bounds: [0, 0, 100000, 100000], count: 1000 }
limits: { seconds: 40 }
algorithms:
  - chfc
  - { name: chfc, label: chfc-reread, options: { nodes: reread } }
  - contour

labels: { chfc: CHFC, chfc-reread: CHFC rereading, contour: Contour }
percentages:
  pruning_cpu_percent: { of: pruning_cpu_ms, in: cpu_ms }
  pruning_io_percent: { of: pruning_io, in: io }
charts:
  - { name: io, type: stacked, x: k, y: [pruning_io, verification_io] }
  - { name: cpu, type: stacked, x: k, y: [pruning_cpu_ms, verification_cpu_ms], where: { algorithm: [chfc, contour] } }
claims:
  - text: At k = 1, Contour needs more I/O than CHFC
    where: { k: 1 }
    ordering: { metric: io, ascending: [chfc, contour] }
  - text: At k = 50, Contour needs at least 10 times less I/O than CHFC
    where: { k: 50 }
    ratio: { metric: io, of: chfc, to: contour }
    atLeast: 10
  - text: At k = 50, Contour needs at least 10 times less I/O than a CHFC that rereads
    where: { k: 50 }
    ratio: { metric: io, of: chfc-reread, to: contour }
    atLeast: 10
  - text: Contour needs less CPU time than CHFC at every k
    ordering: { metric: cpu_ms, ascending: [contour, chfc] }
  - text: Pruning takes most of the CPU time of both
    bound: { metric: pruning_cpu_percent, of: { algorithm: [chfc, contour] } }
    atLeast: 50
  - text: Pruning takes most of the I/O of both
    bound: { metric: pruning_io_percent, of: { algorithm: [chfc, contour] } }
    atLeast: 50

quick:
  params: { size: 5000 }
  sweep: { k: [1, 50] }
  workload: { count: 30 }
