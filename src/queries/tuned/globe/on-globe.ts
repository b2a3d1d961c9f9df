// The tuned algorithms for the geodesic metric. Those here answer one query at a time, and count their I/O.
import { attributeCount } from "../../../data/dataset.js";
import { standardLongitude, standardPlaces } from "../../../geometry/geodesic.js";
import { BALL_WIDTH, setCentre } from "../../../geometry/geodesic-bounds.js";
import { type BallTree, ballTreeOf, endRecordOf, firstRecordOf, rootOf, sumsByBall } from "../../../index/ball-tree.js";
import type { RecordFile } from "../../../storage/record-file.js";
import type { Solver } from "../../algorithm.js";
import { type Competence, DIRECTION, type DominatedQuery, dominates } from "../../fdl/dominance.js";
import { Ranking } from "../../fdl/ranking.js";
import { attributesOf } from "../../fdl/space.js";
import type { PointQuery } from "../../point-query.js";
import { type Reach, rolesIn } from "../../reach.js";
import type { QueryParameters } from "../../signatures.js";
import type { Store } from "../../store.js";
import { Reaches } from "./reaches.js";
import { boundsFor, WitnessSearch } from "./witness-search.js";

export { countOnGlobe } from "./count.js";

/** A ball, the next node and the first record. */
const NODE_BYTES = 56;
/** A unit vector, a longitude and a latitude, and a 32-bit id. */
const RECORD_BYTES = 44;
/** The least and the greatest reach. */
const REACH_BYTES = 16;
/** A longitude and a latitude. */
const WITNESS_BYTES = 16;

/** The tree of an input, with its nodes and its records on pages. Either may have further bytes. */
class PagedBalls {
  readonly tree: BallTree;
  readonly nodes: RecordFile;
  readonly records: RecordFile;

  constructor(store: Store, input: string, ofNode = 0, ofRecord = 0) {
    this.tree = ballTreeOf(standardPlaces(store.inMemory(input)));
    this.nodes = store.records(input, this.tree.after.length, NODE_BYTES + ofNode);
    this.records = store.records(input, this.tree.rows.length, RECORD_BYTES + ofRecord);
  }

  release(): void {
    this.nodes.release();
    this.records.release();
  }

  readonly read = (ball: number): void => {
    if (ball < rootOf(this.tree)) this.records.read(ball);
    else this.nodes.read(ball - rootOf(this.tree));
  };
}

export function prepareOnGlobe(store: Store, reach: Reach): Solver<PointQuery> {
  const roles = rolesIn(store.contents.inputs);
  const { isMonochromatic } = roles;
  const pages = new PagedBalls(store, roles.users, REACH_BYTES, REACH_BYTES + WITNESS_BYTES);
  const users = pages.tree;
  if (users.rows.length === 0) return () => {};
  const sites = isMonochromatic ? users : ballTreeOf(standardPlaces(store.inMemory(roles.sites)));
  const reaches = new Reaches(users, { ...reach, sites, siteCounts: sumsByBall(sites, () => 1), isMonochromatic });
  const query = ballTreeOf(new Float64Array(2));

  return ({ x, y }, answer) => {
    pages.release();
    setCentre(query.balls, 0, standardLongitude(x, y), y);
    reaches.findPairs(rootOf(users), query, 0, {
      read: pages.read,
      pair(user) {
        pages.records.readRun(firstRecordOf(users, user), endRecordOf(users, user));
        answer.pushRun(users.rows, firstRecordOf(users, user), endRecordOf(users, user));
      },
    });
  };
}

/** The witness of a location is its nearest dominator. A ball of locations is dropped once it cannot beat the last rank. */
export function rankOnGlobe(query: DominatedQuery, store: Store, { top }: QueryParameters): Solver<Competence> {
  const attributes = attributesOf(store);
  const width = attributeCount(store.dataset("objects"));
  const objectPages = new PagedBalls(store, "objects", 0, 8 * width);
  const locationPages = new PagedBalls(store, "locations");
  const [objects, locations] = [objectPages.tree, locationPages.tree];
  const ranking = new Ranking(store.inMemory("locations"), top, DIRECTION[query]);
  const bounds = boundsFor("nearest");

  return (competence, answer) => {
    objectPages.release();
    locationPages.release();
    objectPages.records.readRun(0, objects.rows.length);
    objectPages.nodes.readRun(0, objects.after.length);
    const dominators = sumsByBall(objects, (record) => Number(dominates(attributes, objects.rows[record], competence)));
    if (!dominators[rootOf(objects)] || locations.rows.length === 0) return;
    let lastRanked = -1;
    new WitnessSearch(locations, objects, dominators, "nearest", {
      read: objectPages.read,
      isWanted(location, low, high) {
        locationPages.read(location);
        return query === "fdl" ? high > ranking.bar : low < ranking.bar;
      },
      witness(location, object) {
        // Of dominators that tie, the first will do.
        if (location === lastRanked) return;
        lastRanked = location;
        let dominator = firstRecordOf(objects, object);
        while (!dominators[dominator]) dominator++;
        objectPages.read(dominator);
        for (let record = firstRecordOf(locations, location); record < endRecordOf(locations, location); record++) {
          locationPages.read(record);
          bounds.estimate(locations.balls, BALL_WIDTH * record, objects.balls, BALL_WIDTH * dominator);
          if (query === "fdl" ? bounds.high <= ranking.bar : bounds.low >= ranking.bar) continue;
          bounds.measure(locations.balls, BALL_WIDTH * record, objects.balls, BALL_WIDTH * dominator);
          ranking.offer(locations.rows[record], objects.rows[dominator], bounds.low);
        }
      },
    }).run(1);
    ranking.report(answer);
  };
}
