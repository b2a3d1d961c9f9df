# yaml-language-server: $schema=../../docs/config.schema.json
title: Tuned against brute force on roads
assumed:
  - The facilities and the users lie along random roads, and the queries are facilities.
  - Brute force has its distances from hub labels, which count toward its precomputing.
params: { metric: network, k: 10, users: 20000 }
sweep:
  facilities: [100, 1000, 10000]
datasets:
  roads: san-joaquin
data:
  network: roads
  facilities: { dataset: roads, along: $facilities }
  users: { dataset: roads, along: $users }
workload: { count: 1000 }
storage: { buffer: { policy: lru, pages: 100 } }
algorithms: [{ name: brute, queries: 10 }, tuned]
parts:
  rknn: { query: rknn }
  rkfn: { query: rkfn }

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
  datasets: { roads: { roads: 900 } }
  workload: { count: 10 }
