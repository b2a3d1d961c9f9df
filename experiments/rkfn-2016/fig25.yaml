# yaml-language-server: $schema=../../docs/config.schema.json
title: Users confirmed by shadows
source: { paper: rkfn-2016, figure: 25 }
assumed:
  - The share is of the candidates, the users in the unpruned space.
  - The data is uniform, as in figure 24. The sweep over k is shown on real data too, and not scored.
  - The queries lie outside the hull and within the space, which leaves a thin strip. Wider "workload.bounds" give the other reading.
  - A node that casts a shadow lies in it. "users_behind_nodes" counts without those nodes.
  - contour-bisectors tests a node against the bisectors, where the paper compares distances.
query: rkfn
params: { k: 10, size: 100000 }
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: non-futile, outside: hull, bounds: [0, 0, 100000, 100000], count: 1000 }
algorithms:
  - contour
  - { name: contour, label: contour-bisectors, options: { nodeTest: bisectors }, queries: 200 }
parts:
  by-k:
    sweep: { k: [1, 10, 20, 30, 40, 50] }
    quick:
      sweep: { k: [1, 10] }
  by-size:
    sweep: { size: [100000, 250000, 500000, 750000, 1000000] }
    quick:
      sweep: { size: [5000, 20000] }
  real-by-k:
    sweep: { k: [1, 10, 20, 30, 40, 50] }
    data:
      facilities: { dataset: map, distinct: true, sample: $size }
      users: { dataset: map, distinct: true, sample: $size }
    quick:
      sweep: { k: [1, 10] }

labels:
  size: Facilities and users each
  contour: The paper's node test
  contour-bisectors: Bisector test
  shadow_percent: Candidates confirmed by shadows (%)
percentages:
  shadow_percent: { of: shadow_users, in: candidates }
charts:
  - { name: by-k, panel: "Synthetic data, by k", where: { part: by-k }, x: k, y: shadow_percent, title: Synthetic data }
  - {
      name: by-size,
      panel: "Synthetic data, by size",
      where: { part: by-size },
      x: size,
      y: shadow_percent,
      title: Synthetic data,
    }
  - { name: real-by-k, panel: "Real data, by k", where: { part: real-by-k }, x: k, y: shadow_percent, title: Real data }
panels: { width: page, share: [y] }
claims:
  - text: Around 25 to 35% of the users lie in shadows, and need no verification
    section: V-C.4
    where: { part: [by-k, by-size] }
    bound: { metric: shadow_percent, of: contour }
    atLeast: 18.75
    atMost: 43.75

readings:
  wider-space:
    text: The paper does not say how far out its queries lie. Here they reach 5% beyond the data.
    where: { part: [by-k, by-size], algorithm: contour }
    workload: { bounds: [-5000, -5000, 105000, 105000], count: 100 }
  behind-nodes:
    text: A node that casts a shadow need not count as lying in it. Here its users are left out.
    where: { part: [by-k, by-size], algorithm: contour }
    percentages: { shadow_percent: { of: users_behind_nodes, in: candidates } }
  wider-behind-nodes:
    text: Both of the above, since no shadow is cast within the space.
    where: { part: [by-k, by-size], algorithm: contour }
    workload: { bounds: [-5000, -5000, 105000, 105000], count: 100 }
    percentages: { shadow_percent: { of: users_behind_nodes, in: candidates } }
  real-data:
    text: The prose does not name the data of this figure. Here it is the real set.
    where: { part: by-k, algorithm: contour }
    data:
      facilities: { dataset: map, distinct: true, sample: $size }
      users: { dataset: map, distinct: true, sample: $size }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { part: [by-k, by-size], algorithm: contour, k: [1, 10, 50], size: [100000, 1000000] }
    workload: { count: 100 }
    storage: { build: bulk }

quick:
  params: { size: 5000 }
  workload: { count: 30 }
