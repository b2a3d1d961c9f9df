# yaml-language-server: $schema=../../docs/config.schema.json
title: Users pruned by the candidate polygon and by the sweeping regions
source: { paper: rkfn-2016, figure: 24 }
assumed:
  - The data is uniform.
  - The queries lie within the space of the data. So must those of figure 27, whose area exceeds the paper's 12% with a margin of only 0.5%.
  - '"Quite effective" is taken as pruning over half of the users that are no answer.'
  - Each seed has 200 queries, where the paper has 1,000, since further seeds tell more than further queries.
query: rkfn
params: { k: 10, size: 100000 }
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: non-futile, outside: hull, bounds: [0, 0, 100000, 100000], count: 200 }
algorithms: [pruned-users]
parts:
  by-k:
    sweep: { k: [1, 10, 20, 30, 40, 50] }
    quick:
      sweep: { k: [1, 10, 50] }
  by-size:
    sweep: { size: [100000, 250000, 500000, 750000, 1000000] }
    quick:
      sweep: { size: [5000, 20000] }

labels: { size: Facilities and users each, polygon: Candidate polygon, regions: Sweeping regions, both: Both }
percentages:
  polygon: { of: pruned_by_polygon, in: non_answers }
  regions: { of: pruned_by_regions, in: non_answers }
  both: { of: pruned_by_both, in: non_answers }
charts:
  - {
      name: by-k,
      panel: Effect of k,
      where: { part: by-k },
      type: bar,
      x: k,
      y: [polygon, regions, both],
      yTitle: Non-answers pruned (%),
    }
  - name: by-size
    panel: Effect of the data size
    where: { part: by-size }
    type: bar
    x: size
    y: [polygon, regions, both]
    yTitle: Non-answers pruned (%)
panels: { width: page, share: [y] }
claims:
  - text: Contour's candidate polygon and sweeping regions together prune over 99.5% of the users that are no answer
    section: V-C.4
    bound: { metric: both }
    atLeast: 99.5
  - text: The candidate polygon and the sweeping regions are each quite effective at pruning users by themselves
    section: V-C.4
    all:
      - bound: { metric: polygon }
        atLeast: 50
      - bound: { metric: regions }
        atLeast: 50

readings:
  wider-space:
    text: The paper does not say how far out its queries lie. Here they reach 5% beyond the data.
    exploratory: true
    where: { k: [1, 10, 50], size: [100000, 1000000] }
    workload: { margin: 5, count: 100 }
  real-data:
    text: The prose does not name the data of this figure. Here it is the real set.
    where: { part: by-k, k: [1, 10, 50] }
    workload: { count: 100 }
    data:
      facilities: { dataset: map, distinct: true, sample: $size }
      users: { dataset: map, distinct: true, sample: $size }

quick:
  params: { size: 5000 }
  workload: { count: 30 }
