// Against a stand-in for sbatch that keeps to its manual. scripts/try-slurm.sh has the real one.
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { projectWith } from "../testing/cli.js";

const SBATCH = `#!/usr/bin/env bash
echo "$*" >> calls
cat > "script-$(wc -l < calls | tr -d ' ')"
if [[ "$*" == *--mem=* && "$*" == *--mem-per-cpu* ]]; then echo "fatal: they are mutually exclusive" >&2; exit 1; fi
echo "10$(wc -l < calls | tr -d ' ')"
if [[ " $* " == *" --wait "* ]]; then exit "$JOB_EXIT"; fi
`;

/** Two arrays: brute force needs no tree. */
async function submitted(flags, jobExit = "0") {
  const project = projectWith({
    query: "mrfn",
    sweep: { size: [20, 30] },
    data: { points: { generator: "uniform", size: "$size" } },
    algorithms: ["brute", "chfc"],
    claims: [{ text: "Few reads", bound: { metric: "io" }, atMost: 999 }],
  });
  writeFileSync(join(project.cwd, "sbatch"), SBATCH, { mode: 0o755 });
  const ended = await project.run(["--slurm", ...flags], {
    PATH: project.cwd + delimiter + process.env.PATH,
    JOB_EXIT: jobExit,
  });
  const read = (name) => readFileSync(join(project.cwd, name), "utf8");
  return { ...ended, calls: () => read("calls").trim().split("\n"), read };
}

test("a submission says what it asks for, and its jobs plan the same cells", async () => {
  const { code, stdout, calls, read } = await submitted([
    "--set",
    "workload.count=3",
    "--require-claims",
    "--require-holds",
  ]);
  expect([code, calls().length]).toEqual([0, 3]);
  expect(stdout).toContain(
    "Job 101: 2 cells, each with --time=4 --mem=2560M\nJob 102: 2 cells, each with --time=64 --mem=2560M",
  );
  expect(stdout).toContain("60 of those minutes are for building trees");
  expect(read("script-3")).toMatch(
    /'own.yaml' .*'--require-claims' '--require-holds' .*'--set=workload.count=3' --slurm-step gather/,
  );
});

test("the user's memory takes the place of ours", async () => {
  const { code, calls } = await submitted(["--sbatch=--mem-per-cpu=3G"]);
  expect([code, calls().filter((call) => call.includes("--mem-per-cpu=3G")).length]).toEqual([0, 3]);
});

test("a limit on an array holds for all the cells, and not for the gathering", async () => {
  const [first, second, gathering] = (await submitted(["--sbatch=--array=0-99%5"])).calls();
  expect(first).toContain("--array=0-1%5");
  expect(second).toMatch(/--array=0-1%5 --dependency=afterany:101/);
  expect(gathering).not.toContain("--array");
  expect(await submitted(["--sbatch=--array=0-3"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Only its limit"),
  });
});

test.each([0, 1])("--wait waits for the gathering, and passes on its exit code %i", async (jobExit) => {
  const { code, stdout, calls } = await submitted(["--sbatch=--wait"], String(jobExit));
  expect(calls().map((call) => call.includes("--wait"))).toEqual([false, false, true]);
  expect([code, stdout.includes("Gathering: job 103")]).toEqual([jobExit, true]);
});
