// Bundles the programs in dist/, since loading their several hundred modules would be most of a short run's time.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { build } from "rolldown";

const FOLDER = "dist/bundle";
/** Each file is replaced by one that loads its bundle. */
const PROGRAMS = {
  cli: "dist/cli/main.js",
  cell: "dist/experiment/cell/process-main.js",
  watchdog: "dist/experiment/cell/watchdog.js",
  worker: "dist/api/threads/worker-main.js",
  describe: "dist/experiment/plugins/describe-main.js",
};
/** These share their modules with the programs: for plugins, and for the tests that give an algorithm a fault. */
const MODULES = { entry: "dist/api/entry.js", registry: "dist/queries/registry.js" };
/** Native, or needed only for charts or downloads. */
const LEFT_OUT = /^(node:|vega|pdfkit|@pdfmake|@resvg|esbuild|undici)/;

const pathFrom = (folder, file) => relative(folder, file).split(sep).join("/");

/** A module finds other files from where the compiler put it. */
const keepAddresses = {
  name: "addresses",
  transform(code, id) {
    if (!id.startsWith(resolve("dist"))) return null;
    const address = `new URL(${JSON.stringify(pathFrom(FOLDER, id))}, import.meta.url).href`;
    return code.replace(/(?<!")import\.meta\.url/g, address);
  },
};

function licencesOf(chunks) {
  const folders = chunks
    .flatMap(({ moduleIds = [] }) => moduleIds)
    .flatMap((id) => /^.*node_modules.(@[^\\/]+.)?[^\\/]+/.exec(id)?.[0] ?? []);
  const texts = [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    // A package with no file for its licence has it at the end of its README.
    const files = readdirSync(folder);
    const file = files.find((each) => /^licen[cs]e/i.test(each)) ?? files.find((each) => /^readme/i.test(each));
    return `${name} (${license})\n\n${readFileSync(join(folder, file), "utf8")}`;
  });
  return texts.join(`\n${"-".repeat(80)}\n`);
}

export async function bundle() {
  const { output } = await build({
    input: { ...PROGRAMS, ...MODULES },
    platform: "node",
    external: LEFT_OUT,
    plugins: [keepAddresses],
    output: { dir: FOLDER, comments: false },
  });
  writeFileSync(join(FOLDER, "LICENSES.txt"), licencesOf(output));
  for (const [name, file] of Object.entries(PROGRAMS))
    writeFileSync(file, `#!/usr/bin/env node\nimport "${pathFrom(dirname(file), join(FOLDER, `${name}.js`))}";\n`);
}
