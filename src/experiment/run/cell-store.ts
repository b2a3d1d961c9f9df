import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../support/files.js";
import type { DataSummary, QueryRecord, Timing } from "../cell/protocol.js";
import type { Limits } from "../config/settings.js";
import type { Cell } from "../plan/plan.js";
import type { Machine } from "../results/format.js";
import { FORMAT_VERSION, type Status } from "../results/format.js";

/** The limits that can have caused a status. */
const LIMITS_BEHIND: Partial<Record<Status, (keyof Limits)[]>> = {
  partial: ["seconds"],
  timeout: ["seconds", "buildSeconds"],
  "out-of-memory": ["memoryMb"],
};

export interface CellResult {
  status: Status;
  /** Why the status is not `ok`. */
  note?: string;
  /** The queries that were finished, which are always the first ones. */
  records: QueryRecord[];
  /** How long the query that met the time limit had run. */
  censoredMs?: number;
  buildMs?: number;
  peakMb?: number;
  timing?: Timing;
  /** Where it is not the cell's own process. */
  runtime?: string;
  /** Whether a plugin or program opened any pages. */
  hasFiles?: boolean;
  /** What a plugin or program printed. */
  printed?: string;
  data: Record<string, DataSummary>;
  limits: Limits;
  machine: Machine;
}

/** A cell that meets a limit is a result, and no failure. */
export function hasFailed(result: CellResult | undefined): boolean {
  return result?.status === "wrong" || result?.status === "error";
}

/** True for a plugin or program that opened no pages, or found answers without reading any. */
export function isUncounted({ hasFiles, records }: CellResult): boolean {
  if (hasFiles === undefined) return false;
  const sum = (column: string): number => records.reduce((total, { values }) => total + values[column], 0);
  return !hasFiles || (sum("node_reads") === 0 && sum("result_size") > 0);
}

/** Finished cells, a file each, shared by all the experiments in a results folder. */
export class CellStore {
  constructor(private readonly folder: string) {}

  exists(): boolean {
    return existsSync(this.folder);
  }

  /** A file that is damaged counts as missing, and its cell is measured again. */
  read({ key }: Cell): CellResult | undefined {
    try {
      const { formatVersion, result } = JSON.parse(readFileSync(join(this.folder, `${key}.json`), "utf8"));
      return formatVersion === FORMAT_VERSION ? result : undefined;
    } catch {
      return undefined;
    }
  }

  write({ key, job }: Cell, result: CellResult): void {
    writeAtomically(join(this.folder, `${key}.json`), JSON.stringify({ formatVersion: FORMAT_VERSION, job, result }));
  }

  /** A crash is tried again, and so is a cell that met a limit once that limit is raised. */
  isSettled(cell: Cell): boolean {
    const result = this.read(cell);
    if (!result || result.status === "error") return false;
    return (LIMITS_BEHIND[result.status] ?? []).every((limit) => cell.limits[limit] <= result.limits[limit]);
  }
}
