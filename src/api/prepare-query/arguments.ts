// Checks what a program passes, and copies it, so that neither side can change the other's arrays.
import { fitsDegrees, MAX_COORDINATE, type Points } from "../../geometry/points.js";
import type { MetricName } from "../../queries/signatures.js";
import { expected, FieldError, type KeyPath } from "../../support/faults.js";
import { plural } from "../../support/numbers.js";

export function listAt(given: unknown, path: KeyPath, what: string): readonly unknown[] {
  if (Array.isArray(given)) return given;
  throw new FieldError(path, expected(what)({ input: given }));
}

export function numberAt(given: unknown, path: KeyPath): number {
  if (Number.isFinite(given)) return given as number;
  throw new FieldError(path, expected("a number")({ input: given }));
}

/** Rows of numbers, end to end. `faultIn` judges each of them. */
export function tableAt(
  rows: readonly unknown[],
  width: number,
  path: KeyPath,
  what: string,
  faultIn: (value: unknown, column: number) => string | undefined,
): Float64Array {
  const table = new Float64Array(width * rows.length);
  for (let row = 0; row < rows.length; row++) {
    const values = rows[row] as ArrayLike<number>;
    if (typeof values !== "object" || values?.length !== width)
      throw new FieldError([...path, row], expected(what)({ input: values }));
    for (let column = 0; column < width; column++) {
      const fault = faultIn(values[column], column);
      if (fault) throw new FieldError([...path, row, column], fault);
      table[width * row + column] = values[column];
    }
  }
  return table;
}

export function faultInNumber(input: unknown): string | undefined {
  return Number.isFinite(input) ? undefined : expected("a number")({ input });
}

function faultInCoordinate(input: unknown): string | undefined {
  const isTooLarge = Number.isFinite(input) && Math.abs(input as number) > MAX_COORDINATE;
  return isTooLarge ? `${input} is over the limit of ${MAX_COORDINATE} for a coordinate.` : faultInNumber(input);
}

const POINT = "two numbers, as in [3.5, 7]";

export function pointAt(given: unknown, path: KeyPath, metric?: MetricName): { x: number; y: number } {
  const values = given as ArrayLike<number>;
  if (typeof values !== "object" || values?.length !== 2) throw new FieldError(path, expected(POINT)({ input: given }));
  for (let axis = 0; axis < 2; axis++) {
    const fault = faultInCoordinate(values[axis]);
    if (fault) throw new FieldError([...path, axis], fault);
  }
  if (metric) inSpaceOf(metric, Float64Array.from(values), path);
  return { x: values[0], y: values[1] };
}

/** Not by `instanceof`, which fails for an array from another realm, such as a frame of a page. */
function isFloat64Array(given: unknown): given is Float64Array {
  return ArrayBuffer.isView(given) && Object.prototype.toString.call(given) === "[object Float64Array]";
}

export function pointsAt(given: unknown, path: KeyPath): Points {
  if (!isFloat64Array(given))
    return tableAt(listAt(given, path, "a list of [x, y], or a Float64Array"), 2, path, POINT, faultInCoordinate);
  if (given.length % 2 === 1)
    throw new FieldError(
      path,
      `has ${plural(given.length, "number")}, an odd length. It must be x, y, x, y, and so on.`,
    );
  for (let i = 0; i < given.length; i++) {
    const fault = faultInCoordinate(given[i]);
    if (fault) throw new FieldError([...path, i], fault);
  }
  return new Float64Array(given);
}

export function somePointsAt(given: unknown, path: KeyPath): Points {
  const points = pointsAt(given, path);
  if (points.length === 0) throw new FieldError(path, "holds no points.");
  return points;
}

/** Refuses a point that the metric cannot measure. `path` leads to the set, or to its only point. */
export function inSpaceOf(metric: MetricName | undefined, points: Points, path: KeyPath): Points {
  for (let i = 0; metric === "geodesic" && i < points.length; i += 2) {
    if (fitsDegrees(points[i], points[i + 1])) continue;
    const cause = `the metric geodesic takes [longitude, latitude] in degrees, which [${points[i]}, ${points[i + 1]}] is not.`;
    throw new FieldError(points.length > 2 ? [...path, i / 2] : path, cause);
  }
  return points;
}
