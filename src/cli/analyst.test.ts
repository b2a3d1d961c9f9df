import { execFileSync } from "node:child_process";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { cli, projectWith } from "../testing/cli.js";
import { scratchFolder } from "../testing/folders.js";
import { OGR2OGR } from "../testing/tools.js";

const point = (id, x, y) => `${id},SRID=25832;POINT (${x} ${y})`;
const FILES = {
  "shops.csv": "id,lon,lat\nwest,11.5,48.1\neast,11.7,48.1\n",
  "homes.csv": "id,lon,lat,people,debt,pets\na,11.51,48.11,0.1,1,1\nb,11.52,48.1,0.2,-4,\nc,11.69,48.12,7,0,0\n",
  "turned.csv": "time,id,lon,lat\n1,a,48.1,11.5\n",
  "plain.csv": "11.51,48.11\n",
  "utm.csv": `id,geom\n${point("p", 690000, 5334000)}\n${point("q", 691000, 5334000)}\n`,
  "roads.co": "p aux sp co 2\nv 1 11510000 48110000\nv 2 11690000 48120000\n",
  "open.csv": "id,lon,lat,from,until\nwest,11.5,48.1,2023-03-14 09:00,2023-03-14 10:00\n",
  "walk.csv":
    "time,id,lon,lat\n2023-03-14 08:00,a,11.51,48.1\n2023-03-14T09:00:00,a,11.52,48.1\n2023-03-14 10:00,b,11.7,48.1\n",
  "mine.yaml": "query: rknn\nsweep: { K: [1] }\n",
};

async function inFolder(command) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content);
  return { ...(await cli(command.split(" "), { cwd })), cwd };
}

const RKNN = "query rknn --k 1 --project --facilities shops.csv --users";
const MONITOR = "query rann-monitor --x 1 --project --facilities shops.csv --trace";

test.each([
  [`${RKNN} homes.csv --count --weight people`, "query,count\neast,7\nwest,0.3\n", /^$/],
  [`${RKNN} roads.co`, "query,id\nwest,1\neast,2\n", /^$/],
  [`${RKNN} plain.csv`, "query,id\nwest,0\n", /^note: plain\.csv has no header, so x is taken from column 1/],
  ["query mrfn --points plain.csv", "query,id\n", /note: these coordinates may be longitude and latitude/],
  [
    `${MONITOR} walk.csv --queries open.csv`,
    "time,query,id,event\n2023-03-14T09:00:00,west,a,enter\n2023-03-14 10:00,west,a,leave\n",
    /^$/,
  ],
  [
    `${MONITOR} turned.csv --at 11.5,48.1`,
    "time,query,id,event\n",
    /warning: turned\.csv lies far from shops\.csv.*swapped/,
  ],
  [`${RKNN} homes.csv --count --weight debt`, "", /homes\.csv:3: column 5 \(debt\): "-4" is negative/],
  [`${RKNN} homes.csv --count --weight pets`, "", /homes\.csv:3: the row "b" has no pets/],
  [`${RKNN} homes.csv --weight people`, "", /--weight goes with --count/],
  [`${RKNN} utm.csv`, "", /utm\.csv:2: .* cannot be projected\. The file declares EPSG:25832\. Most of the rows/],
  ["run mine", "", /Did you mean mine\.yaml\?/],
  ["run mine.yaml", "", /mine\.yaml:2: sweep\.K: .*Did you mean "k"\?/],
])("%s", async (command, stdout, stderr) => {
  expect(await inFolder(command)).toMatchObject({
    code: stdout ? 0 : 2,
    stdout,
    stderr: expect.stringMatching(stderr),
  });
});

