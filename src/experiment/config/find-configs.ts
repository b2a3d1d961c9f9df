import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { distinct, distinctBy, groupBy } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { PACKAGE_ROOT } from "../../support/files.js";
import { nearestTo, suggest } from "../../support/suggest.js";

export interface ConfigSource {
  /** The experiment's name, which is also its folder under `--out`. */
  name: string;
  file: string;
  shipped: boolean;
}

const SHIPPED_FOLDER = join(PACKAGE_ROOT, "experiments");
export const CONFIG_ENDING = /\.(ya?ml|json)$/i;
const RESULT_FILE = /^run\.json$|\.vl\.json$|^_/;
const PAPER_FOLDER = /^[a-z]+-\d{4}\//;

function configFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules" && !RESULT_FILE.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return configFilesIn(path);
      return CONFIG_ENDING.test(entry.name) ? [path] : [];
    });
}

function nameFrom(path: string): string {
  return path.replace(CONFIG_ENDING, "").split(sep).join("/");
}

export function shippedConfigs(): ConfigSource[] {
  return configFilesIn(SHIPPED_FOLDER).map((file) => ({
    name: nameFrom(relative(SHIPPED_FOLDER, file)),
    file,
    shipped: true,
  }));
}

/** A config in the same folder whose name is the same, or nearly, but for its ending. */
function configFileLike(argument: string): string | undefined {
  const folder = dirname(argument);
  const files = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder).filter((file) => CONFIG_ENDING.test(file))
    : [];
  const nearest = nearestTo(nameFrom(basename(argument)), files.map(nameFrom));
  const file = files.find((other) => nameFrom(other) === nearest);
  return file && join(folder, file);
}

/** A shipped name wins over a path that is spelt the same; "./" before the path settles that. */
function configsFor(argument: string, shipped: ConfigSource[]): ConfigSource[] {
  const byName = shipped.filter(
    ({ name }) => `${name}/`.startsWith(`${argument}/`) || (argument === "papers" && PAPER_FOLDER.test(name)),
  );
  if (byName.length > 0) return byName;
  if (!existsSync(argument)) {
    const file = configFileLike(argument);
    const advice = file && ` Did you mean ${file}?`;
    if (CONFIG_ENDING.test(argument))
      throw new InputError(`Cannot read ${argument}: there is no such file.${advice ?? ""}`);
    const names = distinct(["papers", ...shipped.flatMap(({ name }) => [name.split("/")[0], name])]);
    throw new InputError(
      `"${argument}" is no file, folder or shipped experiment.${advice ?? ` ${suggest(argument, names)}`}`,
    );
  }
  const isFolder = statSync(argument).isDirectory();
  const files = isFolder ? configFilesIn(argument) : [argument];
  if (files.length === 0) throw new InputError(`${argument} holds no YAML or JSON file.`);
  return files.map((file) => {
    const name = nameFrom(isFolder ? join(basename(resolve(argument)), relative(argument, file)) : basename(file));
    if (/(^|\/)(\.*|_cells|_cache|_slurm)(\/|$)/.test(name))
      throw new InputError(`${file}: "${name}" cannot name a results folder. Rename the file.`);
    return shipped.find((config) => config.file === resolve(file)) ?? { name, file, shipped: false };
  });
}

export function findConfigs(configArguments: readonly string[]): ConfigSource[] {
  const shipped = shippedConfigs();
  const configs = distinctBy(
    configArguments.flatMap((argument) => configsFor(argument, shipped)),
    ({ file }) => resolve(file),
  );
  for (const [name, [first, second]] of groupBy(configs, (config) => config.name)) {
    if (second) throw new InputError(`${first.file} and ${second.file} would both write to "${name}". Rename one.`);
  }
  return configs;
}
