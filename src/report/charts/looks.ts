import { ALGORITHMS, REFERENCE_ALGORITHM } from "../../queries/registry.js";
import { distinct } from "../../support/collections.js";
import { sha256 } from "../../support/hash.js";

export interface Look {
  color: string;
  /** Of markers and bars. */
  fill: string;
  shape: string;
  dash: number[];
}

export const INK = "#1a1a1a";
/** Neighbours are far apart in lightness, so they differ in grey as well. */
const COLORS = ["#e69f00", "#0060a8", "#74c476", "#d55e00", "#5b2a86", "#7ec8f0", "#b03a6e"];
const SHAPES = [
  "square",
  "triangle-up",
  "circle",
  "diamond",
  "triangle-down",
  "cross",
  "triangle-right",
  "triangle-left",
];
const DASHES = [
  [1, 0],
  [4, 2],
  [1.5, 1.5],
  [6, 2, 1.5, 2],
  [8, 2],
];

const NAMES = distinct([REFERENCE_ALGORITHM, ...ALGORITHMS.map(({ name }) => name)]);

/** Where the looks of series that are no algorithms start. */
export const FIRST_FREE_PLACE = 65;

/**
 * The three lists have coprime lengths, so no look comes twice in the first 280. Variants of an algorithm keep its
 * colour; the second has hollow markers, and further ones take other shapes.
 */
export function lookAt(place: number, variant = 0): Look {
  const color = place === 0 ? "#3c3c3c" : COLORS[(place - 1) % COLORS.length];
  return {
    color,
    fill: variant % 2 === 0 ? color : "#ffffff",
    shape: SHAPES[(place + 3 * (variant >> 1)) % SHAPES.length],
    dash: DASHES[(place + variant) % DASHES.length],
  };
}

/**
 * The place of each algorithm's look. A registered name has the same one in every figure. Any other label starts from
 * its hash, and moves on only while it shares a colour or a shape with another series of this chart.
 */
export function lookPlaces(labels: readonly string[]): Map<string, number> {
  const places = new Map(labels.filter((label) => NAMES.includes(label)).map((label) => [label, NAMES.indexOf(label)]));
  const clashes = (place: number): boolean =>
    [...places.values()].some(
      (other) => lookAt(other).color === lookAt(place).color || lookAt(other).shape === lookAt(place).shape,
    );
  for (const label of labels.filter((other) => !places.has(other))) {
    const start = NAMES.length + Number.parseInt(sha256(label).slice(0, 4), 16);
    const free = Array.from({ length: COLORS.length * SHAPES.length }, (_, i) => start + i).find(
      (place) => !clashes(place),
    );
    places.set(label, free ?? start);
  }
  return places;
}

/** Greys from dark to light, for the parts of a stacked bar. */
export function greys(count: number): string[] {
  return Array.from({ length: count }, (_, i) => {
    const level = Math.round(80 + (160 * i) / Math.max(1, count - 1));
    return `#${level.toString(16).repeat(3)}`;
  });
}
