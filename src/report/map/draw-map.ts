// A query's inputs and answer as one SVG, whose size does not grow with the data.
import { countOf } from "../../geometry/points.js";
import { FONT_FAMILY, textWidth, wrapText } from "../charts/font.js";
import { INK } from "../charts/looks.js";
import { escapeMarkup } from "../markup.js";
import { drawPanel, type Panel } from "./panel.js";
import { planePanels } from "./plane.js";
import { type LegendEntry, type QueryMap, ROLES } from "./query-map.js";
import { ROAD_ENTRY } from "./roads.js";
import { symbolFor } from "./symbols.js";
import { tallyLegend } from "./tally.js";

const MARGIN = 36;
const FONT_SIZE = 12;
const LINE = 17;
/** Between two panels, for the axis of the upper one and the heading of the lower. */
const ROW_GAP = 54;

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
  const entries = [...entriesOf(map), ...(map.roads ? [ROAD_ENTRY] : [])].map(({ text, path, paint }) => {
    const room = textWidth(text, FONT_SIZE) + 34;
    if (x > 0 && x + room > width) [x, y] = [0, y + LINE + 2];
    const entry = `<path d="M${Math.round(x) + 8} ${y - 4}${path}" ${paint}/><text x="${Math.round(x) + 20}" y="${y}">${escapeMarkup(text)}</text>`;
    x += room;
    return entry;
  });
  return [entries.join(""), y];
}

export function drawMap(map: QueryMap, panels: Panel[] = planePanels(map)): string {
  const drawn = panels.map(drawPanel);
  const [{ view: whole }] = panels;
  // A close-up stands beside the whole, or below a wide one.
  const [right, down] = whole.isWide ? [0, whole.height + ROW_GAP] : [whole.width + MARGIN, 0];
  const width = whole.width + (panels.length - 1) * right;
  const notes = [
    drawn.some(({ isThinned }) => isThinned) &&
      "Where points crowd, a sample of them is drawn; a lone point always is.",
    drawn.some(({ isCut }) => isCut) && "Only the largest discs are drawn.",
    ...new Set([...drawn, ...panels].map(({ note }) => note)),
  ];
  const lines = wrapText([map.caption, ...notes.filter(Boolean)].join(" "), FONT_SIZE, width);
  const [legend, legendEnd] = legendOf(map, 52 + LINE * lines.length, width);
  const top = legendEnd + 34;
  const height = Math.max(...panels.map(({ view }, i) => i * down + view.height));
  const [fullWidth, fullHeight] = [width + 2 * MARGIN, top + height + 30];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${fullWidth}" height="${fullHeight}" viewBox="0 0 ${fullWidth} ${fullHeight}" font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}" fill="${INK}">
<rect width="${fullWidth}" height="${fullHeight}" fill="white"/>
<g transform="translate(${MARGIN})">
<text y="26" font-size="16">${escapeMarkup(map.title)}</text>
${lines.map((line, i) => `<text y="${46 + LINE * i}" fill="#444444">${escapeMarkup(line)}</text>`).join("\n")}
${legend}
${drawn.map(({ markup }, i) => `<g transform="translate(${i * right} ${top + i * down})">\n${markup}\n</g>`).join("\n")}
</g>
</svg>
`;
}
