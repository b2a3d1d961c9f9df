import { basename } from "node:path";
import { countOf, joinPoints, type Points } from "../geometry/points.js";
import { InputError } from "../support/errors.js";
import { plural } from "../support/numbers.js";
import { fastStream, type Random } from "../support/random.js";
import { randomStream } from "../support/random-streams.js";
import { normalised, withGeneratedAttributes } from "./attributes.js";
import { catalogue } from "./catalogue.js";
import { loadCities } from "./cities.js";
import { type Dataset, rowArraysOf, rowsOf, withValues } from "./dataset.js";
import type { PointFile, ValueColumns } from "./files/points/point-collector.js";
import { readPointFile } from "./files/points/point-file.js";
import { readEdgeFile } from "./files/roads/edge-file.js";
import { readNodeFile } from "./files/roads/node-file.js";
import type { ReadContext } from "./files/settings.js";
import { Survey } from "./files/survey.js";
import { readTraceFile } from "./files/traces/trace-file.js";
import { furtherColumns, withReadColumns } from "./further-columns.js";
import { generate } from "./generators.js";
import { describeStretch, MOST_STRETCH, Projection, stretchWithin } from "./projection.js";
import { type ReadStep, type Recipe, recipeKey } from "./recipe.js";
import { generateRoads, pointsAlong } from "./road-network.js";
import { distinctRows, sampledRows, scaleTo, scatterAround, splitRows } from "./transforms.js";

const MISSING_HINT = 'Say what to do with "missing": drop, random or a number.';
/** The steps whose result is kept for other recipes, so that a file is read and warned of, or millions are drawn, only once. */
const KEPT_STEPS = ["read", "read-roads", "read-attributes", "read-columns", "read-trace", "cities", "scatter"];

/** Carries out recipes. */
export class DataMaker {
  private readonly kept = new Map<string, Dataset>();

  private readonly surveys = new Map<string, Survey>();

  constructor(private readonly listener: Pick<ReadContext, "warn" | "note">) {}

  /** Of a step that reads real data. */
  surveyOf(recipe: Recipe): Survey {
    this.make(recipe);
    return this.surveys.get(recipeKey(recipe)) as Survey;
  }

  make(recipe: Recipe): Dataset {
    const key = recipeKey(recipe);
    const dataset = this.kept.get(key) ?? this.carryOut(recipe);
    if (dataset.points.length === 0) throw new InputError(`the data set is empty after the step "${recipe.step}".`);
    if (KEPT_STEPS.includes(recipe.step)) this.kept.set(key, dataset);
    return dataset;
  }

