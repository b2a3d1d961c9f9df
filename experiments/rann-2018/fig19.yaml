# yaml-language-server: $schema=../../docs/config.schema.json
title: Monitoring, effect of x
source: { paper: rann-2018, figure: 19 }
assumed:
  - The defaults are x = 1.5, 100,000 facilities, 100,000 users, 80 km/h and 80% mobility.
  - The map is 70 km across, and a timestamp is 1 second.
  - The facilities are random points on the roads, where the paper has points of interest.
  - The facility tree stays in a warm LRU buffer that holds all of it.
query: rann-monitor
params: { x: 1.5, facilities: 100000, users: 100000, speed: 80, mobility: 80 }
data:
  network: la-roads
  facilities: { dataset: la-roads, along: $facilities }
# The first timestamp is the initial computation, and 100 follow it.
workload: { from: traffic, monitored: 1000, users: $users, speed: $speed, mobility: $mobility, count: 101 }
storage:
  buffer: { policy: lru, percent: 100, warm: true }
algorithms: [infzone, voronoi]
# InfZone needs longer at a large x to get past its first timestamp.
parts:
  low:
    sweep: { x: [1.1, 1.5, 2] }
    limits: { seconds: 90 }
    quick:
      sweep: { x: [1.5] }
  high:
    sweep: { x: [3, 4] }
    limits: { seconds: 450 }
    quick:
      sweep: { x: [4] }

labels:
  facilities: Number of facilities
  users: Number of users
  speed: Speed (km/h)
  mobility: Mobility (%)
  infzone: InfZone
  voronoi: Voronoi
charts:
  - { name: initial, x: x, y: initial_ms, scale: log }
  - { name: monitoring, x: x, y: monitoring_ms, scale: log }
claims:
  - text: Voronoi's monitoring costs less than InfZone's
    ordering: { metric: monitoring_ms, ascending: [voronoi, infzone] }
  - text: Voronoi's initial cost is at least 100 times under InfZone's
    ratio: { metric: initial_ms, of: infzone, to: voronoi }
    atLeast: 100
  - text: Voronoi's monitoring cost is up to 100 times under InfZone's
    at: some
    ratio: { metric: monitoring_ms, of: infzone, to: voronoi }
    atLeast: 100

quick:
  params: { facilities: 3000, users: 2000 }
  workload: { monitored: 50, count: 6 }
