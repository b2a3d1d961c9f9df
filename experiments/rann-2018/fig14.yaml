# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of x on CPU time
source: { paper: rann-2018, figure: 14 }
assumed:
  - The buffer is that of the 2015 paper, 100 pages with random eviction.
query: rann
sweep:
  set: [na, la]
  x: [1.1, 1.5, 2, 3, 4]
data:
  facilities: { dataset: $set, split: { side: first } }
  users: { dataset: $set, split: { side: rest } }
workload: { from: facilities, count: 2000 }
storage:
  buffer: { policy: random, pages: 100 }
limits: { seconds: 90 }
algorithms: [irq, standard, voronoi]

labels: { na: NA, la: LA, irq: IRQ, standard: Standard, voronoi: Voronoi }
charts:
  - { name: cpu, each: set, x: x, y: cpu_ms, scale: log }
claims:
  - text: Standard needs at least 10 times less CPU time than IRQ
    ratio: { metric: cpu_ms, of: irq, to: standard }
    atLeast: 10
  - text: Voronoi needs at least 10 times less CPU time than IRQ
    ratio: { metric: cpu_ms, of: irq, to: voronoi }
    atLeast: 10
  - text: Voronoi is up to 20 times faster than Standard
    at: some
    ratio: { metric: cpu_ms, of: standard, to: voronoi }
    atLeast: 20

quick:
  sweep: { x: [1.5, 4] }
  data: { facilities: { sample: 5000 }, users: { sample: 5000 } }
  workload: { count: 20 }
