// The road network of a `query` command, and the warnings about the points that stand on it.
import type { Dataset } from "../../data/dataset.js";
import type { PointFile } from "../../data/files/points/point-collector.js";
import { readEdgeFile } from "../../data/files/roads/edge-file.js";
import { RoadNetwork } from "../../data/road-network.js";
import { doubtAboutUnreachable, type Snapper, snapperTo } from "../../data/snapping.js";
import { countOf, type Points } from "../../geometry/points.js";
import { metricIn } from "../../queries/signatures.js";
import { distinct } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { formatNumber, plural } from "../../support/numbers.js";
import type { QueryInputs } from "./inputs.js";
import type { FileQuery } from "./request.js";

/** A point is off the roads when its node is further away than this many median edges, and than the longest edge at that node. */
const MEDIAN_EDGES = 10;

const gapBetween = (a: Points, i: number, b: Points, j: number): number =>
  Math.hypot(a[2 * i] - b[2 * j], a[2 * i + 1] - b[2 * j + 1]);

/** Read it before the inputs are settled, and use it after, since they may be projected. */
export class RoadFiles {
  private readonly snapped = new Map<Points, Int32Array>();
  private snapper?: Snapper;

  private constructor(
    private readonly nodes: PointFile,
    private readonly edges: Float64Array,
    private readonly query: FileQuery,
  ) {}

  static read(inputs: QueryInputs, query: FileQuery): RoadFiles | undefined {
    const { type, files, parameters, contextFor } = query;
    const given = ["nodes", "edges"].filter((input) => input in files && !type.inputs.includes(input));
    if (given.length !== (metricIn(type, parameters) === "network" ? 2 : 0))
      throw new InputError("--metric network, --nodes and --edges go together.");
    if (given.length === 0) return undefined;
    const nodes = inputs.readNodes();
    return new RoadFiles(nodes, readEdgeFile(files.edges, nodes, contextFor("edges")), query);
  }

  get network(): Required<Pick<Dataset, "points" | "edges">> {
    return { points: this.nodes.points, edges: this.edges };
  }

  /** A point stands on its nearest node, however far that is. Edges count as straight lines, as their lengths may be in any unit. */
  warnOfOffRoad(files: PointFile[]): void {
    const { points: nodes, edges } = this.network;
    const unit = this.query.project ? "km" : this.nodes.survey.isGeographic ? "degrees" : "units";
    const spans = new Float64Array(edges.length / 3).map((_, edge) =>
      gapBetween(nodes, edges[3 * edge], nodes, edges[3 * edge + 1]),
    );
    const limits = new Float64Array(countOf(nodes)).fill(MEDIAN_EDGES * spans.toSorted()[spans.length >> 1]);
    for (let i = 0; i < edges.length; i++)
      if (i % 3 < 2) limits[edges[i]] = Math.max(limits[edges[i]], spans[Math.floor(i / 3)]);
    for (const file of distinct(files)) {
      const { points, idOf, survey } = file;
      const nearest = this.snap(points);
      let [count, furthest, widest] = [0, 0, 0];
      for (let row = 0; row < countOf(points); row++) {
        const gap = gapBetween(points, row, nodes, nearest[row]);
        if (gap <= limits[nearest[row]]) continue;
        count++;
        if (gap > widest) [furthest, widest] = [row, gap];
      }
      if (count === 0) continue;
      const others = count > 1 ? ` It is the furthest of ${plural(count, "such point")}.` : "";
      this.query.warn(
        `${survey.name}: "${idOf(furthest)}" lies far from any road, and is moved ${formatNumber(widest)} ${unit} to its nearest node. Distances leave out that gap.${others}`,
      );
    }
  }

  warnOfUnreachable(sites: PointFile, users: PointFile): void {
    const roads = new RoadNetwork(this.network);
    const doubt = doubtAboutUnreachable(
      roads,
      this.snap(sites.points),
      this.snap(users.points),
      (row) => `"${users.idOf(row)}"`,
    );
    if (doubt) this.query.warn(`${users.survey.name}: ${doubt}`);
  }

  /** It keeps the nodes of each file, which the warnings and the algorithm all need. */
  readonly snap: Snapper = (points) => {
    this.snapper ??= snapperTo(this.nodes.points);
    if (!this.snapped.has(points)) this.snapped.set(points, this.snapper(points));
    return this.snapped.get(points) as Int32Array;
  };
}
