import { type AttributeColumn, completeRows, oriented } from "../../data/attributes.js";
import { type Dataset, rowsOf } from "../../data/dataset.js";
import type { PointFile } from "../../data/files/points/point-collector.js";
import { countOf } from "../../geometry/points.js";
import { dominates } from "../../queries/fdl/dominance.js";
import { InputError } from "../../support/errors.js";
import { plural } from "../../support/numbers.js";
import { ranksFor, withNetwork } from "../prepare-query/engines.js";
import { QueryInputs } from "./inputs.js";
import { rankingMap, rowsWhere, writeMap } from "./map.js";
import type { Table } from "./output.js";
import { type FileQuery, solverFor } from "./request.js";
import { RoadFiles } from "./roads.js";

export interface Qualities {
  attributes: AttributeColumn[];
  competence: number[];
  missing?: "drop" | number;
}

function readObjects(inputs: QueryInputs, { attributes, missing }: Qualities): PointFile {
  const emptyHint = missing === undefined ? "Use --missing drop, or --missing with a number to fill in." : undefined;
  return inputs.read("objects", { names: attributes.map(({ name }) => name), emptyHint });
}

function completeObjects(
  file: PointFile,
  { files, warn }: FileQuery,
  { attributes: columns, missing }: Qualities,
): Dataset & { attributes: Float64Array; idOf(row: number): string } {
  const values =
    typeof missing === "number" ? file.values.map((value) => (Number.isNaN(value) ? missing : value)) : file.values;
  const rows = completeRows(values, columns.length);
  if (rows.length === 0) throw new InputError(`${files.objects}: no object has all its attributes.`);
  if (rows.length < countOf(file.points))
    warn(`${files.objects}: dropped ${plural(countOf(file.points) - rows.length, "row")} with a missing attribute.`);
  const { points, attributes } = rowsOf({ points: file.points, attributes: oriented(values, columns) }, rows);
  return { points, attributes: attributes as Float64Array, idOf: (row) => file.idOf(rows[row]) };
}

export async function rankingTable(asked: FileQuery, qualities: Qualities): Promise<Table> {
  if (qualities.competence.length !== qualities.attributes.length) {
    throw new InputError(
      `--competence: needs a value for each of the ${plural(qualities.attributes.length, "attribute")}.`,
    );
  }
  const files = new QueryInputs(asked);
  const objectFile = readObjects(files, qualities);
  const locations = files.read("locations");
  const roads = RoadFiles.read(files, asked);
  const query = files.settle([objectFile, locations]);
  roads?.warnOfOffRoad([objectFile, locations]);
  const objects = completeObjects(objectFile, query, qualities);
  const competence = { values: oriented(Float64Array.from(qualities.competence), qualities.attributes) };
  const inputs = { objects: objects.points, locations: locations.points };
  const problem = withNetwork({ inputs, extras: { objects }, parameters: query.parameters }, roads?.network);
  const ranks = ranksFor(solverFor(query, problem), competence);

  const dominators = rowsWhere(countOf(objects.points), (row) => dominates(objects.attributes, row, competence));
  if (query.map)
    await writeMap(query.map, query, {
      ...rankingMap(query.type, objects, dominators, locations, ranks),
      roads: roads?.network,
    });
  if (ranks.length < Math.min(query.parameters.top, countOf(locations.points))) {
    const cutOff = plural(countOf(locations.points) - ranks.length, "location");
    query.note(
      `${dominators.length > 0 ? `${cutOff} can reach no dominator by road, and get no rank` : "no object dominates this competence"}.`,
    );
  }
  const rows = ranks.map(({ location, dominator, distance }, i) => [
    i + 1,
    locations.idOf(location),
    objects.idOf(dominator),
    distance,
    ...locations.ownPoints.subarray(2 * location, 2 * location + 2),
  ]);
  return { columns: ["rank", "location", "dominator", "distance"], system: files.systemOf(locations), batches: [rows] };
}
