# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of trimming, on LA
source: { paper: rrnn-2015 }
assumed:
  - The data and the buffer are those of figure 12.
  - The I/O is that of both trees. The last chart shows the user tree alone.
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
algorithms:
  - standard
  - { name: standard, label: untrimmed, options: { trim: false } }

labels:
  standard: With trimming
  untrimmed: Without trimming
  counted_io: I/O (page faults)
metrics: { counted_io: io }
charts:
  - { name: cpu, x: x, y: cpu_ms, scale: log }
  - { name: io, x: x, y: io, scale: log }
  - { name: user-io, x: x, y: users_io }
panels: { width: page }
claims:
  - text: Trimming the entries cuts Standard's I/O 2 to 3 times, but costs CPU time
    section: "3.4"
    cause: >-
      Trimming halves the reads of the users' tree, but most reads are of the facilities' tree, where it saves only a
      sixth: 54 pages in all against 78, on the stand-in for LA at x = 1.5. It need not cost time, as the entries of the
      pages that it saves are never tested: with 100,000 facilities and as many users, a query makes 30,000 circle tests
      with it and 40,000 without.
    all:
      - ratio: { metric: counted_io, of: untrimmed, to: standard }
        atLeast: 2
        atMost: 3
      - ordering: { metric: cpu_ms, ascending: [untrimmed, standard] }

readings:
  user-tree:
    text: The remark is on "the I/O cost of the algorithm", but section 3.4 explains trimming on the user tree. Here only that tree counts.
    exploratory: true
    metrics: { counted_io: users_io }
  warm-buffer:
    text: The paper does not say that the buffer is emptied between queries. Here it is kept.
    where: { x: [1.1, 1.5, 4] }
    storage: { buffer: { warm: true } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { x: [1.1, 1.5, 4] }
    storage: { build: bulk }

quick:
  sweep: { x: [1.5, 4] }
  data: { facilities: { sample: 5000 }, users: { sample: 5000 } }
  workload: { count: 20 }
