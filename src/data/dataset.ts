import { type Points, pickRows } from "../geometry/points.js";

/** What some data sets have besides their points. */
export interface Extras {
  /** A road network, whose nodes are the points: from, to and length for each edge. Edges run both ways. */
  edges?: Float64Array;
  /** Quality attributes, the same number for each point. Lower is better. */
  attributes?: Float64Array;
  /** A trace: a time and a user for each point. A point of NaNs removes its user. */
  reports?: Float64Array;
}

export interface Dataset extends Extras {
  points: Points;
}

export function attributeCount({ points, attributes }: Dataset): number {
  return attributes ? (2 * attributes.length) / points.length : 0;
}

/** Some of the rows, with their attributes. A part of a network's nodes is plain points. */
export function rowsOf(dataset: Dataset, rows: Int32Array): Dataset {
  const points = pickRows(dataset.points, rows);
  const { attributes } = dataset;
  if (!attributes) return { points };
  const width = attributeCount(dataset);
  return {
    points,
    attributes: new Float64Array(width * rows.length).map(
      (_, i) => attributes[width * rows[Math.floor(i / width)] + (i % width)],
    ),
  };
}
