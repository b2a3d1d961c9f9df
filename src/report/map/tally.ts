// Counts on a map: a disc for each query, sized by its count, over the users in the colours of the leading ones.
import { countOf } from "../../geometry/points.js";
import { groupBy } from "../../support/collections.js";
import { formatNumber } from "../../support/numbers.js";
import { textWidth } from "../charts/font.js";
import { INK } from "../charts/looks.js";
import { escapeMarkup } from "../markup.js";
import type { Drawn, LegendEntry, MapLayer, Tally } from "./query-map.js";
import { disc, radiusFor, tenths } from "./symbols.js";
import type { View } from "./view.js";

/** Of Okabe and Ito, which people with any colour vision tell apart. */
const COLORS = ["#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const OTHERS = "#c4c4c4";
const [LARGEST, SMALLEST, LEAST_LEADER] = [15, 0.8, 4];
/** The discs cover at most this share of a panel, so that the users still show. */
const COVER = 0.06;
const MOST_DISCS = 2000;
const MOST_NAMED = 1000;
/** Among more discs than this, no place is free of them all. */
const MOST_AVOIDED = 60;
const LABEL = { size: 11, height: 14, letters: 24 };

const cross = (r: number): string => `m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;

/** Users in no answer have a shape of their own, so that they show in grey too. */
function userSymbol(group: number, { leaders }: Tally, radius: number): { path: string; paint: string } {
  if (group > leaders.length)
    return { path: cross(tenths(Math.max(1, radius))), paint: `stroke="${INK}" stroke-width="0.6"` };
  return group === leaders.length
    ? { path: disc(radius), paint: `fill="${OTHERS}"` }
    : { path: disc(tenths(1.25 * radius)), paint: `fill="${COLORS[group]}"` };
}

const discPaint = (rank: number): string =>
  rank < 0
    ? `fill="#ffffff" fill-opacity="0.55" stroke="#333333" stroke-width="0.6"`
    : `fill="${COLORS[rank]}" stroke="${INK}" stroke-width="1.4"`;

const shortened = (name: string): string =>
  [...name].length > LABEL.letters ? `${[...name].slice(0, LABEL.letters - 1).join("")}…` : name;

/** The users are thinned as one layer, so that each is drawn as what it is, and the colours keep their shares. */
export function groupedUsers(view: View, { points }: MapLayer, tally: Tally): Drawn {
  const { rows, inView } = view.thinned(points);
  const groups = [...groupBy([...rows], (row) => tally.groups[row])].sort(([a], [b]) => b - a);
  const paths = groups.map(([group, own]) => {
    const { path, paint } = userSymbol(group, tally, radiusFor("crowd", inView));
    return `<path class="group-${group}" d="${own.map((row) => `M${view.placeOf(points, row)}${path}`).join("")}" ${paint}/>`;
  });
  return { markup: `<g class="crowd">${paths.join("")}</g>`, isThinned: rows.length < inView };
}

export function countedQueries(view: View, tally: Tally): Drawn & { labels: string } {
  const { points, counts, order, leaders, nameOf } = tally;
  const visible = order.filter((row) => view.holds(points, row));
  const rows = [...visible.subarray(0, MOST_DISCS)];
  const most = counts[order[0]] || 1;
  const shares = rows.reduce((sum, row) => sum + counts[row] / most, 0);
  const largest = Math.min(LARGEST, Math.sqrt((COVER * view.width * view.height) / Math.PI / shares));
  const rankOf = (row: number): number => leaders.findIndex((leader) => leader.row === row);
  const radiusOf = (row: number): number =>
    tenths(
      Math.max(
        rankOf(row) < 0 ? SMALLEST + (rows.length < 200 ? 1 : 0) : LEAST_LEADER,
        largest * Math.sqrt(counts[row] / most),
      ),
    );
  const named = leaders.filter(({ row }) => view.holds(points, row));
  // Small discs lie on large ones, and the leading ones on top, the first uppermost.
  const discs = [...rows.filter((row) => rankOf(row) < 0), ...named.map(({ row }) => row).reverse()].map((row) => {
    const title =
      nameOf && (rows.length <= MOST_NAMED || rankOf(row) >= 0) ? `<title>${escapeMarkup(nameOf(row))}</title>` : "";
    return `<path d="M${view.placeOf(points, row)}${disc(radiusOf(row))}" ${discPaint(rankOf(row))}>${title}</path>`;
  });
  const spotOf = (row: number): Spot => ({
    x: view.across(points[2 * row]),
    y: view.down(points[2 * row + 1]),
    radius: radiusOf(row),
  });
  const spots = named.map(({ row, name }) => ({ ...spotOf(row), text: shortened(name), color: COLORS[rankOf(row)] }));
  const avoided = rows.length <= MOST_AVOIDED ? rows.map(spotOf) : [];
  return {
    markup: `<g class="counted">${discs.join("")}</g>`,
    labels: labelsOf(spots, [...spots, ...avoided], view),
    isThinned: false,
    isCut: rows.length < visible.length,
  };
}

interface Spot {
  x: number;
  y: number;
  radius: number;
}

type Box = [left: number, top: number, width: number, height: number];

const meet = (a: Box, b: Box): boolean =>
  a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];

/** Each name takes the nearest place around its disc that is free and within the panel. */
function labelsOf(spots: (Spot & { text: string; color: string })[], discs: Spot[], view: View): string {
  const taken = discs.map(({ x, y, radius }): Box => [x - radius, y - radius, 2 * radius, 2 * radius]);
  const labels = spots.map(({ text, x, y, radius, color }) => {
    const [width, height] = [textWidth(text, LABEL.size) + 6, LABEL.height];
    const places = [3, 16, 32, 50, 70].flatMap((gap) =>
      [
        [1, 0],
        [-1, 0],
        [0, -1],
        [0, 1],
        [1, -1],
        [-1, -1],
        [1, 1],
        [-1, 1],
      ].map(
        ([right, down]): Box => [
          x + right * (radius + gap + width / 2) - width / 2,
          y + down * (radius + gap + height / 2) - height / 2,
          width,
          height,
        ],
      ),
    );
    const within = places.filter(
      ([left, top]) => left >= 0 && top >= 0 && left + width <= view.width && top + height <= view.height,
    );
    const box = within.find((place) => !taken.some((other) => meet(place, other))) ?? within[0] ?? places[0];
    taken.push(box);
    const [left, top] = box.map(tenths);
    const [nearX, nearY] = [Math.max(left, Math.min(x, left + width)), Math.max(top, Math.min(y, top + height))];
    const share = radius / (Math.hypot(nearX - x, nearY - y) || 1);
    return {
      line: `<path d="M${tenths(x + share * (nearX - x))} ${tenths(y + share * (nearY - y))}L${tenths(nearX)} ${tenths(nearY)}" stroke="${INK}"/>`,
      name: `<rect x="${left}" y="${top}" width="${tenths(width)}" height="${height}" rx="2" fill="white" stroke="${color}"/><text x="${tenths(left + 3)}" y="${tenths(top + 11)}">${escapeMarkup(text)}</text>`,
    };
  });
  return `<g class="names" font-size="${LABEL.size}">${labels.map(({ line }) => line).join("")}${labels.map(({ name }) => name).join("")}</g>`;
}

export function tallyLegend(tally: Tally, { label: users }: MapLayer): LegendEntry[] {
  const { leaders, counts, groups, label, points } = tally;
  const sizes = new Int32Array(leaders.length + 2);
  for (const group of groups) sizes[group]++;
  const rest = countOf(points) - leaders.length;
  const ofUsers = (group: number, what: string): LegendEntry[] =>
    sizes[group] > 0
      ? [{ text: `${users} ${what} (${formatNumber(sizes[group])})`, ...userSymbol(group, tally, 2.4) }]
      : [];
  return [
    ...leaders.map(({ row, name }, rank) => ({
      text: `${shortened(name)}: ${formatNumber(counts[row])}`,
      path: disc(6),
      paint: discPaint(rank),
    })),
    ...(rest > 0
      ? [{ text: `Other ${label.toLowerCase()} (${formatNumber(rest)})`, path: disc(5), paint: discPaint(-1) }]
      : []),
    ...ofUsers(leaders.length, "only in other answers"),
    ...ofUsers(leaders.length + 1, "in no answer"),
  ];
}
