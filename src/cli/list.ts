import { Argument, type Command } from "commander";
import { readConfigFile } from "../experiment/config/config-file.js";
import { shippedConfigs } from "../experiment/config/find-configs.js";
import { ALGORITHMS } from "../queries/registry.js";
import { examples, formatTable } from "./terminal.js";

const LISTS = {
  algorithms: {
    columns: ["query", "name", "kind", "source"],
    items: () =>
      ALGORITHMS.map(({ query, name, kind, source }) => ({
        query,
        name,
        exact: kind === "exact",
        source: source.text,
        kind,
      })),
  },
  experiments: {
    columns: ["name", "title"],
    items: () => shippedConfigs().map(({ name, file }) => ({ name, title: readConfigFile(file).value.title })),
  },
};

export function addListCommand(program: Command): void {
  program
    .command("list")
    .description("list the algorithms or the shipped experiments")
    .addArgument(new Argument("<what>").choices(Object.keys(LISTS)))
    .option("--json", "print JSON")
    .addHelpText("after", examples("list experiments", "list algorithms --json"))
    .action((what: keyof typeof LISTS, { json }: { json?: boolean }) => {
      const { columns } = LISTS[what];
      const items: Record<string, unknown>[] = LISTS[what].items();
      const rows = items.map((item) => columns.map((column) => String(item[column])));
      console.log(json ? JSON.stringify(items, null, 2) : formatTable([columns, ...rows]));
    });
}
