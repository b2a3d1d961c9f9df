// What the `query` command asks, and what it is told.

import type { ReadContext } from "../../data/files/settings.js";
import type { FurtherColumns } from "../../data/further-columns.js";
import type { Algorithm, Solver } from "../../queries/algorithm.js";
import { fastestFor } from "../../queries/fastest.js";
import type { Problem, QueryType } from "../../queries/query-type.js";
import type { QueryParameters } from "../../queries/signatures.js";
import type { Team } from "../../support/team.js";
import { solverOf } from "../prepare-query/engines.js";

export interface FileQuery {
  type: QueryType;
  /** For a reverse query, it may be the words of a program's command. Without one, the fastest for the metric answers. */
  algorithm?: Algorithm | string[];
  parameters: QueryParameters;
  pageSize: number;
  /** The paths that were given, by input. "-" is standard input. */
  files: Readonly<Record<string, string>>;
  contextFor(input: string): ReadContext;
  team: Team;
  /** For a plugin's own query type: the columns of an input's further coordinates and values. */
  furtherColumnsOf(input: string): FurtherColumns;
  at?: number[];
  project?: boolean;
  /** The path of an SVG, PNG or PDF to draw. */
  map?: string;
  warn(message: string): void;
  note(message: string): void;
}

export function algorithmOf({ algorithm, type, parameters }: FileQuery): Algorithm | string[] {
  return algorithm ?? (fastestFor(type.name, parameters.metric) as Algorithm);
}

export function solverFor(query: FileQuery, problem: Problem): Solver<unknown> {
  return solverOf(algorithmOf(query) as Algorithm, problem, query.pageSize);
}
