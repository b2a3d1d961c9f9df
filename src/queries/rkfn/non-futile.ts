// The workload of section V-C.3 of Wang et al.: random points outside the k-depth contour.
import { boundsSchema } from "../../data/generators.js";
import { Hull } from "../../geometry/hull.js";
import { buildTree } from "../../index/build-tree.js";
import { contourOf } from "../../index/tree-contour.js";
import { DEFAULT_PAGE_SIZE } from "../../storage/page-layout.js";
import { InputError } from "../../support/errors.js";
import { fastStream } from "../../support/random.js";
import { numberFrom, oneOf } from "../../support/schema.js";
import { defineWorkload } from "../query-type.js";
import { spaceOf } from "../reverse-query.js";

const MOST_DRAWS = 2e7;

export const nonFutileQueries = defineWorkload({
  needsPlane: true,
  settings: {
    outside: oneOf(["contour", "hull"]).default("contour"),
    /** The whole box, or the disc inscribed in it. */
    within: oneOf(["box", "disc"]).default("box"),
    bounds: boundsSchema.optional(),
    /** How far the queries reach beyond each side of the bounds, in percent of their width or height. A default would be stored, and set new runs apart from older baselines. */
    margin: numberFrom(0).optional(),
  },
  create({ outside, within, bounds, margin = 0 }, { inputs, parameters, stream }) {
    const tree = buildTree(inputs.facilities, { pageSize: DEFAULT_PAGE_SIZE, build: "bulk" });
    const { contour } = contourOf(tree, outside === "hull" ? 1 : parameters.k);
    // Nearly every draw falls inside, and a hull can tell that by bisection.
    const core = new Hull().compute(contour.innerVertices());
    const [minX, minY, maxX, maxY] = bounds ?? spaceOf(inputs);
    const widen = (share: number): number => share + ((2 * share - 1) * margin) / 100;

    return (index) => {
      const random = fastStream(stream(index));
      for (let draw = 0; draw < MOST_DRAWS; draw++) {
        const u = random();
        const v = random();
        if (within === "disc" && (u - 0.5) ** 2 + (v - 0.5) ** 2 > 0.25) continue;
        const x = minX + widen(u) * (maxX - minX);
        const y = minY + widen(v) * (maxY - minY);
        if (!core.strictlyContains(x, y) && !contour.containsPoint(x, y)) return { x, y };
      }
      throw new InputError(
        `the ${outside} of the facilities fills the space. Give the workload a "margin", or larger "bounds".`,
      );
    };
  },
});
