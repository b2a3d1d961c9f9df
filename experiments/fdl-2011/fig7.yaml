# yaml-language-server: $schema=../../docs/config.schema.json
title: Six algorithms on the hotels
source: { paper: fdl-2011, figure: 7 }
assumed:
  - Of the London listings, guest satisfaction stands for the review, and cleanliness for the stars.
  - CPU time stands for the paper's response time, which includes the time of its I/O.
  - An attribute takes 16 bytes in the augmented tree, which gives the paper's least fanout of 35. With attributeBytes at 8 it equals the plain tree.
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
  buffer: { policy: lru, percent: 0.5, of: data }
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
  response_ms: Response time (ms)
metrics: { response_ms: cpu_ms }
charts:
  - { name: io, x: part, y: io, scale: log }
  - { name: cpu, x: part, y: cpu_ms, scale: log }
panels: { width: page }
claims:
  - text: NII needs the most I/O
    section: "5.1"
    ordering: { metric: io, highest: nii }
  - text: NII-Hil needs slightly less I/O than NII
    section: "5.1"
    ordering: { metric: io, ascending: [nii-hil, nii] }
  - text: EII prunes nodes, and so needs less I/O than NII
    section: "5.1"
    ordering: { metric: io, ascending: [eii, nii] }
  - text: In I/O, BFS lies between EII-Hil and SJB
    section: "5.1"
    ordering: { metric: io, ascending: [sjb, bfs, eii-hil] }
  - text: SJB needs the least I/O on every variant of the data
    section: "5.1"
    ordering: { metric: io, lowest: sjb }
  - text: BFS and SJB respond faster than the others
    section: "5.1"
    ratio: { metric: response_ms, of: { algorithm: [bfs, sjb] }, to: { algorithm: [nii, nii-hil, eii, eii-hil] } }
    atMost: 1
  - text: NII and NII-Hil take longer than the others
    section: "5.1"
    ratio: { metric: response_ms, of: { algorithm: [nii, nii-hil] }, to: { algorithm: [eii, eii-hil, bfs, sjb] } }
    atLeast: 1
  - text: NII and EII do worse than their Hilbert variants
    section: "5.1"
    all:
      - ordering: { metric: response_ms, ascending: [nii-hil, nii] }
      - ordering: { metric: response_ms, ascending: [eii-hil, eii] }
      - ordering: { metric: io, ascending: [eii-hil, eii] }

readings:
  disk-time:
    text: Response time includes I/O, whose price the paper does not give. Here a page fault takes 10 ms.
    metrics: { response_ms: "cpu_ms + 10 * io" }
  8-byte-attributes:
    text: The paper gives a least fanout of 35, but also 8 bytes for a value. Here an attribute takes 8 in the augmented tree.
    options: { eii: { attributeBytes: 8 }, eii-hil: { attributeBytes: 8 }, bfs: { attributeBytes: 8 } }
  alternate-by-entry:
    text: The previous iteration of Algorithm 4, line 14 may be the last one that took the same entry.
    options: { sjb: { alternation: by-entry } }
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    storage: { build: bulk }
  two-pages:
    text: The paper has more hotels, so its share of the data is a larger buffer. Here that has 2 pages.
    storage: { buffer: { pages: 2 } }

quick:
  data: { objects: { sample: 2000 }, locations: { sample: 500 } }
  workload: { count: 3 }
