import type { Command } from "commander";
import {
  boundsSchema,
  DEFAULT_SPACE,
  GENERATOR_NAMES,
  type GeneratorName,
  type GeneratorOptions,
  generate,
  generatorName,
  generatorOptions,
  MAX_POINTS,
  takesOption,
} from "../data/generators.js";
import type { Bounds } from "../geometry/box.js";
import type { Points } from "../geometry/points.js";
import type { CsvFields } from "../support/csv-text.js";
import { InputError } from "../support/errors.js";
import { randomStream } from "../support/random-streams.js";
import { wholeNumber } from "../support/schema.js";
import { listFlag, valueFlag } from "./flags.js";
import { examples, printRows } from "./terminal.js";

interface GenerateFlags extends GeneratorOptions {
  size: number;
  seed: number;
  bounds: Bounds;
}

export function addGenerateCommand(program: Command): void {
  program
    .command("generate")
    .description("write a synthetic data set as CSV")
    .argument("<generator>", GENERATOR_NAMES.join(", "), valueFlag("generator", generatorName))
    .option("--size <n>", "the number of points", valueFlag("--size", wholeNumber(1, MAX_POINTS)), 1000)
    .option(
      "--seed <n>",
      "the same seed gives the same points",
      valueFlag("--seed", wholeNumber(0, Number.MAX_SAFE_INTEGER)),
      1,
    )
    .option("--bounds <minX,minY,maxX,maxY>", "the space", listFlag<Bounds>("--bounds", boundsSchema), DEFAULT_SPACE)
    .option(
      "--spread <share>",
      "standard deviation as a share of the side (normal, correlated, clusters)",
      valueFlag("--spread", generatorOptions.spread),
    )
    .option("--correlation <r>", "of x and y (correlated)", valueFlag("--correlation", generatorOptions.correlation))
    .option("--clusters <n>", "the number of clusters (clusters)", valueFlag("--clusters", generatorOptions.clusters))
    .addHelpText("after", examples("generate clusters --size 10000 --seed 7 > homes.csv"))
    .action(async (name: GeneratorName, { size, seed, bounds, ...options }: GenerateFlags) => {
      const stray = Object.keys(options).find((option) => !takesOption(name, option));
      if (stray) throw new InputError(`--${stray} is no option of the generator "${name}".`);
      // This is the stream of `data.points` in a config, so the two give the same points.
      await printRows(rowsOf(generate(name, size, bounds, randomStream(seed, "data", "points"), options)));
    });
}

function* rowsOf(points: Points): Generator<CsvFields> {
  yield ["x", "y"];
  for (let i = 0; i < points.length; i += 2) yield [points[i], points[i + 1]];
}
