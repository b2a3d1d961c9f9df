// The git commit that a config comes from.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import type { ConfigSource } from "../config/find-configs.js";
import type { GitState } from "../results/format.js";
import { reportPagesIn } from "../results/report-pages.js";

/** What a run writes beside its experiments' folders and its report. */
const RUN_FILES = ["failures", "_cells", "_cache", "_slurm", "_lock"];
const MOST_SECONDS = 30;

/** Undefined where git is missing or fails. */
function git(folder: string, ...args: string[]): string | undefined {
  // A git hook sets these for its own repository, which need not be the config's.
  const { GIT_DIR: _, GIT_WORK_TREE: __, GIT_INDEX_FILE: ___, ...env } = process.env;
  const { status, stdout } = spawnSync("git", ["--no-optional-locks", ...args], {
    cwd: folder,
    env,
    encoding: "utf8",
    timeout: 1000 * MOST_SECONDS,
    maxBuffer: 2 ** 28,
  });
  return status === 0 ? stdout : undefined;
}

function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}

function stateOf(folder: string, results: string[]): GitState | undefined {
  // The repository around an installed package is someone else's, and says nothing of that package.
  if (folder.split(sep).includes("node_modules")) return undefined;
  const [top, commit] = git(folder, "rev-parse", "--show-toplevel", "HEAD")?.split("\n") ?? [];
  if (!commit) return undefined;
  const excluded = results
    .filter((path) => holds(top, path))
    .map((path) => `:(exclude,literal)${relative(top, path).split(sep).join("/")}`);
  const changes = git(top, "status", "--porcelain", "--untracked-files=normal", "--", ".", ...excluded);
  return changes === undefined ? undefined : { commit, hasChanges: changes !== "" };
}

/** Adds the state of each config's repository. What a run writes to `out` does not count as a change. */
export function withGitStates<Source extends ConfigSource>(
  sources: readonly Source[],
  out: string,
): (Source & { git?: GitState })[] {
  const resultsBeside = (folder: string): string[] => {
    if (!existsSync(out)) return [];
    const real = realpathSync(out);
    // As under `--out .`, where the rest of the folder is the user's.
    if (!holds(real, folder)) return [real];
    return [...RUN_FILES, ...reportPagesIn(real), ...sources.map(({ name }) => name)].map((name) => join(real, name));
  };
  const states = new Map<string, GitState | undefined>();
  return sources.map((source) => {
    const folder = realpathSync(dirname(source.file));
    if (!states.has(folder)) states.set(folder, stateOf(folder, resultsBeside(folder)));
    return { ...source, git: states.get(folder) };
  });
}
