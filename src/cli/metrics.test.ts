// The metrics as a user of the command line and of configs meets them.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, projectWith } from "../testing/cli.js";
import { scratchFolder } from "../testing/folders.js";

const FILES = {
  "ports.csv":
    "id,lon,lat,price\nLeith,-3.17,55.98,1\nBrest,-4.49,48.39,1\nSuva,178.44,-18.14,1\nValdez,-146.35,61.13,9\n",
  "isles.csv": "id,lon,lat\nTonga,184.8,-21.14\nAttu,173.2,52.9\nSkye,-6.2,57.3\n",
  "near.csv": "id,lon,lat\nA,4,52\nB,5,52\n",
  "moves.csv": "time,id,lon,lat\n1,ship,4.1,52\n2,ship,4.1,25\n",
  "nodes.csv": "id,x,y\na,0,0\nb,1,0\nc,1,1\nd,0,1\ne,2,2\nf,2,3\n",
  "edges.csv": "from,to,length\na,b,0.1\nb,c,0.2\nc,d,4\ne,f,1\n",
  "shops.csv": "id,x,y\nSouth,0,0\nNorth,0,1\n",
  "homes.csv": "id,x,y\nCorner,0.9,1\nIsland,2,2\nIslet,2,3\n",
};

function folderWithFiles() {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  return cwd;
}

const query = (words) => cli(["query", ...words.split(" ")], { cwd: folderWithFiles() });
const WORLD = "--facilities ports.csv --users isles.csv";
const ROADS = "--facilities shops.csv --users homes.csv --metric network --nodes nodes.csv --edges edges.csv";

