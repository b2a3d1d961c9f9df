# yaml-language-server: $schema=../../docs/config.schema.json
title: Monitoring, effect of mobility
source: { paper: rann-2018, figure: 22 }
assumed:
  - The defaults are x = 1.5, 100,000 facilities, 100,000 users, 80 km/h and 80% mobility.
  - The map is 70 km across, and a timestamp is 1 second.
  - The facilities are random points on the roads, where the paper has points of interest.
  - The facility tree stays in a warm LRU buffer that holds all of it.
  - InfZone's grid is the best one on this data (tuning/infzone-grid), as the paper's 64 was on its own.
  - InfZone's circles are thinned by this project's rule, which drops more of them than the paper's 30 to 65%.
query: rann-monitor
params: { x: 1.5, facilities: 100000, users: 100000, speed: 80, mobility: 80, grid: 512 }
sweep:
  mobility: [20, 40, 60, 80, 100]
data:
  network: la-roads
  facilities: { dataset: la-roads, along: $facilities }
# The first timestamp is the initial computation, and 100 follow it.
workload: { from: traffic, monitored: 1000, users: $users, speed: $speed, mobility: $mobility, count: 101 }
storage:
  buffer: { policy: lru, percent: 100, warm: true }
algorithms: [{ name: infzone, options: { grid: $grid } }, voronoi]

labels:
  facilities: Number of facilities
  users: Number of users
  speed: Speed (km/h)
  mobility: Mobility (%)
  infzone: InfZone
  voronoi: Voronoi
charts:
  - { name: monitoring, x: mobility, y: monitoring_ms, scale: log }
panels: { width: column }
claims:
  - text: For both, the monitoring cost rises with the mobility
    section: "5.2.3"
    trend: { metric: monitoring_ms, over: mobility, is: rising }
  - text: Voronoi beats InfZone and scales better with the mobility, as it needs fewer updates
    section: "5.2.3"
    all:
      - ordering: { metric: monitoring_ms, ascending: [voronoi, infzone] }
      - trend: { metric: monitoring_ms, of: voronoi, to: infzone, over: mobility, is: flatter, relative: true }
      - ordering: { metric: monitoring_updates, ascending: [voronoi, infzone] }
  - text: In every setting, InfZone's initial cost is two to three orders of magnitude above Voronoi's
    section: "5.2.3"
    ratio: { metric: initial_ms, of: infzone, to: voronoi }
    atLeast: 100
    atMost: 10000

readings:
  default-x-2:
    text: Table 1 marks the defaults in bold, which its text does not show. Here x is 2.
    where: { mobility: [20, 100] }
    params: { x: 2 }
    workload: { count: 11 }
  default-50000:
    text: Table 1 marks the defaults in bold, which its text does not show. Here there are 50,000 facilities and as many users.
    where: { mobility: [20, 100] }
    params: { facilities: 50000, users: 50000 }
    workload: { count: 11 }
    quick: { params: { facilities: 1000, users: 1000 } }
  longer-steps:
    text: The paper gives neither the length of a timestamp nor the scale of the map. Here users move 5 times as far in each.
    where: { mobility: [20, 100] }
    workload: { seconds: 5, count: 11 }

quick:
  params: { facilities: 3000, users: 2000, grid: 64 }
  sweep: { mobility: [20, 100] }
  workload: { monitored: 50, count: 6 }
