// Other programs that some tests need. Each is undefined where it is not on the PATH, and its tests are skipped, except in CI.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function toolNamed(...names) {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found && process.env.TEST_NEEDS_TOOLS) throw new Error(`There is no ${names[0]} on the PATH.`);
  return found;
}

export const CHROMIUM = toolNamed("chromium", "chromium-browser", "google-chrome");
export const COMPILER = toolNamed("g++", "clang++");
export const FIREFOX = toolNamed("firefox-esr", "firefox");
export const GIT = toolNamed("git");
export const OGR2OGR = toolNamed("ogr2ogr");
export const PDFLATEX = toolNamed("pdflatex");
export const PDFTOTEXT = toolNamed("pdftotext");
export const PYTHON = toolNamed("python3");
