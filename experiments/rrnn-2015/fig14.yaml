# yaml-language-server: $schema=../../docs/config.schema.json
title: Standard by phase, effect of the number of facilities
source: { paper: rrnn-2015, figure: 14 }
assumed:
  - The normal distribution has a deviation of 15% of the side.
query: rann
params: { x: 1.5, users: 100000 }
sweep:
  facilities: [1000, 10000, 100000, 1000000]
data:
  facilities: { generator: normal, size: $facilities }
  users: { generator: normal, size: $users }
workload: { from: facilities, count: 100 }
storage:
  buffer: { policy: random, pages: 100 }
algorithms: [standard]

labels:
  {
    facilities: Number of facilities,
    result_size: Answers,
    candidates: Candidates,
    pruning_entries: Pruning entries,
    standard: Standard,
  }
charts:
  - { name: cpu, type: stacked, x: facilities, y: [pruning_cpu_ms, filtering_cpu_ms, verification_cpu_ms] }
  - { name: io, type: stacked, x: facilities, y: [pruning_io, filtering_io, verification_io] }
  - name: counts
    x: facilities
    xScale: log
    y: [candidates, result_size, pruning_entries]
    scale: log
    yTitle: Count per query
claims:
  - text: CPU time is higher with the fewest facilities than with as many as users
    ordering: { metric: cpu_ms, by: facilities, ascending: [100000, 1000] }
  - text: CPU time is higher with the most facilities than with as many as users
    ordering: { metric: cpu_ms, by: facilities, ascending: [100000, 1000000] }
  - text: The I/O of pruning rises with the facilities
    trend: { metric: pruning_io, of: standard, over: facilities, is: rising }
  - text: The I/O of filtering falls with the facilities
    trend: { metric: filtering_io, of: standard, over: facilities, is: falling }

quick:
  params: { users: 5000 }
  sweep: { facilities: [1000, 10000] }
  workload: { count: 20 }
