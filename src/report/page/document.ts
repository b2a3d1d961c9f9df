// What every page has around its content. Its styles and script are inlined, so that it can be passed on alone.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { markerOf } from "../../experiment/results/report-pages.js";
import { escapeMarkup } from "../markup.js";

const ASSETS = new URL("assets/", import.meta.url);

/** A browser hashes a script with its line ends made plain, whatever a checkout made of them. */
function assetsEndingIn(ending: string): string {
  return readdirSync(ASSETS)
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => readFileSync(new URL(name, ASSETS), "utf8").replaceAll("\r\n", "\n"))
    .join("\n");
}

const STYLE = assetsEndingIn(".css");
const SCRIPT = assetsEndingIn(".js");
/** A page loads nothing, and runs no script but its own, whatever the inlined charts hold. */
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;

export function documentOf(file: string, title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${markerOf(file)}
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
${body}
<script type="module">${SCRIPT}</script>
</body>
</html>
`;
}
