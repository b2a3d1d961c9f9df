title: A plugin's own grid, beside Standard and Voronoi
plugins: [./grid.ts]
query: rann
params: { size: 20000 }
sweep: { x: [1.1, 1.5, 2, 4] }
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
workload: { from: facilities, count: 200 }
algorithms: [standard, voronoi, grid]

labels: { standard: Standard, voronoi: Voronoi, grid: Grid }
charts:
  - { name: io, x: x, y: io }
  - { name: cpu, x: x, y: cpu_ms, scale: log }
claims:
  - text: The grid reads the fewest pages
    ordering: { metric: io, lowest: grid }

quick:
  params: { size: 2000 }
  sweep: { x: [1.5, 4] }
  workload: { count: 30 }
