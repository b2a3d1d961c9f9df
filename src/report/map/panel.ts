// One panel of a map: its frame, its axes and the layers in view.

import { INK } from "../charts/looks.js";
import { escapeMarkup } from "../markup.js";
import { type Drawn, type MapLayer, type QueryMap, ROLES, type Role } from "./query-map.js";
import { drawRoads } from "./roads.js";
import { symbolFor, tenths } from "./symbols.js";
import { countedQueries, groupedUsers } from "./tally.js";
import type { View } from "./view.js";

/** A view of a map, with the parts that differ between the plane and the globe. */
export interface Panel {
  /** With its points in the plane of the view. */
  map: QueryMap;
  view: View;
  heading: string;
  /** The markup beneath the layers, and that around them. */
  backdrop?: string;
  frame: string;
  /** The path of the links, and that around the area of a close-up. */
  links: string;
  outline?: string;
  /** A sentence for the caption. */
  note?: string;
}

/** More tooltips than this in one layer would only slow a browser down. */
const MOST_NAMED = 1000;

function layerPanel(view: View, role: Role, { points, nameOf }: MapLayer, isBesideTally: boolean): Drawn {
  const { rows, inView } = view.thinned(points);
  const { path, paint } = symbolFor(role, inView, isBesideTally);
  const pathOf = (row: number): string => `M${view.placeOf(points, row)}${path}`;
  const paths =
    nameOf && rows.length <= MOST_NAMED
      ? Array.from(rows, (row) => `<path d="${pathOf(row)}"><title>${escapeMarkup(nameOf(row))}</title></path>`)
      : [`<path d="${Array.from(rows, pathOf).join("")}"/>`];
  return { markup: `<g class="${role}" ${paint}>${paths.join("")}</g>`, isThinned: rows.length < inView };
}

function nameMarkup(view: View, names: QueryMap["names"] = []): string {
  const texts = names
    .filter(({ x, y }) => view.holds(Float64Array.of(x, y), 0))
    .map(({ x, y, text }) => {
      const [anchor, shift] = view.across(x) < view.width / 2 ? ["start", 11] : ["end", -11];
      return `<text x="${tenths(view.across(x) + shift)}" y="${tenths(view.down(y) + 4)}" text-anchor="${anchor}">${escapeMarkup(text)}</text>`;
    });
  return texts.join("");
}

export type Side = "bottom" | "left" | "right";

export interface Tick {
  side: Side;
  /** In pixels from the left or the top. */
  at: number;
  text: string;
}

/** A rectangle with ticks outside it. */
export function frameMarkup({ width, height }: View, ticks: Tick[]): string {
  const marks = ticks.map(({ side, at, text }) => {
    const place =
      side === "bottom"
        ? `translate(${tenths(at)} ${height})`
        : `translate(${side === "left" ? 0 : width} ${tenths(at)}) rotate(-90)`;
    const [length, baseline] = side === "left" ? [-4, -8] : [4, 16];
    return `<g transform="${place}"><path d="M0 0v${length}" stroke="${INK}"/><text y="${baseline}">${text}</text></g>`;
  });
  return `<rect width="${width}" height="${height}" fill="none" stroke="${INK}"/>
<g font-size="11" text-anchor="middle">${marks.join("")}</g>`;
}

export function drawPanel({ map, view, heading, backdrop = "", frame, links, outline }: Panel): Drawn {
  const { tally } = map;
  const layers = ROLES.map((role): Drawn => {
    const layer = map.layers[role];
    if (!layer) return { markup: "", isThinned: false };
    return tally && role === "crowd"
      ? groupedUsers(view, layer, tally)
      : layerPanel(view, role, layer, tally !== undefined);
  });
  const counted = tally && countedQueries(view, tally);
  if (counted) layers.push(counted);
  const [crowd, sites, chosen, ...above] = layers.map(({ markup }) => markup);
  const roads = map.roads && drawRoads(view, map.roads);
  const opacity = map.links.length / 4 > 50 ? 0.25 : 0.8;
  const lines = `<path class="links" d="${links}" fill="none" stroke="#e8710a" stroke-opacity="${opacity}"/>`;
  const inset = outline ? `<path d="${outline}" fill="none" stroke="${INK}" stroke-width="1.5"/>` : "";
  // On a map of the world, a few discs can cover the whole outline.
  const upper = view.isWide ? [...above, inset] : [inset, ...above];
  const markup = `<text y="-7">${escapeMarkup(heading)}</text>
<svg width="${view.width}" height="${view.height}">${backdrop}${roads?.markup ?? ""}${[crowd, sites, lines, chosen, ...upper, ...(counted ? [counted.labels] : [])].join("\n")}</svg>
${frame}${nameMarkup(view, map.names)}`;
  return {
    markup,
    isThinned: layers.some(({ isThinned }) => isThinned),
    isCut: layers.some(({ isCut }) => isCut),
    note: roads?.note,
  };
}
