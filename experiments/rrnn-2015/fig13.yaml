# yaml-language-server: $schema=../../docs/config.schema.json
title: The three real data sets
source: { paper: rrnn-2015, figure: 13 }
assumed:
  - All the trees are built by insertion. With its 25.8 million points, CA has at most 12 seeds.
  - RQ takes the users in the order of their tree. It verifies all of them for any query, so it answers only the first 2.
  - IRQ tests the leaf nodes of the user tree, and then their users.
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
algorithms: [{ name: rq, queries: 2 }, irq, standard]
parts:
  na-and-la:
    sweep: { set: [NA, LA] }
  ca:
    sweep: { set: [CA] }
    maxSeeds: 12
    limits: { seconds: 900, memoryMb: 8192 }

labels: { set: Data set, rq: RQ, irq: IRQ, standard: Standard, counted_ms: CPU time (ms) }
# The reading page-cost changes this.
metrics: { counted_ms: cpu_ms }
charts:
  - { name: cpu, x: set, y: cpu_ms, scale: log }
  - { name: io, x: set, y: io, scale: log }
panels: { width: column }
claims:
  - text: In CPU time and I/O, Standard beats RQ and IRQ on NA, LA and CA, and the gaps between the three grow with the data
    section: "5.2"
    headline: true
    cause: >-
      Standard is the best and its lead grows, but the gap in I/O between RQ and IRQ narrows on the stand-in for CA.
      IRQ's test, as printed, opens facility nodes that cannot prune the leaf in hand, so from 2.6 to 25.8 million
      points its I/O grows 24 times, faster than the data; with a tighter test it grows 7.5 times.
    all:
      - paired: false
        ordering: { metric: counted_ms, lowest: standard }
      - paired: false
        ordering: { metric: io, lowest: standard }
      - trend: { metric: counted_ms, of: irq, to: standard, over: [set, part], is: rising }
      - trend: { metric: io, of: irq, to: standard, over: [set, part], is: rising }
      - paired: false
        trend: { metric: counted_ms, of: rq, to: irq, over: [set, part], is: rising }
      - paired: false
        trend: { metric: io, of: rq, to: irq, over: [set, part], is: rising }
  - text: Standard is around 25 times faster than IRQ on NA, and 330 times on CA
    section: "5.2"
    cause: >-
      IRQ asks for 95 times as many pages as Standard on NA and 2,250 times on the stand-in for CA, but a request costs
      almost no time here, so it takes only about 2 and 18 times as long. With 10 µs added for each request, the factors
      are about 30 and 470; that the authors' program paid such a cost is an inference.
    all:
      - where: { set: NA }
        ratio: { metric: counted_ms, of: irq, to: standard }
        atLeast: 18.75
        atMost: 31.25
      - where: { set: CA }
        ratio: { metric: counted_ms, of: irq, to: standard }
        atLeast: 247.5
        atMost: 412.5
  # Ruled out: bulk loading for CA. It gives IRQ long leaves that it cannot prune, and a factor of 2,860 with seed 1.
  - text: Standard needs around 12 times less I/O than IRQ on NA, and almost 430 times less on CA
    section: "5.2"
    cause: >-
      IRQ reads every inner node of the users' tree, so its I/O depends on how many entries a node holds, which the
      paper does not give. With our 113 the factors are 3 on NA and 120 on the stand-in for CA, and with 28 they are 9
      and 490; that the authors' nodes held so few in a page of 4,096 bytes is an inference.
    all:
      - where: { set: NA }
        ratio: { metric: io, of: irq, to: standard }
        atLeast: 9
        atMost: 15
      - where: { set: CA }
        ratio: { metric: io, of: irq, to: standard }
        atLeast: 322.5
        atMost: 537.5
  - text: RQ, IRQ and Standard each cost more on a larger data set
    section: "5.2"
    all:
      - trend: { metric: counted_ms, over: [set, part], is: rising }
      - trend: { metric: io, over: [set, part], is: rising }

readings:
  leaf-points:
    text: The leaf entries that IRQ tests may be the points in the leaves, and not the leaves.
    where: { set: [NA, LA] }
    algorithms: [{ name: rq, queries: 2 }, { name: irq, options: { leafEntries: points }, queries: 10 }, standard]
  file-order:
    text: The paper does not give the order in which RQ takes the users. Here it is that of the file.
    where: { set: [NA, LA] }
    algorithms: [{ name: rq, options: { order: file }, queries: 1 }, irq, standard]
  warm-buffer:
    text: The paper does not say that the buffer is emptied between queries. Here it is kept.
    where: { set: [NA, LA] }
    affects: { algorithm: [irq, standard] }
    storage: { buffer: { warm: true } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    storage: { build: bulk }
  ca-bulk-loaded:
    text: The paper does not say how its trees were built. Here only those of CA, the largest set, are packed.
    affects: { set: CA }
    storage: { build: bulk }
  page-cost:
    text: Here a page request adds 10 µs of CPU time, as in a program that decodes a node each time it asks for one.
    exploratory: true
    metrics: { counted_ms: cpu_ms + 0.01 * node_reads }
  small-nodes:
    text: The paper has pages of 4,096 bytes, but does not say how many entries a node holds. Here it is 28, as in pages of 1,024 bytes, and not 113.
    exploratory: true
    storage: { pageSize: 1024 }

quick:
  datasets:
    NA: { sample: 5000 }
    LA: { sample: 10000 }
    CA: { standIns: [la-scattered], sample: 20000 }
  workload: { count: 20 }
