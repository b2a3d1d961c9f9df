# The hand-written parts of docs/rkfn-2016.md, and its summary for the README. ../quoted-figures.mjs explains the braces. State no result outside them.
title: "Wang, Cheema, Lin, Zhang and Liu: Efficiently Computing Reverse k Furthest Neighbors"
topic: Reverse k furthest neighbours, 2016
summary: |
  Which customers have a shop among their k furthest? The paper's method works: on uniform data, its rival reads {fig19 io chfc/contour k=10,20,30,40,50 >50} times as many pages, if it rereads the index as we infer that it did.
  On our substitute for the paper's real data the factor is {fig18 io chfc/contour k=10 >1 <100} at k = 10, short of "several orders of magnitude".
opening: |
  This paper (ICDE 2016) finds the users that have a query point among their k furthest facilities. It compares [its algorithm](furthest-neighbours.md), which we call Contour, with CHFC, the method of [the 2009 paper](rfn-2009.md) that uses convex hulls.
  Contour keeps only the *shallow* facilities, those near the edge of the data, and accepts all the users in a *shadow*, the region behind some that are known to be answers.
  Its analysis can also [predict counts and I/O](../experiments/rkfn-2016/predictions.yaml).

  The paper's pruning works. For queries drawn from the facilities, CHFC reads {fig19 io chfc/contour k=10,20,30,40,50 >50} times as many pages as Contour on uniform data, at k from 10 to 50.
  On the data of figure 18, the factor at k = 10 is {fig18 io chfc/contour k=10 >1 <100}. That is short of "several orders of magnitude", because CHFC's hulls touch fewer pages there.
  Our CHFC reads the tree anew for each hull, as we infer from the paper's figure 22, and Contour's lead in I/O rests on that.

  A query is futile if no user could be its answer. The claims about non-futile queries depend on how far outside the data those lie, which the paper does not say. Our configs keep them within the space of the data, as figure 27 suggests.
  The share of the users that lie in a shadow is then {fig25 shadow_percent contour part=by-k <25}%, where the paper has 25 to 35%.
  With a margin of 40% around the data (an exploratory reading), the share of the users in a shadow is {fig25 shadow_percent contour part=by-k k=10 reading=far-queries}% at k = 10.
  Contour rests on SkyRider, which the paper only cites. Ours is a reconstruction, so its CPU times say less about the authors' program than its counts do.
notes:
  - figure: fig17
    claim: keeps far fewer facilities
    text: |
      The paper's prose does not name this figure's data.
      At k = 50 the factor is {fig17 kept_facilities chfc/contour part=by-k k=50} on uniform data, and {fig17 kept_facilities chfc/contour part=by-k k=50 reading=real-data} under the reading `real-data`.
  - figure: fig18
    claim: several orders of magnitude
    text: From k = 10 on, CHFC reads {fig18 io chfc/contour k=10,20,30,40,50} times as much in figure 18, and {fig19 io chfc/contour k=10,20,30,40,50} times in figure 19.
  - figure: fig20
    claim: several orders of magnitude
    text: CHFC reads {fig20 io chfc/contour} times as much in figure 20, and {fig21 io chfc/contour} times on the uniform data of figure 21.
  - figure: fig22
    claim: Contour needs less I/O than CHFC
    text: If CHFC kept the nodes that it has read, the factor at k = 50 would be only {fig22 io chfc/contour k=50 reading=held-nodes <10}, so the paper's figure suggests that it does not.
  - figure: fig22
    claim: pruning is the dominant cost
    text: Pruning takes {fig22 pruning_cpu_percent contour}% of Contour's time, and {fig22 pruning_cpu_percent chfc}% of CHFC's.
  - figure: fig23
    claim: around 5 times the I/O
    text: At the largest size, CHFC needs {fig23 io chfc/contour size=1000000} times the I/O and {fig23 cpu_ms chfc/contour size=1000000} times the time. Both must read the leaves of the answer, which grows with the users.
  - figure: fig25
    claim: 25 to 35% of the users
    text: |
      On uniform data, our queries lie in the thin strip between the hull and the edge of the space.
      With a space 5% wider on each side (exploratory), the share is {fig25 shadow_percent contour part=by-k k=1,10,50 reading=wider-space}% at k = 1, 10 and 50, and {fig25 shadow_percent contour part=by-size size=1000000 reading=wider-space}% at 1 million points.
