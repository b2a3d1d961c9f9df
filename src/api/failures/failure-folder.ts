// DIR/failures/<label>: a failing case as files that a person can read and `run` can replay.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { capitalised } from "../../analysis/wording.js";
import { attributeCount, columnsOf, type Dataset, valuesOf } from "../../data/dataset.js";
import { type Case, describeFault, placesOf } from "../../experiment/cell/debug/case.js";
import type { Fault } from "../../experiment/cell/protocol.js";
import type { Cell } from "../../experiment/plan/plan.js";
import { writeCsv } from "../../experiment/results/csv.js";
import { countOf, joinPoints, pickRows } from "../../geometry/points.js";
import { isReverse, type ReverseType } from "../../queries/reverse-query.js";
import type { QueryMap } from "../../report/map/query-map.js";
import { groupBy } from "../../support/collections.js";
import { writeAtomically } from "../../support/files.js";
import { layerOf, writeMap } from "../query-files/map.js";
import { caseConfig, type Table } from "./case-config.js";

export const CASE_FILE = "case.yaml";
export const PICTURE = "case.png";
const MOST_NAMED = 20;

function tableOf(dataset: Dataset): Table {
  const places = placesOf(dataset);
  const coordinates = places[0].map((_, axis) => ["x", "y", "z"][axis] ?? `x${axis + 1}`);
  const named = Object.keys(valuesOf(dataset)).map((name) => [
    name,
    [...coordinates, "id", "row"].includes(name) ? `value_${name}` : name,
  ]);
  const width = attributeCount(dataset);
  const others: [string, Float64Array][] = [
    ...named.map(([name, column]): [string, Float64Array] => [column, valuesOf(dataset)[name]]),
    ...Array.from({ length: width }, (_, i): [string, Float64Array] => [
      `a${i + 1}`,
      columnsOf(dataset.attributes as Float64Array, width, i),
    ]),
  ];
  const rows = places.map((place, row) =>
    Object.fromEntries([
      ...coordinates.map((name, axis) => [name, place[axis]]),
      ...others.map(([name, own]) => [name, own[row]]),
    ]),
  );
  return { coordinates, values: Object.fromEntries(named), rows };
}

/** In a small case each point gets its input and row, and points at one place share a name. */
function namesOf({ inputs }: ReverseType, sets: Case["sets"], [x, y]: Float64Array): QueryMap["names"] {
  if (inputs.reduce((sum, input) => sum + countOf(sets[input].points), 0) > MOST_NAMED) return [];
  const rows = inputs.flatMap((input) =>
    placesOf(sets[input]).map(([x, y], row) => ({ x, y, text: `${input}[${row}]` })),
  );
  const places = groupBy([{ x, y, text: "q" }, ...rows], (point) => `${point.x} ${point.y}`);
  return [...places.values()].map((alike) => ({ ...alike[0], text: alike.map(({ text }) => text).join(", ") }));
}

async function drawCase(
  path: string,
  type: ReverseType,
  label: string,
  { sets, parameters }: Case,
  fault: Fault,
): Promise<void> {
  const layer = (name: string, { points }: Dataset, rows?: Int32Array) =>
    layerOf(name, { points, idOf: (row) => `row ${row}` }, rows);
  const reported = sets[type.answers];
  const wrongRows = Int32Array.from([...fault.missing, ...fault.extra]).filter(
    (row) => row >= 0 && row < countOf(reported.points),
  );
  const kinds = [fault.missing.length > 0 && "Left out", fault.extra.length > 0 && "Wrongly reported"].filter(Boolean);
  const chosen = layer(kinds.length > 1 ? "Left out or wrongly reported" : kinds.join(), reported, wrongRows);
  const q = pickRows(sets.queries.points, Int32Array.of(fault.query));
  const [first] = type.inputs;
  await writeMap(
    path,
    { type, parameters },
    {
      caption: `${label}: ${describeFault(fault, type.answers)}. A right answer holds ${type.summary}.`,
      layers: {
        crowd: layer(capitalised(type.answers), reported),
        ...(first !== type.answers && { sites: layer(capitalised(first), sets[first]) }),
        ...(wrongRows.length > 0 && { chosen }),
        focus: layer("Query q", { points: q }),
      },
      names: namesOf(type, sets, q),
      links: new Float64Array(0),
      subject: joinPoints([q, chosen.points]),
    },
  );
}

/** Returns the folder. Without a fault, the rows of the wrong answer are not known. */
export async function writeFailure(
  out: string,
  cell: Cell,
  failing: Case,
  note: string,
  fault?: Fault,
): Promise<string> {
  const { type } = cell.point.settings;
  const label = String(cell.coordinates.algorithm);
  const folder = join(out, "failures", label.replace(/^\.|[^\w.-]/g, "_"));
  for (const stale of ["missing.csv", "extra.csv", PICTURE]) rmSync(join(folder, stale), { force: true });
  const kept = [...type.inputs, "queries"].filter((input) => input in failing.sets);
  const tables = Object.fromEntries(kept.map((input) => [input, tableOf(failing.sets[input])]));
  for (const [input, { rows }] of Object.entries(tables))
    writeCsv(join(folder, `${input}.csv`), Object.keys(rows[0]), rows);
  // The tables cannot hold a road network.
  const isWhole = isReverse(type) && tables.queries && !failing.sets.network;
  const config = caseConfig(cell, folder, failing.parameters, isWhole ? tables : undefined);
  const heading = `# ${label}: ${note.replace(/\s+/g, " ")}\n# To get it again: rfn-bench run ${CASE_FILE}\n`;
  writeAtomically(join(folder, CASE_FILE), heading + stringify(config));
  if (!fault || !isReverse(type)) return folder;
  const { rows } = tables[type.answers];
  for (const kind of fault.crash ? [] : (["missing", "extra"] as const))
    writeCsv(
      join(folder, `${kind}.csv`),
      ["row", ...Object.keys(rows[0])],
      fault[kind].map((row) => ({ row, ...rows[row] })),
    );
  if (!failing.sets.queries.further) await drawCase(join(folder, PICTURE), type, label, failing, fault);
  return folder;
}