  private carryOut(recipe: Recipe): Dataset {
    const random = randomStream(...("stream" in recipe ? recipe.stream : [recipe.step]));
    const surveyed = <File extends { survey: Survey }>(file: File): File => {
      this.surveys.set(recipeKey(recipe), file.survey);
      return file;
    };
    const pointsOf = (file: PointFile): Points =>
      surveyed(file).survey.conversion?.apply(file.points, file.survey.name) ?? file.points;
    switch (recipe.step) {
      case "generate":
        return { points: generate(recipe.name, recipe.size, recipe.bounds, random, recipe.options) };
      case "generate-roads":
        return generateRoads(recipe.size, random);
      case "cities": {
        const points = loadCities();
        surveyed({ survey: Survey.of("cities", points) }).survey.saysDegrees = true;
        return { points };
      }
      case "read":
        return { points: pointsOf(this.read(recipe)) };
      case "read-roads": {
        const nodes = readNodeFile(recipe.nodes.path, this.contextOf(recipe.nodes));
        return {
          points: pointsOf(nodes),
          edges: readEdgeFile(recipe.edges.path, nodes, this.contextOf(recipe.edges, "edgesLayer")),
        };
      }
      case "read-trace":
        return surveyed(readTraceFile(recipe.of.path, this.contextOf(recipe.of))).dataset;
      case "read-attributes": {
        const { columns, missing } = recipe;
        const file = this.read(recipe.of, {
          names: columns.map(({ name }) => name),
          emptyHint: missing === "error" ? MISSING_HINT : undefined,
        });
        return normalised({ points: pointsOf(file), attributes: file.values }, columns, missing, random);
      }
      case "read-columns": {
        const file = this.read(recipe.of, furtherColumns(recipe));
        return withReadColumns({ ...file, points: pointsOf(file) }, recipe);
      }
      case "project": {
        const dataset = this.make(recipe.of);
        const projection = new Projection(recipe.centre);
        const points = projection.apply(dataset.points, "project");
        if (stretchWithin(projection.radius) > MOST_STRETCH)
          this.listener.warn(`project: ${describeStretch(projection.radius)}. The metric geodesic needs no map.`);
        return { ...dataset, points };
      }
      case "merge": {
        const parts = recipe.parts.map((part) => new Map(rowArraysOf(this.make(part))));
        // Each part's attributes were scaled to its own range, so they are not kept.
        const names = [...parts[0].keys()].filter((name) => name !== "attributes");
        const joined = names.map((name) => [name, joinPoints(parts.map((part) => part.get(name) as Float64Array))]);
        return Object.fromEntries(joined);
      }
      default:
        return transform(this.make(recipe.of), recipe, random);
    }
  }

  private read(file: ReadStep, valueColumns?: ValueColumns): PointFile {
    return readPointFile(file.path, { ...this.contextOf(file), valueColumns });
  }

  private contextOf({ settings, path }: ReadStep, layerKey = "layer"): ReadContext {
    const spell: ReadContext["spell"] = (setting, value = "true") =>
      `"${setting === "layer" ? layerKey : setting}: ${setting === "columns" ? `[${value}]` : value}" beside the file`;
    const { warn, note } = this.listener;
    // Nothing is guessed of the catalogue's files.
    const isKnown = [...catalogue().values()].some(({ files = [], edges }) =>
      [...files, edges].includes(basename(path)),
    );
    return { ...settings, spell, warn, note: isKnown ? () => {} : note };
  }
}

type Transform = Exclude<Extract<Recipe, { of: Recipe }>, { step: `read${string}` | "project" }>;

function transform(dataset: Dataset, recipe: Transform, random: Random): Dataset {
  const { points } = dataset;
  const count = countOf(points);
  switch (recipe.step) {
    case "generate-attributes":
      return withGeneratedAttributes(dataset, recipe.generator, recipe.count, random);
    case "generate-dimensions": {
      const { name, size, bounds, options, stream } = recipe.of;
      const width = recipe.dimensions - 2;
      const axes = Array.from({ length: width }, (_, axis) =>
        generate(name, size, bounds, randomStream(...stream, "axis", axis), options),
      );
      return {
        points,
        further: new Float64Array(width * size).map((_, i) => axes[i % width][2 * Math.floor(i / width)]),
      };
    }
    case "generate-value": {
      const [least, most] = recipe.range;
      return withValues(dataset, {
        [recipe.name]: new Float64Array(count).map(() => least + random() * (most - least)),
      });
    }
    case "along":
      return { points: pointsAlong(dataset, recipe.size, random) };
    case "scale":
      return { ...dataset, points: scaleTo(points, recipe.bounds) };
    case "scatter":
      return { points: scatterAround(points, recipe.size, fastStream(random)) };
    case "distinct":
      return rowsOf(dataset, distinctRows(points));
    case "split":
      return rowsOf(dataset, splitRows(count, recipe.share, recipe.side, random));
    case "sample":
      if (recipe.size <= count) return rowsOf(dataset, sampledRows(count, recipe.size, random));
      throw new InputError(
        `a sample of ${plural(recipe.size, "point")} is more than the ${plural(count, "point")} there.`,
      );
  }
}
