// Hashes the built code by what it can affect, so that an edit makes only those cells be measured again.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";

const DIST = resolve(import.meta.dirname, "../dist");
const [REGISTRY, FASTEST] = ["queries/registry.js", "queries/fastest.js"].map((file) => join(DIST, file));
const IMPORT = /(?:^(?:import|export)\b[^";]*?\bfrom |^import |\bimport\(|\brequire\(|\.url\)\()"([^"]+)"/gm;

const filesIn = (folder) =>
  readdirSync(join(DIST, folder), { recursive: true }).flatMap((file) =>
    file.endsWith(".js") ? join(DIST, folder, file) : [],
  );

/** As Node finds it. A module of Node's own has none. */
function manifestOf(specifier, folder) {
  const path = join(folder, "node_modules", /^(@[^/]+\/)?[^/]+/.exec(specifier)[0], "package.json");
  if (existsSync(path)) return path;
  return folder === dirname(folder) ? [] : manifestOf(specifier, dirname(folder));
}

/** `read` gives the text of a file, so that a test can suppose an edit. */
export async function fingerprintsOf(read = (path) => readFileSync(path, "utf8")) {
  const known = new Map();
  /** A module counts by its text, and a package by its version. */
  const entryOf = (path) => {
    if (known.has(path)) return known.get(path);
    const text = read(path).replaceAll("\r\n", "\n");
    const manifest = path.endsWith("package.json") && JSON.parse(text);
    const specifiers = manifest
      ? Object.keys(manifest.dependencies ?? {})
      : [...text.matchAll(IMPORT)].map(([, name]) => name);
    const entry = {
      content: manifest
        ? `${manifest.name}@${manifest.version}`
        : `${relative(DIST, path).split(sep).join("/")}\n${text}`,
      imports: specifiers.flatMap((name) =>
        name.startsWith(".") ? join(dirname(path), name) : manifestOf(name, dirname(path)),
      ),
    };
    known.set(path, entry);
    return entry;
  };
  /** The two lists of algorithms are followed only where they are among the roots. */
  const hashFrom = (roots) => {
    const reached = new Set(roots);
    for (const path of reached) {
      const isList = (path === REGISTRY || path === FASTEST) && !roots.includes(path);
      if (isList) reached.delete(path);
      else for (const other of entryOf(path).imports) reached.add(other);
    }
    const contents = [...reached].map((path) => entryOf(path).content).sort();
    return createHash("sha256").update(JSON.stringify(contents)).digest("hex").slice(0, 24);
  };

  const homes = new Map();
  for (const path of entryOf(REGISTRY).imports) {
    for (const value of Object.values(await import(pathToFileURL(path))).flat()) homes.set(value, path);
  }
  const { ALGORITHMS, findQueryType } = await import(pathToFileURL(REGISTRY));
  const measuring = filesIn("experiment/cell");
  const algorithms = ALGORITHMS.map((algorithm) => {
    const own = [algorithm, findQueryType(algorithm.query)].map((value) => homes.get(value));
    // An approximate answer is held against that of the fastest exact algorithm.
    const gauge = algorithm.kind === "approximate" ? [FASTEST] : [];
    return [`${algorithm.query} ${algorithm.name}`, hashFrom([...measuring, ...own, ...gauge])];
  });
  return {
    all: hashFrom([...measuring, ...filesIn("data"), REGISTRY, FASTEST]),
    data: hashFrom(filesIn("data")),
    // A plugin may call any built-in algorithm.
    plugin: hashFrom([...measuring, REGISTRY, FASTEST]),
    algorithms: Object.fromEntries(algorithms),
  };
}
