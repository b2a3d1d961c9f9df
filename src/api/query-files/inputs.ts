import { readNodeFile } from "../../data/files/edge-file.js";
import type { PointFile, ReadOptions } from "../../data/files/point-collector.js";
import { readPointFile } from "../../data/files/point-file.js";
import { displayName, STANDARD_INPUT } from "../../data/files/text-file.js";
import { centreOf, Projection } from "../../data/projection.js";
import { InputError } from "../../support/errors.js";
import { formatNumber } from "../../support/numbers.js";
import { type NamedFile, remarkOnIds, warnOfMixedUnits, warnOfSwappedPoint } from "./cautions.js";
import type { FileQuery } from "./request.js";

/** Beyond this distance from the centre, the projection stretches distances by more than 1%. */
const LOCAL_KM = 1500;

/** The files of one `query` command. Read them all, then call `settle`, which projects them together. */
export class QueryInputs {
  projection: Projection | undefined;
  private readonly files: (NamedFile & { input: string })[] = [];
  private hasNotedDegrees = false;
  private hasWarnedOfReach = false;

  constructor(private readonly query: FileQuery) {
    const piped = Object.keys(query.files).filter((input) => query.files[input] === STANDARD_INPUT);
    if (piped.length > 1)
      throw new InputError(`Only one file can be standard input, not both --${piped[0]} and --${piped[1]}.`);
  }

  read(input: string, valueColumns?: ReadOptions["valueColumns"]): PointFile {
    return this.keep(input, readPointFile(this.query.files[input], { ...this.query.contextFor(input), valueColumns }));
  }

  readNodes(): PointFile {
    return this.keep("nodes", readNodeFile(this.query.files.nodes, this.query.contextFor("nodes")));
  }

  /** The point of `--at`, the rows of `--queries`, or else the sites. */
  queryPoints(sites: PointFile, valueColumns?: ReadOptions["valueColumns"]): PointFile {
    const { at, files, project } = this.query;
    if (!at) return files.queries === undefined ? sites : this.read("queries", valueColumns);
    if (sites.isGeographic || project) warnOfSwappedPoint(at, this.files[0], this.query);
    const file = {
      points: Float64Array.from(at),
      values: new Float64Array(0),
      idOf: String,
      hasIds: false,
      idLikeColumns: [],
      skipped: 0,
      isGeographic: false,
      reading: {},
    };
    this.files.push({ input: "at", name: "--at", file });
    return file;
  }

  /** `printed` are the files whose ids the output has. */
  settle(printed: readonly PointFile[]): void {
    for (const each of this.files)
      if (printed.includes(each.file)) remarkOnIds(each, this.query.contextFor(each.input), this.query);
    if (!this.query.project) {
      warnOfMixedUnits(this.files, this.query);
      if (this.files.some(({ file }) => file.isGeographic)) this.noteDegrees();
      return;
    }
    // The first file alone sets the centre, so that a distance does not depend on which queries are asked.
    this.projection = new Projection(centreOf([this.files[0].file.points]));
    for (const { name, file } of this.files) file.points = this.projection.apply(file.points, name);
    this.warnOfReach();
  }

  warnOfReach(): void {
    const reachKm = this.projection?.reachKm ?? 0;
    if (this.hasWarnedOfReach || reachKm <= LOCAL_KM) return;
    this.hasWarnedOfReach = true;
    this.query.warn(
      `the points reach ${formatNumber(reachKm)} km from their centre, where a flat map stretches distances by over 1%.`,
    );
  }

  noteDegrees(): void {
    if (this.hasNotedDegrees || this.query.project || this.query.parameters.metric === "network") return;
    this.hasNotedDegrees = true;
    this.query.note(
      "distances are measured in degrees of longitude and latitude. --project measures them in kilometres.",
    );
  }

  private keep(input: string, file: PointFile): PointFile {
    this.files.push({ input, name: displayName(this.query.files[input]), file });
    return file;
  }
}
