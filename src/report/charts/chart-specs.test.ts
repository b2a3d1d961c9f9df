import { afterEach, expect, test, vi } from "vitest";
import { presentationSchema } from "../../experiment/config/config-schema.js";
import { ALGORITHMS } from "../../queries/registry.js";
import { resultsOf, rowOf } from "../../testing/results.js";
import { chartSpecs } from "./chart-specs.js";
import { lookAt, lookPlaces } from "./looks.js";
import { renderPdf, renderPng, renderSvg } from "./render.js";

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

async function draw(chart, some = rows) {
  const presentation = presentationSchema.parse({ charts: [{ x: "size", y: "io", ...chart }] });
  const [spec] = chartSpecs(presentation, resultsOf(some), expect.unreachable).values();
  const svg = await renderSvg(JSON.parse(JSON.stringify(spec)));
  expect(svg).not.toMatch(/NaN|undefined|Infinity/);
  return { svg, texts: [...svg.matchAll(/>([^<>]+)<\/(?:text|tspan)>/g)].map(([, text]) => text) };
}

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
    expect(texts.slice(0, 3)).toEqual(["20", "100", "3,000"]);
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
  const { svg, texts } = await draw({ type: "stacked", y: ["cell_io", "range_io"], where: { algorithm: "chfc" } });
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
