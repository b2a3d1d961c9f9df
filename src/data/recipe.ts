import type { Bounds } from "../geometry/box.js";
import { countOf, joinPoints, type Points } from "../geometry/points.js";
import { InputError } from "../support/errors.js";
import { fingerprint } from "../support/hash.js";
import { plural } from "../support/numbers.js";
import { fastStream, randomStream } from "../support/random.js";
import { loadCities } from "./cities.js";
import { type GeneratorName, type GeneratorOptions, generate } from "./generators.js";
import { readPointFile } from "./point-file.js";
import { sampleOf, scaleTo, scatterAround, splitOf, withoutDuplicates } from "./transforms.js";

/** The names of a random stream. */
export type Stream = (string | number)[];

/** All that decides a data set's points, with nothing left to look up. */
export type Recipe =
  | { step: "generate"; name: GeneratorName; size: number; bounds: Bounds; options: GeneratorOptions; stream: Stream }
  | { step: "read"; path: string; sha256: string; columns?: [string, string] }
  | { step: "cities"; version: string }
  | { step: "merge"; parts: Recipe[] }
  | { step: "scale"; of: Recipe; bounds: Bounds }
  | { step: "scatter"; of: Recipe; size: number }
  | { step: "distinct"; of: Recipe }
  | { step: "split"; of: Recipe; share: number; side: "first" | "rest"; stream: Stream }
  | { step: "sample"; of: Recipe; size: number; stream: Stream };

/** A file counts by its content, not by where it lies. */
export function recipeKey(recipe: Recipe): string {
  return fingerprint(JSON.parse(JSON.stringify(recipe, (key, value) => (key === "path" ? undefined : value))));
}

/** The steps that a recipe starts from. */
export function sourcesOf(recipe: Recipe): Recipe[] {
  if (recipe.step === "merge") return recipe.parts.flatMap(sourcesOf);
  return "of" in recipe ? sourcesOf(recipe.of) : [recipe];
}

/** Carries out recipes. Each file is read once, however many recipes use it. */
export class PointMaker {
  private readonly files = new Map<string, Points>();

  constructor(private readonly warn: (message: string) => void) {}

  make(recipe: Recipe): Points {
    const points = this.carryOut(recipe);
    if (points.length === 0) throw new InputError(`the data set is empty after the ${recipe.step}.`);
    return points;
  }

  private carryOut(recipe: Recipe): Points {
    switch (recipe.step) {
      case "generate":
        return generate(recipe.name, recipe.size, recipe.bounds, randomStream(...recipe.stream), recipe.options);
      case "read": {
        const options = { columns: recipe.columns, columnsHint: '"columns: [X, Y]" beside "file"', warn: this.warn };
        return this.once(recipe, () => readPointFile(recipe.path, options).points);
      }
      case "cities":
        return this.once(recipe, loadCities);
      case "merge":
        return joinPoints(recipe.parts.map((part) => this.make(part)));
      case "scale":
        return scaleTo(this.make(recipe.of), recipe.bounds);
      case "scatter":
        return scatterAround(this.make(recipe.of), recipe.size, fastStream(randomStream("scatter")));
      case "distinct":
        return withoutDuplicates(this.make(recipe.of));
      case "split":
        return splitOf(this.make(recipe.of), recipe.share, recipe.side, randomStream(...recipe.stream));
      case "sample": {
        const points = this.make(recipe.of);
        if (recipe.size <= countOf(points)) return sampleOf(points, recipe.size, randomStream(...recipe.stream));
        throw new InputError(
          `a sample of ${plural(recipe.size, "point")} is more than the ${plural(countOf(points), "point")} there.`,
        );
      }
    }
  }

  private once(recipe: Recipe, load: () => Points): Points {
    const key = recipeKey(recipe);
    const points = this.files.get(key) ?? load();
    this.files.set(key, points);
    return points;
  }
}
