# yaml-language-server: $schema=../../docs/config.schema.json
title: Shallow facilities, against those on the first k hulls
source: { paper: rkfn-2016, figure: 17 }
assumed:
  - The data is uniform.
  - '"Approximately" is taken as within 25%.'
query: rkfn
params: { k: 10, size: 100000 }
data:
  facilities: { generator: uniform, size: $size }
  users: { generator: uniform, size: $size }
# Every query that is not futile keeps the same facilities.
workload: { from: non-futile, count: 5 }
algorithms: [chfc, contour]
parts:
  by-k:
    sweep: { k: [1, 10, 20, 30, 40, 50] }
    quick:
      sweep: { k: [1, 10, 50] }
  by-size:
    sweep: { size: [100000, 250000, 500000, 750000, 1000000] }
    quick:
      sweep: { size: [5000, 20000] }

labels: { size: Number of facilities, chfc: On the first k hulls, contour: Shallow, kept_facilities: Facilities kept }
charts:
  - { name: by-k, where: { part: by-k }, x: k, y: kept_facilities }
  - { name: by-size, where: { part: by-size }, x: size, y: kept_facilities }
claims:
  - text: At k = 1, the two sets are the same size
    where: { k: 1 }
    ratio: { metric: kept_facilities, of: chfc, to: contour }
    atLeast: 1
    atMost: 1
  - text: At k = 10, about 3 times fewer facilities are shallow, at every size
    where: { part: by-size }
    ratio: { metric: kept_facilities, of: chfc, to: contour }
    atLeast: 2.25
    atMost: 3.75
  - text: At k = 50, about 5 times fewer facilities are shallow
    where: { k: 50 }
    ratio: { metric: kept_facilities, of: chfc, to: contour }
    atLeast: 3.75
    atMost: 6.25

quick:
  params: { size: 5000 }
