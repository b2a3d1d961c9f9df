# The hand-written parts of docs/rann-2018.md, and its summary for the README. ../quoted-figures.mjs explains the braces. State no result outside them.
title: "Hidayat, Yang, Cheema and Taniar: Reverse Approximate Nearest Neighbor Queries"
topic: Reverse approximate nearest neighbours, 2018
summary: |
  Can the answers of the 2015 query be kept current while the customers move? The rival method takes {fig19 monitoring_ms infzone/voronoi x=1.1,1.5 unpaired >100} times as long as the paper's, at the two strictest meanings of "nearly".
  That is with the rival's grid as the paper tuned it for its own data. With the finer grid that suits our roads, the rival takes only {fig19 monitoring_ms infzone/voronoi x=1.1,1.5 unpaired reading=tuned-grid <2} times as long.
  For a single query, the older rival reads only {fig15 io irq/standard >1} times as much as the method of 2015, where the paper has one to two orders of magnitude.
opening: |
  This paper (TKDE 2018) extends [the one of 2015](rrnn-2015.md). It adds [an algorithm](nearest-neighbours.md) that we call Voronoi, and the monitoring of users that move.

  Voronoi is faster than the earlier algorithms: Standard takes {fig14 cpu_ms standard/voronoi >1} times as long, and IRQ {fig14 cpu_ms irq/voronoi >1} times.
  IRQ reads {fig15 io irq/standard >1} times as much as Standard, where the paper has one to two orders of magnitude.
  Our IRQ tests only leaves, as in the 2015 paper that this one cites for the details. This paper sums it up as testing intermediate nodes too, which is the reading `inner-nodes`.
  Under that reading, IRQ reads {fig15 io irq/standard x=1.1,1.5,4 reading=inner-nodes unpaired} times as much as Standard.
  Voronoi's I/O is {fig15 io voronoi/standard >0.6} times Standard's, where the paper has 0.6 to 0.8. A few very large Voronoi cells at the edge of our data draw distant queries into their leaves, and the paper does not say where those end.

  In monitoring, InfZone with the paper's grid of 64 takes {fig19 monitoring_ms infzone/voronoi unpaired >1} times as long as Voronoi. At x = 4 the factor is {fig19 monitoring_ms infzone/voronoi x=4 unpaired >100}, which bears out the paper's "up to two orders of magnitude".
  The comparison depends on that grid. With the [512 that is best on our roads](nearest-neighbours.md#infzones-grid), InfZone takes {fig19 monitoring_ms infzone/voronoi x=1.1,1.5 unpaired reading=tuned-grid <10} times as long as Voronoi at x = 1.1 and 1.5.
  What we measure of the initial cost says little about the paper, since its rule for thinning InfZone's circles is not available, and ours keeps far fewer of them. We also had to assume its default settings.
notes:
  - figure: fig14
    claim: faster than IRQ
    text: |
      IRQ takes {fig14 cpu_ms irq/standard} times as long as Standard.
      Under the reading `leaf-points`, it takes {fig14 cpu_ms irq/standard x=1.1,1.5,4 reading=leaf-points unpaired} times as long as Standard.
  - figure: fig15
    claim: less I/O than IRQ
    text: With no buffer, IRQ reads {fig15 io irq/standard reading=no-buffer} times as much as Standard.
  - figure: fig16
    claim: I/O on the facility index rises
    text: |
      From 1,000 to 1 million facilities, Voronoi's goes from {fig16 facilities_io voronoi facilities=1000} to {fig16 facilities_io voronoi facilities=1000000} pages.
      The paper does not give the width of the normal distribution.
      With a wider one, it goes from {fig16 facilities_io voronoi facilities=1000 reading=wide-normal} to {fig16 facilities_io voronoi facilities=1000000 reading=wide-normal}.
      With a narrower one, it goes from {fig16 facilities_io voronoi facilities=1000 reading=narrow-normal} to {fig16 facilities_io voronoi facilities=1000000 reading=narrow-normal}.
  - figure: fig18
    claim: faster than both aggressive pruning and aggressive filtering
    text: Aggressive pruning takes {fig18 cpu_ms aggressive-pruning/standard} times as long as moderate pruning, and aggressive filtering {fig18 cpu_ms aggressive-filtering/standard} times.
  - figure: fig18
    claim: significantly fewer candidates
    text: The bound of 1.5 is ours, and aggressive pruning is a reconstruction.
mistakes: |
  Both are corrected in our code, and neither bears on the paper's conclusions.

  - Line 7 of Algorithm 4 has a slip: its comparison is the reverse of the prose, which is right. The test is "the critical radius is the least distance to a circle" in `src/queries/paper-mistakes.test.ts`.
  - In Algorithm 3, a query that comes after the users leaves their safe zones stale. The paper's experiments add the queries first. The test is "asks a silent user for its position" in `src/queries/monitor/monitor.test.ts`.
