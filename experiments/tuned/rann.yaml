# yaml-language-server: $schema=../../docs/config.schema.json
title: Tuned against Voronoi
assumed:
  - Trees are bulk loaded, which is the cheapest start for Voronoi.
query: rann
params: { size: 100000 }
sweep:
  x: [1.1, 1.5, 4]
data:
  facilities: { generator: normal, size: $size }
  users: { generator: normal, size: $size }
workload: { from: facilities, count: 1000 }
storage: { build: bulk, buffer: { policy: random, pages: 100 } }
algorithms: [voronoi, tuned]

labels: { voronoi: Voronoi, tuned: Tuned }
charts:
  - { name: cpu, x: x, y: cpu_ms, scale: log }
  - { name: io, x: x, y: io, scale: log }
  - { name: build, x: x, y: build_ms }
claims:
  - text: Tuned is at least 5 times faster than Voronoi at the default setting
    where: { x: 1.5 }
    ratio: { metric: cpu_ms, of: voronoi, to: tuned }
    atLeast: 5
  - text: Its precomputing pays within 10,000 queries
    payoff: { of: tuned, to: voronoi }
    atMost: 10000

quick:
  params: { size: 5000 }
  workload: { count: 30 }
