# The hand-written parts of docs/fdl-2011.md, and its summary for the README. ../quoted-figures.mjs explains the braces. State no result outside them.
title: "Lu and Yiu: On Computing Farthest Dominated Locations"
topic: Farthest dominated locations, 2011
summary: |
  Which site is furthest from any competitor with a better offer? On roads, the recommended method reads the least, but its rivals read {fig14 io eii,bfs/sjb >1} times as many pages, where the paper has two to three orders of magnitude.
  Where most competitors are better, one clause of its pseudocode makes it read {fig10 io sjb/eii-hil distribution=IN competence=0.9 >1} times as much as a simpler method.
opening: |
  This paper (TKDE 2011) looks for the location that is furthest from any competitor that dominates a planned offer, its competence. Of [its algorithms](dominated-locations.md), it recommends SJB, which prunes with a dominance bitmap. EII and BFS prune with an augmented tree.

  The bitmap never prunes less than the augmented tree: a search of that tree visits {fig8 visited_percent augmented/bitmap part=IN >0.999} times as many nodes on independent attributes.
  SJB reads the least on a road network, where EII reads {fig14 io eii/sjb >1} times as many pages, and BFS {fig14 io bfs/sjb >1} times as many.
  Where dominators are common, no group of locations can be pruned, and line 14 of Algorithm 4 has SJB handle them singly and in no spatial order.
  At a competence of 0.9 on independent attributes, SJB therefore reads {fig10 io sjb/eii-hil distribution=IN competence=0.9 >1} times as much as EII-Hil.
  At competences of 0.5 to 0.9 on independent attributes, SJB takes {fig10 io sjb distribution=IN competence=0.5,0.7,0.9} I/Os, or {fig10 io sjb distribution=IN competence=0.5,0.7,0.9 reading=no-alternation} without one clause of that line (an exploratory reading).

  The augmented tree prunes less than the paper finds: with 2 independent attributes and a competence of 0.1, a search still visits {fig8 visited_percent augmented part=IN competence=0.1 attributes=2 >80}% of its nodes. Leaves that are grouped by place, as the paper says that its own are, nearly all hold a low value of each attribute.
  The exploratory reading `grouped-by-attributes` tries trees that group by attributes too.
  Figure 7 says less about the paper where it uses the London listings, which have a sixth as many points as its hotels, and so a buffer of one page.
  Claims about time need many seeds, because one rare competence among the paper's ten can cost NII and EII more than all the others. CPU time stands for the paper's response time, and the reading `disk-time` adds 10 ms for each page.
notes:
  - figure: fig10
    claim: EII-Hil is spared
    text: |
      At 0.1, it reads {fig10 io eii-hil/nii-hil distribution=IN competence=0.1} times as much as NII-Hil.
      With the plain tree's fanout, it reads {fig10 io eii-hil/nii-hil distribution=IN competence=0.1 reading=8-byte-attributes} times as much as NII-Hil.
  - figure: fig10
    claim: ", BFS "
    text: The sentence may instead mean less than NII-Hil, which reads {fig10 io nii-hil/bfs distribution=IN competence=0.1} times as much as BFS at 0.1.
  - figure: fig10
    claim: nothing dominates
    text: |
      EII-Hil reads {fig10 io eii-hil/nii-hil distribution=AC competence=0.1,0.3 >1} times as much as NII-Hil, since the augmented tree has more pages.
      The paper does not give the parameters of its anti-correlated attributes.
  - figure: fig13
    claim: SJB is faster than NII-Hil, EII-Hil and BFS
    text: With some competences, NII-Hil and EII-Hil can meet the time limit. Only a lower bound on their cost is then known.
mistakes: |
  This is corrected in our code, and does not bear on the paper's conclusions.

  - In section 3.5 with Algorithm 1, the early exit also fires when the first location stands on a dominator. The test is "goes on when the first location stands on a dominator" in `src/queries/paper-mistakes.test.ts`.
