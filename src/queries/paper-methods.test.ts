// The answers are covered by the property suites. These tests pin the counts that make an algorithm its paper's, and
// show that each option is another algorithm.
import { describe, expect, test } from "vitest";
import { generate } from "../data/generators.js";
import { entriesPerNode, recordsPerPage, usablePageSize } from "../storage/page-layout.js";
import { testRandom } from "../testing/layouts.js";
import { totalsOf } from "../testing/totals.js";
import { openSpace } from "./fdl/space.js";
import { Store } from "./store.js";

const uniform = (name, size) => generate("uniform", size, [0, 0, 1000, 1000], testRandom(name));
const firstOf = (points, count) =>
  Array.from({ length: count }, (_, row) => ({ x: points[2 * row], y: points[2 * row + 1] }));
const pagesOf = (size) => Math.ceil(size / recordsPerPage(512, 0));

describe("Yao, Li and Kumar", () => {
  const points = uniform("points", 1000);
  const centre = [{ x: 500, y: 500 }];

  test("BRFN's brute force scans the whole group for each user", () => {
    const inputs = { users: points, facilities: uniform("group", 200) };
    const io = (options) => totalsOf("brfn", "brute", { facilities: "on-disk", ...options }, { inputs }, centre).io;
    expect(io({})).toBe(pagesOf(1000) + 1000 * pagesOf(200));
    expect(io({ innerScan: "by-page" })).toBe(pagesOf(1000) * (1 + pagesOf(200)));
    expect(io({ earlyExit: true })).toBe(pagesOf(1000) + 1000);
  });

  test("MRFN's brute force starts a scan for each point, and leaves it early", () => {
    const io = (innerScan) => totalsOf("mrfn", "brute", { innerScan }, { inputs: { points } }, centre).io;
    expect([undefined, "by-page", "free"].map(io)).toEqual([pagesOf(1000) + 1000, 2 * pagesOf(1000), pagesOf(1000)]);
  });

  test("PFC's cell empties sooner when it takes the nearest entries first", () => {
    const inputs = { points: uniform("points", 20_000) };
    const io = (order) => totalsOf("mrfn", "pfc", { order }, { inputs }, firstOf(points, 20)).io;
    expect(io("nearest-first")).toBeLessThan(io(undefined) / 2);
  });
});

describe("Wang et al.", () => {
  const problem = (facilities, users, k = 5) => ({
    inputs: { facilities: uniform("facilities", facilities), users: uniform("users", users) },
    parameters: { k },
  });
  const corner = [{ x: 0, y: 0 }];
  const centre = [{ x: 500, y: 500 }];

  test("CHFC's verification is linear in the users", () => {
    const verified = (verification) =>
      [2000, 32_000].map((users) => totalsOf("rkfn", "chfc", { verification }, problem(2000, users), corner));
    const [few, many] = verified(undefined);
    expect(many.verified_users).toBeGreaterThanOrEqual(many.answers);
    expect(many.verified_users / few.verified_users).toBeGreaterThan(12);
    const [fewByNode, manyByNode] = verified("by-node");
    expect(manyByNode.verified_users / fewByNode.verified_users).toBeLessThan(8);
  });

  test("CHFC reads each hull's nodes anew, with the boxes that are on the pages", () => {
    const io = (nodes, k) => totalsOf("rkfn", "chfc", { nodes }, problem(5000, 10, k), centre).io;
    expect(io(undefined, 10)).toBeGreaterThan(10 * io(undefined, 1));
    expect(io(undefined, 10)).toBeGreaterThan(1.3 * io("reread-tightened", 10));
    expect(io("reread-tightened", 10)).toBeGreaterThan(2 * io("held", 10));
  });

  test("Contour ends a futile query after the four corners, however long the edges are", () => {
    const io = (skybands) => totalsOf("rkfn", "contour", { skybands }, problem(30_000, 10), centre).io;
    // The root, and three more levels toward each corner.
    expect(io(undefined)).toBe(13);
    expect(io("by-x")).toBeGreaterThan(20);
  });

  test("the users behind a node leave out those of the nodes that cast the shadows", () => {
    const totals = totalsOf("rkfn", "contour", {}, problem(2000, 8000), [{ x: -50, y: -50 }]);
    expect(totals.users_behind_nodes).toBeGreaterThan(0);
    expect(totals.shadow_users - totals.users_behind_nodes).toBeGreaterThanOrEqual(totals.rkfn_nodes);
    expect(totals.rkfn_nodes).toBeGreaterThan(0);
  });
});