test.each([
  [`${RKNN} homes.csv`, 3, { query: "west", id: "a" }, [11.51, 48.11]],
  [`${RKNN} homes.csv --count`, 2, { query: "west", count: 2 }, [11.5, 48.1]],
  [`${MONITOR} walk.csv`, 2, { time: "2023-03-14 08:00", query: "west", id: "a", event: "enter" }, [11.51, 48.1]],
  [
    "query fdl --objects homes.csv --locations shops.csv --attributes people:min --competence 1 --project",
    1,
    { rank: 1, location: "east" },
    [11.7, 48.1],
  ],
  ["query mrfn --points utm.csv", 2, { query: "p", id: "q" }, [691000, 5334000], "UTM zone 32N"],
])(
  "%s gives GeoJSON in the inputs' own coordinates",
  async (command, count, properties, coordinates, system = "WGS 84") => {
    const { stdout, cwd } = await inFolder(`${command} --format geojson`);
    expect(JSON.parse(stdout).features[0]).toMatchObject({ properties, geometry: { type: "Point", coordinates } });
    if (!OGR2OGR) return;
    writeFileSync(join(cwd, "out.geojson"), stdout);
    const summary = execFileSync(join(dirname(OGR2OGR), "ogrinfo"), ["-al", "-so", "out.geojson"], {
      cwd,
      encoding: "utf8",
    });
    expect(summary).toMatch(new RegExp(`Feature Count: ${count}\\n.*${system}`, "s"));
  },
);

test("the map of counts has the facilities on top, sized and named, over their users' colours", async () => {
  const [svg, png, pdf] = await Promise.all(
    ["svg", "png", "pdf"].map(async (ending) => {
      const { cwd } = await inFolder(`${RKNN} homes.csv --count --map map.${ending}`);
      return readFileSync(join(cwd, `map.${ending}`), "latin1");
    }),
  );
  expect([png.slice(1, 4), pdf.slice(1, 4)]).toEqual(["PNG", "PDF"]);
  const [, crowd, counted] = /<g class="crowd">(.*?)<\/g>.*?<g class="counted">(.*?)<\/g>/s.exec(svg);
  const discs = [...counted.matchAll(/a([\d.]+) [^>]*?fill="(#\w+)"[^>]*><title>Facilities: (\w+)/g)].reverse();
  const users = discs.map(([, , color]) => new RegExp(`d="([^"]*)" fill="${color}"`).exec(crowd)[1].match(/M/g).length);
  expect([discs.map(([, , , name]) => name), users, (discs[0][1] / discs[1][1]) ** 2]).toEqual([
    ["west", "east"],
    [2, 1],
    expect.closeTo(2, 1),
  ]);
  expect(svg).toMatch(/west: 2<.*class="names".*>west</s);
});

test("a run checks that its data fit, and says when its config is not UTF-8", async () => {
  const shops = { file: "shops.csv" };
  const project = projectWith({});
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(project.cwd, name), content);
  const said = async (facilities, users) => {
    project.write({ query: "brfn", data: { facilities, users } });
    return (await project.run(["--dry-run"])).stderr;
  };
  expect(await said(shops, { file: "utm.csv" })).toMatch(
    /^error: own\.yaml:\d: data.*shops\.csv is in longitude and latitude, and utm\.csv is in EPSG:25832/,
  );
  expect(await said(shops, { generator: "uniform", size: 9 })).toMatch(
    /^warning: .*the generated set of users has coordinates that cannot be/,
  );
  expect(await said({ ...shops, project: [11, 48] }, { file: "homes.csv" })).toContain("not projected alike");
  const scale = [0, 0, 1, 1];
  expect(await said({ ...shops, scale }, { file: "utm.csv", scale })).toBe("");
  writeFileSync(
    join(project.cwd, "own.yaml"),
    Buffer.from("query: mrfn\ntitle: K\xf6ln\ndata: { points: { file: shops.csv } }", "latin1"),
  );
  expect((await project.run(["--dry-run"])).stderr).toContain("own.yaml:2: the file is not UTF-8");
});

test("sets that double, and files past a limit, are refused without being read", async () => {
  const doubled = Array.from({ length: 40 }, (_, i) => [`d${i + 1}`, { merge: [`d${i}`, `d${i}`] }]);
  const datasets = { d0: { generator: "uniform", size: 1e8 }, ...Object.fromEntries(doubled) };
  const project = projectWith({});
  const said = async (points) => {
    project.write({ query: "mrfn", datasets, data: { points } });
    return (await project.run(["--dry-run"])).stderr;
  };
  writeFileSync(join(project.cwd, "huge.csv"), "x,y\n");
  truncateSync(join(project.cwd, "huge.csv"), 2 ** 31);
  expect(await said("d40")).toMatch(/data\.points: is made of over 500 data sets/);
  expect(await said("d2")).toMatch(/data\.points: merges more than the limit/);
  expect(await said({ file: "huge.csv" })).toMatch(/huge\.csv: it is over the limit of 500 MB/);
});
