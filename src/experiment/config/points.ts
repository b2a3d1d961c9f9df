// The validated settings at each sweep point of a part.

import { distinct } from "../../support/collections.js";
import { FieldError } from "../../support/faults.js";
import { LOOKS } from "../../support/intervals.js";
import { nearestTo, suggest } from "../../support/suggest.js";
import type { Registry } from "../plugins/read-plugins.js";
import { isReservedColumn, SEED_COLUMNS } from "../results/columns.js";
import { isSettingPath } from "./assignments.js";
import { SETTING_KEYS } from "./config-schema.js";
import type { Draft } from "./draft.js";
import type { Scalar } from "./figure-schema.js";
import { parseSettings, type Settings, type Surroundings } from "./settings.js";
import { type Part, paramsOf, substituted, sweepOf, sweepPoints } from "./sweep.js";

export interface ConfigPoint {
  /** The part and the swept parameters. A parameter that only another part sweeps has its fixed value. */
  coordinates: Record<string, Scalar>;
  settings: Settings;
  seeds: number;
  maxSeeds: number;
  draft: Draft;
}

export interface SeedOptions {
  /** In place of the config's own number. */
  seeds?: number;
  /** Rounds the number up to a look. */
  decide?: boolean;
}

export function pointsOf(
  { name, draft: partDraft }: Part,
  { swept: sweptAnywhere, ...surroundings }: Surroundings & { swept: string[] },
  wanted: SeedOptions = {},
): ConfigPoint[] {
  const fixed = Object.entries(paramsOf(partDraft)).filter(
    ([key, value]) => sweptAnywhere.includes(key) && typeof value !== "object",
  );
  const shared = Object.fromEntries(name === undefined ? fixed : [["part", name], ...fixed]);
  return partDraft
    .checking(() => sweepPoints(partDraft))
    .map(({ swept, draft }) => ({
      coordinates: { ...(shared as Record<string, Scalar>), ...swept },
      settings: draft.checking(() =>
        parseSettings(substituted(draft), surroundings, (path) => draft.layerOf(path).folderOf(path)),
      ),
      ...seedCountsOf(draft, wanted),
      draft,
    }));
}

function seedCountsOf({ value }: Draft, wanted: SeedOptions): Pick<ConfigPoint, "seeds" | "maxSeeds"> {
  const { seeds = 1, maxSeeds = Infinity } = value as { seeds?: number; maxSeeds?: number };
  const count = wanted.seeds ?? seeds;
  return { seeds: Math.min((wanted.decide && LOOKS.find((look) => look >= count)) || count, maxSeeds), maxSeeds };
}

export function checkSeedColumns(draft: Draft): void {
  const clash = ["seed", ...Object.values(SEED_COLUMNS).flat()].find((name) => name && name in sweepOf(draft));
  if (clash)
    throw new FieldError(["sweep", clash], "is a column that several seeds fill. Sweep it, or have several seeds.");
}

/** Otherwise `K` in place of `k` would be reported as a lack of k. */
export function checkMisspeltParameters(draft: Draft, effective: string[], { types }: Registry): void {
  const groups = { sweep: sweepOf(draft), params: paramsOf(draft) };
  const lacking = Object.keys(types.find(({ name }) => name === draft.value.query)?.parameters ?? {}).filter(
    (name) => !(name in groups.sweep || name in groups.params),
  );
  for (const [group, names] of Object.entries(groups)) {
    for (const name of Object.keys(names).filter((key) => !effective.includes(key))) {
      const meant = nearestTo(name, lacking);
      if (meant)
        throw new FieldError([group, name], `is no parameter of ${draft.value.query}. Did you mean "${meant}"?`);
    }
  }
}

export function checkParameterNames(draft: Draft, effective: string[]): void {
  for (const [group, names] of Object.entries({ sweep: sweepOf(draft), params: paramsOf(draft) })) {
    for (const name of Object.keys(names)) {
      if (group === "sweep" && isReservedColumn(name)) {
        throw new FieldError(
          [group, name],
          "is the name of a column of results.csv. Call the parameter something else.",
        );
      }
      if (effective.includes(name) || (group === "sweep" && isSettingPath(name))) continue;
      if (name.includes("."))
        throw new FieldError([group, name], `is no path of a setting. ${suggest(name.split(".")[0], SETTING_KEYS)}`);
      const advice = effective.length > 0 ? ` ${suggest(name, distinct(effective))}` : "";
      throw new FieldError(
        [group, name],
        `has no effect: the query does not take it, and nothing says "$${name}".${advice}`,
      );
    }
  }
}
