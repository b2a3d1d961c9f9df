# Run by commit 0dca640. The results beside it stay as that commit wrote them.
title: A small stored run
query: rknn
sweep: { k: [1, 3] }
data:
  facilities: { generator: normal, size: 400 }
  users: { generator: uniform, size: 400 }
workload: { count: 4 }
storage: { pageSize: 512, buffer: { policy: lru, percent: 10 } }
algorithms: [brute, slice]
percentages: { pruning_percent: { of: pruning_io, in: io } }
charts:
  - { name: io, x: k, y: io, band: interval }
claims:
  - { text: SLICE reads less, ratio: { metric: io, of: brute, to: slice }, atLeast: 1 }
  - { text: Pruning is a part, bound: { metric: pruning_percent, of: slice }, atMost: 100 }
