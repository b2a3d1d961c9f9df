# yaml-language-server: $schema=../../docs/config.schema.json
title: Non-futile queries, effect of the data size
source: { paper: rkfn-2016, figure: 23 }
assumed:
  - The data is uniform.
  - There is no buffer. Each algorithm reads a node at most once in a query.
  - chfc-reread reads its nodes anew for each hull, which the paper leaves open.
  - '"Around" is taken as no more than 25% below.'
query: rkfn
params: { k: 10 }
sweep:
  size: [100000, 250000, 500000, 750000, 1000000]
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: non-futile, bounds: [0, 0, 100000, 100000], count: 1000 }
limits: { seconds: 40 }
algorithms:
  - chfc
  - { name: chfc, label: chfc-reread, options: { nodes: reread } }
  - contour

labels: { size: Facilities and users each, chfc: CHFC, chfc-reread: CHFC rereading, contour: Contour }
charts:
  - { name: io, type: stacked, x: size, y: [pruning_io, verification_io] }
  - {
      name: cpu,
      type: stacked,
      x: size,
      y: [pruning_cpu_ms, verification_cpu_ms],
      where: { algorithm: [chfc, contour] },
    }
claims:
  - text: At the largest size, CHFC needs around 5 times the I/O
    where: { size: 1000000 }
    ratio: { metric: io, of: chfc, to: contour }
    atLeast: 3.75
  - text: At the largest size, a CHFC that rereads needs around 5 times the I/O
    where: { size: 1000000 }
    ratio: { metric: io, of: chfc-reread, to: contour }
    atLeast: 3.75
  - text: At the largest size, CHFC needs around 7 times the CPU time
    where: { size: 1000000 }
    ratio: { metric: cpu_ms, of: chfc, to: contour }
    atLeast: 5.25

quick:
  sweep: { size: [5000, 20000] }
  workload: { count: 30 }
