# yaml-language-server: $schema=../../docs/config.schema.json
title: Monitoring, effect of the number of users
source: { paper: rann-2018, figure: 21 }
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
  users: [10000, 50000, 100000, 150000]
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
  - { name: monitoring, x: users, y: monitoring_ms, scale: log }
panels: { width: column }
claims:
  - text: For both, the monitoring cost rises with the users
    section: "5.2.3"
    trend: { metric: monitoring_ms, over: users, is: rising }
  - text: Voronoi beats InfZone, and scales better with the users
    section: "5.2.3"
    all:
      - ordering: { metric: monitoring_ms, ascending: [voronoi, infzone] }
      - trend: { metric: monitoring_ms, of: voronoi, to: infzone, over: users, is: flatter, relative: true }
  - text: In every setting, InfZone's initial cost is two to three orders of magnitude above Voronoi's
    section: "5.2.3"
    ratio: { metric: initial_ms, of: infzone, to: voronoi }
    atLeast: 100
    atMost: 10000

readings:
  default-x-2:
    text: Table 1 marks the defaults in bold, which its text does not show. Here x is 2.
    where: { users: [10000, 150000] }
    params: { x: 2 }
    workload: { count: 11 }
  default-50000:
    text: Table 1 marks the defaults in bold, which its text does not show. Here there are 50,000 facilities.
    where: { users: [10000, 150000] }
    params: { facilities: 50000 }
    workload: { count: 11 }
    quick: { params: { facilities: 1000 } }
  default-mobility-60:
    text: Table 1 marks the defaults in bold, which its text does not show. Here 60% of the users move.
    where: { users: [10000, 150000] }
    params: { mobility: 60 }
    workload: { count: 11 }
  longer-steps:
    text: The paper gives neither the length of a timestamp nor the scale of the map. Here users move 5 times as far in each.
    where: { users: [10000, 150000] }
    workload: { seconds: 5, count: 11 }

quick:
  params: { facilities: 3000, users: 2000, grid: 64 }
  sweep: { users: [1000, 3000] }
  workload: { monitored: 50, count: 6 }
