# yaml-language-server: $schema=../docs/config.schema.json
title: For which cities is a candidate site the furthest one?
query: brfn
# Each seed draws its own sites and queries. Three are the fewest that show how much repeats differ.
seeds: 3
sweep:
  sites: [10, 50, 250]
data:
  facilities: { dataset: cities, sample: $sites }
  users: cities
# Only a site on the hull of all sites is furthest from anyone, so these are the queries that take work.
workload: { from: facilities, pick: hull, count: 20 }
algorithms: [brute, brfn]

labels: { sites: Candidate sites, brute: Brute force, brfn: BRFN }
charts:
  - { name: cpu, x: sites, xScale: log, y: cpu_ms, scale: log }
  - { name: io, type: bar, x: sites, y: io }
  - { name: cities, type: scatter, data: users, where: { sites: 10 }, title: A sample of the cities }
claims:
  - text: BRFN reads fewer pages than brute force
    ordering: { metric: io, ascending: [brfn, brute] }
  - text: BRFN takes less CPU time than brute force
    ordering: { metric: cpu_ms, ascending: [brfn, brute] }

quick:
  data: { users: { dataset: cities, sample: 20000 } }
