import { STANDARD_INPUT } from "../../data/files/content.js";
import type { PointFile, ValueColumns } from "../../data/files/points/point-collector.js";
import { readPointFile } from "../../data/files/points/point-file.js";
import { readNodeFile } from "../../data/files/roads/node-file.js";
import type { ReadContext } from "../../data/files/settings.js";
import { Survey } from "../../data/files/survey.js";
import { doubtAboutScale, doubtsAbout, isNearerSwapped, mayBeDegrees } from "../../data/fit.js";
import {
  centreOf,
  checkDegrees,
  describeStretch,
  MOST_STRETCH,
  Projection,
  radiusAround,
  stretchWithin,
} from "../../data/projection.js";
import type { System } from "../../data/systems.js";
import type { Points } from "../../geometry/points.js";
import { takesMetric } from "../../queries/algorithm.js";
import { isBuiltIn, metricIn } from "../../queries/signatures.js";
import { InputError } from "../../support/errors.js";
import { remarkOnIds } from "./ids.js";
import type { FileQuery } from "./request.js";

export interface Input extends PointFile {
  /** As they were read, where `points` may have been projected. */
  ownPoints: Points;
}

/** The files of one `query` command. Read them all, then call `settle`, which checks and projects them together. */
export class QueryInputs {
  private projection: Projection | undefined;
  /** The stretch last warned of. */
  private stretch = 1;
  /** Whether the points are taken for places on the Earth. */
  private readonly inDegrees: boolean;
  private readonly files = new Map<string, Input>();
  private readonly said = new Set<string>();

  constructor(private readonly query: FileQuery) {
    this.inDegrees = Boolean(query.project) || metricIn(query.type, query.parameters) === "geodesic";
    const piped = Object.keys(query.files).filter((input) => query.files[input] === STANDARD_INPUT);
    if (piped.length > 1)
      throw new InputError(`Only one file can be standard input, not both --${piped[0]} and --${piped[1]}.`);
  }

  /** That of an input's own coordinates. Unless they are converted, all inputs agree, and one may declare it for the others. */
  systemOf({ survey }: { survey: Survey }): System | undefined {
    if (this.inDegrees || survey.system) return survey.system;
    return [...this.files.values()].find((file) => file.survey.system)?.survey.system;
  }

  contextFor(input: string): ReadContext {
    return { ...this.query.contextFor(input), inDegrees: this.inDegrees };
  }

  read(input: string, valueColumns?: ValueColumns): Input {
    return this.keep(
      input,
      readPointFile(this.query.files[input], { ...this.contextFor(input), valueColumns, team: this.query.team }),
    );
  }

  readNodes(): Input {
    return this.keep("nodes", readNodeFile(this.query.files.nodes, this.contextFor("nodes")));
  }

  /** The point of `--at`, the rows of `--queries`, or else the sites. */
  queryPoints(sites: Input, valueColumns?: ValueColumns): Input {
    const { at, files, warn } = this.query;
    if (!at) return files.queries === undefined ? sites : this.read("queries", valueColumns);
    const { survey } = sites;
    if ((survey.isGeographic || this.inDegrees || mayBeDegrees(survey)) && isNearerSwapped([at[0], at[1]], survey))
      warn(`--at takes the longitude first, and ${at} lies outside ${survey.name}. Did you mean ${at.toReversed()}?`);
    return this.keep("at", {
      points: Float64Array.from(at.slice(0, 2)),
      values: Float64Array.from(at.slice(2)),
      idOf: String,
      hasIds: false,
      idLikeColumns: [],
      skipped: 0,
      // A query may lie anywhere, so it has no part in the check.
      survey: new Survey("--at"),
      reading: {},
    });
  }

