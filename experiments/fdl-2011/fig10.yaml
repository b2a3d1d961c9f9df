# yaml-language-server: $schema=../../docs/config.schema.json
title: I/O by competence
source: { paper: fdl-2011, figure: 10 }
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
  buffer: { policy: lru, percent: 0.5 }
algorithms: [nii-hil, eii-hil, bfs, sjb]

labels:
  competence: Competence (each attribute)
  nii-hil: NII-Hil
  eii-hil: EII-Hil
  bfs: BFS
  sjb: SJB
charts:
  - { name: io, each: distribution, x: competence, y: io, scale: log }
claims:
  - text: On IN, NII-Hil needs more I/O as the competence nears 0
    where: { distribution: IN }
    trend: { metric: io, of: nii-hil, over: competence, is: falling }
  - text: On AC, nothing dominates 0.1 or 0.3
    where: { distribution: AC, competence: [0.1, 0.3] }
    bound: { metric: result_size, of: sjb }
    atMost: 0
  - text: SJB needs the least I/O
    ordering: { metric: io, lowest: sjb }

quick:
  params: { objects: 5000, locations: 1000 }
  sweep: { competence: [0.1, 0.7] }