describe("Hidayat et al.", () => {
  const inputs = { facilities: uniform("facilities", 3000), users: uniform("users", 3000) };
  const queries = firstOf(inputs.facilities, 10);
  const totals = (name, options) => totalsOf("rann", name, options, { inputs, parameters: { x: 1.5 } }, queries);

  test("RQ's range query goes down to a facility", () => {
    // The tree has four levels.
    expect(totals("rq", {}).io / totals("rq", {}).candidates).toBeGreaterThan(3.9);
    expect(totals("rq", { boxShortcut: true }).io).toBeLessThan(totals("rq", {}).io / 2);
    expect(totals("rq", { order: "file" }).candidates).toBe(10 * 3000);
  });

  test("IRQ tests leaf nodes and then users, both with isPruned", () => {
    expect(totals("irq", {}).candidates).toBeLessThan(3000);
    expect(totals("irq", { leafEntries: "points" }).candidates).toBe(10 * 3000);
    expect(totals("irq", { verify: "range-query" }).io).not.toBe(totals("irq", {}).io);
  });

  test("aggressive filtering tests only leaves", () => {
    expect(totals("aggressive-filtering", {}).io).toBeLessThan(totals("aggressive-filtering", { leafOnly: false }).io);
  });

  test("Voronoi tests the cell itself, which the hull can cut further", () => {
    const significant = (options, asked = queries) =>
      totalsOf("rann", "voronoi", options, { inputs: inDisc, parameters: { x: 1.5 } }, asked).significant_facilities;
    const inDisc = Object.fromEntries(
      ["facilities", "users"].map((name) => [name, generate("disc", 3000, [0, 0, 1000, 1000], testRandom(name))]),
    );
    const nearRim = [{ x: 200, y: 200 }];
    expect(significant({})).toBeLessThan(0.8 * significant({ significance: "radius" }));
    expect(significant({ frame: "hull" }, nearRim)).toBeLessThan(significant({}, nearRim));
  });
});

describe("Lu and Yiu", () => {
  const inputs = { objects: uniform("objects", 3000), locations: uniform("locations", 600) };
  const extras = { objects: { attributes: uniform("attributes", 3000) } };
  const competence = [{ values: Float64Array.of(400, 400) }];
  const totals = (name, options, metric = "euclidean") =>
    totalsOf("fdl", name, options, { inputs, extras, parameters: { top: 1, metric } }, competence);

  test("the object trees have the paper's fanouts, from 35 to 78", () => {
    const fanout = (attributes, bytes) => entriesPerNode(usablePageSize(4096, attributes, bytes), attributes);
    expect([fanout(5, 16), fanout(2, 8)]).toEqual([35, 78]);
    for (const name of ["eii", "bfs"])
      expect(totals(name, {}).pages).toBeGreaterThan(totals(name, { attributeBytes: 8 }).pages);
    expect(totals("nii", {}).pages).toBe(totals("eii", { attributeBytes: 8 }).pages);
  });

  test("the lower bound of an M-tree is negative inside a ball, unless it is clamped", () => {
    const nearAtCentre = (lowerBound) => {
      const store = new Store(inputs, { pageSize: 512, build: "bulk", extras });
      const { objects, ruler } = openSpace(
        store,
        { metric: "manhattan" },
        { lowerBound },
        { distance_computations: 0 },
      );
      const ball = objects.first(objects.root);
      ruler.aimAtPlace(objects.boxes, 2 * ball);
      ruler.measure(ball);
      return Math.sign(ruler.near);
    };
    expect(["signed", "clamped"].map(nearAtCentre)).toEqual([-1, 0]);
    expect(totals("bfs", {}, "manhattan").io).not.toBe(totals("bfs", { lowerBound: "clamped" }, "manhattan").io);
  });

  test("M-trees that split at random overlap more", () => {
    const reads = (options) => totals("eii", options, "manhattan").io;
    expect(reads({ promotion: "random" })).toBeGreaterThan(reads({}));
  });

  test("SJB can alternate by entry", () => {
    expect(totals("sjb", { alternation: "by-entry" }).io).not.toBe(totals("sjb", {}).io);
  });
});
