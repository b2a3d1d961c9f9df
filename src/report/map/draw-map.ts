// A query's inputs and answer as one SVG, whose size does not grow with the data.
import type { Bounds } from "../../geometry/box.js";
import { boundsOf, countOf, joinPoints } from "../../geometry/points.js";
import { FONT_FAMILY, textWidth, wrapText } from "../charts/font.js";
import { INK } from "../charts/looks.js";
import { escapeMarkup } from "../markup.js";
import { drawPanel } from "./panel.js";
import { type LegendEntry, type QueryMap, ROLES } from "./query-map.js";
import { symbolFor } from "./symbols.js";
import { tallyLegend } from "./tally.js";
import { PANEL_WIDTH, View } from "./view.js";

const MARGIN = 36;
const FONT_SIZE = 12;
const LINE = 17;
/** A close-up has room for about this many points, so that a small answer is seen among its neighbours. */
const NEIGHBOURS = 60;
const LEAST_ZOOM = 3;

function viewsOf({ layers, tally, subject }: QueryMap): [whole: View, closeUp?: View] {
  const sets = [...Object.values(layers), ...(tally ? [tally] : [])].flatMap(({ points }) =>
    points.length > 0 ? [points] : [],
  );
  const whole = new View(boundsOf(Float64Array.from(sets.flatMap(boundsOf))), tally ? 0.1 : 0.06);
  if (subject.length === 0) return [whole];
  const box = boundsOf(subject);
  const closeUp = new View(box, 0.5, 2 * reachOfNeighbours(joinPoints(sets), box));
  return closeUp.span * LEAST_ZOOM <= whole.span ? [whole, closeUp] : [whole];
}

/** Half the side of the square around the box's centre that holds `NEIGHBOURS` points. */
function reachOfNeighbours(points: Float64Array, [minX, minY, maxX, maxY]: Bounds): number {
  const [x, y] = [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
  const reaches = new Float64Array(countOf(points))
    .map((_, row) => Math.max(Math.abs(points[2 * row] - x), Math.abs(points[2 * row + 1] - y)))
    .sort();
  return reaches.find((reach, i) => i >= NEIGHBOURS && reach > 0) ?? reaches[reaches.length - 1];
}

function entriesOf({ layers, tally }: QueryMap): LegendEntry[] {
  return ROLES.toReversed().flatMap((role) => {
    const layer = layers[role];
    if (!layer) return [];
    if (tally && role === "crowd") return tallyLegend(tally, layer);
    return {
      text: `${layer.label} (${(layer.total ?? countOf(layer.points)).toLocaleString("en-US")})`,
      ...symbolFor(role, 1, tally !== undefined),
    };
  });
}

/** Returns the markup, and the line that it ends on. */
function legendOf(map: QueryMap, top: number, width: number): [string, number] {
  let [x, y] = [0, top];
  const entries = entriesOf(map).map(({ text, path, paint }) => {
    const room = textWidth(text, FONT_SIZE) + 34;
    if (x > 0 && x + room > width) [x, y] = [0, y + LINE + 2];
    const entry = `<path d="M${Math.round(x) + 8} ${y - 4}${path}" ${paint}/><text x="${Math.round(x) + 20}" y="${y}">${escapeMarkup(text)}</text>`;
    x += room;
    return entry;
  });
  return [entries.join(""), y];
}

export function drawMap(map: QueryMap): string {
  const [whole, closeUp] = viewsOf(map);
  const unit = map.unit ? `, in ${map.unit}` : "";
  const panels = [
    drawPanel(map, whole, `All points${unit}`, closeUp),
    ...(closeUp ? [drawPanel(map, closeUp, `Close-up of the outlined area${unit}`)] : []),
  ];
  const width = panels.length * (PANEL_WIDTH + MARGIN) - MARGIN;
  const thinning = panels.some(({ isThinned }) => isThinned)
    ? " Where points crowd, a sample of them is drawn; a lone point always is."
    : "";
  const cut = panels.some(({ isCut }) => isCut) ? " Only the largest discs are drawn." : "";
  const lines = wrapText(map.caption + thinning + cut, FONT_SIZE, width);
  const [legend, legendEnd] = legendOf(map, 52 + LINE * lines.length, width);
  const top = legendEnd + 34;
  const [fullWidth, fullHeight] = [width + 2 * MARGIN, top + Math.max(whole.height, closeUp?.height ?? 0) + 30];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${fullWidth}" height="${fullHeight}" viewBox="0 0 ${fullWidth} ${fullHeight}" font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}" fill="${INK}">
<rect width="${fullWidth}" height="${fullHeight}" fill="white"/>
<g transform="translate(${MARGIN})">
<text y="26" font-size="16">${escapeMarkup(map.title)}</text>
${lines.map((line, i) => `<text y="${46 + LINE * i}" fill="#444444">${escapeMarkup(line)}</text>`).join("\n")}
${legend}
${panels.map(({ markup }, i) => `<g transform="translate(${i * (PANEL_WIDTH + MARGIN)} ${top})">\n${markup}\n</g>`).join("\n")}
</g>
</svg>
`;
}
