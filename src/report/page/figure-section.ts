// One experiment on a page: its charts, then its claims, then how it was run.
import type { ClaimRow } from "../../analysis/claims/tables.js";
import { caveatsOf } from "../../analysis/selection.js";
import { distinct } from "../../support/collections.js";
import { plural } from "../../support/numbers.js";
import type { ValueTable } from "../charts/values.js";
import { escapeMarkup } from "../markup.js";
import { claimItem } from "./claim/claim-item.js";
import type { ClaimList } from "./claim-lists.js";
import { type Chart, type Figure, type FileLink, labelOf } from "./figure.js";
import { setUp } from "./set-up.js";

function links(files: FileLink[]): string {
  return files.map(({ name, href }) => `<a href="${escapeMarkup(href)}">${name}</a>`).join(" ");
}

function valueTable({ columns, groups }: ValueTable): string {
  const rowOf = ([first, ...rest]: string[]): string =>
    `<tr><th>${escapeMarkup(first)}${rest.map((cell) => `<td>${escapeMarkup(cell)}`).join("")}`;
  const bodies = groups.map(({ name, rows }) => {
    const head = name && `<tr><th scope="rowgroup" colspan="${columns.length}">${escapeMarkup(name)}`;
    return `<tbody>${head}${rows.map(rowOf).join("")}</tbody>`;
  });
  const heads = columns.map((column) => `<th scope="col">${escapeMarkup(column)}`);
  return `<details class="values"><summary>Values</summary><table><thead><tr>${heads.join("")}</thead>${bodies.join("\n")}</table></details>`;
}

/** Every chart is drawn at the same scale where there is room, so that their text has one size. */
function chartItem({ name, svg, values, downloads }: Chart): string {
  const width = Number(/ width="([\d.]+)"/.exec(svg)?.[1]);
  return `<figure class="chart" style="--width: ${width}"><div role="img" aria-label="${escapeMarkup(values?.caption ?? name)}">${svg}</div>
<figcaption><p class="downloads">${links(downloads)}</p>${values ? valueTable(values) : ""}</figcaption></figure>`;
}

/** The lists that have a claim at this place. A sentence of several figures is listed with the first. */
function listsWith(row: ClaimRow, lists: ClaimList[]): string[] {
  return lists.filter(({ sentences }) => sentences.some(({ scored }) => scored[0].row === row)).map(({ name }) => name);
}

/** A chart marks a missing result, but the reason must not wait behind a closed heading. */
function failures({ cells }: Figure): string {
  const failed = cells.filter(({ status }) => status === "wrong" || status === "error");
  const names = distinct(failed.map(({ algorithm, status }) => `${algorithm} (${status})`));
  return failed.length > 0
    ? `<p class="notice">${plural(failed.length, "measurement")} failed: ${escapeMarkup(names.join(", "))}. The column "note" of results.csv says how.</p>`
    : "";
}

export function figureBody(figure: Figure, lists: ClaimList[] = []): string {
  const { charts, claims, panels, tables } = figure;
  const items = claims.map(
    (row) => `<li data-lists="${listsWith(row, lists).join(" ")}">${claimItem(figure, row)}</li>`,
  );
  return `${failures(figure)}<div class="charts">
${charts.map(chartItem).join("\n")}
</div>
${items.length > 0 ? `<ul class="claims">\n${items.join("\n")}\n</ul>` : ""}
<div class="set-up">${setUp(figure)}
<p class="files"><span>Tables</span> ${links(tables)}</p>
${panels.length > 0 ? `<p class="files"><span>All charts as one figure</span> ${links(panels)}</p>` : ""}</div>`;
}

export function figureSection(figure: Figure, lists: ClaimList[]): string {
  const { run, claims } = figure;
  const id = escapeMarkup(figure.id);
  const within = distinct(claims.flatMap((row) => listsWith(row, lists)));
  const caveats = caveatsOf(run).join(" ");
  return `<section class="figure" id="${id}" data-lists="${within.join(" ")}">
<header><h2><a href="#${id}"><span class="label">${escapeMarkup(labelOf(figure))}</span> ${escapeMarkup(run.config.title ?? "")}</a></h2>
${caveats && `<p class="byline">${escapeMarkup(caveats)}</p>`}</header>
${figureBody(figure, lists)}
</section>`;
}
