# The hand-written parts of docs/rrnn-2015.md, and its summary for the README. ../quoted-figures.mjs explains the braces. State no result outside them.
title: "Hidayat, Cheema and Taniar: Relaxed Reverse Nearest Neighbors Queries"
topic: Relaxed reverse nearest neighbours, 2015
summary: |
  For which customers is a shop nearly the nearest? The paper's method wins, but by less than reported: its best rival reads {fig13 io irq/standard set=NA >1 <9} times as many pages on North American points, where the paper has 12.
  With fewer entries in each node of the index, a setting that we found by trial, the factor is {fig13 io irq/standard set=NA reading=small-nodes}.
opening: |
  This paper (SSTD 2015) finds the users for which a query point is at most x times as far as their nearest facility. It compares [its algorithm](nearest-neighbours.md), which we call Standard, with two baseline algorithms, RQ and IRQ.

  Standard reads less than both. On the data set LA, IRQ reads {fig12 io irq/standard >1} times as many pages, and RQ {fig12 io rq/standard unpaired >1} times as many.
  On generated data, {fig15 answer_percent standard >50 <80}% of Standard's candidates are answers, which agrees with the paper's "almost 65%".
  Our IRQ is stronger than the one that the paper reports. On the data set NA it reads {fig13 io irq/standard set=NA <9} times as much as Standard and takes {fig13 cpu_ms irq/standard set=NA <18} times as long, where the paper has 12 and 25.

  Two things that the paper leaves unsaid bear on the gap between Standard and IRQ. IRQ's I/O depends on how many entries a node holds. Its time depends on what a page request costs, which here is almost nothing.
  With 28 entries in a node in place of our 113, IRQ reads {fig13 io irq/standard set=NA reading=small-nodes} times as much as Standard on NA.
  With 28 entries, it reads {fig13 io irq/standard set=CA reading=small-nodes} times as much on CA, where the paper has 430.
  At 10 µs for each request, IRQ takes {fig13 counted_ms irq/standard set=NA reading=page-cost} times as long as Standard on NA, and {fig13 counted_ms irq/standard set=CA reading=page-cost} times on CA, where the paper has 330.
  [The config of figure 13](../experiments/rrnn-2015/fig13.yaml) has an exploratory reading for each, with what we measured in trials. They show what could explain the paper's figures, and not what the authors did.
notes:
  - figure: fig12
    claim: up to three orders of magnitude
    text: If the entries of IRQ's leaves are the points (`leaf-points`), it reads {fig12 io irq/standard x=1.1,1.5,4 reading=leaf-points unpaired} times as much as Standard.
  - figure: fig13
    claim: 12 times less I/O
    text: |
      The factor is {fig13 io irq/standard set=NA} on NA, and {fig13 io irq/standard set=CA} on CA.
      Under the reading `leaf-points`, it is {fig13 io irq/standard set=NA reading=leaf-points unpaired} on NA.
      On CA it depends on how the trees are built, because bulk loading gives IRQ long leaves that it cannot prune.
  - figure: fig15
    claim: Almost 65%
    text: The width of the normal distribution is a guess.
