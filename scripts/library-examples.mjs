// Writes the examples of docs/library.md into the current folder, with each "// → value" as an assertion.
import { readFileSync, writeFileSync } from "node:fs";

const page = readFileSync(new URL("../docs/library.md", import.meta.url), "utf8");
for (const [i, [, code]] of [...page.matchAll(/^```ts\n(.*?)^```$/gms)].entries()) {
  const checked = code.replace(/^(.+); \/\/ → (.+)$/gm, "assert.deepEqual($1, $2);");
  writeFileSync(`example-${i + 1}.ts`, `import assert from "node:assert/strict";\n${checked}`);
}
