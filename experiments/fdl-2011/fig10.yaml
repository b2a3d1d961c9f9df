# yaml-language-server: $schema=../../docs/config.schema.json
title: I/O by competence
source: { paper: fdl-2011, figure: 10 }
assumed:
  - An attribute takes 16 bytes in the augmented tree, which gives the paper's least fanout of 35. With attributeBytes at 8 it equals the plain tree.
query: fdl
params: { objects: 100000, locations: 20000, attributes: 2 }
sweep:
  distribution: [IN, AC]
  competence: [0.1, 0.3, 0.5, 0.7, 0.9]
data:
  objects:
    {
      generator: uniform,
      size: $objects,
      bounds: [0, 0, 10000, 10000],
      attributes: $distribution,
      attributeCount: $attributes,
    }
  locations: { generator: uniform, size: $locations, bounds: [0, 0, 10000, 10000] }
workload: { from: fixed, value: $competence, count: 1 }
storage:
  buffer: { policy: lru, percent: 0.5, of: data }
algorithms: [nii-hil, eii-hil, bfs, sjb]

labels:
  competence: Competence (each attribute)
  nii-hil: NII-Hil
  eii-hil: EII-Hil
  bfs: BFS
  sjb: SJB
charts:
  - { name: io, each: distribution, x: competence, y: io, scale: log }
panels: { width: page, share: [y] }
claims:
  - text: On independent attributes, NII-Hil needs more I/O as the competence nears 0
    section: "5.2.2"
    where: { distribution: IN }
    trend: { metric: io, of: nii-hil, over: competence, is: falling }
  - text: On independent attributes, EII-Hil is spared the high I/O that NII-Hil has at a competence near 0
    section: "5.2.2"
    cause: &weak-minima >-
      Leaves that are grouped by place nearly all hold a low value of each attribute, so at a competence of 0.1 the augmented tree over 100,000 objects
      prunes 3% of its nodes, and the searches must go further than at 0.9. Trees that group by attributes too give the paper's trend; that the authors' did is an inference.
    all:
      - where: { distribution: IN, competence: 0.1 }
        ordering: { metric: io, ascending: [eii-hil, nii-hil] }
      - where: { distribution: IN, algorithm: eii-hil }
        ratio: { metric: io, of: { competence: 0.1 }, to: { competence: 0.9 } }
        atMost: 1.5
  # Ruled out: the plain tree's fanout, and bulk loading. Neither turns the trend round.
  - text: On independent attributes, BFS needs less I/O as the competence nears 0
    section: "5.2.2"
    cause: *weak-minima
    where: { distribution: IN }
    trend: { metric: io, of: bfs, over: competence, is: rising }
  # At 0.5 to 0.9, SJB read the most of the four in a trial: 35,600 pages, or 4,090 under no-alternation.
  - text: On independent attributes, SJB needs less I/O as the competence nears 0
    section: "5.2.2"
    where: { distribution: IN }
    trend: { metric: io, of: sjb, over: competence, is: rising }
  # Ruled out: bulk loading. With equal fanouts, EII-Hil and NII-Hil still tie at 0.3, at 1,930 pages.
  # Trees that group by attributes too restore the trends of figure 10a, but not those of 10b or of figure 8.
  - text: For a competence that nothing dominates, on anti-correlated attributes, NII-Hil still needs the most I/O and SJB the least
    section: "5.2.2"
    cause: >-
      SJB and NII-Hil each read the plain tree once, about 1,830 pages for 100,000 objects, so only the 99 pages of the locations lie between them.
      The augmented tree is larger and prunes little, so EII-Hil reads 2,040 to 2,480. Where it prunes more, as with the plain tree's fanout, BFS reads less than SJB.
    where: { distribution: AC, competence: [0.1, 0.3] }
    all:
      - ordering: { metric: io, highest: nii-hil }
      - ordering: { metric: io, lowest: sjb }
  # The other axes of which the text keeps both ends are those of figures 9 and 15, and no result could lie outside them.
  - text: On independent attributes, the I/O at every competence lies within the axis of the paper's figure 10a, from 100 to 10 million
    section: "5.2.2"
    where: { distribution: IN }
    bound: { metric: io }
    atLeast: 100
    atMost: 10000000

readings:
  8-byte-attributes:
    text: The paper gives a least fanout of 35, but also 8 bytes for a value. Here an attribute takes 8 in the augmented tree.
    options: { eii-hil: { attributeBytes: 8 }, bfs: { attributeBytes: 8 } }
  alternate-by-entry:
    text: The previous iteration of Algorithm 4, line 14 may be the last one that took the same entry.
    options: { sjb: { alternation: by-entry } }
  no-alternation:
    text: Line 14 of Algorithm 4 without its clause on the previous iteration, so that SJB reads the objects near a group of locations before it splits the group.
    exploratory: true
    options: { sjb: { alternation: none } }
  grouped-by-attributes:
    text: Section 3.1.2 groups the objects by place alone, but equation 4 and the fanout of 35 fit trees that group by attributes too. Here they do, and are packed.
    exploratory: true
    where: { competence: [0.1, 0.3, 0.9] }
    options:
      nii-hil: &grouped { grouping: place-and-attributes }
      eii-hil: *grouped
      bfs: *grouped
      sjb: *grouped
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { competence: [0.1, 0.3, 0.9] }
    storage: { build: bulk }

quick:
  params: { objects: 5000, locations: 1000 }
  sweep: { competence: [0.1, 0.9] }
