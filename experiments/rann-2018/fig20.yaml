# yaml-language-server: $schema=../../docs/config.schema.json
title: Monitoring, effect of the number of facilities
source: { paper: rann-2018, figure: 20 }
assumed:
  - The defaults are x = 1.5, 100,000 facilities, 100,000 users, 80 km/h and 80% mobility.
  - The map is 70 km across, and a timestamp is 1 second.
  - The facilities are random points on the roads, where the paper has points of interest.
  - The facility tree stays in a warm LRU buffer that holds all of it.
  - InfZone's grid is the best one on this data (tuning/infzone-grid), as the paper's 64 was on its own.
  - InfZone's circles are thinned by this project's rule, which drops more of them than the paper's 30 to 65%.
  - That the paper's InfZone ran out of memory is a fact about its program, and is not scored.
query: rann-monitor
params: { x: 1.5, facilities: 100000, users: 100000, speed: 80, mobility: 80, grid: 512 }
sweep:
  facilities: [10000, 50000, 100000, 150000]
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
  - { name: initial, x: facilities, y: initial_ms, scale: log }
  - { name: monitoring, x: facilities, y: monitoring_ms, scale: log }
panels: { width: page }
claims:
  - text: Both algorithms cost more with more facilities
    section: "5.2.3"
    all:
      - trend: { metric: initial_ms, over: facilities, is: rising }
      - trend: { metric: monitoring_ms, over: facilities, is: rising }
  - text: Voronoi beats InfZone in the initial cost and in monitoring, and scales better with the facilities
    section: "5.2.3"
    all:
      - ordering: { metric: initial_ms, ascending: [voronoi, infzone] }
      - ordering: { metric: monitoring_ms, ascending: [voronoi, infzone] }
      - trend: { metric: initial_ms, of: voronoi, to: infzone, over: facilities, is: flatter, relative: true }
      - trend: { metric: monitoring_ms, of: voronoi, to: infzone, over: facilities, is: flatter, relative: true }
  - text: In every setting, InfZone's initial cost is two to three orders of magnitude above Voronoi's
    section: "5.2.3"
    ratio: { metric: initial_ms, of: infzone, to: voronoi }
    atLeast: 100
    atMost: 10000

readings:
  default-x-2:
    text: Table 1 marks the defaults in bold, which its text does not show. Here x is 2.
    where: { facilities: [10000, 150000] }
    params: { x: 2 }
    workload: { count: 11 }
  default-50000:
    text: Table 1 marks the defaults in bold, which its text does not show. Here there are 50,000 users.
    where: { facilities: [10000, 150000] }
    params: { users: 50000 }
    workload: { count: 11 }
    quick: { params: { users: 1000 } }
  default-mobility-60:
    text: Table 1 marks the defaults in bold, which its text does not show. Here 60% of the users move.
    where: { facilities: [10000, 150000] }
    params: { mobility: 60 }
    workload: { count: 11 }
  longer-steps:
    text: The paper gives neither the length of a timestamp nor the scale of the map. Here users move 5 times as far in each.
    where: { facilities: [10000, 150000] }
    workload: { seconds: 5, count: 11 }

quick:
  params: { facilities: 3000, users: 2000, grid: 64 }
  sweep: { facilities: [1000, 3000] }
  workload: { monitored: 50, count: 6 }
