# yaml-language-server: $schema=../../docs/config.schema.json
title: Standard and Voronoi, effect of the number of facilities
source: { paper: rann-2018, figure: 16 }
assumed:
  - The buffer is that of the 2015 paper, 100 pages with random eviction.
  - The normal distribution has a deviation of 15% of the side.
  - '"Too small" and "too large" are the two ends of the sweep, each held against the cheaper of the points between.'
  - Each seed has 500 queries, where the paper has 2,000, since further seeds tell more than further queries.
query: rann
params: { x: 1.5, users: 100000 }
sweep:
  facilities: [1000, 10000, 100000, 1000000]
data:
  facilities: { generator: normal, size: $facilities }
  users: { generator: normal, size: $users }
workload: { from: facilities, count: 500 }
storage:
  buffer: { policy: random, pages: 100 }
algorithms: [standard, voronoi]

labels:
  facilities: Number of facilities
  standard: Standard
  voronoi: Voronoi
  facilities_io: Facility index
  users_io: User index
charts:
  - { name: cpu, x: facilities, xScale: log, y: cpu_ms, scale: log }
  - { name: io, type: stacked, x: facilities, y: [facilities_io, users_io] }
panels: { width: page }
claims:
  - text: Voronoi is faster than Standard, and less affected by the number of facilities
    section: "5.1.3"
    all:
      - ordering: { metric: cpu_ms, ascending: [voronoi, standard] }
      - trend: { metric: cpu_ms, of: voronoi, to: standard, over: facilities, is: flatter, relative: true }
    otherwise:
      by-amount:
        text: Less affected may mean by fewer milliseconds, and not by a smaller factor.
        exploratory: true
        all:
          - ordering: { metric: cpu_ms, ascending: [voronoi, standard] }
          - trend: { metric: cpu_ms, of: voronoi, to: standard, over: facilities, is: flatter }
  - text: Standard and Voronoi take longer when the facilities are too few or too many
    section: "5.1.3"
    cause: >-
      Voronoi does. But with 1,000 facilities in place of 10,000, Standard verifies 11 times as many of the 100,000
      users, as the paper explains. A range query takes only about 1 µs here, so the cheaper pruning offsets much or all
      of that, and the two times are within about 20%.
    all:
      - where: { algorithm: standard }
        at: some
        ratio: { metric: cpu_ms, of: { facilities: 1000 }, to: { facilities: [10000, 100000] } }
        atLeast: 1
      - where: { algorithm: standard }
        at: some
        ratio: { metric: cpu_ms, of: { facilities: 1000000 }, to: { facilities: [10000, 100000] } }
        atLeast: 1
      - where: { algorithm: voronoi }
        at: some
        ratio: { metric: cpu_ms, of: { facilities: 1000 }, to: { facilities: [10000, 100000] } }
        atLeast: 1
      - where: { algorithm: voronoi }
        at: some
        ratio: { metric: cpu_ms, of: { facilities: 1000000 }, to: { facilities: [10000, 100000] } }
        atLeast: 1
  # Ruled out: the buffer. Voronoi reads much the same with none.
  - text: For Standard and Voronoi, I/O on the facility index rises with the number of facilities
    section: "5.1.3"
    cause: >-
      Standard's rises, but Voronoi has about 11 significant facilities at any size. With 1,000 facilities, the large
      cells at the sparse edge of our normal distribution make it read 11 leaves, against 5 with 100,000; on uniform
      data its I/O does rise.
    trend: { metric: facilities_io, over: facilities, is: rising }
  - text: For Standard and Voronoi, I/O on the user index falls with the number of facilities
    section: "5.1.3"
    trend: { metric: users_io, over: facilities, is: falling }
  - text: With few facilities, Standard and Voronoi have more candidates and more answers
    section: "5.1.3"
    all:
      - ordering: { metric: candidates, by: facilities, highest: 1000 }
      - ordering: { metric: result_size, by: facilities, highest: 1000 }
  - text: With many facilities, the pruning of Standard and Voronoi takes longer
    section: "5.1.3"
    ordering: { metric: pruning_cpu_ms, by: facilities, highest: 1000000 }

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
  params: { users: 5000 }
  sweep: { facilities: [1000, 10000] }
  workload: { count: 20 }