describe("query", () => {
  test("measures on the globe in kilometres, across the date line", async () => {
    const { stdout, stderr } = await query(`rknn --k 1 ${WORLD} --metric geodesic --distances`);
    // The distances are pyproj's.
    expect(stdout).toMatch(
      /^query,id,distance\nLeith,Skye,236\.9626979\d+\nSuva,Tonga,745\.0245306\d+\nValdez,Attu,2572\.5604247\d+\n$/,
    );
    expect(stderr).toBe("");
  });

  test.each([
    `rknn --k 1 ${WORLD} --distances`,
    `brfn ${WORLD} --count --algorithm brute`,
    "mrfn --points ports.csv",
    "fdl --objects ports.csv --locations isles.csv --attributes price:min --competence 5 --top 3 --algorithm sjb",
  ])("--project goes over to the globe for %s", async (words) => {
    const [projected, geodesic] = [await query(`${words} --project`), await query(`${words} --metric geodesic`)];
    expect(projected).toMatchObject({ code: 0, stdout: geodesic.stdout });
    expect(projected.stderr).toMatch(/^note: the points reach .* measured on the globe/);
  });

  test("--project stays on its map where that is true to 1%", async () => {
    const { stdout, stderr } = await query(
      "rknn --k 1 --facilities near.csv --users near.csv --project --algorithm slice",
    );
    expect([stdout, stderr]).toEqual(["query,id\nA,A\nB,B\n", ""]);
  });

  test("--project gives the stretch where the query needs the plane", async () => {
    const named = await query(`rknn --k 1 ${WORLD} --project --algorithm slice`);
    expect(named.stderr).toMatch(
      /^warning: .* stretches distances by up to 94%, so answers can be wrong\. slice needs/,
    );
    // 27 degrees from the centre, the stretch is 0.471 / sin 0.471.
    const trace = await query("rann-monitor --x 2 --facilities near.csv --trace moves.csv --project");
    expect(trace.stderr).toMatch(
      /^warning: .* by up to 3\.8%, so answers can be wrong\. rann-monitor needs the plane\.\n$/,
    );
  });

  test("follows roads, and counts the users that they do not join to a facility", async () => {
    const { stdout, stderr } = await query(`rknn --k 2 ${ROADS} --distances`);
    expect(stdout).toBe("query,id,distance\nSouth,Corner,0.3\nNorth,Corner,4\n");
    expect(stderr).toMatch(/homes\.csv: 2 users can reach no facility by road, such as "Island"/);
    expect((await query(`rknn --k 1 ${ROADS} --count`)).stdout).toBe("query,count\nSouth,1\nNorth,0\n");
    expect((await query(`brfn ${ROADS} --at 2,3 --distances`)).stdout).toBe(
      "query,id,distance\n0,Island,1\n0,Islet,0\n",
    );
  });

  test("gives planar distances too, also as GeoJSON", async () => {
    const { stdout } = await query(
      "brfn --facilities shops.csv --users homes.csv --at -1,-1 --distances --format geojson",
    );
    expect(JSON.parse(stdout).features[2]).toMatchObject({ properties: { id: "Islet", distance: 5 } });
  });

  test.each([
    [
      `rknn --k 1 ${WORLD} --metric geodesic --algorithm tpl`,
      /"tpl" needs the plane.* geodesic\. These do: brute, tuned/,
    ],
    [`rknn --k 1 ${ROADS} --algorithm ./mine`, /"\.\/mine" needs the plane/],
    [`rknn --k 1 ${WORLD} --metric geodesic --at 0,91`, /--at: 0,91 is not a longitude and a latitude/],
    [
      "brfn --facilities ports.csv --users isles.csv --users-columns lat,lon --metric geodesic",
      /isles\.csv.*2.*not a longitude/,
    ],
    [`rknn --k 1 ${WORLD} --metric network`, /--nodes and --edges go together/],
    [`rknn --k 1 ${WORLD} --distances --count`, /--distances/],
  ])("refuses %s", async (words, message) => {
    expect(await query(words)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("a config", () => {
  const world = { generator: "uniform", size: 300, bounds: [-180, -90, 180, 90] };
  const config = {
    query: "rknn",
    params: { k: 2, metric: "geodesic" },
    data: { facilities: world, users: world },
    workload: { count: 5 },
  };

  test("runs the algorithms that take its metric, and counts their I/O", async () => {
    const project = projectWith(config);
    expect((await project.run(["--counts-only"])).code).toBe(0);
    const rows = project.table();
    expect(rows.map(({ algorithm, status }) => `${algorithm} ${status}`)).toEqual(["brute ok", "tuned ok"]);
    expect(rows[0].checksum).toBe(rows[1].checksum);
    for (const { io } of rows) expect(Number(io)).toBeGreaterThan(0);
  });

  test("keeps a reverse part in the plane where the metric is for its parts of fdl", async () => {
    const objects = { ...world, attributes: "IN", attributeCount: 2 };
    const { query, data } = config;
    const project = projectWith({
      params: { k: 2 },
      sweep: { metric: ["euclidean", "manhattan"] },
      workload: { count: 5 },
      algorithms: ["tuned"],
      parts: { near: { query, data }, far: { query: "fdl", data: { objects, locations: world } } },
    });
    expect((await project.run(["--counts-only"])).code).toBe(0);
    const [euclidean, manhattan] = project.table().filter(({ part }) => part === "near");
    expect(manhattan.checksum).toBe(euclidean.checksum);
  });

  test("warns of users that reach no facility", async () => {
    const cwd = folderWithFiles();
    const file = (name) => ({ file: join(cwd, name) });
    const network = { ...file("nodes.csv"), edges: join(cwd, "edges.csv") };
    const data = { facilities: file("shops.csv"), users: file("homes.csv"), network };
    const { code, stderr } = await projectWith({ ...config, params: { k: 1, metric: "network" }, data }).run([
      "--counts-only",
    ]);
    expect([code, stderr]).toEqual([0, expect.stringMatching(/2 users can reach no facility by road, such as row 1/)]);
  });

  test.each([
    [{ algorithms: ["tuned", "slice"] }, /algorithms\[1\].*"slice" needs the plane/],
    [{ workload: { pick: "hull" } }, /workload\.pick.*needs the plane/],
    [{ query: "rkfn", workload: { from: "non-futile" } }, /workload\.from.*needs the plane/],
    [{ data: { facilities: world, users: { generator: "uniform", size: 9 } } }, /data\.users.*has the bounds/],
    [{ data: { facilities: world, users: { ...world, project: [0, 0] } } }, /data\.users.*is in kilometres/],
    [{ params: { k: 1, metric: "network" } }, /data\.network.*is missing/],
  ])("is refused with %j", async (change, message) => {
    expect(await projectWith({ ...config, ...change }).run()).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
