# yaml-language-server: $schema=../../docs/config.schema.json
title: I/O by the size of the buffer, on LA
source: { paper: rrnn-2015, figure: 11 }
assumed:
  - The buffers have 2 to 100 pages, and are empty at the start of each query.
query: rann
params: { x: 1.5, set: la }
sweep:
  pages: [2, 5, 10, 20, 50, 100]
data:
  facilities: { dataset: $set, split: { side: first } }
  users: { dataset: $set, split: { side: rest } }
workload: { from: facilities, count: 100 }
storage:
  buffer: { policy: random, pages: $pages }
limits: { seconds: 40 }
algorithms: [rq, irq, standard]

labels: { pages: Buffer size (pages), rq: RQ, irq: IRQ, standard: Standard }
charts:
  - { name: io, x: pages, xScale: log, y: io, scale: log }
claims:
  - text: The I/O of each algorithm falls as the buffer grows
    trend: { metric: io, of: { algorithm: [rq, irq, standard] }, over: pages, is: falling }
  - text: IRQ needs up to 100 times less I/O than RQ
    at: some
    ratio: { metric: io, of: rq, to: irq }
    atLeast: 100
  - text: Standard needs up to 1,000 times less I/O than IRQ
    at: some
    ratio: { metric: io, of: irq, to: standard }
    atLeast: 1000

quick:
  sweep: { pages: [2, 100] }
  data: { facilities: { sample: 5000 }, users: { sample: 5000 } }
  workload: { count: 20 }
