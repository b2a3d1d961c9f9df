import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";

const [SOURCE, BUILT] = ["src", "dist"].map((folder) => join(import.meta.dirname, folder));

/** Tests get the built modules, which Node loads itself. Through Vite, each use of an import is a call of a getter. */
const builtModules: Plugin = {
  name: "built-modules",
  enforce: "pre",
  resolveId(id, importer) {
    if (!importer || !id.startsWith(".")) return null;
    const built = join(BUILT, relative(SOURCE, resolve(dirname(importer), id)));
    return built.startsWith(BUILT) && existsSync(built) ? built : null;
  },
};

export default defineConfig({
  plugins: [builtModules],
  test: {
    include: ["src/**/*.test.ts"],
    setupFiles: ["src/testing/setup.ts"],
    env: { NODE_OPTIONS: `--require ${JSON.stringify(join(SOURCE, "testing/fast-clock.cjs"))}` },
    server: { deps: { external: [BUILT] } },
    isolate: false,
    maxWorkers: 3,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
