# yaml-language-server: $schema=../../docs/config.schema.json
title: Six algorithms on the hotels
source: { paper: fdl-2011, figure: 7 }
assumed:
  - Of the London listings, guest satisfaction stands for the review, and cleanliness for the stars.
query: fdl
data:
  objects:
    {
      dataset: hotels,
      attributes: $columns,
      missing: random,
      scale: [0, 0, 10000, 10000],
      split: { share: 0.66667, side: first },
    }
  locations: { dataset: hotels, scale: [0, 0, 10000, 10000], split: { share: 0.66667, side: rest } }
workload: { from: random, count: 10 }
storage:
  buffer: { policy: lru, percent: 0.5 }
algorithms: [nii, nii-hil, eii, eii-hil, bfs, sjb]
parts:
  rs: { params: { columns: "review:max,stars:max" } }
  rp: { params: { columns: "review:max,price:min" } }
  sp: { params: { columns: "stars:max,price:min" } }
  rsp: { params: { columns: "review:max,stars:max,price:min" } }

labels:
  part: Attributes (review, stars, price)
  nii: NII
  eii: EII
  nii-hil: NII-Hil
  eii-hil: EII-Hil
  bfs: BFS
  sjb: SJB
charts:
  - { name: io, x: part, y: io, scale: log }
  - { name: cpu, x: part, y: cpu_ms, scale: log }
claims:
  - text: SJB needs the least I/O
    ordering: { metric: io, lowest: sjb }
  - text: SJB needs the least CPU time
    ordering: { metric: cpu_ms, lowest: sjb }
  - text: NII needs the most I/O
    ordering: { metric: io, highest: nii }
  - text: Hilbert order saves NII some I/O
    ordering: { metric: io, ascending: [nii-hil, nii] }
  - text: Hilbert order saves EII some I/O
    ordering: { metric: io, ascending: [eii-hil, eii] }

quick:
  data: { objects: { sample: 2000 }, locations: { sample: 500 } }
  workload: { count: 3 }
