import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, startCli } from "../testing/cli.js";
import { REAL_DATA, scratchFolder } from "../testing/folders.js";

function inFolderWithFiles(command) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "sites.csv"), 'id,x,y\nmiddle,5,0\n"west, far",0,0\n007,10,0\n');
  writeFileSync(join(cwd, "homes.csv"), "e,n\n1,1\n5,3\n9,1\n8,0\n");
  return cli(command.split(" "), { cwd });
}

const BRFN = "query brfn --facilities sites.csv --users homes.csv --users-columns e,n";

test.each([
  [BRFN, 'query,id\n"west, far",1\n"west, far",2\n"west, far",3\n007,0\n007,1\n'],
  [`${BRFN} --count`, 'query,count\n"west, far",3\n007,2\nmiddle,0\n'],
  [`${BRFN} --at -1,0 --algorithm brute`, "query,id\n0,1\n0,2\n0,3\n"],
  ["query mrfn --points sites.csv --queries homes.csv --queries-columns 1,2", "query,id\n"],
  ["query mrfn --points sites.csv --at 10,0", 'query,id\n0,middle\n0,"west, far"\n'],
])("%s", async (command, stdout) => {
  expect(await inFolderWithFiles(command)).toEqual({ code: 0, stdout, stderr: "" });
});

test.each([
  [`${BRFN} --at 1`, /--at: must be two numbers/],
  [`${BRFN} --algorithm brut`, /Did you mean "brute"/],
  [`${BRFN} --page-size 100`, /at least 512, not 100/],
  ["query mrfn --points homes.csv", /homes\.csv:1: .*--points-columns X,Y/],
  ["query mrfn --points gone.csv", /Cannot read gone\.csv/],
  ["query mrfn", /--points/],
  ["generate unifrom", /Did you mean "uniform"/],
  ["generate uniform --size 0", /at least 1/],
  ["run quikstart", /Did you mean "quickstart"/],
  ["run quickstart --only algorithm=brfm", /Did you mean "brfn"/],
  ["run quickstart --set site=5", /Did you mean "sites"/],
  ["run quickstart --data-dir nowhere", /nowhere does not exist/],
  ["run quickstart --out sites.csv", /Cannot write/],
  ["plot .", /holds no results/],
])("%s is refused with one line and exit 2", async (command, message) => {
  const { code, stdout, stderr } = await inFolderWithFiles(command);
  expect([code, stdout, stderr.trimEnd().split("\n")]).toEqual([2, "", [expect.stringMatching(message)]]);
});

test.each(["run", "plot", "query", "query brfn", "generate", "list"])("%s --help has an example", async (command) => {
  const { code, stdout } = await cli([...command.split(" "), "--help"]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(new RegExp(`Examples?:\\n  rfn-bench ${command} `))]);
});

test("generate follows its seed", async () => {
  const [a, b, c] = await Promise.all(
    ["1", "1", "2"].map((seed) => cli(["generate", "CB", "--size", "5", "--seed", seed])),
  );
  expect(a.stdout).toMatch(/^x,y\n([\d.]+,[\d.]+\n){5}$/);
  expect([a.stdout === b.stdout, a.stdout === c.stdout]).toEqual([true, false]);
});

test("a closed pipe ends the output quietly", async () => {
  const { child, ended } = startCli(["generate", "uniform", "--size", "500000"]);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
});

test("list gives the registry and the shipped experiments", async () => {
  const algorithms = JSON.parse((await cli(["list", "algorithms", "--json"])).stdout);
  expect(algorithms).toContainEqual(
    expect.objectContaining({ query: "mrfn", name: "pfc", exact: true, source: expect.any(String) }),
  );
  expect((await cli(["list", "experiments"])).stdout).toMatch(/^rfn-2009\/fig11 +MRFN/m);
});

// The expected counts were computed independently, with SciPy.
describe.skipIf(!existsSync(REAL_DATA))("the California files (skipped without RFN_BENCH_DATA)", () => {
  test.each([
    ["mrfn --points cal.cnode --at -125,42", "0,10466\n"],
    ["mrfn --points cal.cnode --at -114,32 --algorithm pfc", "0,11611\n"],
    ["mrfn --points cal.cnode --at -119,37", "0,0\n"],
    ["brfn --facilities cal.cnode --users CA", "204,45498\n20618,33601\n20800,15928\n"],
  ])("%s", async (command, rows) => {
    const { stdout } = await cli(["query", ...command.split(" "), "--count"], { cwd: REAL_DATA });
    expect(stdout.slice(0, "query,count\n".length + rows.length)).toBe(`query,count\n${rows}`);
  });
});
