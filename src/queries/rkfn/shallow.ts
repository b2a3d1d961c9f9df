import type { DepthContour } from "../../geometry/depth-contour.js";
import type { Points } from "../../geometry/points.js";

/** Lemma 7: the shallow facilities lie on or outside the contour. All that matter are in the skybands. */
export function shallowAmong(skybandMembers: Points, contour: DepthContour): Points {
  const shallow = new Float64Array(skybandMembers.length);
  let length = 0;
  for (let i = 0; i < skybandMembers.length; i += 2) {
    if (contour.strictlyContains(skybandMembers[i], skybandMembers[i + 1])) continue;
    shallow[length++] = skybandMembers[i];
    shallow[length++] = skybandMembers[i + 1];
  }
  return shallow.subarray(0, length);
}
