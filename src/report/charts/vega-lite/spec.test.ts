import { createRequire } from "node:module";
import Ajv from "ajv";
import { afterEach, expect, test, vi } from "vitest";
import { presentationSchema } from "../../../experiment/config/config-schema.js";
import { ALGORITHMS } from "../../../queries/registry.js";
import { resultsOf, rowOf } from "../../../testing/results.js";
import { chartSpecs } from "../../write-charts.js";
import { lookAt, lookPlaces } from "../looks.js";
import { renderPdf, renderPng, renderSvg } from "../render.js";

const warnings = vi.spyOn(console, "warn");
afterEach(() => expect(warnings).not.toHaveBeenCalled());

const rows = [
  rowOf("brute", 100, [400, 600], "partial"),
  rowOf("brute", 20, [90, 110]),
  rowOf("brute", 3000, [], "timeout"),
  rowOf("chfc", 100, 0, "ok", { cell_io: 0, range_io: 0 }),
  rowOf("chfc", 20, 1, "ok", { cell_io: 0, range_io: 1 }),
  rowOf("chfc", 3000, [4, 6], "ok", { cell_io: 2, range_io: 3 }),
];

const schema = createRequire(import.meta.url)("vega-lite/vega-lite-schema.json");
const ajv = new Ajv({ strict: false, validateFormats: false, inlineRefs: false, code: { optimize: false } });
const isValid = ajv.compile(schema);

/** Every chart that a test draws must also pass the schema that it names. */
async function drawn(presentation, some, warn = expect.unreachable) {
  const specs = chartSpecs(presentationSchema.parse(presentation), resultsOf(some), warn);
  const spec = JSON.parse(JSON.stringify([...specs.values()].at(-1).spec));
  expect(isValid(spec) || isValid.errors.toSorted((a, b) => b.instancePath.length - a.instancePath.length)[0]).toBe(
    true,
  );
  const svg = await renderSvg(spec);
  expect(svg).not.toMatch(/NaN|undefined|Infinity/);
  const texts = [...svg.matchAll(/>([^<>]+)<\/(?:text|tspan)>/g)].map(([, text]) => text);
  return { svg, texts, names: [...specs.keys()], width: Number(/ width="([\d.]+)"/.exec(svg)[1]) };
}

const draw = (chart, some = rows) => drawn({ charts: [{ x: "size", y: "io", ...chart }] }, some);
const markersIn = (svg) =>
  [...svg.matchAll(/aria-roledescription="point" transform="translate\(([\d.]+),([\d.]+)\)" d="([^"]+)"/g)].map(
    ([, x, y, shape]) => ({ x: Number(x), y: Number(y), shape }),
  );

const barHeights = (svg) =>
  [...svg.matchAll(/aria-roledescription="bar" d="M[^"]*?v([\d.]+)/g)].map(([, height]) => Number(height));

test.each(["line", "bar"])(
  "a %s chart marks zero, partial and missing cells, and has units and a legend",
  async (type) => {
    const { texts } = await draw({ type, scale: "log" });
    expect(texts).toEqual(
      expect.arrayContaining(["0", "*", "×", "brute", "chfc", "I/O per query (page faults)", "Number of points"]),
    );
    expect(texts.join(" ")).toMatch(/Zero is drawn apart.*Partial.*No result: brute \(timeout\)/);
    // At their true distances, the first two would touch.
    expect(texts.slice(0, 3).join(" ")).toMatch(type === "bar" ? "20 100 3,000" : "20 3,000");
  },
);

test("on a log axis no bar vanishes, at zero or at the lowest power of ten", async () => {
  for (const some of [rows, rows.filter((row) => row.values.io > 0), [rowOf("chfc", 1, 0)]]) {
    const heights = barHeights((await draw({ type: "bar", scale: "log" }, some)).svg);
    expect(heights).toHaveLength(some.filter((row) => row.queries.length > 0).length);
    expect(Math.min(...heights)).toBeGreaterThan(3);
  }
});

test("the segments of a stacked bar are as high as their values", async () => {
  const { svg, texts } = await draw({ type: "stacked", y: ["cell_io", "range_io"], without: ["brute"] });
  const [zero, one, two, three] = barHeights(svg);
  expect([zero, two / one, three / one]).toEqual([0, expect.closeTo(2), expect.closeTo(3)]);
  expect(texts).toEqual(expect.arrayContaining(["Cell", "Range", "I/O per query (page faults)"]));
});

test("a band is drawn and explained", async () => {
  const { svg, texts } = await draw({ band: [5, 95] });
  expect([svg.includes("mark-area"), texts.join(" ")]).toEqual([true, expect.stringContaining("percentiles 5 to 95")]);
});

