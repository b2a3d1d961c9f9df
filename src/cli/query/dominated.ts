import { Option } from "commander";
import { z } from "zod";
import { type AttributeColumn, completeRows, oriented, parseAttributeList } from "../../data/attributes.js";
import { type Dataset, rowsOf } from "../../data/dataset.js";
import { readEdgeFile } from "../../data/files/edge-file.js";
import type { PointFile } from "../../data/files/point-collector.js";
import { countOf } from "../../geometry/points.js";
import { dominates, ranksIn } from "../../queries/fdl/dominance.js";
import type { QueryType } from "../../queries/query-type.js";
import { IntList } from "../../support/arrays.js";
import { InputError } from "../../support/errors.js";
import { plural } from "../../support/numbers.js";
import { anyNumber, expected } from "../../support/schema.js";
import { listFlag, valueFlag } from "../flags.js";
import { printCsv, warn } from "../terminal.js";
import { type QueryCommand, type QueryFlags, solverFor } from "./common.js";
import { QueryInputs } from "./inputs.js";
import { rankingMap, rowsWhere, writeMap } from "./map.js";

type DominatedFlags = QueryFlags & {
  attributes: AttributeColumn[];
  competence: number[];
  missing?: "drop" | number;
  top: number;
};

const missingSchema = z.union([z.literal("drop"), z.number()], { error: expected('"drop" or a number') });

export function dominatedCommand(type: QueryType): QueryCommand {
  return {
    type,
    options: [
      new Option("--attributes <column:min|max,...>", "the objects' quality columns, and which way is better")
        .argParser(parseAttributeList)
        .makeOptionMandatory(),
      new Option("--competence <values>", "a value for each attribute")
        .argParser(listFlag("--competence", z.array(anyNumber)))
        .makeOptionMandatory(),
      new Option("--missing <drop|number>", "drop an object with an empty attribute, or fill it in").argParser(
        valueFlag("--missing", missingSchema),
      ),
      new Option("--nodes <file>", "the nodes of the road network, for --metric network"),
      new Option("--edges <file>", "its edges: from,to,length"),
    ],
    furtherFiles: ["nodes"],
    examples: [
      `query ${type.name} --objects hotels.csv --locations plots.csv --attributes price:min,stars:max --competence 200,4`,
    ],
    answer: (flags) => rankLocations(type, flags as DominatedFlags),
  };
}

function readObjects(inputs: QueryInputs, { attributes, missing }: DominatedFlags): PointFile {
  const emptyHint = missing === undefined ? "Use --missing drop, or --missing with a number to fill in." : undefined;
  return inputs.read("objects", { names: attributes.map(({ name }) => name), emptyHint });
}

function completeObjects(
  file: PointFile,
  flags: DominatedFlags,
): Dataset & { attributes: Float64Array; idOf(row: number): string } {
  const { attributes: columns, missing } = flags;
  const values =
    typeof missing === "number" ? file.values.map((value) => (Number.isNaN(value) ? missing : value)) : file.values;
  const rows = completeRows(values, columns.length);
  if (rows.length === 0) throw new InputError(`${flags.objects}: no object has all its attributes.`);
  if (rows.length < countOf(file.points))
    warn(`${flags.objects}: dropped ${plural(countOf(file.points) - rows.length, "row")} with an empty attribute.`);
  const { points, attributes } = rowsOf({ points: file.points, attributes: oriented(values, columns) }, rows);
  return { points, attributes: attributes as Float64Array, idOf: (row) => file.idOf(rows[row]) };
}

function readNetwork(
  inputs: QueryInputs,
  flags: DominatedFlags,
): { nodes: PointFile; edges: Float64Array } | undefined {
  const files = [flags.nodes, flags.edges].filter((file) => file !== undefined);
  if (files.length !== (flags.metric === "network" ? 2 : 0))
    throw new InputError("--metric network, --nodes and --edges go together.");
  if (files.length === 0) return undefined;
  const nodes = inputs.readNodes();
  return { nodes, edges: readEdgeFile(flags.edges as string, nodes, inputs.contextFor("edges")) };
}

async function rankLocations(type: QueryType, flags: DominatedFlags): Promise<void> {
  if (flags.competence.length !== flags.attributes.length) {
    throw new InputError(
      `--competence: needs a value for each of the ${plural(flags.attributes.length, "attribute")}.`,
    );
  }
  const files = new QueryInputs(flags);
  const objectFile = readObjects(files, flags);
  const locations = files.read("locations");
  const network = readNetwork(files, flags);
  files.settle([objectFile, locations]);
  const objects = completeObjects(objectFile, flags);
  const competence = { values: oriented(Float64Array.from(flags.competence), flags.attributes) };
  const answer = new IntList();
  const inputs = {
    objects: objects.points,
    locations: locations.points,
    ...(network && { network: network.nodes.points }),
  };
  solverFor(type, flags, inputs, { objects, network: { edges: network?.edges } })(competence, answer);

  const ranks = ranksIn(answer.view());
  const dominators = rowsWhere(countOf(objects.points), (row) => dominates(objects.attributes, row, competence));
  if (flags.map) await writeMap(type, flags, rankingMap(type, objects, dominators, locations, ranks));
  if (ranks.length < Math.min(flags.top, countOf(locations.points))) {
    const cutOff = plural(countOf(locations.points) - ranks.length, "location");
    console.error(
      `note: ${dominators.length > 0 ? `${cutOff} can reach no dominator by road, and get no rank` : "no object dominates this competence"}.`,
    );
  }
  await printCsv(
    ["rank", "location", "dominator", "distance"],
    ranks.map(({ location, dominator, distance }, i) => [
      i + 1,
      locations.idOf(location),
      objects.idOf(dominator),
      distance,
    ]),
  );
}
