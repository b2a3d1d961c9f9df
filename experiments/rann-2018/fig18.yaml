# yaml-language-server: $schema=../../docs/config.schema.json
title: Moderate pruning, aggressive pruning and aggressive filtering
source: { paper: rann-2018, figure: 18 }
assumed:
  - The buffer is that of the 2015 paper, 100 pages with random eviction.
  - The normal distribution has a deviation of 15% of the side.
  - '"Fails to return results" is taken as finishing under a tenth of the queries in the time limit.'
query: rann
params: { x: 1.5, users: 100000 }
sweep:
  facilities: [1000, 10000, 100000, 1000000]
data:
  facilities: { generator: normal, size: $facilities }
  users: { generator: normal, size: $users }
workload: { from: facilities, count: 2000 }
storage:
  buffer: { policy: random, pages: 100 }
limits: { seconds: 60 }
algorithms: [standard, aggressive-filtering, aggressive-pruning]

labels:
  facilities: Number of facilities
  standard: Moderate
  aggressive-filtering: Aggressive filtering
  aggressive-pruning: Aggressive pruning
charts:
  - { name: cpu, x: facilities, xScale: log, y: cpu_ms, scale: log }
  - { name: io, x: facilities, xScale: log, y: io, scale: log }
claims:
  - text: In CPU time, moderate pruning beats aggressive filtering, which beats aggressive pruning
    ordering: { metric: cpu_ms, ascending: [standard, aggressive-filtering, aggressive-pruning] }
  - text: Moderate pruning needs the least I/O
    ordering: { metric: io, lowest: standard }
  - text: Aggressive pruning does not finish with 1 million facilities
    where: { facilities: 1000000 }
    bound: { metric: queries, of: aggressive-pruning }
    atMost: 199

quick:
  params: { users: 5000 }
  sweep: { facilities: [1000, 5000] }
  workload: { count: 20 }
