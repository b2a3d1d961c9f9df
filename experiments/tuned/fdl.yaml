# yaml-language-server: $schema=../../docs/config.schema.json
title: Tuned against SJB
assumed:
  - Trees are bulk loaded, which is the cheapest start for SJB.
query: fdl
params: { objects: 100000, locations: 20000 }
sweep:
  distribution: [IN, AC]
  attributes: [2, 4]
data:
  objects:
    generator: uniform
    size: $objects
    bounds: [0, 0, 10000, 10000]
    attributes: $distribution
    attributeCount: $attributes
  locations: { generator: uniform, size: $locations, bounds: [0, 0, 10000, 10000] }
workload: { from: random, count: 40 }
storage: { build: bulk, buffer: { policy: lru, percent: 0.5, of: data } }
algorithms: [sjb, tuned]

labels: { sjb: SJB, tuned: Tuned, attributes: Number of attributes }
charts:
  - { name: cpu, each: distribution, type: bar, x: attributes, y: cpu_ms, scale: log }
  - { name: io, each: distribution, type: bar, x: attributes, y: io, scale: log }
  - { name: build, each: distribution, type: bar, x: attributes, y: build_ms }
claims:
  - text: Tuned is at least 3 times faster than SJB at the default setting
    where: { attributes: 2 }
    ratio: { metric: cpu_ms, of: sjb, to: tuned }
    atLeast: 3
  - text: Tuned faults less often than SJB
    ratio: { metric: io, of: sjb, to: tuned }
    atLeast: 1
  - text: Its precomputing pays within 10,000 queries
    payoff: { of: tuned, to: sjb }
    atMost: 10000

quick:
  params: { objects: 5000, locations: 1000 }
  workload: { count: 10 }
