# yaml-language-server: $schema=../../docs/config.schema.json
title: The skewed distributions
source: { paper: rfn-2009, figure: 10 }
assumed:
  - CB is a bivariate normal with correlation 0.8 and a deviation of 15% of the side.
  - R-Cluster is 40 normal clusters with deviations of 1 to 5% of the side.
query: mrfn
sweep:
  distribution: [CB, R-Cluster]
data:
  points: { generator: $distribution, size: 2500 }
workload: { count: 1 }
algorithms: [data-shape]

charts:
  - { name: points, type: scatter, data: points, each: distribution }
panels: { width: column, share: [x, y] }
