import type { PointFile, ReadOptions } from "../../data/files/point-collector.js";
import { readPointFile } from "../../data/files/point-file.js";
import type { ReadContext, ReadSettings } from "../../data/files/settings.js";
import { displayName, STANDARD_INPUT } from "../../data/files/text-file.js";
import { centreOf, Projection } from "../../data/projection.js";
import { InputError } from "../../support/errors.js";
import { formatNumber } from "../../support/numbers.js";
import { readContext } from "../reading.js";
import { warn } from "../terminal.js";
import type { QueryFlags } from "./common.js";

/** Beyond this distance from the centre, the projection stretches distances by more than 1%. */
const LOCAL_KM = 1500;

/** The files of one `query` command. Read them all, then call `settle`, which projects them together. */
export class QueryInputs {
  projection: Projection | undefined;
  private readonly files: { name: string; file: PointFile }[] = [];
  private hasNotedDegrees = false;

  constructor(private readonly flags: QueryFlags) {
    const piped = Object.keys(flags).filter((flag) => flags[flag] === STANDARD_INPUT);
    if (piped.length > 1)
      throw new InputError(`Only one file can be standard input, not both --${piped[0]} and --${piped[1]}.`);
  }

  contextFor(input: string): ReadContext {
    return readContext(
      this.flags as ReadSettings,
      `--${input}-columns`,
      this.flags[`${input}Columns`] as string[] | undefined,
    );
  }

  read(input: string, valueColumns?: ReadOptions["valueColumns"]): PointFile {
    const path = this.flags[input] as string;
    const file = readPointFile(path, { ...this.contextFor(input), valueColumns });
    this.files.push({ name: displayName(path), file });
    return file;
  }

  /** The point of `--at`, the rows of `--queries`, or else the sites. */
  queryPoints(sites: PointFile, valueColumns?: ReadOptions["valueColumns"]): PointFile {
    const { at, queries } = this.flags;
    if (!at) return queries === undefined ? sites : this.read("queries", valueColumns);
    const file = {
      points: Float64Array.from(at),
      values: new Float64Array(0),
      idOf: String,
      skipped: 0,
      isGeographic: false,
      reading: {},
    };
    this.files.push({ name: "--at", file });
    return file;
  }

  settle(): void {
    if (!this.flags.project) {
      if (this.files.some(({ file }) => file.isGeographic)) this.noteDegrees();
      return;
    }
    // The first file alone sets the centre, so that a distance does not depend on which queries are asked.
    const projection = new Projection(centreOf([this.files[0].file.points]));
    for (const { name, file } of this.files) file.points = projection.apply(file.points, name);
    if (projection.reachKm > LOCAL_KM) {
      warn(
        `the points reach ${formatNumber(projection.reachKm)} km from their centre, where a flat map stretches distances by over 1%.`,
      );
    }
    this.projection = projection;
  }

  noteDegrees(): void {
    if (this.hasNotedDegrees || this.flags.project || this.flags.metric === "network") return;
    this.hasNotedDegrees = true;
    console.error(
      "note: distances are measured in degrees of longitude and latitude. --project measures them in kilometres.",
    );
  }
}
