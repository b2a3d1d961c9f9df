# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of x on I/O
source: { paper: rann-2018, figure: 15 }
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

labels: { na: NA, la: LA, irq: IRQ, standard: Standard, voronoi: Voronoi }
charts:
  - { name: io, each: set, x: x, y: io, scale: log }
panels: { width: column, share: [y] }
claims:
  - text: Standard and Voronoi need one to two orders of magnitude less I/O than IRQ
    section: "5.1.3"
    cause: >-
      Our IRQ tests only the leaves of the users' tree, as in the 2015 paper, and the buffer serves 97% of its requests
      on NA at x = 1.5. If it tests the intermediate nodes too, as the 2018 paper sums it up, it reads 15 to 91 times
      what Standard does on NA, as stated.
    headline: true
    ratio: { metric: io, of: irq, to: { algorithm: [standard, voronoi] } }
    atLeast: 10
    atMost: 1000
  - text: On NA and LA, Voronoi needs 60 to 80% of Standard's I/O
    section: "5.1.3"
    cause: >-
      A few very large Voronoi cells give their leaves a MaxMaxDist so high that distant queries read them: on NA at x =
      1.5, 34 of the 41 leaves that a query reads hold no significant facility. Capping the largest 1% of the cells, as
      a trial, takes Voronoi from 159% of Standard's I/O to 54%, so the result turns on where the outer cells end, which
      the paper does not say.
    ratio: { metric: io, of: voronoi, to: standard }
    atLeast: 0.6
    atMost: 0.8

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

quick:
  sweep: { x: [1.5, 4] }
  data: { facilities: { sample: 5000 }, users: { sample: 5000 } }
  workload: { count: 20 }
