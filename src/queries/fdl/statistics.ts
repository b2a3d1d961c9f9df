// What figures 8 and 9 of Lu and Yiu show in place of a cost.

import { defineAlgorithm } from "../algorithm.js";
import { FDL_PAPER, sourceIn } from "../papers.js";
import { choice, type ValuesOf } from "../rules.js";
import { METRICS } from "../signatures.js";
import { type Competence, dominates } from "./dominance.js";
import { DominanceBitmap } from "./dominance-bitmap.js";
import { augmentedOptions, type ObjectLayout, openObjectTree, sharedObjectTrees } from "./space.js";

/**
 * Equation 5: the chance that an entry over `objectsBelow` objects has no dominator. `share` is r / λ: how far the
 * competence lies into the entry's extent in each attribute. Past that extent, the chance is 0.
 */
export function chanceOfNoDominator(objectsBelow: number, attributes: number, share: number): number {
  return (1 - Math.min(1, share) ** attributes) ** objectsBelow;
}

const OPTIONS = {
  by: choice(["bitmap", "augmented-tree", "equation"]),
  /** For the equation: whether the competence gives r as a share of λ, as in the example of section 3.4, or is r itself. */
  offset: choice(["relative", "absolute"]),
  attributeBytes: augmentedOptions.attributeBytes,
  grouping: augmentedOptions.grouping,
};

function layoutOf({ by, grouping, attributeBytes }: ValuesOf<typeof OPTIONS>): ObjectLayout {
  return by === "augmented-tree" ? { grouping, attributeBytes } : { grouping };
}

export const prunedNodes = defineAlgorithm({
  query: "fdl",
  name: "pruned-nodes",
  kind: "statistic",
  source: sourceIn(FDL_PAPER, "section 3.4 and figures 8 and 9"),
  // It takes no distance.
  metrics: METRICS,
  options: OPTIONS,
  trees: (_, options) => sharedObjectTrees(layoutOf(options)),
  counters: { visited_percent: "Nodes visited (%)", pruned_leaf_percent: "Leaves pruned (%)" },
  prepare({ store, options, counters }) {
    const tree = openObjectTree(store, layoutOf(options));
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
        const { length: attributes, 0: value } = competence.values;
        const extent = all.leaves ** (-1 / attributes); // equation 4
        const share = options.offset === "relative" ? value : value / extent;
        counters.pruned_leaf_percent = 100 * chanceOfNoDominator(tree.size / all.leaves, attributes, share);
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
