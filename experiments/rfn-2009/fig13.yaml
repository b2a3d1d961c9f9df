# yaml-language-server: $schema=../../docs/config.schema.json
title: The share of a query group that lies on its hull
source: { paper: rfn-2009, figure: 13 }
assumed:
  - The areas are 1 to 10% of the space, and the sizes 100 to 5,000.
  - '"About 2%" is taken as 1.5 to 2.5%, and is held against UN, which has the largest hull.'
query: brfn
params: { area: 3, size: 1000 }
sweep:
  distribution: [UN, CB, R-Cluster]
data:
  # The statistic looks at the groups alone.
  users: { generator: UN, size: 1 }
workload:
  { from: groups, area: $area, size: $size, distribution: $distribution, bounds: [0, 0, 100000, 100000], count: 1000 }
algorithms: [hull-share]
parts:
  by-area:
    sweep: { area: [1, 3, 5, 7, 10] }
    quick:
      sweep: { area: [3, 10] }
  by-size:
    sweep: { size: [100, 500, 1000, 2000, 5000] }
    quick:
      sweep: { size: [100, 1000] }

labels: { area: Area of the query group (% of the space), size: Points in the query group }
charts:
  - { name: by-area, where: { part: by-area }, x: area, y: hull_percent, band: [5, 95] }
  - { name: by-size, where: { part: by-size }, x: size, xScale: log, y: hull_percent, band: [5, 95] }
claims:
  - text: About 2% of a group of 1,000 lies on its hull
    where: { part: by-size, size: 1000, distribution: UN }
    bound: { metric: hull_percent }
    atLeast: 1.5
    atMost: 2.5
  - text: The share falls as the group grows
    where: { part: by-size }
    trend: { metric: hull_percent, over: size, is: falling }
  - text: The share does not depend on the area
    where: { part: by-area }
    trend: { metric: hull_percent, over: area, is: flat }
  - text: UN groups have the largest hulls
    ordering: { metric: hull_percent, by: distribution, highest: UN }

quick:
  workload: { count: 30 }
