// Lu and Yiu, section 4.1: the algorithms need of an index only its nodes and bounds on distances. So each is written
// once, over R-trees for Euclidean distance and M-trees for any other.

import { attributeCount } from "../../data/dataset.js";
import { copyBox, setBox } from "../../geometry/box.js";
import type { Points } from "../../geometry/points.js";
import { buildTreeByAttributes } from "../../index/build-tree-by-attributes.js";
import { MTree, PROMOTIONS, RADIUS } from "../../index/mtree.js";
import { PagedNodes } from "../../index/paged-nodes.js";
import { SUMMARY_BYTES, usablePageSize } from "../../storage/page-layout.js";
import { InputError } from "../../support/errors.js";
import type { SharedTree } from "../algorithm.js";
import { euclideanLength, type Metric, metricOf, unitScale } from "../metric.js";
import { choice, type ValuesOf, whole } from "../rules.js";
import type { QueryParameters } from "../signatures.js";
import type { Store } from "../store.js";

export const DISTANCE_COUNTER = { distance_computations: "Distance computations per query" };
type Counters = Record<keyof typeof DISTANCE_COUNTER, number>;

/** Bounds the distance from the location or group of locations in hand to entries of the object tree. */
export abstract class Ruler {
  /** Set by `measure`. Between a location and an object, both are the distance. */
  near = 0;
  far = 0;
  protected readonly aim = new Float64Array(4);

  aimAtEntry(locations: PagedNodes, slot: number): void {
    copyBox(this.aim, 0, locations.boxes, 4 * slot);
  }

  abstract aimAtPlace(places: Points, row: number): void;
  abstract measure(slot: number): void;
}

/** Each step is monotone, rounding included, so the bounds hold for the rounded distances too. */
class BoxRuler extends Ruler {
  constructor(
    private readonly boxes: Float64Array,
    private readonly scale: number,
    private readonly counters: Counters,
  ) {
    super();
  }

  aimAtPlace(places: Points, row: number): void {
    setBox(this.aim, 0, places[2 * row], places[2 * row + 1], places[2 * row], places[2 * row + 1]);
  }

  measure(slot: number): void {
    const { aim, boxes } = this;
    const left = aim[0] - boxes[4 * slot + 2];
    const right = boxes[4 * slot] - aim[2];
    const below = aim[1] - boxes[4 * slot + 3];
    const above = boxes[4 * slot + 1] - aim[3];
    this.counters.distance_computations++;
    this.near = euclideanLength(Math.max(left, 0, right), Math.max(below, 0, above), this.scale);
    const arePoints = left === -right && below === -above;
    this.far = arePoints ? this.near : euclideanLength(Math.min(left, right), Math.min(below, above), this.scale);
  }
}

/** Rounded distances keep the triangle inequality only to within this share, even along a path of many edges. */
const TRIANGLE_SLACK = 2 ** -32;

class BallRuler extends Ruler {
  constructor(
    private readonly entries: Float64Array,
    private readonly metric: Metric,
    private readonly leastBound: number,
    private readonly counters: Counters,
  ) {
    super();
  }

  aimAtPlace(places: Points, row: number): void {
    setBox(this.aim, 0, places[2 * row], places[2 * row + 1], 0, 0);
  }

  measure(slot: number): void {
    const { aim, entries } = this;
    const between = this.metric.distance(aim[0], aim[1], entries[4 * slot], entries[4 * slot + 1]);
    const radii = aim[RADIUS] + entries[4 * slot + RADIUS];
    const slack = radii > 0 ? TRIANGLE_SLACK : 0;
    const error = radii > 0 ? (this.metric.absoluteError ?? 0) : 0;
    this.counters.distance_computations++;
    this.near = Math.max(this.leastBound, between * (1 - slack) - radii * (1 + slack) - error) || 0;
    this.far = (between + radii) * (1 + slack) + error;
  }
}

