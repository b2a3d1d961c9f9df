// What figures 8 and 9 of Lu and Yiu show in place of a cost.

import { defineAlgorithm } from "../algorithm.js";
import { FDL_PAPER, sourceIn } from "../papers.js";
import { choice } from "../rules.js";
import { type Competence, dominates } from "./dominance.js";
import { DominanceBitmap } from "./dominance-bitmap.js";
import { augmentedOptions, objectTree } from "./space.js";

/**
 * Equation 5: the chance that an entry over `objectsBelow` of all the objects has no dominator, when the competence
 * lies `offset` above the least of its values in each attribute. Past the entry's own extent λ, the chance is 0.
 */
export function chanceOfNoDominator(objects: number, objectsBelow: number, attributes: number, offset: number): number {
  const extent = (objectsBelow / objects) ** (1 / attributes);
  return (1 - Math.min(1, offset / extent) ** attributes) ** objectsBelow;
}

export const prunedNodes = defineAlgorithm({
  query: "fdl",
  name: "pruned-nodes",
  kind: "statistic",
  source: sourceIn(FDL_PAPER, "section 3.4 and figures 8 and 9"),
  options: {
    by: choice(["bitmap", "augmented-tree", "equation"]),
    attributeBytes: augmentedOptions.attributeBytes,
  },
  trees: (_, options) => [options.by === "augmented-tree" ? objectTree(options) : "objects"],
  counters: { visited_percent: "Nodes visited (%)", pruned_leaf_percent: "Leaves pruned (%)" },
  prepare({ store, options, counters }) {
    const tree = store.tree("objects", options.by === "augmented-tree" ? options.attributeBytes : undefined);
    const bitmap = new DominanceBitmap(tree);

    /** The nodes, and the leaves among them, that a traversal of the qualifying entries visits. */
    function visit(
      node: number,
      qualifies: (slot: number) => boolean,
      counts = { nodes: 0, leaves: 0 },
    ): typeof counts {
      counts.nodes++;
      if (tree.level(node) === 0) counts.leaves++;
      else
        for (let slot = tree.first(node); slot < tree.end(node); slot++)
          if (qualifies(slot)) visit(tree.refs[slot], qualifies, counts);
      return counts;
    }

    const all = visit(tree.root, () => true);
    return (competence: Competence) => {
      if (options.by === "equation") {
        const { length, 0: offset } = competence.values;
        counters.pruned_leaf_percent = 100 * chanceOfNoDominator(tree.size, tree.size / all.leaves, length, offset);
        counters.visited_percent = 100 - (counters.pruned_leaf_percent * all.leaves) / all.nodes;
        return;
      }
      if (options.by === "bitmap") bitmap.compute(competence);
      const visited = visit(tree.root, (slot) =>
        options.by === "bitmap" ? bitmap.has(tree.refs[slot]) : dominates(tree.summaries, slot, competence),
      );
      counters.visited_percent = (100 * visited.nodes) / all.nodes;
      counters.pruned_leaf_percent = 100 - (100 * visited.leaves) / all.leaves;
    };
  },
});
