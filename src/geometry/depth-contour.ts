// The k-depth contour: the points for which every closed half-plane through them holds at least k of a set. Wang et al.
// only cite SkyRider for it. This reconstruction intersects the half-planes that the k-th level gives in each quadrant.
import { ConvexRegion } from "./convex-region.js";
import { HalfPlane } from "./half-plane.js";
import { LevelWalk } from "./level-walk.js";
import { countOf, type Points } from "./points.js";
import { quarterTurnedX, quarterTurnedY } from "./quarter-turns.js";

/** How far toward the centre a rounded vertex is moved, at each try, to get it inside. */
const NUDGES = [0, 2 ** -40, 2 ** -20, 2 ** -6];

/** A convex polygon, a segment, a point, or empty. */
export class DepthContour extends ConvexRegion {
  private readonly level = new LevelWalk();
  private readonly plane = new HalfPlane();
  private readonly limits = new Float64Array(4);

  /** `bandAt(turns)` holds the top k points in every direction of that quadrant, turned to face the north-east. */
  compute(k: number, bandAt: (turns: number) => Points): this {
    const { limits } = this;
    // The k-th largest x of each turned band is a side of the box around the contour.
    const [east, north, west, south] = [0, 1, 2, 3].map((turns) => kthLargestX(bandAt(turns), k));
    limits.set(-south <= north ? [-west, -south, east, north] : [Infinity, Infinity, -Infinity, -Infinity]);
    this.reset(limits, limits[0] / 2 + limits[2] / 2, limits[1] / 2 + limits[3] / 2);

    for (let turns = 0; turns < 4 && !this.isEmpty; turns++) {
      const back = (4 - turns) % 4;
      this.level.walk(bandAt(turns), k, (ax, ay, bx, by) => {
        this.plane.setLeftOf(
          quarterTurnedX(bx, by, back),
          quarterTurnedY(bx, by, back),
          quarterTurnedX(ax, ay, back),
          quarterTurnedY(ax, ay, back),
        );
        this.clip(this.plane);
      });
    }
    return this;
  }

  /** The vertices as doubles that surely lie in the contour. One that cannot be made to is left out. */
  innerVertices(): Points {
    const vertices = this.roundedVertices();
    let centreX = 0;
    let centreY = 0;
    for (let i = 0; i < vertices.length; i += 2) {
      centreX += vertices[i] / this.size;
      centreY += vertices[i + 1] / this.size;
    }
    let kept = 0;
    for (let i = 0; i < vertices.length; i += 2) {
      for (const nudge of NUDGES) {
        const x = vertices[i] + nudge * (centreX - vertices[i]);
        const y = vertices[i + 1] + nudge * (centreY - vertices[i + 1]);
        if (!Number.isFinite(x + y) || !this.containsPoint(x, y)) continue;
        vertices[kept++] = x;
        vertices[kept++] = y;
        break;
      }
    }
    return vertices.subarray(0, kept);
  }

  area(): number {
    const vertices = this.roundedVertices();
    let twice = 0;
    for (let i = 2; i + 2 < vertices.length; i += 2) {
      twice +=
        (vertices[i] - vertices[0]) * (vertices[i + 3] - vertices[1]) -
        (vertices[i + 1] - vertices[1]) * (vertices[i + 2] - vertices[0]);
    }
    return twice / 2;
  }
}

function kthLargestX(points: Points, k: number): number {
  const xs = new Float64Array(countOf(points)).map((_, row) => points[2 * row]).sort();
  return k <= xs.length ? xs[xs.length - k] : -Infinity;
}
