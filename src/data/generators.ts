import * as z from "zod";
import type { Bounds } from "../geometry/box.js";
import type { Points } from "../geometry/points.js";
import { expected } from "../support/faults.js";
import { type Random, randomBelow, randomNormal } from "../support/random.js";
import { anyNumber, numberFrom, oneOf, wholeNumber } from "../support/schema.js";

/** Writes a point of the unit square to `point`, or returns false to be asked again. */
type Draw = (point: Float64Array) => boolean;

/** The papers give no parameters for their skewed distributions, so the defaults are this project's. */
export interface GeneratorOptions {
  /** The standard deviation, as a share of the side of the space. For clusters, the largest one. */
  spread?: number;
  correlation?: number;
  clusters?: number;
}

const GOLDEN_COSINE = -0.7373688780783197;
const GOLDEN_SINE = 0.6754902942615238;

function place(point: Float64Array, x: number, y: number): boolean {
  point[0] = x;
  point[1] = y;
  return x >= 0 && x <= 1 && y >= 0 && y <= 1;
}

function uniform(random: Random): Draw {
  return (point) => place(point, random(), random());
}

function disc(random: Random): Draw {
  return (point) => {
    const x = random() - 0.5;
    const y = random() - 0.5;
    return x * x + y * y <= 0.25 && place(point, x + 0.5, y + 0.5);
  };
}

/** Steps of the golden angle keep the points apart, so that rounding leaves each one a vertex of their hull. */
function circle(random: Random): Draw {
  let x = randomNormal(random);
  let y = randomNormal(random);
  return (point) => {
    const length = Math.sqrt(x * x + y * y);
    const turnedX = (GOLDEN_COSINE * x - GOLDEN_SINE * y) / length;
    y = (GOLDEN_SINE * x + GOLDEN_COSINE * y) / length;
    x = turnedX;
    return place(point, 0.5 + x / 2, 0.5 + y / 2);
  };
}

function correlated(random: Random, { spread = 0.15, correlation = 0.8 }: GeneratorOptions): Draw {
  const independence = Math.sqrt(1 - correlation * correlation);
  return (point) => {
    const u = randomNormal(random);
    const v = correlation * u + independence * randomNormal(random);
    return place(point, 0.5 + spread * u, 0.5 + spread * v);
  };
}

function normal(random: Random, { spread }: GeneratorOptions): Draw {
  return correlated(random, { spread, correlation: 0 });
}

function clusters(random: Random, { spread = 0.05, clusters: count = 40 }: GeneratorOptions): Draw {
  const centres = Array.from({ length: count }, () => ({
    x: random(),
    y: random(),
    deviation: spread * (0.2 + 0.8 * random()),
  }));
  return (point) => {
    const { x, y, deviation } = centres[randomBelow(random, count)];
    return place(point, x + deviation * randomNormal(random), y + deviation * randomNormal(random));
  };
}

/** The last three are the names that Yao, Li and Kumar use. */
const GENERATORS = {
  uniform,
  correlated,
  clusters,
  normal,
  disc,
  circle,
  UN: uniform,
  CB: correlated,
  "R-Cluster": clusters,
};

export type GeneratorName = keyof typeof GENERATORS;
export const GENERATOR_NAMES = Object.keys(GENERATORS) as GeneratorName[];
export const generatorName = oneOf(GENERATOR_NAMES);

const OPTIONS_TAKEN = new Map<unknown, readonly string[]>([
  [correlated, ["spread", "correlation"]],
  [clusters, ["spread", "clusters"]],
  [normal, ["spread"]],
]);

export function takesOption(name: GeneratorName, option: string): boolean {
  return OPTIONS_TAKEN.get(GENERATORS[name])?.includes(option) ?? false;
}

export const generatorOptions = {
  spread: numberFrom(0, 1).optional(),
  correlation: numberFrom(-1, 1).optional(),
  clusters: wholeNumber(1, 1e6).optional(),
};

export const MAX_POINTS = 200_000_000;
export const DEFAULT_SPACE: Bounds = [0, 0, 100_000, 100_000];

export const boundsSchema = z
  .tuple([anyNumber, anyNumber, anyNumber, anyNumber], { error: expected("a list [minX, minY, maxX, maxY]") })
  .refine(([minX, minY, maxX, maxY]) => minX < maxX && minY < maxY && Number.isFinite(maxX - minX + (maxY - minY)), {
    error: "must be [minX, minY, maxX, maxY], with each minimum below its maximum.",
  });

/** Points outside the space are drawn again, so a smaller set from the same stream is a prefix of a larger one. */
export function generate(
  name: GeneratorName,
  size: number,
  [minX, minY, maxX, maxY]: Bounds,
  random: Random,
  options: GeneratorOptions = {},
): Points {
  const draw = GENERATORS[name](random, options);
  const points = new Float64Array(2 * size);
  const point = new Float64Array(2);
  for (let row = 0; row < size; ) {
    if (!draw(point)) continue;
    points[2 * row] = minX + point[0] * (maxX - minX);
    points[2 * row + 1] = minY + point[1] * (maxY - minY);
    row++;
  }
  return points;
}
