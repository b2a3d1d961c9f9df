# The hand-written parts of docs/rfn-2009.md, and its summary for the README. ../quoted-figures.mjs explains the braces. State no result outside them.
title: "Yao, Li and Kumar: Reverse Furthest Neighbors in Spatial Databases"
topic: Reverse furthest neighbours, 2009
summary: |
  Which points have q as their furthest neighbour? The paper's method with a convex hull works: on map data, brute force reads {fig11 io brute/chfc distribution=Map unpaired >1} times as many pages.
  But its other method, PFC, reads {fig16 io pfc size=2000000 >1000} pages at 2 million points if we follow its pseudocode, where the paper has under 100.
  With two small changes that we found by trial, it reads {fig16 io pfc size=2000000 reading=nearest-and-cut <300}.
opening: |
  This paper (ICDE 2009) asks which points have a query point q as their furthest neighbour. It compares [its algorithms](furthest-neighbours.md) with brute force, which it calls BFS.

  The methods that use the convex hull work. On the data set Map, brute force reads {fig11 io brute/chfc distribution=Map unpaired >1} times as many pages as CHFC. DynamicCH mends the hull in {fig12 io dynamic-ch <20} I/Os after a deletion.
  With q on the hull of its group, brute force takes {fig14 cpu_ms brute/brfn pick=hull unpaired >20} times as long as BRFN. It reads only {fig14 io brute/brfn pick=hull unpaired >1 <20} times as much, because BRFN must read a large answer.
  A-BRFN's approximate hull is close to the true one, with an error of {fig15 hausdorff_error a-brfn part=un-hull <0.02} on uniform groups. Its answers are less close, with a precision of {fig15 precision a-brfn part=un-hull <0.9}, though the wrong users are mostly near misses.

  PFC differs most from the paper. As Algorithm 1 prints it, it sets aside the entries that would empty its furthest cell, and so does not end early. At 2 million points it takes {fig16 io pfc size=2000000 >1000} I/Os, where the paper has under 100.
  If PFC goes nearest first and cuts with those entries at once (an exploratory reading), it takes {fig11 io pfc distribution=UN reading=nearest-and-cut <100} I/Os on the uniform data of figure 11, in place of {fig11 io pfc distribution=UN}. So the authors' program may have done something like that.
  Several claims compare distributions whose parameters the paper does not give. Their outcomes say more about our guesses than about its methods.
notes:
  - figure: fig11
    claim: R-Cluster costs PFC and CHFC more
    text: |
      CHFC's I/O follows the size of the answer, which is {fig11 result_size chfc distribution=R-Cluster} points on R-Cluster and {fig11 result_size chfc distribution=Map} on Map.
      R-Cluster's parameters are a guess.
  - figure: fig12
    claim: mends the hull in under 10 I/Os
    text: With no buffer, it takes {fig12 io dynamic-ch reading=no-buffer}.
  - figure: fig12
    claim: more on uniform data
    text: A deletion takes {fig12 io dynamic-ch distribution=UN} I/Os on UN, and {fig12 io dynamic-ch distribution=CB} on CB, whose parameters are a guess.
  - figure: fig15
    claim: "0.01"
    text: |
      That is the error of the hull, and not of the answer. On a circle, where 20 vertices stand for thousands, the answer's precision is {fig15 precision a-brfn part=circle}.
      The paper approximates only a hull that is too large for memory, which that of UN never is.
  - figure: fig16
    claim: At 2 million points
    text: |
      CHFC takes {fig16 io chfc size=2000000} I/Os, BRFN {fig16 io brfn size=2000000}, and the brute force beside BRFN {fig16 io brute part=brfn size=2000000}.
      Going nearest first (exploratory), PFC takes {fig16 io pfc size=2000000 reading=nearest-first}.
      Going nearest first and cutting at once (exploratory), PFC takes {fig16 io pfc size=2000000 reading=nearest-and-cut}.
mistakes: |
  This is corrected in our code, and does not bear on the paper's conclusions.

  - In Algorithm 3, MaxVP's lower bound does not hold for a box that straddles the line. The test is "MaxVP is not misled by a box that straddles the line" in `src/index/dynamic-hull.test.ts`.
