import { Presets, SingleBar } from "cli-progress";
import type { Command } from "commander";
import { type FetchOptions, fetchDatasets, inspectFile, listDatasets } from "../api/datasets.js";
import { numberFrom } from "../support/schema.js";
import { dataDirOption, valueFlag } from "./flags.js";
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
  const items = listDatasets(dataDir);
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

async function fetchAll(names: string[], options: FetchOptions): Promise<void> {
  const bar = new SingleBar(
    { format: "{bar} {value} of {total} kB | ETA {eta} s", barsize: 20, clearOnComplete: true },
    Presets.shades_classic,
  );
  await fetchDatasets(names, options, {
    found: (path) => console.error(`${path} is there already.`),
    started(url) {
      console.error(`Downloading ${url}`);
      bar.start(0, 0);
    },
    advanced(bytes, total) {
      bar.setTotal(Math.ceil(Math.max(bytes, total) / 1000));
      bar.update(Math.ceil(bytes / 1000));
    },
    stored(path) {
      bar.stop();
      console.log(path);
    },
  }).finally(() => bar.stop());
}

function inspect(path: string, flags: Record<string, unknown>): void {
  const { facts, first } = inspectFile(path, readContext(flags));
  const lines = [...Object.entries(facts), ...first.map(({ id, x, y }) => [`row ${id}`, [x, y]])].map(
    ([name, value]) => `${`${name}:`.padEnd(13)} ${[value].flat().join(", ")}`,
  );
  console.log(flags.json ? JSON.stringify({ ...facts, first }, null, 2) : lines.join("\n"));
}
