# yaml-language-server: $schema=../../docs/config.schema.json
title: Monitoring, effect of speed
source: { paper: rann-2018, figure: 23 }
assumed:
  - The defaults are x = 1.5, 100,000 facilities, 100,000 users, 80 km/h and 80% mobility.
  - The map is 70 km across, and a timestamp is 1 second.
  - The facilities are random points on the roads, where the paper has points of interest.
  - The facility tree stays in a warm LRU buffer that holds all of it.
query: rann-monitor
params: { x: 1.5, facilities: 100000, users: 100000, speed: 80, mobility: 80 }
sweep:
  speed: [40, 60, 80, 100, 120]
data:
  network: la-roads
  facilities: { dataset: la-roads, along: $facilities }
# The first timestamp is the initial computation, and 100 follow it.
workload: { from: traffic, monitored: 1000, users: $users, speed: $speed, mobility: $mobility, count: 101 }
storage:
  buffer: { policy: lru, percent: 100, warm: true }
limits: { seconds: 90 }
algorithms: [infzone, voronoi]

labels:
  facilities: Number of facilities
  users: Number of users
  speed: Speed (km/h)
  mobility: Mobility (%)
  infzone: InfZone
  voronoi: Voronoi
charts:
  - { name: monitoring, x: speed, y: monitoring_ms, scale: log }
  - { name: updates, x: speed, y: monitoring_updates }
claims:
  - text: Voronoi's monitoring costs less than InfZone's
    ordering: { metric: monitoring_ms, ascending: [voronoi, infzone] }
  - text: Location updates rise with the speed
    trend: { metric: monitoring_updates, over: speed, is: rising }
  - text: Voronoi's monitoring cost rises with the speed
    trend: { metric: monitoring_ms, of: voronoi, over: speed, is: rising }

quick:
  params: { facilities: 3000, users: 2000 }
  sweep: { speed: [40, 120] }
  workload: { monitored: 50, count: 6 }
