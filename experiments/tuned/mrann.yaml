# yaml-language-server: $schema=../../docs/config.schema.json
title: Tuned against the standard algorithm, on one set of points
assumed:
  - Trees are bulk loaded, which is the cheapest start for the standard algorithm.
query: mrann
params: { size: 100000 }
sweep:
  x: [1.1, 1.5, 4]
data:
  points: { generator: normal, size: $size }
workload: { from: points, count: 1000 }
storage: { build: bulk, buffer: { policy: random, pages: 100 } }
algorithms: [standard, tuned]

labels: { standard: Standard, tuned: Tuned }
charts:
  - { name: cpu, x: x, y: cpu_ms, scale: log }
  - { name: io, x: x, y: io, scale: log }
  - { name: build, x: x, y: build_ms }
claims:
  - text: Tuned is at least 5 times faster than the standard algorithm at the default setting
    where: { x: 1.5 }
    ratio: { metric: cpu_ms, of: standard, to: tuned }
    atLeast: 5
  - text: Its precomputing pays within 10,000 queries
    payoff: { of: tuned, to: standard }
    atMost: 10000

quick:
  params: { size: 5000 }
  workload: { count: 30 }
