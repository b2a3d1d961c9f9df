# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of x on CPU time
source: { paper: rann-2018, figure: 14 }
assumed:
  - The paper names no buffer, but follows the study whose buffer the 2015 paper has, 100 pages with random eviction.
  - IRQ tests the leaf nodes of the user tree, and then their users. It answers the first 200 queries, and is compared on those.
  - Voronoi's outer cells end at the box of the data.
  - Each seed has 500 queries, where the paper has 2,000, since further seeds tell more than further queries.
query: rann
sweep:
  set: [na, la]
  x: [1.1, 1.5, 2, 3, 4]
data:
  facilities: { dataset: $set, split: { side: first } }
  users: { dataset: $set, split: { side: rest } }
workload: { from: facilities, count: 500 }
storage:
  buffer: { policy: random, pages: 100 }
algorithms: [{ name: irq, queries: 200 }, standard, voronoi]

labels: { na: NA, la: LA, irq: IRQ, standard: Standard, voronoi: Voronoi, counted_ms: CPU time (ms) }
# The reading page-cost changes this.
metrics: { counted_ms: cpu_ms }
charts:
  - { name: cpu, each: set, x: x, y: cpu_ms, scale: log }
panels: { width: column, share: [y] }
claims:
  - text: Standard and Voronoi are one to two orders of magnitude faster than IRQ
    section: "5.1.3"
    cause: >-
      Voronoi's lead is as stated, but Standard's is not. On NA at x = 1.5, IRQ asks for 95 times as many pages as
      Standard but takes only about twice as long, as a request costs almost no time here; with 10 µs added for each,
      the claim holds on NA.
    headline: true
    ratio: { metric: counted_ms, of: irq, to: { algorithm: [standard, voronoi] } }
    atLeast: 10
    atMost: 1000
  - text: Voronoi is up to 20 times faster than Standard, and scales better with x
    section: "5.1.3"
    headline: true
    all:
      - at: some
        ratio: { metric: counted_ms, of: standard, to: voronoi }
        atLeast: 20
      - trend: { metric: counted_ms, of: standard, to: voronoi, over: x, is: rising }

readings:
  no-buffer:
    text: The experiments name no buffer. Here there is none.
    workload: { count: 200 }
    storage: { buffer: { policy: none } }
  warm-buffer:
    text: The paper does not say that the buffer is emptied between queries. Here it is kept.
    where: { x: [1.1, 1.5, 4] }
    workload: { count: 200 }
    storage: { buffer: { warm: true } }
  inner-nodes:
    text: Section 5.1.1 sums IRQ up as pruning intermediate nodes, though the 2015 paper, which it cites for the details, tests only leaves. Here IRQ tests every node.
    where: { x: [1.1, 1.5, 4] }
    algorithms: [{ name: irq, options: { leafOnly: false }, queries: 50 }, standard, voronoi]
  leaf-points:
    text: The leaf entries that IRQ tests may be the points in the leaves, and not the leaves.
    where: { x: [1.1, 1.5, 4] }
    algorithms: [{ name: irq, options: { leafEntries: points }, queries: 10 }, standard, voronoi]
  hull-frame:
    text: The paper does not say where Voronoi's outer cells end. Here it is at the hull of the data.
    exploratory: true
    options: { voronoi: { frame: hull } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { x: [1.1, 1.5, 4] }
    workload: { count: 200 }
    storage: { build: bulk }
  page-cost:
    text: Here a page request adds 10 µs of CPU time, as in a program that decodes a node each time it asks for one.
    exploratory: true
    metrics: { counted_ms: cpu_ms + 0.01 * node_reads }

quick:
  sweep: { x: [1.5, 4] }
  data: { facilities: { sample: 5000 }, users: { sample: 5000 } }
  workload: { count: 20 }
