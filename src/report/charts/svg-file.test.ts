import { Resvg } from "@resvg/resvg-js";
import { expect, test } from "vitest";
import { presentationSchema } from "../../experiment/config/config-schema.js";
import { readResults } from "../../experiment/results/read-results.js";
import { PACKAGE_ROOT } from "../../support/files.js";
import { formatNumber } from "../../support/numbers.js";
import { chartSpecs } from "../write-charts.js";
import { FONT_FILE } from "./font.js";
import { renderSvg } from "./render.js";
import { readSvgFile, svgFileOf } from "./svg-file.js";

const results = readResults(`${PACKAGE_ROOT}src/testing/stored/format-1/old/small`);
const [{ coordinates, values: measured }] = results.rows;

function chartOf(chart, labels = {}) {
  const presentation = presentationSchema.parse({
    charts: [{ x: results.dimensions[0], y: "cpu_ms", ...chart }],
    labels,
  });
  return [...chartSpecs(presentation, results, () => {}).values()][0];
}

const pixelsOf = (svg) => new Resvg(svg, { font: { fontFiles: [FONT_FILE], loadSystemFonts: false } }).render().pixels;

test.each(["line", "bar"])("the stored file of a %s chart is smaller, and the same picture", async (type) => {
  const { spec, values } = chartOf({ type, band: "interval" });
  const rendered = await renderSvg(spec);
  const file = svgFileOf(rendered, values);
  const [before, after] = [rendered, file].map(pixelsOf);
  const difference = before.reduce((sum, level, i) => sum + Math.abs(level - after[i]), 0);
  expect(difference / before.length).toBeLessThan(0.1);
  expect(file.length).toBeLessThan(0.7 * rendered.length);
});

test("the file gives back its table, whatever the labels hold", async () => {
  const label = '</metadata> $& fill="red" 1.23456';
  const { spec, values } = chartOf({}, { [coordinates.algorithm]: label });
  const stored = readSvgFile(svgFileOf(await renderSvg(spec), values));
  expect([stored.values, stored.values.groups[0].name]).toEqual([values, label]);
  expect(stored.svg).toContain('>&lt;/metadata&gt; $&amp; fill="red" 1.23456<');
  expect(stored.svg).not.toContain("<metadata>");
});

test("a stacked bar's table has the whole and each part, with their own intervals", () => {
  const rowsOf = (chart) => chartOf(chart).values.groups.map(({ rows }) => rows);
  const [, ...parts] = rowsOf({ type: "stacked", y: ["io", "cpu_ms"] });
  expect(parts.slice(0, 2)).toEqual(["io", "cpu_ms"].map((y) => rowsOf({ type: "bar", y })[0]));
  expect(parts[1][0][2]).toContain(" to ");
});

test("the table has each value with its interval, also where the chart draws percentiles", () => {
  const { columns, groups } = chartOf({ band: [5, 95] }).values;
  const [value, low, high] = ["cpu_ms", "cpu_ms_low", "cpu_ms_high"].map((column) => formatNumber(measured[column]));
  expect(columns.slice(1)).toEqual(["CPU time per query (ms)", "95% interval", "Percentiles 5 to 95"]);
  expect(groups[0].rows[0].slice(1, 3)).toEqual([value, `${low} to ${high}`]);
});
