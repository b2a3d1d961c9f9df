# yaml-language-server: $schema=../../docs/config.schema.json
title: Tuned against SLICE
assumed:
  - Trees are bulk loaded, which is the cheapest start for SLICE.
query: rknn
params: { size: 100000 }
sweep:
  k: [1, 10, 25]
data:
  facilities: { generator: normal, size: $size }
  users: { generator: normal, size: $size }
workload: { from: facilities, count: 1000 }
storage: { build: bulk, buffer: { policy: random, pages: 100 } }
algorithms: [slice, tuned]

labels: { slice: SLICE, tuned: Tuned }
charts:
  - { name: cpu, x: k, y: cpu_ms, scale: log }
  - { name: io, x: k, y: io, scale: log }
  - { name: build, x: k, y: build_ms }
claims:
  - text: Tuned is at least 10 times faster than SLICE at the default setting
    where: { k: 10 }
    ratio: { metric: cpu_ms, of: slice, to: tuned }
    atLeast: 10
  - text: Its precomputing pays within 10,000 queries
    payoff: { of: tuned, to: slice }
    atMost: 10000

quick:
  params: { size: 5000 }
  workload: { count: 30 }
