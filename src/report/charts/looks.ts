import { sha256 } from "../../support/hash.js";
import type { Shape } from "./markers.js";

export interface Look {
  color: string;
  /** Of markers and bars. */
  fill: string;
  shape: Shape;
  dash: number[];
}

export const INK = "#1a1a1a";
/** Neighbours are far apart in lightness, so they differ in grey as well. */
const COLORS = ["#e69f00", "#0060a8", "#74c476", "#d55e00", "#5b2a86", "#7ec8f0", "#b03a6e"];
const SHAPES: Shape[] = [
  "square",
  "triangle-up",
  "circle",
  "diamond",
  "triangle-down",
  "cross",
  "triangle-right",
  "triangle-left",
];
/** For a chart in which two series would have the same marker. */
const SPARE_SHAPES: Shape[] = ["star", "saltire", "pentagon", "hourglass", "bowtie"];
const DASHES = [
  [1, 0],
  [4, 2],
  [1.5, 1.5],
  [6, 2, 1.5, 2],
  [8, 2],
];

/** Algorithms that share a figure have neighbouring places. A new name needs no entry, and may take any free place. */
const PLACES = new Map(
  Object.entries({
    brute: 0,
    pfc: 1,
    chfc: 2,
    brfn: 3,
    "a-brfn": 4,
    "a-chfc": 5,
    contour: 6,
    "aggressive-pruning": 7,
    "aggressive-filtering": 8,
    rq: 9,
    irq: 10,
    standard: 11,
    voronoi: 12,
    "six-regions": 13,
    tpl: 14,
    finch: 15,
    infzone: 16,
    slice: 17,
    nii: 18,
    "nii-hil": 19,
    eii: 20,
    "eii-hil": 21,
    bfs: 22,
    sjb: 23,
    "dynamic-ch": 24,
    "data-shape": 25,
    "hull-share": 26,
    "pruned-users": 27,
    "contour-area": 28,
    tuned: 29,
    "sweeping-area": 30,
    "pruned-nodes": 31,
  }),
);
const FIRST_HASHED_PLACE = 32;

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
 * The place of each algorithm's look. A name in `PLACES` has the same one in every figure. Any other label starts from
 * its hash, and moves on only while it shares a colour or a shape with another series of this chart.
 */
export function lookPlaces(labels: readonly string[]): Map<string, number> {
  const places = new Map([...PLACES].filter(([name]) => labels.includes(name)));
  const clashes = (place: number): boolean =>
    [...places.values()].some(
      (other) => lookAt(other).color === lookAt(place).color || lookAt(other).shape === lookAt(place).shape,
    );
  for (const label of labels.filter((other) => !places.has(other))) {
    const start = FIRST_HASHED_PLACE + Number.parseInt(sha256(label).slice(0, 4), 16);
    const free = Array.from({ length: COLORS.length * SHAPES.length }, (_, i) => start + i).find(
      (place) => !clashes(place),
    );
    places.set(label, free ?? start);
  }
  return places;
}

/** Gives a series another shape where an earlier one has its marker. All else about its look stays. */
export function withDistinctMarkers<Series extends { look: Look }>(series: readonly Series[]): Series[] {
  const markerOf = ({ color, fill, shape }: Look): string => `${shape} ${fill === color}`;
  const reserved = new Set(series.map(({ look }) => markerOf(look)));
  const taken = new Set<string>();
  return series.map((one) => {
    const others = [...SPARE_SHAPES, ...SHAPES].map((shape) => ({ ...one.look, shape }));
    const look = taken.has(markerOf(one.look))
      ? (others.find((other) => !reserved.has(markerOf(other))) ?? one.look)
      : one.look;
    for (const markers of [taken, reserved]) markers.add(markerOf(look));
    return { ...one, look };
  });
}

/** Greys from dark to light, for the parts of a stacked bar. */
export function partLooks(count: number): Look[] {
  return Array.from({ length: count }, (_, i) => {
    const level = Math.round(80 + (160 * i) / Math.max(1, count - 1));
    const color = `#${level.toString(16).repeat(3)}`;
    return { color, fill: color, shape: "swatch", dash: DASHES[0] };
  });
}
