import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "./support/files.js";
import { cli } from "./testing/cli.js";

const read = (path) => readFileSync(join(PACKAGE_ROOT, path), "utf8");
const proseOf = (text) => text.replace(/^```.*?^```/gms, "");
const linksIn = (text) =>
  [...proseOf(text).matchAll(/\[([^\]]*)\]\((?!https?:)([^)]+)\)/g)].map(([, words, to]) => [words, to]);
const anchorsIn = (text) =>
  [...text.matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const PAGES = ["README.md", ...readdirSync(join(PACKAGE_ROOT, "docs")).map((name) => `docs/${name}`)];

const PACKED = ["README.md", "LICENSE", ...JSON.parse(read("package.json")).files];

test.each(PAGES.filter((name) => name.endsWith(".md")))(
  "the links of %s lead somewhere, in the package too",
  (page) => {
    const broken = linksIn(read(page)).filter(([, to]) => {
      const [file, anchor] = to.split("#");
      const target = file ? join(dirname(page), file).replaceAll("\\", "/") : page;
      const isPacked = PACKED.some((path) => `${target}/`.startsWith(`${path}/`));
      return (
        !isPacked || !existsSync(join(PACKAGE_ROOT, target)) || (anchor && !anchorsIn(read(target)).includes(anchor))
      );
    });
    expect(broken).toEqual([]);
  },
);

test("each mistake in the papers names a test that exists", () => {
  const named = PAGES.flatMap((page) => [...read(page).matchAll(/The test is "([^"]+)" in `(\S+\.test\.ts)`/g)]);
  expect(named).toHaveLength(4);
  expect(named.filter(([, name, file]) => !read(file).includes(name))).toEqual([]);
});

const SESSIONS = ["docs/your-points.md", "docs/distances.md"].flatMap((page) => [
  ...read(page).matchAll(/^\$ npx rfn-bench (.*)\n([^`]*)```/gm),
]);

test.each(SESSIONS.map(([, command, output]) => [command, output]))(
  "%s prints what the docs show",
  async (command, stdout) => {
    expect(await cli(command.split(" "), { cwd: join(PACKAGE_ROOT, "examples/stores") })).toEqual({
      code: 0,
      stdout,
      stderr: "",
    });
  },
);
