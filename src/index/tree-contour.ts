import { DepthContour } from "../geometry/depth-contour.js";
import type { Points } from "../geometry/points.js";
import type { RTree } from "./rtree.js";
import { Skybands } from "./skybands.js";

/** The k-depth contour of a tree's points, and the points that were read for it. */
export function contourOf(tree: RTree, k: number): { contour: DepthContour; members: Points } {
  const skybands = new Skybands(tree);
  skybands.compute(k);
  return { contour: new DepthContour().compute(k, (turns) => skybands.band(turns)), members: skybands.members.view() };
}
