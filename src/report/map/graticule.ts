// The meridians and parallels of a panel, and the frame that gives their degrees.
import { standardLongitude } from "../../geometry/geodesic.js";
import { textWidth } from "../charts/font.js";
import { INK } from "../charts/looks.js";
import { frameMarkup, type Side, type Tick } from "./panel.js";
import { type GlobeView, type Position, pathAlong, projectPoints } from "./projection.js";
import { tenths } from "./symbols.js";
import { PANEL_WIDTH, ticksBetween, type View } from "./view.js";

const LABEL_SIZE = 11;
/** A parallel is no great circle, so it is drawn in steps of about this many degrees. */
const STEP = 0.25;
const MOST_STEPS = 120;

/** A meridian or a parallel, as the pieces of it that are in view. */
interface Line {
  text: string;
  pieces: Position[][];
}

export interface Graticule {
  grid: string;
  frame: string;
}

type Range = [low: number, high: number];

function degrees(value: number, [positive, negative]: string): string {
  const size = Number(Math.abs(value).toFixed(8));
  return size % 180 === 0 ? `${size}°` : `${size}°${value > 0 ? positive : negative}`;
}

/** Beyond 20, the steps are 30 degrees, since 50 does not divide a circle. */
function roundDegrees([low, high]: Range, span = high - low): number[] {
  return span <= 120 ? ticksBetween(low, high, span) : ticksBetween(low, high, 60).filter((value) => value % 30 === 0);
}

function linesWithin(
  globe: GlobeView,
  lons: Range,
  lats: Range,
  latSpan?: number,
): { meridians: Line[]; parallels: Line[] } {
  const along = ([low, high]: Range, placeAt: (value: number) => Position): Position[][] => {
    const steps = Math.min(MOST_STEPS, Math.ceil((high - low) / STEP));
    const coordinates = Array.from({ length: steps + 1 }, (_, i) => placeAt(low + ((high - low) * i) / steps));
    return globe.linesOf({ type: "LineString", coordinates });
  };
  return {
    meridians: roundDegrees(lons).map((lon) => ({
      text: degrees(standardLongitude(lon, 0), "EW"),
      pieces: along(lats, (lat) => [lon, lat]),
    })),
    parallels: roundDegrees(lats, latSpan)
      .filter((lat) => Math.abs(lat) < 90)
      .map((lat) => ({ text: degrees(lat, "NS"), pieces: along(lons, (lon) => [lon, lat]) })),
  };
}

const gridOf = (lines: Line[]): string =>
  `<path class="graticule" d="${pathAlong(lines.flatMap(({ pieces }) => pieces))}" fill="none" stroke="#5f7385" stroke-opacity="0.3" stroke-width="0.5"/>`;

const labelAt = (x: number, y: number, anchor: string, text: string): string =>
  `<text x="${tenths(x)}" y="${tenths(y)}" font-size="${LABEL_SIZE}" text-anchor="${anchor}">${text}</text>`;

export function worldGraticule(globe: GlobeView): Graticule {
  const middle = -globe.projection.rotate()[0];
  // Just short of the map's edge, where a place could fall on either side.
  const { meridians, parallels } = linesWithin(globe, [middle - 179.99, middle + 179.99], [-90, 90]);
  const labels = [
    ...meridians.map(({ text, pieces: [[[x, y]]] }) => labelAt(x, y + 15, "middle", text)),
    ...parallels.map(({ text, pieces: [[[x, y]]] }) => labelAt(x - 9, y + 4, "end", text)),
  ];
  return {
    grid: gridOf([...meridians, ...parallels]),
    frame: `<path d="${globe.pathOf({ type: "Sphere" })}" fill="none" stroke="${INK}" stroke-width="0.8"/>${labels.join("")}`,
  };
}

/** Where a line meets one side of the frame. */
function ticksOn(side: Side, { text, pieces }: Line, { width, height }: View): Tick[] {
  const [axis, edge] = { bottom: [1, height], left: [0, 0], right: [0, width] }[side];
  return pieces
    .flatMap((piece) => [piece[0], piece[piece.length - 1]])
    .filter((end) => Math.abs(end[axis] - edge) < 0.01)
    .map((end) => ({ side, at: end[1 - axis], text }));
}

/** At the line's lowest place that has room for it. */
function innerLabel({ text, pieces }: Line, { width, height }: View): string {
  const right = width - textWidth(text, LABEL_SIZE) - 6;
  const [lowest] = pieces
    .flat()
    .filter(([x, y]) => x > 0 && x < right && y > 16 && y < height - 1)
    .sort((a, b) => b[1] - a[1]);
  return lowest ? labelAt(lowest[0] + 3, lowest[1] - 4, "start", text) : "";
}

function withoutOverlaps(ticks: Tick[]): Tick[] {
  const room = ({ text }: Tick): number => textWidth(text, LABEL_SIZE) / 2 + 4;
  const kept: Tick[] = [];
  for (const tick of ticks)
    if (kept.every((other) => other.side !== tick.side || Math.abs(other.at - tick.at) > room(other) + room(tick)))
      kept.push(tick);
  return kept;
}

/** A little wider than the values, so that every line reaches the frame. */
function rangeOf(values: number[], [least, most]: Range): Range {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return [Math.max(least, low - (high - low) / 50), Math.min(most, high + (high - low) / 50)];
}

export function regionalGraticule(globe: GlobeView): Graticule {
  const { view, projection } = globe;
  const poles = [-90, 90].filter((lat) => view.holds(projectPoints(projection, Float64Array.of(0, lat)), 0));
  const border = globe.border();
  const [middle] = globe.placeAt(0.5, 0.5);
  const unwrapped = border.map(([lon]) => lon - 360 * Math.round((lon - middle) / 360));
  const isPolar = poles.length > 0;
  const lons: Range = isPolar ? [-179.999, 180] : rangeOf(unwrapped, [middle - 180, middle + 180]);
  const lats = rangeOf([...border.map(([, lat]) => lat), ...poles], [-90, 90]);
  // In a low panel, the parallels are as far apart as in a square one.
  const latSpan = (lats[1] - lats[0]) * (isPolar ? 1 : PANEL_WIDTH / view.height);
  const { meridians, parallels } = linesWithin(globe, lons, lats, latSpan);
  // Around a pole, meridians leave on every side.
  const sides: Side[] = isPolar ? ["bottom", "left", "right"] : ["bottom"];
  const ticks = meridians.flatMap((line) => sides.flatMap((side) => ticksOn(side, line, view)));
  const inner: string[] = [];
  for (const line of parallels) {
    const own = isPolar ? [] : ticksOn("left", line, view);
    ticks.push(...own);
    if (own.length === 0) inner.push(innerLabel(line, view));
  }
  return {
    grid: gridOf([...meridians, ...parallels]),
    frame: frameMarkup(view, withoutOverlaps(ticks)) + inner.join(""),
  };
}
