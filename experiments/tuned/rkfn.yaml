# yaml-language-server: $schema=../../docs/config.schema.json
title: Tuned against Contour, on non-futile queries
assumed:
  - Trees are bulk loaded, which is the cheapest start for Contour.
query: rkfn
params: { size: 100000 }
sweep:
  k: [1, 10, 50]
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: non-futile, bounds: [0, 0, 100000, 100000], count: 500 }
storage: { build: bulk }
algorithms: [contour, tuned]

labels: { contour: Contour, tuned: Tuned }
charts:
  - { name: cpu, x: k, y: cpu_ms, scale: log }
  - { name: io, x: k, y: io, scale: log }
  - { name: build, x: k, y: build_ms }
claims:
  - text: Tuned is at least 20 times faster than Contour at the default setting
    where: { k: 10 }
    ratio: { metric: cpu_ms, of: contour, to: tuned }
    atLeast: 20
  - text: Its precomputing pays within 10,000 queries
    payoff: { of: tuned, to: contour }
    atMost: 10000

quick:
  params: { size: 5000 }
  workload: { count: 30 }
