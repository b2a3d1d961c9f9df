# yaml-language-server: $schema=../../docs/config.schema.json
title: Moderate pruning, aggressive pruning and aggressive filtering
source: { paper: rann-2018, figure: 18 }
assumed:
  - The buffer is that of the 2015 paper, 100 pages with random eviction.
  - The normal distribution has a deviation of 15% of the side.
  - Aggressive filtering tests only the leaves of the user tree, as IRQ does.
  - The cost is CPU time. The prose does not speak of I/O.
  - Aggressive pruning answers the first 20 queries, and is compared on those.
  - It is a reconstruction, so the paper's report that it ran for days with 1 million facilities is not scored.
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
limits: { seconds: 600 }
algorithms: [standard, aggressive-filtering, { name: aggressive-pruning, queries: 20 }]

labels:
  facilities: Number of facilities
  standard: Moderate
  aggressive-filtering: Aggressive filtering
  aggressive-pruning: Aggressive pruning
  pruning_and_filtering_ms: CPU time of pruning and filtering (ms)
metrics: { pruning_and_filtering_ms: pruning_cpu_ms + filtering_cpu_ms }
charts:
  - { name: cpu, x: facilities, xScale: log, y: cpu_ms, scale: log }
  - { name: io, x: facilities, xScale: log, y: io, scale: log }
panels: { width: page }
claims:
  - text: Standard's moderate pruning is faster than both aggressive pruning and aggressive filtering
    section: "5.1.3"
    cause: >-
      With 1,000 facilities and 100,000 users, aggressive filtering pays for itself: it leaves 304 candidates in place
      of 374, and so asks for 726 pages in place of 827. The paper foresees such a gain where many users survive
      moderate pruning.
    ordering: { metric: cpu_ms, lowest: standard }
  - text: Aggressive pruning shortlists more facilities than moderate pruning, and so costs more to prune and filter
    section: "5.1.3"
    cause: >-
      With 1,000 facilities and 100,000 users, aggressive pruning keeps 9 times as many entries, but they prune so much
      more that filtering reads 18 pages in place of 32. So filtering alone need not take longer there.
    all:
      - ordering: { metric: pruning_entries, ascending: [standard, aggressive-pruning] }
      - ordering: { metric: pruning_cpu_ms, ascending: [standard, aggressive-pruning] }
      - ordering: { metric: filtering_cpu_ms, ascending: [standard, aggressive-pruning] }
    otherwise:
      phases-together:
        text: The paper's "pruning/filtering cost" may be the sum of the two phases.
        exploratory: true
        all:
          - ordering: { metric: pruning_entries, ascending: [standard, aggressive-pruning] }
          - ordering: { metric: pruning_and_filtering_ms, ascending: [standard, aggressive-pruning] }
  - text: Aggressive pruning does not leave significantly fewer candidates than moderate pruning
    section: "5.1.3"
    cause: >-
      Aggressive pruning leaves only the answers, and moderate pruning 1.6 times as many, with 1,000 or 10,000
      facilities. That agrees with the 2015 paper, where almost 65% of the candidates are answers, so the miss is
      against our bound of 1.5 for "significantly".
    ratio: { metric: candidates, of: standard, to: aggressive-pruning }
    atMost: 1.5
    otherwise:
      under-half:
        text: The paper gives no bound. Here a reduction is significant only if it halves the candidates.
        exploratory: true
        ratio: { metric: candidates, of: standard, to: aggressive-pruning }
        atMost: 2
  - text: Aggressive filtering is faster than aggressive pruning, but slower than moderate pruning
    section: "5.1.3"
    cause: >-
      With 1,000 facilities and 100,000 users, aggressive filtering pays for itself: it leaves 304 candidates in place
      of 374, and so asks for 726 pages in place of 827. The paper foresees such a gain where many users survive
      moderate pruning.
    ordering: { metric: cpu_ms, ascending: [standard, aggressive-filtering, aggressive-pruning] }

readings:
  inner-nodes:
    text: Aggressive filtering is described for any "user entry". Here it tests the intermediate nodes too.
    where: { facilities: [1000, 10000, 100000] }
    options: { aggressive-filtering: { leafOnly: false } }
  narrow-normal:
    text: The paper does not give the width of its normal distribution. Here the deviation is 5% of the side.
    where: { facilities: [1000, 10000, 100000] }
    data: { facilities: { spread: 0.05 }, users: { spread: 0.05 } }
  wide-normal:
    text: The paper does not give the width of its normal distribution. Here the deviation is 30% of the side.
    where: { facilities: [1000, 10000, 100000] }
    data: { facilities: { spread: 0.3 }, users: { spread: 0.3 } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { facilities: [1000, 10000, 100000] }
    storage: { build: bulk }

quick:
  params: { users: 5000 }
  sweep: { facilities: [1000, 5000] }
  workload: { count: 20 }
