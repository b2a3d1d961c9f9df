// A road network beneath the points, in a path whose size does not grow with the network.
import type { Drawn, LegendEntry, QueryMap } from "./query-map.js";
import type { View } from "./view.js";

type Roads = NonNullable<QueryMap["roads"]>;

const MOST_SEGMENTS = 50_000;
/** Roads are drawn in whole tenths of a pixel, which are short to write. */
const TENTHS = 10;
/** The nodes in one cell of a grid are drawn as one. Cells of a pixel or less do not show. */
const FINEST_CELL = TENTHS / 2;
/** Roads get finer beyond this many segments. */
const FEW = 3000;
/** Neither the grey of the users nor the orange of the links. */
const COLOR = "#b9cdb9";

export const ROAD_ENTRY: LegendEntry = {
  text: "Roads",
  path: "m-7 0h14",
  paint: `stroke="${COLOR}" stroke-width="1.2"`,
};

/** A cell's first node, and the cells that a road joins it to. */
interface Junction {
  x: number;
  y: number;
  neighbours: Set<Junction>;
}

/** The shares of the way from `from` to `to` at which a coordinate comes within 0..size, and leaves again. */
const entryAt = (from: number, to: number, size: number): number => ((to >= from ? 0 : size) - from) / (to - from);
const exitAt = (from: number, to: number, size: number): number => ((to >= from ? size : 0) - from) / (to - from);

/** The roads in view, clustered by cells. There are none if that leaves too many. */
function simplified(
  view: View,
  { points: nodes, edges }: Roads,
  cell: number,
): { junctions: Junction[]; segments: number } | undefined {
  const junctions = new Map<number, Junction>();
  const junctionAt = (across: number, down: number): Junction => {
    const [x, y] = [Math.round(TENTHS * across), Math.round(TENTHS * down)];
    const key = Math.floor(y / cell) * TENTHS * view.width + Math.floor(x / cell);
    if (!junctions.has(key)) junctions.set(key, { x, y, neighbours: new Set() });
    return junctions.get(key) as Junction;
  };
  let segments = 0;
  for (let i = 0; i < edges.length; i += 3) {
    const x0 = view.across(nodes[2 * edges[i]]);
    const y0 = view.down(nodes[2 * edges[i] + 1]);
    const x1 = view.across(nodes[2 * edges[i + 1]]);
    const y1 = view.down(nodes[2 * edges[i + 1] + 1]);
    // Liang and Barsky's clipping.
    const start = Math.max(0, entryAt(x0, x1, view.width), entryAt(y0, y1, view.height));
    const end = Math.min(1, exitAt(x0, x1, view.width), exitAt(y0, y1, view.height));
    if (!(start < end)) continue;
    const from = junctionAt(x0 + start * (x1 - x0), y0 + start * (y1 - y0));
    const to = junctionAt(x0 + end * (x1 - x0), y0 + end * (y1 - y0));
    if (from === to || from.neighbours.has(to)) continue;
    from.neighbours.add(to);
    to.neighbours.add(from);
    if (++segments > MOST_SEGMENTS) return undefined;
  }
  return { junctions: [...junctions.values()], segments };
}

/** Follows each road as far as it goes, since a step is shorter to write than a move. This uses up the neighbours. */
function pathThrough(junctions: Junction[]): string {
  let path = "";
  for (const start of junctions) {
    while (start.neighbours.size > 0) {
      path += `M${start.x} ${start.y}`;
      for (let at = start; at.neighbours.size > 0; ) {
        const [next] = at.neighbours;
        at.neighbours.delete(next);
        next.neighbours.delete(at);
        path += `l${next.x - at.x} ${next.y - at.y}`;
        at = next;
      }
    }
  }
  return path;
}

export function drawRoads(view: View, roads: Roads, cell = FINEST_CELL): Pick<Drawn, "markup" | "note"> {
  const network = simplified(view, roads, cell);
  if (!network) return drawRoads(view, roads, Math.ceil(1.4 * cell));
  const width = Math.round(TENTHS * Math.max(0.35, Math.min(1, Math.cbrt(FEW / network.segments))));
  return {
    markup: `<path class="roads" transform="scale(${1 / TENTHS})" d="${pathThrough(network.junctions)}" fill="none" stroke="${COLOR}" stroke-width="${width}" stroke-linejoin="round"/>`,
    note: cell > TENTHS ? "Where roads crowd, they are simplified." : undefined,
  };
}
