# yaml-language-server: $schema=../docs/config.schema.json
title: Every algorithm on small data, for the regression gate
assumed:
  - Pages are small, so that the trees are deep and a weaker pruning rule shows in the reads.
  - A part with no list of algorithms runs every exact one.
datasets:
  sites: { generator: clusters, size: 1500 }
  homes: { generator: uniform, size: 1500 }
  roads: { roads: 400 }
  ports: { generator: clusters, size: 300, bounds: [-180, -90, 180, 90] }
  ships: { generator: uniform, size: 600, bounds: [-180, -90, 180, 90] }
  hotels: { generator: uniform, size: 1000, bounds: [0, 0, 10000, 10000], attributes: AC, attributeCount: 3 }
  plots: { generator: uniform, size: 200, bounds: [0, 0, 10000, 10000] }
workload: { count: 12 }
storage:
  pageSize: 512
  buffer: { policy: lru, pages: 8 }

parts:
  mrfn:
    query: mrfn
    data: { points: sites }
    workload: { from: space, bounds: [-30000, -30000, 130000, 130000] }
    algorithms: [brute, pfc, chfc, a-chfc, tuned]
  deletions:
    query: mrfn
    data: { points: sites }
    workload: { from: points, pick: hull, repeat: false }
    algorithms: [dynamic-ch]
  updates:
    query: mrfn
    data: { points: sites }
    workload: { from: updates, updatesPerQuery: 5, pick: hull, bounds: [-30000, -30000, 130000, 130000] }
    algorithms: [pfc, chfc]
  brfn:
    query: brfn
    data: { facilities: sites, users: homes }
    workload: { from: facilities, pick: hull }
    algorithms: [brute, brfn, a-brfn, tuned]
  rkfn:
    query: rkfn
    params: { k: 5 }
    data: { facilities: sites, users: homes }
    workload: { from: non-futile }
  rknn:
    query: rknn
    params: { k: 5 }
    data: { facilities: sites, users: homes }
  rann:
    query: rann
    params: { x: 1.5 }
    data: { facilities: sites, users: homes }
  mrann:
    query: mrann
    params: { x: 1.5 }
    data: { points: sites }
  monitoring:
    query: rann-monitor
    params: { x: 1.5 }
    data: { network: roads, facilities: { dataset: roads, along: 500 } }
    workload: { from: traffic, monitored: 20, users: 500, seconds: 10 }
  fdl:
    query: fdl
    params: { top: 3 }
    data: { objects: hotels, locations: plots }
  ndl:
    query: ndl
    params: { top: 3, metric: network }
    data: { objects: hotels, locations: plots, network: roads }
  rknn-on-globe:
    query: rknn
    params: { k: 5, metric: geodesic }
    data: { facilities: ports, users: ships }
  brfn-on-globe:
    query: brfn
    params: { metric: geodesic }
    data: { facilities: ports, users: ships }
    workload: { from: space }
  rann-on-roads:
    query: rann
    params: { x: 1.5, metric: network }
    data: { facilities: { dataset: roads, along: 40 }, users: plots, network: roads }
  rkfn-on-roads:
    query: rkfn
    params: { k: 10, metric: network }
    data: { facilities: { dataset: roads, along: 40 }, users: plots, network: roads }

charts:
  - { name: reads, each: part, x: algorithm, y: node_reads, scale: log }
