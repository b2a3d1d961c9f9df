// A chart's SVG as it is stored: without Vega's repetitions, and with the table of its values.
import type { ValueTable } from "./values.js";

/** Other drawings may lie in an experiment's folder too. */
const VEGA_SVG = /^<svg [^>]*class="marks"/;
const METADATA = /<metadata>(.*?)<\/metadata>/s;

const GEOMETRY = / (?:d|transform|x2|y2)="[^"]*"/g;
const LONG_DECIMAL = /\d+\.\d{3,}(?:e-\d+)?/g;
const UNPAINTED = /<path class="(?:back|fore)ground"(?![^>]* (?:fill|stroke)=)[^>]*\/>/g;
const GROUP_ROLES = / role="graphics-object" aria-roledescription="[^"]*"/g;
const IDLE = / (?:opacity="1"|pointer-events="none"|transform="translate\(0,0\)")/g;
const GROUP_OF_MARKS = /(<g(?: [^>]*)?)>((?:<(?:path|line) [^>]*\/>|<text [^>]*>[^<]*<\/text>){2,})<\/g>/g;
const INHERITED = / (?:fill|stroke|stroke-width|font-family|font-size|text-anchor)="[^"]*"/g;
const TAG = /<[^>]*>/g;

/** Moves the attributes that all marks of a group share to the group. */
function hoisted(_group: string, opening: string, marks: string): string {
  const tags = marks.match(/<\w[^>]*>/g) as string[];
  const shared = (tags[0].match(INHERITED) ?? ([] as string[])).filter((one) => tags.every((tag) => tag.includes(one)));
  const rest = marks.replace(TAG, (tag) => tag.replace(INHERITED, (one) => (shared.includes(one) ? "" : one)));
  return `${opening}${shared.join("")}>${rest}</g>`;
}

/** The same picture to a hundredth of a point, in about half the bytes. */
function compacted(svg: string): string {
  const rounded = (attribute: string): string =>
    attribute.replace(LONG_DECIMAL, (number) => String(Number(Number(number).toFixed(2))));
  return svg
    .replace(UNPAINTED, "")
    .replace(TAG, (tag) => tag.replace(GROUP_ROLES, "").replace(IDLE, "").replace(GEOMETRY, rounded))
    .replace(GROUP_OF_MARKS, hoisted);
}

export function svgFileOf(rendered: string, values?: ValueTable): string {
  if (!values) return compacted(rendered);
  // With these escaped as JSON, the text is valid XML as it stands.
  const json = JSON.stringify(values).replace(
    /[<>&\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return compacted(rendered).replace(/<\/svg>$/, () => `<metadata>${json}</metadata></svg>`);
}

/** A chart of an earlier release has no table, and an editor may have put its own metadata in its place. */
function tableIn(file: string): ValueTable | undefined {
  try {
    const table = JSON.parse(METADATA.exec(file)?.[1] ?? "");
    return Array.isArray(table.groups) ? table : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if the file is no chart. */
export function readSvgFile(file: string): { svg: string; values?: ValueTable } | undefined {
  return VEGA_SVG.test(file) ? { svg: file.replace(METADATA, ""), values: tableIn(file) } : undefined;
}
