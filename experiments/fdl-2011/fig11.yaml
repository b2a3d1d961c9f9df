# yaml-language-server: $schema=../../docs/config.schema.json
title: Effect of the size of the buffer
source: { paper: fdl-2011, figure: 11 }
assumed:
  - '"Not too sensitive" is taken as within 50%.'
query: fdl
params: { objects: 100000, locations: 20000, attributes: 2 }
sweep:
  distribution: [IN, AC]
  buffer: [0.25, 0.5, 1, 2]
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
workload: { from: random, count: 10 }
storage:
  buffer: { policy: lru, percent: $buffer }
limits: { seconds: 60 }
algorithms: [nii-hil, eii-hil, bfs, sjb]

labels:
  buffer: Buffer size (% of the data)
  nii-hil: NII-Hil
  eii-hil: EII-Hil
  bfs: BFS
  sjb: SJB
charts:
  - { name: io, each: distribution, x: buffer, y: io, scale: log }
  - { name: cpu, each: distribution, x: buffer, y: cpu_ms, scale: log }
claims:
  - text: A larger buffer saves I/O
    trend: { metric: io, over: buffer, is: falling }
  - text: CPU time is not too sensitive to the buffer
    trend: { metric: cpu_ms, over: buffer, is: flat, tolerance: 0.5 }

quick:
  params: { objects: 10000, locations: 2000 }
  sweep: { buffer: [0.5, 2] }
  workload: { count: 3 }
