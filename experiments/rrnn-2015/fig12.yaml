# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of x, on LA
source: { paper: rrnn-2015, figure: 12 }
assumed:
  - '"Not significantly affected" is taken as within 50%.'
query: rann
params: { set: la }
sweep:
  x: [1.1, 1.5, 2, 3, 4]
data:
  facilities: { dataset: $set, split: { side: first } }
  users: { dataset: $set, split: { side: rest } }
workload: { from: facilities, count: 100 }
storage:
  buffer: { policy: random, pages: 100 }
limits: { seconds: 40 }
algorithms: [rq, irq, standard]

labels: { rq: RQ, irq: IRQ, standard: Standard }
charts:
  - { name: cpu, x: x, y: cpu_ms, scale: log }
  - { name: io, x: x, y: io, scale: log }
claims:
  - text: Standard needs up to 1,000 times less CPU time than IRQ
    at: some
    ratio: { metric: cpu_ms, of: irq, to: standard }
    atLeast: 1000
  - text: Standard needs up to 1,000 times less I/O than IRQ
    at: some
    ratio: { metric: io, of: irq, to: standard }
    atLeast: 1000
  - text: Standard needs up to 10,000 times less CPU time than RQ
    at: some
    ratio: { metric: cpu_ms, of: rq, to: standard }
    atLeast: 10000
  - text: Standard needs up to 10,000 times less I/O than RQ
    at: some
    ratio: { metric: io, of: rq, to: standard }
    atLeast: 10000
  - text: The I/O of Standard and IRQ rises with x
    trend: { metric: io, of: { algorithm: [irq, standard] }, over: x, is: rising }
  - text: RQ's I/O is not significantly affected by x
    trend: { metric: io, of: rq, over: x, is: flat, tolerance: 0.5 }
  - text: RQ's CPU time is not significantly affected by x
    trend: { metric: cpu_ms, of: rq, over: x, is: flat, tolerance: 0.5 }

quick:
  sweep: { x: [1.5, 4] }
  data: { facilities: { sample: 5000 }, users: { sample: 5000 } }
  workload: { count: 20 }
