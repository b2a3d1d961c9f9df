// Other ways to read a paper. Each is laid over the config alone.
import { optionsOf } from "../../queries/algorithm.js";
import { FieldError } from "../../support/faults.js";
import type { ChosenAlgorithm } from "./algorithms.js";
import { readingFingerprint } from "./changes.js";
import type { Layer } from "./config-file.js";
import { checkReadingName, presentationSchema } from "./config-schema.js";
import { passes } from "./figure-schema.js";
import type { ConfigPoint } from "./points.js";
import { type Part, sweepOf } from "./sweep.js";

export interface Reading {
  name: string;
  fingerprint: string;
  points: ConfigPoint[];
}

export function readingNames({ value }: Layer): string[] {
  return Object.entries(value.readings ?? {}).flatMap(([name, reading]) => (reading ? name : []));
}

export function readingOf(
  name: string,
  file: Layer,
  parts: Part[],
  main: { swept: string[]; points: ConfigPoint[] },
  pointsOf: (parts: Part[]) => ConfigPoint[],
): Reading {
  const { where, affects, options } = presentationSchema.parse(file.value).readings[name];
  checkFits(name, parts, main.swept);
  const withOptions = (entry: ChosenAlgorithm): ChosenAlgorithm => {
    const path = ["readings", name, "options", entry.label];
    return { ...entry, options: optionsOf(entry.algorithm, { ...entry.options, ...options[entry.label] }, path) };
  };
  const points = pointsOf(parts).flatMap((point) => {
    const same = main.points.filter(({ coordinates }) => passes(coordinates, point.coordinates));
    return [
      ...same.flatMap((each) => narrowed(each, (cell) => passes(cell, where) && !passes(cell, affects))),
      ...narrowed(point, (cell) => passes(cell, where) && passes(cell, affects), withOptions),
    ];
  });
  return { name, fingerprint: readingFingerprint(file, name), points };
}

function checkFits(name: string, parts: Part[], swept: string[]): void {
  const path = ["readings", name];
  checkReadingName(name, path);
  if (swept.includes("reading"))
    throw new FieldError(["sweep", "reading"], "is a column of readings.csv. Call the parameter something else.");
  const added = parts.flatMap(({ draft }) => Object.keys(sweepOf(draft))).find((key) => !swept.includes(key));
  if (added)
    throw new FieldError([...path, "sweep", added], "is not swept by the config. Write a reading for each value.");
}

/** The point with only some of its algorithms, or nothing if none is left. */
function narrowed(
  point: ConfigPoint,
  isKept: (cell: ConfigPoint["coordinates"]) => boolean,
  change = (entry: ChosenAlgorithm): ChosenAlgorithm => entry,
): ConfigPoint[] {
  const kept = point.settings.algorithms.filter(({ label }) => isKept({ ...point.coordinates, algorithm: label }));
  return kept.length > 0 ? [{ ...point, settings: { ...point.settings, algorithms: kept.map(change) } }] : [];
}
