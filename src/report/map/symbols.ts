// How each layer of a map looks. The shapes differ, so that it reads in grey too.
import { INK } from "../charts/looks.js";
import type { Role } from "./query-map.js";

export const tenths = (value: number): number => Math.round(10 * value) / 10;

export const disc = (r: number): string => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const square = (r: number): string => `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`;

function star(r: number): string {
  const corner = (i: number): number[] =>
    [Math.sin((i * Math.PI) / 5), -Math.cos((i * Math.PI) / 5)].map((side) => side * (i % 2 ? 0.45 * r : r));
  const steps = Array.from({ length: 10 }, (_, i) =>
    corner(i)
      .map((value, axis) => tenths(value - (i === 0 ? 0 : corner(i - 1)[axis])))
      .join(" "),
  );
  return `m${steps[0]}l${steps.slice(1).join(" ")}z`;
}

interface Look {
  outline(radius: number): string;
  fill: string;
  /** Among few points, and among many. */
  radii: [number, number];
  edge?: string;
}

const LOOKS: Record<Role, Look> = {
  crowd: { outline: disc, fill: "#a8a8a8", radii: [2.4, 0.9] },
  sites: { outline: square, fill: "#0060a8", radii: [2.6, 0.7] },
  chosen: { outline: disc, fill: "#e8710a", radii: [3.6, 1.2], edge: INK },
  focus: { outline: star, fill: "#111111", radii: [9, 2], edge: "#ffffff" },
};

/** Symbols shrink between these two counts. */
const [FEW, MANY] = [60, 4000];

export function radiusFor(role: Role, count: number): number {
  const [among, amongMany] = LOOKS[role].radii;
  const crowding = Math.min(1, Math.max(0, Math.log(count / FEW) / Math.log(MANY / FEW)));
  return tenths(among * (amongMany / among) ** crowding);
}

/** The path of a symbol from its centre on, and the attributes that paint it, when it is one of `count` in a panel. */
export function symbolFor(role: Role, count: number, isBesideTally = false): { path: string; paint: string } {
  const { outline, edge } = LOOKS[role];
  // There, a colour would pass for that of a leading query.
  const fill = isBesideTally ? INK : LOOKS[role].fill;
  const radius = radiusFor(role, count);
  const stroke = edge && radius > 2.2 ? ` stroke="${edge}" stroke-width="0.7"` : "";
  return { path: outline(radius), paint: `fill="${fill}"${stroke}` };
}
