// Tells the pages of a report from a user's own files, which may share their folder.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** It names the page, so that a copy which the user keeps under another name is theirs. */
export function markerOf(name: string): string {
  return `<meta name="generator" content="rfn-bench" data-page="${encodeURIComponent(name)}">`;
}

/** Earlier releases wrote only index.html, and had no marker. */
const EARLIER_MARKER = "<title>rfn-bench results</title>";

function hasMarker(path: string, marker: string): boolean {
  try {
    return readFileSync(path).includes(marker);
  } catch {
    // A folder, or a file that is not ours to read.
    return false;
  }
}

/** The names of the pages that this program wrote in a folder. */
export function reportPagesIn(folder: string): string[] {
  return readdirSync(folder).filter(
    (name) =>
      name.endsWith(".html") &&
      (hasMarker(join(folder, name), markerOf(name)) ||
        (name === "index.html" && hasMarker(join(folder, name), EARLIER_MARKER))),
  );
}