test("a scatter has a dot for each query", async () => {
  const { svg } = await draw({ type: "scatter", x: "io", scale: "log", xScale: "log" });
  expect(svg.match(/aria-roledescription="point"/g)).toHaveLength(8);
});

test("a scatter tells the variants of an algorithm apart", async () => {
  const { svg } = await draw({ type: "scatter", x: "io" });
  const symbols = svg.match(/role-legend-symbol[^>]*><path[^>]*>/g);
  expect(new Set(symbols.map((symbol) => symbol.match(/ (d|fill)="[^"]*"/g).join())).size).toBe(symbols.length);
});

test("the markers of bars stand in one row, at no value's height", async () => {
  const { svg } = await draw({ type: "bar" });
  const heights = [...svg.matchAll(/aria-roledescription="point" transform="translate\([\d.]+,([\d.]+)/g)];
  expect([heights.length, new Set(heights.map(([, y]) => y)).size]).toEqual([5, 1]);
});

test("a title stays text", async () => {
  const { svg } = await draw({ title: "<script>&\u0001" });
  expect(svg).toContain("&lt;script&gt;&amp;");
  expect(renderPng(svg).length).toBeGreaterThan(0);
});

test("the PNG and the PDF fit one column of a paper, and the PDF embeds its font", async () => {
  const { svg } = await draw({ scale: "log" });
  const pdf = (await renderPdf(svg)).toString("latin1");
  const width = Number(/MediaBox \[0 0 ([\d.]+)/.exec(pdf)[1]);
  expect(width / 72).toBeLessThan(3.5);
  expect(renderPng(svg).readUInt32BE(16)).toBe(5 * width);
  expect([pdf.includes("FontFile2"), pdf.includes("Helvetica")]).toEqual([true, false]);
});

test("an algorithm has one look whatever it is drawn with, and no other has that look", () => {
  expect(lookPlaces(["mine", "chfc"]).get("chfc")).toBe(lookPlaces(["chfc", "pfc"]).get("chfc"));
  const places = lookPlaces(ALGORITHMS.map(({ name }) => name));
  const inGrey = [...places.values()].map((place) => `${lookAt(place).shape} ${lookAt(place).dash}`);
  expect(new Set(inGrey).size).toBe(places.size);
});

test("a look goes by the name alone, so a new algorithm moves no other", () => {
  const before = lookPlaces(["brute", "contour", "tuned", "mine"]);
  const after = lookPlaces(["brute", "contour", "tuned", "mine", "new-one"]);
  expect([...after].slice(0, 4)).toEqual([...before]);
  expect(["brute", "contour", "tuned"].map((name) => lookAt(before.get(name)).color)).toEqual([
    "#3c3c3c",
    "#7ec8f0",
    "#e69f00",
  ]);
});

test("legend symbols have an outline, so that a hollow one shows", async () => {
  const symbols = (await draw({})).svg.match(/role-legend-symbol[^>]*><path[^>]*>/g);
  expect(symbols).toEqual(Array(2).fill(expect.stringContaining('stroke="#1a1a1a"')));
});

test("the schema refuses what Vega-Lite does not know", () => {
  const spec = { data: { values: [] }, mark: "point" };
  expect([spec, { ...spec, config: { legend: { layout: {} } } }].map((one) => isValid(one))).toEqual([true, false]);
});

test("a scatter of a data set has a dot for each point", async () => {
  const points = [0, 1, 2].map((x) => ({ input: "points", x, y: x * x }));
  const { svg } = await draw({ type: "scatter", data: "points" }, [{ ...rows[1], points }]);
  expect(svg.match(/<path transform="translate/g)).toHaveLength(3);
});

test("series that coincide have their markers side by side, and ten series have ten markers", async () => {
  const names = ["brute", "pfc", "chfc", "contour", "aggressive-filtering", "rq", "irq", "tpl", "slice", "nii"];
  const { svg, texts } = await draw(
    {},
    names.flatMap((name) => [rowOf(name, 1, 5), rowOf(name, 2, 7)]),
  );
  const markers = markersIn(svg);
  const lefts = markers.map(({ x }) => x).sort((a, b) => a - b);
  expect(Math.min(...lefts.slice(1).map((x, i) => x - lefts[i]))).toBeGreaterThan(4);
  expect([lefts[0] > 0, lefts[19] < 196, new Set(markers.map(({ y }) => y)).size]).toEqual([true, true, 2]);
  expect([new Set(markers.map(({ shape }) => shape)).size, texts.join(" ")]).toEqual([
    10,
    expect.stringContaining("side by side"),
  ]);
});

test("a chart of one bar is narrow", async () => {
  const { svg, width } = await draw({ type: "bar" }, [rows[1]]);
  expect([width < 130, /roledescription="bar" d="M[^"]*?h([\d.]+)/.exec(svg)[1]]).toEqual([true, "24"]);
});

test("a bar above yMax loses the excess from its largest part, and has its value written", async () => {
  const some = [
    rowOf("chfc", 1, 10, "ok", { cell_io: 6, range_io: 4 }),
    rowOf("chfc", 2, 904, "ok", { cell_io: 900, range_io: 4 }),
  ];
  const { svg, texts } = await draw({ type: "stacked", y: ["cell_io", "range_io"], yMax: 20 }, some);
  const heights = barHeights(svg);
  expect(heights.map((height) => (6 * height) / heights[0])).toEqual([6, 4, 16, 4].map((size) => expect.closeTo(size)));
  expect(texts).toContain("904");
});

test.each([
  ["column", 241],
  ["page", 506],
])("panels fit a %s, with letters, one legend and a shared axis", async (width, most) => {
  const charts = [
    { name: "a", title: "First", x: "size", y: "io", scale: "log", band: "interval", where: { algorithm: "brute" } },
    { name: "b", panel: "Second", x: "size", y: "io", scale: "log", type: "bar", where: { algorithm: "chfc" } },
    { name: "c", panel: false, x: "size", y: "io" },
    { name: "d", x: "size", y: ["cell_io", "range_io"], type: "stacked", yTitle: "Faults", without: ["brute"] },
    { name: "e", x: "io", y: "io", type: "scatter", yTitle: "Dots" },
  ];
  const figure = await drawn({ charts, panels: { width, share: ["y"] } }, rows);
  expect(figure.names).toEqual(["a", "b", "c", "d", "e", "figure"]);
  expect([figure.width <= most, figure.width > 0.93 * most]).toEqual([true, true]);
  expect(figure.texts.filter((text) => /^\(\w\)|^(brute|chfc|Cell|I\/O per query.*)$/.test(text)).sort()).toEqual(
    ["(a) I/O, First", "(b) Second", "(c) Faults", "(d) Dots", "Cell", "I/O per query (page faults)", "brute", "chfc"]
      .concat(width === "page" ? "I/O per query (page faults)" : "I/O per query")
      .sort(),
  );
});

test("an algorithm that is in no chart is warned of, unless a chart leaves it out by name", async () => {
  const warn = vi.fn();
  const charts = [{ x: "size", y: "io", where: { algorithm: "chfc" } }];
  chartSpecs(presentationSchema.parse({ charts }), resultsOf(rows), warn);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("brute is in no chart")]]);
  const { texts } = await draw({ without: ["brute"] });
  expect(["chfc", "brute"].map((name) => texts.includes(name))).toEqual([true, false]);
});
test("error bars take the place of a band, and span the range at each point", async () => {
  const { svg } = await draw({ band: [0, 100], errorBars: true }, rows.slice(0, 2));
  const bars = [
    ...svg.matchAll(/<line transform="translate\(([\d.]+),([\d.]+)\)" x2="0" y2="(-[\d.]+)" stroke="#3c3c3c"/g),
  ];
  const [wide, narrow] = bars.map(([, x, y, height]) => ({ x: Number(x), y: Number(y) + height / 2, height }));
  expect([svg.includes("mark-area"), wide.height / narrow.height]).toEqual([false, expect.closeTo(200 / 20)]);
  expect(markersIn(svg)).toMatchObject([wide, narrow].map(({ x, y }) => ({ x, y: expect.closeTo(y, 1) })));
  expect((await draw({ errorBars: true })).texts.join(" ")).toContain("95% interval");
});

test("error bars that would cover each other are set side by side", async () => {
  const some = [rowOf("brute", 1, [10, 90]), rowOf("chfc", 1, [60, 100])];
  const places = async (errorBars) =>
    new Set(markersIn((await draw({ band: [0, 100], errorBars }, some)).svg).map(({ x }) => x)).size;
  expect([await places(false), await places(true)]).toEqual([1, 2]);
});

test.each([
  [{ y: "cell_io" }, "× No result: brute (not reported)", 3],
  [{ y: "cell_io", type: "bar" }, "× No result: brute (not reported)", 3],
  [{ y: ["cell_io", "range_io"], type: "stacked" }, "× No result: brute (not reported)", 3],
  [{ y: ["io", "cell_io"] }, "× No result: brute, Cell (not reported)", 7],
  [{ x: "cell_io", y: "io", type: "scatter" }, "Partial or missing: brute", 3],
])("an algorithm that lacks a column is warned of and marked, in %j", async (chart, note, markers) => {
  const warn = vi.fn();
  const some = [rows[1], ...rows.slice(3)];
  const { svg, texts } = await drawn({ charts: [{ x: "size", ...chart }] }, some, warn);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/has no cell_io.* for brute, /)]]);
  expect([texts.join(" "), markersIn(svg).length]).toEqual([expect.stringContaining(note), markers]);
});
