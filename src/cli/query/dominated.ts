import { Option } from "commander";
import { z } from "zod";
import { type AttributeColumn, completeRows, oriented, parseAttributeList } from "../../data/attributes.js";
import { type Dataset, rowsOf } from "../../data/dataset.js";
import { readEdgeFile } from "../../data/edge-file.js";
import { countOf } from "../../geometry/points.js";
import { dominates, ranksIn } from "../../queries/fdl/dominance.js";
import type { QueryType } from "../../queries/query-type.js";
import { IntList } from "../../support/arrays.js";
import { InputError } from "../../support/errors.js";
import { plural } from "../../support/numbers.js";
import { anyNumber, expected } from "../../support/schema.js";
import { listFlag, valueFlag } from "../flags.js";
import { printCsv, warn } from "../terminal.js";
import { type QueryCommand, type QueryFlags, readInput, solverFor } from "./common.js";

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

function readObjects(flags: DominatedFlags): Dataset & { attributes: Float64Array; idOf(row: number): string } {
  const { attributes: columns, missing } = flags;
  const emptyHint = missing === undefined ? "Use --missing drop, or --missing with a number to fill in." : undefined;
  const file = readInput("objects", flags, { names: columns.map(({ name }) => name), emptyHint });
  const values =
    typeof missing === "number" ? file.values.map((value) => (Number.isNaN(value) ? missing : value)) : file.values;
  const rows = completeRows(values, columns.length);
  if (rows.length === 0) throw new InputError(`${flags.objects}: no object has all its attributes.`);
  if (rows.length < countOf(file.points))
    warn(`${flags.objects}: dropped ${plural(countOf(file.points) - rows.length, "row")} with an empty attribute.`);
  const { points, attributes } = rowsOf({ points: file.points, attributes: oriented(values, columns) }, rows);
  return { points, attributes: attributes as Float64Array, idOf: (row) => file.idOf(rows[row]) };
}

function readNetwork(flags: DominatedFlags): Dataset {
  const files = [flags.nodes, flags.edges].filter((file) => file !== undefined);
  if (files.length !== (flags.metric === "network" ? 2 : 0))
    throw new InputError("--metric network, --nodes and --edges go together.");
  if (files.length === 0) return { points: new Float64Array(0) };
  const nodes = readInput("nodes", flags);
  return { points: nodes.points, edges: readEdgeFile(flags.edges as string, nodes, warn) };
}

async function rankLocations(type: QueryType, flags: DominatedFlags): Promise<void> {
  if (flags.competence.length !== flags.attributes.length) {
    throw new InputError(
      `--competence: needs a value for each of the ${plural(flags.attributes.length, "attribute")}.`,
    );
  }
  const network = readNetwork(flags);
  const objects = readObjects(flags);
  const locations = readInput("locations", flags);
  const competence = { values: oriented(Float64Array.from(flags.competence), flags.attributes) };
  const answer = new IntList();
  const inputs = { objects: objects.points, locations: locations.points, network: network.points };
  solverFor(type, flags, inputs, { objects, network })(competence, answer);

  const ranks = ranksIn(answer.view());
  if (ranks.length < Math.min(flags.top, countOf(locations.points))) {
    const isDominated = Array.from({ length: countOf(objects.points) }).some((_, row) =>
      dominates(objects.attributes, row, competence),
    );
    const cutOff = plural(countOf(locations.points) - ranks.length, "location");
    console.error(
      `note: ${isDominated ? `${cutOff} can reach no dominator by road, and get no rank` : "no object dominates this competence"}.`,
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
