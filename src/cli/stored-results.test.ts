// Results and configs of each released format version must keep opening.
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readCsv } from "../experiment/results/csv.js";
import { PACKAGE_ROOT } from "../support/files.js";
import { cli, REAL_CLOCK } from "../testing/cli.js";
import { scratchFolder } from "../testing/folders.js";

const STORED = join(PACKAGE_ROOT, "src/testing/stored");

test.each(readdirSync(STORED))(
  "a run of %s opens in plot and compare, and its config gives the same counts",
  async (version) => {
    const cwd = scratchFolder();
    cpSync(join(STORED, version), cwd, { recursive: true });
    const table = (out, name) => readCsv(join(cwd, out, "small", name));
    const claims = table("old", "claims.csv");
    expect(await cli(["plot", "old"], { cwd })).toMatchObject({ code: 0, stderr: "" });
    expect(table("old", "claims.csv")).toMatchObject(claims);
    expect(existsSync(join(cwd, "old/small/io.png"))).toBe(true);

    await cli(["run", "small.yaml", "--out", "new"], { cwd, env: REAL_CLOCK });
    for (const name of ["results.csv", "queries.csv"]) {
      const [before, after] = ["old", "new"].map((out) => Object.keys(table(out, name)[0]));
      expect(after.slice(0, before.length)).toEqual(before);
    }
    expect((await cli(["compare", "old", "new"], { cwd })).stdout).toContain("Of 4 cells: 4 same");
    expect((await cli(["compare", "old", "new", "--cpu-threshold", "9999"], { cwd })).stdout).toContain(
      "Of 4 cells: 4 undecided",
    );
  },
);
