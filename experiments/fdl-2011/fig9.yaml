# yaml-language-server: $schema=../../docs/config.schema.json
title: Equation 5 against the measured pruning of leaves
source: { paper: fdl-2011, figure: 9 }
assumed:
  - The offset r is the competence itself.
  - Equation 5 is for an r under λ, which holds with 4 and 5 attributes. With fewer it is drawn as 0, and not scored.
query: fdl
params: { objects: 100000, locations: 1, distribution: IN }
sweep:
  attributes: [2, 3, 4, 5]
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
workload: { from: fixed, value: 0.1, count: 1 }
algorithms:
  - { name: pruned-nodes, label: equation, options: { by: equation } }
  - { name: pruned-nodes, label: measured }

labels:
  attributes: Number of attributes
  equation: Equation 5
  measured: Measured
charts:
  - { name: leaves, x: attributes, y: pruned_leaf_percent }
panels: { width: column }
claims:
  - text: Equation 5 tends to underestimate the pruning
    section: "5.2.1"
    where: { attributes: [4, 5] }
    at: most
    ordering: { metric: pruned_leaf_percent, ascending: [equation, measured] }

readings:
  bulk-loaded:
    text: The paper does not say how its trees were built. Here they are packed.
    where: { attributes: [4, 5] }
    storage: { build: bulk }

quick:
  params: { objects: 5000 }
  sweep: { attributes: [2, 5] }
