import { existsSync } from "node:fs";
import { join } from "node:path";
import { Presets, SingleBar } from "cli-progress";
import type { Command } from "commander";
import { catalogue, downloadsOf } from "../data/catalogue.js";
import { DataFinder } from "../data/data-finder.js";
import { download, hasChecksum } from "../data/download.js";
import { readPointFile } from "../data/files/point-file.js";
import { boundsOf, countOf } from "../geometry/points.js";
import { distinctBy } from "../support/collections.js";
import { InputError } from "../support/errors.js";
import { readBytes } from "../support/files.js";
import { numberFrom, unknownName } from "../support/schema.js";
import { DEFAULT_DATA_DIR, dataDirOption, existingDataDir } from "./data-dir.js";
import { valueFlag } from "./flags.js";
import { addFileFlags, addReadingFlags, readContext } from "./reading.js";
import { examples, formatTable } from "./terminal.js";

export function addDatasetsCommand(program: Command): void {
  const datasets = program
    .command("datasets")
    .description("show which data sets are present, download one, or say how a file is read")
    .addHelpText("after", examples("datasets list", "datasets fetch map", "datasets inspect homes.csv"));
  datasets
    .command("list")
    .description("show which data sets are present, and what would stand in for the others")
    .addOption(dataDirOption())
    .option("--json", "print JSON")
    .addHelpText("after", examples("datasets list"))
    .action(list);
  datasets
    .command("fetch")
    .description("download data sets into the data folder")
    .argument("<name...>", 'names from "datasets list"')
    .addOption(dataDirOption())
    .option("--mirror <url>", "the address of a folder that has the same files")
    .option(
      "--timeout <seconds>",
      "how long the server may stay silent",
      valueFlag("--timeout", numberFrom(0.01, 1e6)),
      30,
    )
    .addHelpText("after", examples("datasets fetch map san-joaquin"))
    .action(fetchAll);
  const inspectCommand = datasets
    .command("inspect")
    .description("say how a file of points is read")
    .argument("<file>", '"-" for standard input')
    .option("--json", "print JSON");
  addReadingFlags(addFileFlags(inspectCommand))
    .addHelpText("after", examples("datasets inspect stations.csv --columns LAENGE,BREITE --json"))
    .action(inspect);
}

function list({ dataDir, json }: { dataDir?: string; json?: boolean }): void {
  const finder = new DataFinder(existingDataDir(dataDir));
  const items = [...catalogue()].map(([name, { title, credit, around, generatedRoads, builtIn }]) => {
    const missing = finder.missingFiles(name);
    const isMade = Boolean(builtIn || around || generatedRoads);
    const state = isMade ? "built in" : missing.length === 0 ? "present" : "missing";
    return {
      name,
      state,
      standIn: missing.length > 0 ? finder.entry(name)?.standIn : undefined,
      missing,
      fetchable: downloadsOf(name).length > 0,
      title,
      credit,
    };
  });
  const rows = items.map(({ name, state, standIn, fetchable, title }) => [
    name,
    state === "missing" && fetchable ? "to fetch" : state,
    title,
    standIn ?? "",
  ]);
  console.log(
    json ? JSON.stringify(items, null, 2) : formatTable([["name", "state", "what it is", "stand-in"], ...rows]),
  );
}

async function fetchAll(
  names: string[],
  { dataDir, mirror, timeout }: { dataDir?: string; mirror?: string; timeout: number },
): Promise<void> {
  if (mirror !== undefined && !(/^https?:\/\//.test(mirror) && URL.canParse(mirror)))
    throw new InputError("--mirror: must be an http or https address.");
  for (const name of names) {
    if (!catalogue().has(name)) throw new InputError(unknownName(name, [...catalogue().keys()]));
    if (downloadsOf(name).length === 0)
      throw new InputError(`No address is known for "${name}". See "rfn-bench datasets list".`);
  }
  for (const { file, from, sha256 } of distinctBy(names.flatMap(downloadsOf), (each) => each.file)) {
    const path = join(dataDir || DEFAULT_DATA_DIR, file);
    if (existsSync(path)) {
      if (!hasChecksum(readBytes(path), sha256))
        throw new InputError(`${path} is there already, with another checksum. Move it away first.`);
      console.error(`${path} is there already.`);
      continue;
    }
    const url = `${(mirror ?? from).replace(/\/+$/, "")}/${file}`;
    const bar = new SingleBar(
      { format: "{bar} {value} of {total} kB | ETA {eta} s", barsize: 20, clearOnComplete: true },
      Presets.shades_classic,
    );
    console.error(`Downloading ${url}`);
    bar.start(0, 0);
    const onProgress = (bytes: number, total: number): void => {
      bar.setTotal(Math.ceil(Math.max(bytes, total) / 1000));
      bar.update(Math.ceil(bytes / 1000));
    };
    await download({ url, path, sha256, timeoutSeconds: timeout, onProgress }).finally(() => bar.stop());
    console.log(path);
  }
}

function inspect(path: string, flags: Record<string, unknown>): void {
  const { points, skipped, isGeographic, reading, idOf } = readPointFile(path, readContext(flags));
  const first = Array.from({ length: Math.min(3, countOf(points)) }, (_, row) => ({
    id: idOf(row),
    x: points[2 * row],
    y: points[2 * row + 1],
  }));
  const facts = { points: countOf(points), skipped, bounds: boundsOf(points), geographic: isGeographic, ...reading };
  const lines = [...Object.entries(facts), ...first.map(({ id, x, y }) => [`row ${id}`, [x, y]])].map(
    ([name, value]) => `${`${name}:`.padEnd(13)} ${[value].flat().join(", ")}`,
  );
  console.log(flags.json ? JSON.stringify({ ...facts, first }, null, 2) : lines.join("\n"));
}
