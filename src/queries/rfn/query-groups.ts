// The BRFN workload of Yao, Li and Kumar, section VI-B: each query has a group Q of its own as its facilities.
import { boundsSchema, generate, generatorName, generatorOptions, MAX_POINTS } from "../../data/generators.js";
import { countOf, type Points } from "../../geometry/points.js";
import { randomBelow } from "../../support/random.js";
import { positiveNumber, wholeNumber } from "../../support/schema.js";
import { type PointQuery, queryAt } from "../point-query.js";
import { defineWorkload } from "../query-type.js";
import { pickable, pickSchema, randomPointIn, spaceOf } from "../reverse-query.js";

export interface GroupQuery extends PointQuery {
  /** The facilities of this query alone. Without it, they are the input `facilities`. */
  group?: Points;
}

export const fromGroups = defineWorkload({
  needsPlane: true,
  settings: {
    size: wholeNumber(1, MAX_POINTS).default(1000),
    /** The group's box, in percent of the area of the space. Its centre is anywhere, so it may stick out. */
    area: positiveNumber.default(3),
    distribution: generatorName.default("uniform"),
    ...generatorOptions,
    pick: pickSchema,
    bounds: boundsSchema.optional(),
  },
  supplies: "facilities",
  create({ size, area, distribution, pick, bounds, ...shape }, { inputs, stream }) {
    const space = bounds ?? spaceOf(inputs);
    const dx = ((space[2] - space[0]) * Math.sqrt(area / 100)) / 2;
    const dy = ((space[3] - space[1]) * Math.sqrt(area / 100)) / 2;
    return (index): GroupQuery => {
      // Scaling keeps a hull's vertices, so groups that differed only in area would prove nothing about the area.
      const random = stream(area, index);
      const { x, y } = randomPointIn(space, random);
      const group = generate(distribution, size, [x - dx, y - dy, x + dx, y + dy], random, shape);
      const choices = pickable(group, pick);
      return { ...queryAt(choices, randomBelow(random, countOf(choices))), group };
    };
  },
});