export const basicOptions = {
  /** The M-tree's lower bound is negative where balls overlap, and so still orders them. Clamped at 0, they tie. */
  lowerBound: choice(["signed", "clamped"]),
  /** The paper does not say how its M-trees split. */
  promotion: choice(PROMOTIONS),
  /** What the R-tree of the objects groups them by. Section 3.1.2 says place alone, but equation 4 needs the attributes. */
  grouping: choice(["place", "place-and-attributes"]),
};
export const augmentedOptions = {
  ...basicOptions,
  /** For each attribute in an entry of the augmented tree. Section 5 has fanouts down to 35, which takes 16. */
  attributeBytes: whole(SUMMARY_BYTES, 64, 16),
};
export type SpaceOptions = ValuesOf<typeof basicOptions> & { attributeBytes?: number };

export interface Space {
  /** Its leaves hold the attributes, and its inner entries their minima, which only the augmented algorithms read. */
  objects: PagedNodes;
  ruler: Ruler;
  /** Where the locations stand, by row. */
  places: Points;
  locationTree(): PagedNodes;
}

export function attributesOf(store: Store): Float64Array {
  const { attributes } = store.dataset("objects");
  if (!attributes) throw new InputError('the objects have no attributes. Give data.objects its "attributes".');
  return attributes;
}

export type ObjectLayout = Pick<SpaceOptions, "grouping" | "attributeBytes">;

/** The R-tree of the objects. One that groups by attributes too is always packed, whatever the store's way to build. */
export function openObjectTree(store: Store, { grouping, attributeBytes }: ObjectLayout): PagedNodes {
  if (grouping === "place") return store.tree("objects", attributeBytes);
  const objects = store.dataset("objects");
  const pageSize = usablePageSize(store.pageSize, attributeCount(objects), attributeBytes);
  return store.adopt("objects", buildTreeByAttributes(objects.points, attributesOf(store), pageSize));
}

export function openSpace(
  store: Store,
  { metric: name }: QueryParameters,
  options: SpaceOptions,
  counters: Counters,
): Space {
  const { lowerBound, promotion, attributeBytes } = options;
  const attributes = attributesOf(store);
  const locations = store.inMemory("locations");
  if (name === "euclidean") {
    const objects = openObjectTree(store, options);
    const ruler = new BoxRuler(objects.boxes, unitScale(store.inMemory("objects"), locations), counters);
    return { objects, ruler, places: locations, locationTree: () => store.tree("locations") };
  }
  const metric = metricOf(name, store);
  const { placesOf, distance } = metric;
  const pageSize = usablePageSize(store.pageSize, attributeCount(store.dataset("objects")), attributeBytes);
  const mTreeOf = (input: string, places: Points, size: number, summaries?: Float64Array): PagedNodes => {
    const settings = { name: "M-tree", metric: name, pageSize: size, promotion };
    const image = store.shared([input, "network"], settings, () =>
      new MTree(places, distance, size, summaries, promotion).toImage(),
    );
    return store.adopt(input, new PagedNodes(size, image.header.summaryKinds).restore(image));
  };
  const objects = mTreeOf("objects", placesOf(store.inMemory("objects")), pageSize, attributes);
  const places = placesOf(locations);
  const locationTree = (): PagedNodes => mTreeOf("locations", places, store.pageSize);
  const ruler = new BallRuler(objects.boxes, metric, lowerBound === "signed" ? -Infinity : 0, counters);
  return { objects, ruler, places, locationTree };
}

/** What the runner can build beforehand for `openObjectTree`. */
export function sharedObjectTrees({ grouping, attributeBytes = SUMMARY_BYTES }: ObjectLayout): SharedTree[] {
  if (grouping !== "place") return [];
  return [attributeBytes === SUMMARY_BYTES ? "objects" : { input: "objects", attributeBytes }];
}

/** The R-trees of the objects and of some other inputs. Only Euclidean distance uses them. */
export function rTreesOf(...others: string[]): (parameters: QueryParameters, options: SpaceOptions) => SharedTree[] {
  return ({ metric }, options) => (metric === "euclidean" ? [...sharedObjectTrees(options), ...others] : []);
}
