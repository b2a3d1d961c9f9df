import { readFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type BuildFailure, build, type Plugin } from "esbuild";
import { InputError } from "../../support/errors.js";
import { fingerprint } from "../../support/hash.js";

const OWN_ENTRIES = new Map([
  ["rfn-bench", new URL("../../bundle/entry.js", import.meta.url).href],
  ["rfn-bench/queries", new URL("../../api/queries-entry.js", import.meta.url).href],
]);

/** Packages stay where they are, by their full address. "rfn-bench" is the running one, wherever that is installed. */
const leavePackages: Plugin = {
  name: "packages",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || isAbsolute(path)) return undefined;
      if (OWN_ENTRIES.has(path)) return { path: OWN_ENTRIES.get(path), external: true };
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      if (found.errors.length > 0) return undefined;
      const isAddress = !found.external && kind !== "require-call";
      return { path: isAddress ? pathToFileURL(found.path).href : found.path, external: true };
    });
  },
};

/** A plugin and its own files as one JavaScript module, and a hash of those files that does not depend on their place. */
export async function bundlePlugin(file: string): Promise<{ code: string; hash: string }> {
  const address = pathToFileURL(resolve(file)).href;
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: [resolve(file)],
      bundle: true,
      write: false,
      metafile: true,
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
      plugins: [leavePackages],
    });
    const sources = Object.keys(metafile.inputs).map((path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n"));
    return { code: outputFiles[0].text, hash: fingerprint(sources) };
  } catch (cause) {
    const [fault] = (cause as BuildFailure).errors ?? [];
    if (!fault) throw cause;
    throw new InputError(`${fault.location ? `${fault.location.file}:${fault.location.line}` : file}: ${fault.text}.`);
  }
}
