import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type BuildFailure, build, type Plugin } from "esbuild";
import { InputError } from "../../support/errors.js";
import { fingerprint } from "../../support/hash.js";
import type { Guest } from "../cell/protocol.js";
import { hashesOf } from "./guest-files.js";

const OWN_ENTRIES = new Map([
  ["rfn-bench", new URL("../../bundle/entry.js", import.meta.url).href],
  ["rfn-bench/queries", new URL("../../api/queries-entry.js", import.meta.url).href],
]);

/** Packages stay where they are, by their full address. "rfn-bench" is the running one, wherever that is installed. */
const leavePackages = (entries: Set<string>): Plugin => ({
  name: "packages",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || isAbsolute(path)) return undefined;
      if (OWN_ENTRIES.has(path)) return { path: OWN_ENTRIES.get(path), external: true };
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      if (found.errors.length > 0) return undefined;
      if (!found.external) entries.add(found.path);
      const isAddress = !found.external && kind !== "require-call";
      return { path: isAddress ? pathToFileURL(found.path).href : found.path, external: true };
    });
  },
});

/** Each file is read once, so that what is hashed is what was bundled, even if it is being edited. */
const keepSources = (sources: string[]): Plugin => ({
  name: "sources",
  setup(bundler) {
    bundler.onLoad({ filter: /./, namespace: "file" }, ({ path }) => {
      const contents = readFileSync(path, "utf8");
      sources.push(contents.replaceAll("\r\n", "\n"));
      return { contents, loader: "default" };
    });
  },
});

/** The nearest package.json above a file that names a version. */
function manifestsAbove(path: string): string[] {
  const manifest = join(dirname(path), "package.json");
  if (existsSync(manifest) && /"version"\s*:/.test(readFileSync(manifest, "utf8"))) return [manifest];
  return dirname(path) === path ? [] : manifestsAbove(dirname(path));
}

/**
 * A plugin and its own files as one JavaScript module. Its packages are loaded in each cell, so `files` has the entry and the
 * package.json of each. The hash covers all of those, and does not depend on their place.
 */
export async function bundlePlugin(file: string): Promise<{ code: string; hash: string; files: Guest["files"] }> {
  const entries = new Set<string>();
  const sources: string[] = [];
  const address = pathToFileURL(resolve(file)).href;
  try {
    const { outputFiles } = await build({
      entryPoints: [resolve(file)],
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      target: `node${process.versions.node}`,
      logLevel: "silent",
      define: { "import.meta.url": JSON.stringify(address) },
      banner: { js: `const require = (await import("node:module")).createRequire(${JSON.stringify(address)});` },
      // For a stack trace that names the plugin's own files and lines. Nothing is written.
      outfile: `${resolve(file)}.bundle`,
      sourcemap: "inline",
      sourcesContent: false,
      footer: { js: `//# sourceURL=${address}.bundle` },
      plugins: [leavePackages(entries), keepSources(sources)],
    });
    const files = hashesOf([...entries].flatMap((entry) => [entry, ...manifestsAbove(entry)]));
    return { code: outputFiles[0].text, hash: fingerprint([sources.sort(), Object.values(files).sort()]), files };
  } catch (cause) {
    const [fault] = (cause as BuildFailure).errors ?? [];
    if (!fault) throw cause;
    throw new InputError(`${fault.location ? `${fault.location.file}:${fault.location.line}` : file}: ${fault.text}.`);
  }
}
