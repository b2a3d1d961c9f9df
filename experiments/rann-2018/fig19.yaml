# yaml-language-server: $schema=../../docs/config.schema.json
title: Monitoring, effect of x
source: { paper: rann-2018, figure: 19 }
assumed:
  - Table 1 marks its defaults in bold, which its text does not show. They are taken as x = 1.5, 100,000 facilities, 80 km/h and 80% mobility.
  - The default is 10,000 users, the fewest of Table 1, because InfZone is slow. Figure 21 has up to 150,000.
  - The map is 70 km across, and a timestamp is 1 second.
  - The facilities are random points on the roads, where the paper has points of interest.
  - The facility tree stays in a warm LRU buffer that holds all of it.
  - InfZone runs only the first of the 100 timestamps, since it tests about as many circles in each. Its time is compared with Voronoi's mean over all of them.
  - InfZone's circles are thinned by this project's rule, since the paper's is not available. At the defaults it drops 96% of them, where the paper's drops 30 to 65%.
query: rann-monitor
params: { x: 1.5, facilities: 100000, users: 10000, speed: 80, mobility: 80, grid: 64 }
data:
  network: la-roads
  facilities: { dataset: la-roads, along: $facilities }
# The first timestamp is the initial computation, and 100 follow it.
workload: { from: traffic, monitored: 1000, users: $users, speed: $speed, mobility: $mobility, count: 101 }
storage:
  buffer: { policy: lru, percent: 100, warm: true }
algorithms: [{ name: infzone, options: { grid: $grid }, queries: 2 }, voronoi]
# InfZone needs more time and memory at a large x.
parts:
  low:
    sweep: { x: [1.1, 1.5, 2] }
    quick:
      sweep: { x: [1.5] }
  high:
    sweep: { x: [3, 4] }
    limits: { seconds: 900, memoryMb: 4096 }
    quick:
      sweep: { x: [4] }

labels:
  facilities: Number of facilities
  users: Number of users
  speed: Speed (km/h)
  mobility: Mobility (%)
  infzone: InfZone
  voronoi: Voronoi
  tests_per_update: Circle tests per location update
metrics: { tests_per_update: circle_tests / location_updates }
charts:
  - { name: initial, x: x, y: initial_ms, scale: log }
  - { name: monitoring, x: x, y: monitoring_ms, scale: log }
  - { name: circle-tests, panel: false, x: x, y: tests_per_update, scale: log }
panels: { width: page }
claims:
  - text: For both Voronoi and InfZone, the initial cost and the monitoring cost rise with x
    section: "5.2.3"
    cause: >-
      The work rises at every step: from x = 1.1 to 4, Voronoi finds 17 times as many significant facilities, and InfZone keeps 4 times as many circles.
      But Voronoi's times hardly move from 1.1 to 1.5, where work that does not depend on x rules them. Its initial time, about 0.2 s, can be taken only once in a process, and differs by up to 45% between seeds, so a step may seem to go back.
    all:
      - trend: { metric: initial_ms, over: [x, part], is: rising }
      - trend: { metric: monitoring_ms, over: [x, part], is: rising }
  - text: Voronoi computes the initial results two to three orders of magnitude faster than InfZone, and scales better with x
    section: "5.2.3"
    headline: true
    cause: >-
      The paper puts InfZone's cost down to its many circles, and ours keeps 4% of them where the paper's rule, which is not available, keeps 35 to 70% (100,000 facilities, x = 1.5).
      With 1,000 queries, 10,000 facilities and 10,000 users, ours takes 7 times as long as Voronoi; keeping half of the circles and listing them in every cell that they overlap, it takes 90 times as long with only 25 queries and 2,500 users.
    all:
      - ratio: { metric: initial_ms, of: infzone, to: voronoi }
        atLeast: 100
        atMost: 10000
      - trend: { metric: initial_ms, of: voronoi, to: infzone, over: [x, part], is: flatter, relative: true }
  # In a trial, Voronoi tested under 3 pruning circles for each location update, and InfZone 17,000 or more.
  - text: Voronoi monitors moving users up to two orders of magnitude faster than InfZone, and scales better with x
    section: "5.2.3"
    headline: true
    all:
      - ordering: { metric: monitoring_ms, ascending: [voronoi, infzone] }
        paired: false
      - at: some
        ratio: { metric: monitoring_ms, of: infzone, to: voronoi }
        atLeast: 100
        paired: false
      - trend: { metric: monitoring_ms, of: voronoi, to: infzone, over: [x, part], is: flatter, relative: true }
        paired: false

readings:
  tuned-grid:
    text: The paper took the grid that was best on its data. On ours, with 100,000 users, that is 512 cells along a side (tuning/infzone-grid).
    where: { x: [1.1, 1.5] }
    algorithms: [{ name: infzone, options: { grid: 512 } }, voronoi]
  paper-thinning:
    text: >-
      The paper's rule drops 30 to 65% of the circles, and section 5.2.1 lists a circle in every cell that it overlaps. Here half are dropped and the rest are listed so.
      To fit in memory, this has only 25 queries, 10,000 facilities and 2,500 users, and fewer queries favour InfZone.
    where: { x: [1.1, 1.5, 4] }
    params: { facilities: 10000, users: 2500 }
    workload: { monitored: 25 }
    options: { infzone: { thinning: 50 } }
    limits: { memoryMb: 4096 }

quick:
  params: { facilities: 3000, users: 2000, grid: 16 }
  workload: { monitored: 50, count: 6 }
