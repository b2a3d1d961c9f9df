// The check of fit.ts for the data sets of a cell, which may have been merged, scaled or projected.
import { distinct, groupBy } from "../support/collections.js";
import type { DataMaker } from "./data-maker.js";
import { Survey } from "./files/survey.js";
import { doubtsAbout } from "./fit.js";
import type { Recipe } from "./recipe.js";
import { RoadNetwork } from "./road-network.js";
import { doubtAboutUnreachable, snapperTo } from "./snapping.js";

const PROJECTING = 'the same "project: [longitude, latitude]" for each';
const GENERATED_ROADS = [0, 0, 1e4, 1e4];

type Sets = readonly { input: string; recipe: Recipe }[];

/** For a reverse query on a network. */
function doubtAboutRoads(sets: Sets, maker: DataMaker): string | undefined {
  const {
    network,
    points,
    facilities = points,
    users = points,
  } = Object.fromEntries(sets.map((set) => [set.input, set]));
  if (!(network && facilities && users)) return undefined;
  const roads = new RoadNetwork(maker.make(network.recipe));
  const snap = snapperTo(roads.points);
  const [sites, others = sites] = distinct([facilities, users]).map(({ recipe }) => snap(maker.make(recipe).points));
  return doubtAboutUnreachable(roads, sites, others, (row) => `row ${row}`);
}

export function doubtsAboutSets(sets: Sets, maker: DataMaker): string[] {
  const doubts: string[] = [];
  /** `centre` is that of its projection, if it has one. */
  type Source = { survey: Survey; centre: string };
  const check = (sources: Source[]): void => {
    const planes = [...groupBy(sources, ({ centre }) => centre).values()];
    for (const plane of planes) doubts.push(...doubtsAbout(distinct(plane.map(({ survey }) => survey)), PROJECTING));
    const [one, other] = planes.flatMap(
      (plane) => plane.find(({ survey, centre }) => centre || survey.isGeographic) ?? [],
    );
    if (other)
      doubts.push(`${one.survey.name} and ${other.survey.name} are not projected alike. Give both the same "project".`);
  };
  const sourcesOf = (recipe: Recipe, input: string): Source[] => {
    const within = (bounds: ArrayLike<number>, how: string): Source[] => [
      { survey: Survey.of(`the ${how} set of ${input}`, bounds), centre: "" },
    ];
    switch (recipe.step) {
      case "generate":
        return within(recipe.bounds, "generated");
      case "generate-roads":
        return within(GENERATED_ROADS, "generated");
      case "scale":
        check(sourcesOf(recipe.of, input));
        return within(recipe.bounds, "scaled");
      case "project":
        return sourcesOf(recipe.of, input).map(({ survey }) => ({ survey, centre: recipe.centre.join() }));
      case "merge":
        return recipe.parts.flatMap((part) => sourcesOf(part, input));
      case "cities":
      case "read":
      case "read-roads":
      case "read-trace":
      case "read-attributes":
      case "read-columns":
        return [{ survey: maker.surveyOf(recipe), centre: "" }];
      default:
        return sourcesOf(recipe.of, input);
    }
  };
  check(sets.flatMap(({ recipe, input }) => sourcesOf(recipe, input)));
  return doubts.concat(doubtAboutRoads(sets, maker) ?? []);
}