  /** `printed` are the files whose ids the output has. Returns the query as it is to be answered. */
  settle(printed: readonly PointFile[]): FileQuery {
    const { query } = this;
    for (const [input, file] of this.files) if (printed.includes(file)) remarkOnIds(file, this.contextFor(input));
    this.checkFit();
    if (!this.inDegrees) return query;
    const files = [...this.files.values()];
    for (const file of files) {
      file.points = file.survey.conversion?.apply(file.points, file.survey.name) ?? file.points;
      checkDegrees(file.points, file.survey.name);
    }
    if (metricIn(query.type, query.parameters) === "geodesic") return query;
    // The first file alone sets the centre, so that a projected distance does not depend on which queries are asked.
    const centre = centreOf([files[0].points]);
    if (!this.reasonForPlane()) {
      const radius = Math.max(...files.map(({ points }) => radiusAround(centre, points)));
      if (stretchWithin(radius) > MOST_STRETCH) {
        query.note(`${describeStretch(radius)}. So they are measured on the globe, as with --metric geodesic.`);
        return { ...query, parameters: { ...query.parameters, metric: "geodesic" } };
      }
    }
    this.projection = new Projection(centre);
    for (const file of files) file.points = this.projection.apply(file.points, file.survey.name);
    this.warnOfStretch();
    return query;
  }

  /** `streamed` is a trace, as far as it has been read. Nothing is said twice. */
  checkFit(...streamed: Survey[]): void {
    const { parameters, warn, note } = this.query;
    const surveys = [...[...this.files.values()].map(({ survey }) => survey), ...streamed];
    for (const doubt of doubtsAbout(surveys))
      if (this.isNew(doubt.replace(/[\d.,]+ (degrees|units|such rows)/, ""))) warn(doubt);
    if (this.inDegrees || parameters.metric === "network") return;
    const declaring = surveys.find(({ system }) => system);
    const stretch = declaring && this.isNew("scale") && doubtAboutScale(declaring);
    if (stretch) warn(`${stretch} --project converts it, and measures in kilometres.`);
    const isSure = surveys.some(({ isGeographic }) => isGeographic);
    if (!(isSure || (surveys.some(mayBeDegrees) && !surveys.some(({ outside }) => outside))) || !this.isNew("degrees"))
      return;
    note(
      isSure
        ? "distances are measured in degrees of longitude and latitude. --project measures them in kilometres."
        : "these coordinates may be longitude and latitude. If so, distances are measured in degrees, and --project measures them in kilometres.",
    );
  }

  /** For points that come after `settle`, such as those of a trace. */
  projected(points: Points, { name, conversion }: Survey): Points {
    return this.projection?.apply(conversion?.apply(points, name) ?? points, name) ?? points;
  }

  /** A trace may go further and further. It is warned of again once the excess has grown by the factor `growth`. */
  warnOfStretch(growth = 1): void {
    const radius = this.projection?.radius ?? 0;
    const stretch = stretchWithin(radius);
    if (stretch <= MOST_STRETCH || stretch - 1 <= growth * (this.stretch - 1)) return;
    this.stretch = stretch;
    this.query.warn(`${describeStretch(radius)}, so answers can be wrong. ${this.reasonForPlane()}`);
  }

  /** Why the query cannot go over to the metric geodesic, if it cannot. */
  private reasonForPlane(): string | undefined {
    const { type, algorithm, parameters } = this.query;
    const metric = metricIn(type, parameters);
    if (metric === "network") return "A point may be put on another node than its nearest.";
    if (metric === "manhattan") return "Manhattan distance needs the plane.";
    if (!isBuiltIn(type) || !("metric" in type.parameters)) return `${type.name} needs the plane.`;
    if (!algorithm || (!Array.isArray(algorithm) && takesMetric(algorithm, "geodesic"))) return undefined;
    return `${Array.isArray(algorithm) ? algorithm.join(" ") : algorithm.name} needs the plane. The default algorithm would measure on the globe.`;
  }

  private isNew(remark: string): boolean {
    return this.said.size < this.said.add(remark).size;
  }

  private keep(input: string, file: PointFile): Input {
    const kept = { ...file, ownPoints: file.points };
    this.files.set(input, kept);
    return kept;
  }
}
