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
  - text: On IN, NII-Hil needs more I/O as the competence nears 0
    section: "5.2.2"
    where: { distribution: IN }
    trend: { metric: io, of: nii-hil, over: competence, is: falling }
  - text: EII-Hil is spared that high I/O near 0
    section: "5.2.2"
    where: { distribution: IN, competence: 0.1 }
    ordering: { metric: io, ascending: [eii-hil, nii-hil] }
  - text: On IN, BFS reads less as the competence nears 0
    section: "5.2.2"
    where: { distribution: IN }
    trend: { metric: io, of: bfs, over: competence, is: rising, tolerance: 1 }
    otherwise:
      than-nii:
        text: The passage sets the others against NII-Hil, so "fewer" may mean fewer than that reads near 0.
        where: { distribution: IN, competence: 0.1 }
        ordering: { metric: io, ascending: [bfs, nii-hil] }
  - text: On IN, SJB reads less as the competence nears 0
    section: "5.2.2"
    where: { distribution: IN }
    trend: { metric: io, of: sjb, over: competence, is: rising, tolerance: 1 }
  - text: On AC, where nothing dominates, NII-Hil is still the worst and SJB the best
    section: "5.2.2"
    where: { distribution: AC, competence: [0.1, 0.3] }
    all:
      - ordering: { metric: io, highest: nii-hil }
      - ordering: { metric: io, lowest: sjb }

readings:
  8-byte-attributes:
    text: The paper gives a least fanout of 35, but also 8 bytes for a value. Here an attribute takes 8 in the augmented tree.
    options: { eii-hil: { attributeBytes: 8 }, bfs: { attributeBytes: 8 } }
  alternate-by-entry:
    text: The previous iteration of Algorithm 4, line 14 may be the last one that took the same entry.
    options: { sjb: { alternation: by-entry } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { competence: [0.1, 0.3, 0.9] }
    storage: { build: bulk }

quick:
  params: { objects: 5000, locations: 1000 }
  sweep: { competence: [0.1, 0.7] }
