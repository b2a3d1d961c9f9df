# yaml-language-server: $schema=../../docs/config.schema.json
title: Standard and Voronoi, effect of the number of users
source: { paper: rann-2018, figure: 17 }
assumed:
  - The buffer is that of the 2015 paper, 100 pages with random eviction.
  - The normal distribution has a deviation of 15% of the side.
  - Each seed has 500 queries, where the paper has 2,000, since further seeds tell more than further queries.
query: rann
params: { x: 1.5, facilities: 100000 }
sweep:
  users: [1000, 10000, 100000, 1000000]
data:
  facilities: { generator: normal, size: $facilities }
  users: { generator: normal, size: $users }
workload: { from: facilities, count: 500 }
storage:
  buffer: { policy: random, pages: 100 }
algorithms: [standard, voronoi]

labels:
  users: Number of users
  standard: Standard
  voronoi: Voronoi
  facilities_io: Facility index
  users_io: User index
charts:
  - { name: cpu, x: users, xScale: log, y: cpu_ms, scale: log }
  - { name: io, type: stacked, x: users, y: [facilities_io, users_io] }
panels: { width: page }
claims:
  - text: For Standard and Voronoi, CPU time and I/O rise with the number of users
    section: "5.1.3"
    all:
      - trend: { metric: cpu_ms, over: users, is: rising }
      - trend: { metric: io, over: users, is: rising }
  - text: In CPU time and I/O, Voronoi beats Standard at every number of users
    section: "5.1.3"
    all:
      - ordering: { metric: cpu_ms, ascending: [voronoi, standard] }
      - ordering: { metric: io, ascending: [voronoi, standard] }
  - text: With more users, Standard and Voronoi have more candidates and more answers
    section: "5.1.3"
    all:
      - trend: { metric: candidates, over: users, is: rising }
      - trend: { metric: result_size, over: users, is: rising }

readings:
  no-buffer:
    text: The experiments name no buffer. Here there is none.
    storage: { buffer: { policy: none } }
  hull-frame:
    text: The paper does not say where Voronoi's outer cells end. Here it is at the hull of the data.
    exploratory: true
    options: { voronoi: { frame: hull } }
  narrow-normal:
    text: The paper does not give the width of its normal distribution. Here the deviation is 5% of the side.
    data: { facilities: { spread: 0.05 }, users: { spread: 0.05 } }
  wide-normal:
    text: The paper does not give the width of its normal distribution. Here the deviation is 30% of the side.
    data: { facilities: { spread: 0.3 }, users: { spread: 0.3 } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    storage: { build: bulk }

quick:
  params: { facilities: 5000 }
  sweep: { users: [1000, 10000] }
  workload: { count: 20 }
