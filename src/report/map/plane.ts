// The panels of a map in the plane: all the points, and a close-up where that shows more.
import { tickLabel } from "../../analysis/wording.js";
import type { Bounds } from "../../geometry/box.js";
import { boundsOf, countOf, joinPoints, type Points } from "../../geometry/points.js";
import { frameMarkup, type Panel, type Tick } from "./panel.js";
import type { QueryMap } from "./query-map.js";
import { tenths } from "./symbols.js";
import { ticksBetween, View } from "./view.js";

/** A close-up has room for about this many points, so that a small answer is seen among its neighbours. */
const NEIGHBOURS = 60;
const LEAST_ZOOM = 3;
/** In pixels. The symbol of the query would hide a smaller one. */
export const LEAST_OUTLINE = 24;

export function pointsOf({ layers, tally }: QueryMap): Points {
  return joinPoints([...Object.values(layers), ...(tally ? [tally] : [])].map(({ points }) => points));
}

/** Discs and their names need more room than points. */
export const marginOf = ({ tally }: QueryMap): number => (tally ? 0.1 : 0.06);

/** None where it would show little more than the whole does. */
export function closeUpOf(map: QueryMap, whole: View, leastSpan = 0): View | undefined {
  if (map.subject.length === 0) return undefined;
  const box = boundsOf(map.subject);
  const closeUp = new View(box, 0.5, Math.max(leastSpan, 2 * reachOfNeighbours(pointsOf(map), box)), whole.width);
  return closeUp.span * LEAST_ZOOM <= whole.span ? closeUp : undefined;
}

/** Half the side of the square around the box's centre that holds `NEIGHBOURS` points. */
function reachOfNeighbours(points: Points, [minX, minY, maxX, maxY]: Bounds): number {
  const [x, y] = [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
  const reaches = new Float64Array(countOf(points))
    .map((_, row) => Math.max(Math.abs(points[2 * row] - x), Math.abs(points[2 * row + 1] - y)))
    .sort();
  return reaches.find((reach, i) => i >= NEIGHBOURS && reach > 0) ?? reaches[reaches.length - 1];
}

export function outlineOf([minX, minY, maxX, maxY]: Bounds, view: View): string {
  const [width, height] = [maxX - minX, maxY - minY].map((side) =>
    Math.max(LEAST_OUTLINE, (side / view.span) * view.width),
  );
  const [x, y] = [view.across(minX / 2 + maxX / 2) - width / 2, view.down(minY / 2 + maxY / 2) - height / 2];
  return `M${tenths(x)} ${tenths(y)}h${tenths(width)}v${tenths(height)}h${tenths(-width)}z`;
}

function ticksOf(view: View): Tick[] {
  const [minX, minY, maxX, maxY] = view.bounds;
  return [
    ...ticksBetween(minX, maxX, view.span).map(
      (x): Tick => ({ side: "bottom", at: view.across(x), text: tickLabel(x) }),
    ),
    ...ticksBetween(minY, maxY, view.span).map((y): Tick => ({ side: "left", at: view.down(y), text: tickLabel(y) })),
  ];
}

function panelOf(map: QueryMap, view: View, heading: string): Panel {
  const lines = Array.from(
    { length: map.links.length / 4 },
    (_, i) => `M${view.placeOf(map.links, 2 * i)}L${view.placeOf(map.links, 2 * i + 1)}`,
  );
  return {
    map,
    view,
    heading: map.unit ? `${heading}, in ${map.unit}` : heading,
    frame: frameMarkup(view, ticksOf(view)),
    links: lines.join(""),
  };
}

export function planePanels(map: QueryMap): Panel[] {
  const view = new View(boundsOf(pointsOf(map)), marginOf(map));
  const whole = panelOf(map, view, "All points");
  const closeUp = closeUpOf(map, view);
  if (!closeUp) return [whole];
  return [
    { ...whole, outline: outlineOf(closeUp.bounds, view) },
    panelOf(map, closeUp, "Close-up of the outlined area"),
  ];
}
