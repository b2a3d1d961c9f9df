# yaml-language-server: $schema=../../docs/config.schema.json
title: The share of a query group that lies on its hull
source: { paper: rfn-2009, figure: 13 }
assumed:
  - The areas are 1 to 10% of the space, and the sizes 100 to 5,000.
  - '"About 2%" is taken as 1.5 to 2.5%, and is held against UN, which has the largest hull.'
  - A group keeps its shape as its area grows, so the paper's remark that the share then stays constant holds by construction.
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
  - { name: by-area, panel: By area, where: { part: by-area }, x: area, y: hull_percent, band: [5, 95] }
  - { name: by-size, panel: By size, where: { part: by-size }, x: size, xScale: log, y: hull_percent, band: [5, 95] }
panels: { width: page, share: [y] }
claims:
  - text: About 2% of a group of 1,000 lies on its hull
    section: VI-B
    where: { part: by-size, size: 1000, distribution: UN }
    bound: { metric: hull_percent }
    atLeast: 1.5
    atMost: 2.5
  - text: The hull prunes more of a larger group
    section: VI-B
    where: { part: by-size }
    trend: { metric: hull_percent, over: size, is: falling }
  - text: Over the areas, UN groups have larger hulls than correlated and clustered ones
    section: VI-B
    where: { part: by-area }
    ordering: { metric: hull_percent, by: distribution, highest: UN }
  - text: CB and R-Cluster groups mostly give quite similar results
    section: VI-B
    at: most
    ratio: { metric: hull_percent, of: { distribution: CB }, to: { distribution: R-Cluster } }
    atLeast: 0.667
    atMost: 1.5

readings:
  weak-correlation:
    text: The paper gives no parameters for CB. Here its correlation is 0.5, and its deviation 25% of the side.
    affects: { distribution: CB }
    workload: { correlation: 0.5, spread: 0.25 }
  few-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 10 clusters, twice as wide.
    affects: { distribution: R-Cluster }
    workload: { clusters: 10, spread: 0.1 }
  many-clusters:
    text: The paper gives no parameters for R-Cluster. Here it has 400 clusters, a fifth as wide.
    affects: { distribution: R-Cluster }
    workload: { clusters: 400, spread: 0.01 }

quick:
  workload: { count: 30 }
