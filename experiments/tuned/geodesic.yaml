# yaml-language-server: $schema=../../docs/config.schema.json
title: Tuned against brute force on the globe
assumed:
  - The facilities and the users are different cities of the world.
  - A query for the furthest is any point of the globe, since most cities are nobody's furthest.
params: { metric: geodesic, k: 10, users: 20000 }
sweep:
  facilities: [100, 1000, 10000]
data:
  facilities: { dataset: cities, split: { side: first }, sample: $facilities }
  users: { dataset: cities, split: { side: rest }, sample: $users }
workload: { count: 200 }
storage: { buffer: { policy: lru, pages: 100 } }
algorithms: [{ name: brute, queries: 5 }, tuned]
parts:
  rknn: { query: rknn }
  rkfn: { query: rkfn, workload: { from: space, bounds: [-180, -90, 180, 90] } }

labels: { brute: Brute force, tuned: Tuned, facilities: Facilities }
charts:
  - { name: cpu, each: part, x: facilities, y: cpu_ms, scale: log }
  - { name: io, each: part, x: facilities, y: io, scale: log }
  - { name: build, each: part, x: facilities, y: build_ms, scale: log }
claims:
  - text: Tuned is at least 10 times faster than brute force
    ratio: { metric: cpu_ms, of: brute, to: tuned }
    atLeast: 10
  - text: Its precomputing pays within 100 queries
    payoff: { of: tuned, to: brute }
    atMost: 100

quick:
  params: { users: 1000 }
  sweep: { facilities: [100, 1000] }
  workload: { count: 10 }
