# yaml-language-server: $schema=../../docs/config.schema.json
title: The three real data sets
source: { paper: rrnn-2015, figure: 13 }
assumed:
  - The trees of CA are bulk loaded.
  - '"Around" is taken as no more than 25% below.'
query: rann
params: { x: 1.5 }
datasets:
  NA: { dataset: na }
  LA: { dataset: la }
  CA: { dataset: ca }
data:
  facilities: { dataset: $set, split: { side: first } }
  users: { dataset: $set, split: { side: rest } }
workload: { from: facilities, count: 100 }
storage:
  buffer: { policy: random, pages: 100 }
limits: { seconds: 60 }
algorithms: [rq, irq, standard]
parts:
  inserted:
    sweep: { set: [NA, LA] }
  bulk-loaded:
    sweep: { set: [CA] }
    storage: { build: bulk }
    limits: { memoryMb: 8192 }

labels: { set: Data set, rq: RQ, irq: IRQ, standard: Standard }
charts:
  - { name: cpu, x: set, y: cpu_ms, scale: log }
  - { name: io, x: set, y: io, scale: log }
claims:
  - text: On NA, Standard is around 25 times faster than IRQ
    where: { set: NA }
    ratio: { metric: cpu_ms, of: irq, to: standard }
    atLeast: 18.75
  - text: On CA, Standard is around 330 times faster than IRQ
    where: { set: CA }
    ratio: { metric: cpu_ms, of: irq, to: standard }
    atLeast: 247.5
  - text: On NA, Standard needs around 12 times less I/O than IRQ
    where: { set: NA }
    ratio: { metric: io, of: irq, to: standard }
    atLeast: 9
  - text: On CA, Standard needs around 430 times less I/O than IRQ
    where: { set: CA }
    ratio: { metric: io, of: irq, to: standard }
    atLeast: 322.5

quick:
  datasets:
    NA: { sample: 5000 }
    LA: { sample: 10000 }
    CA: { standIns: [la-scattered], sample: 20000 }
  workload: { count: 20 }
