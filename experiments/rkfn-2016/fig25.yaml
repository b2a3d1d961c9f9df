# yaml-language-server: $schema=../../docs/config.schema.json
title: Users confirmed by shadows
source: { paper: rkfn-2016, figure: 25 }
assumed:
  - The share is of all the users, as the sentence says. It may mean the candidates, which are the users in the unpruned space.
  - The data is uniform, as in figure 24. The sweep over k is shown on real data too, and not scored.
  - The queries lie within the space of the data. So must those of figure 27, whose area exceeds the paper's 12% with a margin of only 0.5%.
  - That margin decides this figure, so the part by-margin shows the whole curve, and is not scored.
  - A node that casts a shadow lies in it. "users_behind_nodes" counts without those nodes.
  - contour-bisectors tests a node against the bisectors, where the paper compares distances.
  - Each seed has 200 queries, where the paper has 1,000, since further seeds tell more than further queries.
query: rkfn
params: { k: 10, size: 100000, margin: 0 }
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: non-futile, outside: hull, bounds: [0, 0, 100000, 100000], margin: $margin, count: 200 }
algorithms:
  - contour
  - { name: contour, label: contour-bisectors, options: { nodeTest: bisectors } }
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
  by-margin:
    sweep: { margin: [0, 2, 5, 10, 20, 30, 40, 50, 100] }
    algorithms: [contour]
    quick:
      sweep: { margin: [0, 10, 40] }

labels:
  size: Facilities and users each
  margin: Reach of the queries beyond the data (% of a side)
  contour: The paper's node test
  contour-bisectors: Bisector test
  shadow_percent: Users in shadows (%)
  candidates_percent: Candidates in shadows (%)
metrics:
  shadow_percent: 100 * shadow_share
  candidates_percent: 100 * shadow_users / candidates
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
  - name: by-margin
    panel: Synthetic data, by margin
    where: { part: by-margin }
    x: margin
    y: [shadow_percent, candidates_percent]
    yTitle: Share (%)
    title: Synthetic data
panels: { width: page }
claims:
  - text: For queries outside the hull, around 25 to 35% of the users lie in Contour's shadows, and need no verification
    section: V-C.4
    cause: >-
      The paper's node test passes only if q is further from a node than the facilities are by about the node's size, and queries within the space of uniform data never lie that far out.
      The paper does not say where its queries lie: with 100,000 users and k = 10, the share is 0 within the space, 1% with a margin of 5%, and 30% with one of 40%.
    where: { part: [by-k, by-size] }
    bound: { metric: shadow_percent, of: contour }
    atLeast: 18.75
    atMost: 43.75

readings:
  of-candidates:
    text: The passage is about candidates, so the share may be of those.
    where: { part: [by-k, by-size], algorithm: contour }
    metrics: { shadow_percent: 100 * shadow_users / candidates }
  far-queries:
    text: The paper does not say how far out its queries lie. Here they reach 40% beyond the data, a margin that was read off this figure's curve.
    exploratory: true
    where: { part: [by-k, by-size], algorithm: contour, k: [1, 10, 50], size: [100000, 1000000] }
    params: { margin: 40 }
    workload: { count: 100 }
  wider-space:
    text: The queries reach 5% beyond the data, and the share is of the candidates.
    exploratory: true
    where: { part: [by-k, by-size], algorithm: contour, k: [1, 10, 50], size: [100000, 1000000] }
    params: { margin: 5 }
    workload: { count: 100 }
    metrics: { shadow_percent: 100 * shadow_users / candidates }
  real-data:
    text: The prose does not name the data of this figure. Here it is the real set.
    where: { part: by-k, algorithm: contour }
    data:
      facilities: { dataset: map, distinct: true, sample: $size }
      users: { dataset: map, distinct: true, sample: $size }

quick:
  params: { size: 5000 }
  workload: { count: 30 }
