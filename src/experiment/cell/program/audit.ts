// Holds the times that a program reports against those that the system saw.
import { InputError } from "../../../support/errors.js";
import { formatNumber } from "../../../support/numbers.js";
import { MOST_CHARGED_FACTOR } from "../protocol.js";

/** What a program may spend unreported: on the clocks' ticks and its start, on each exchange, and on each byte of the files. */
const ALLOWANCE_MS = { once: 100, exchange: 1, byte: 2e-5 };
/** Listing the processes costs more than a fast query. */
const CHECK_EVERY_MS = 250;

/** What so many exchanges, with files of so many bytes, may take beyond the work that is reported. */
export function overheadMs(exchanges: number, bytes: number): number {
  return ALLOWANCE_MS.exchange * exchanges + ALLOWANCE_MS.byte * bytes;
}

export interface Gauges {
  /** Of the program's processes. Missing where the system does not tell. */
  cpuMs?: () => number;
  bytes(): number;
}

/** The account of one stretch of a program's work. */
export class Audit {
  private reportedMs = 0;
  private wallMs = 0;
  private checkedMs = 0;
  private exchanges = 0;
  private readonly start: { cpuMs: number; bytes: number };

  constructor(
    private readonly what: string,
    private readonly gauges: Gauges,
    bytesBefore = gauges.bytes(),
  ) {
    this.start = { cpuMs: gauges.cpuMs?.() ?? 0, bytes: bytesBefore };
  }

  add(reportedMs: number, wallMs: number): void {
    this.reportedMs += reportedMs;
    this.wallMs += wallMs;
    this.exchanges++;
    if (Math.max(this.wallMs, this.reportedMs) > this.checkedMs + CHECK_EVERY_MS) this.check();
  }

  /**
   * Throws if the report cannot be right. Returns the CPU time charged over that reported, which is above 1 also for a
   * program that times several threads by the wall clock.
   */
  check(): number {
    const { reportedMs, wallMs, gauges, start } = this;
    this.checkedMs = Math.max(wallMs, reportedMs);
    const allowance = ALLOWANCE_MS.once + overheadMs(this.exchanges, gauges.bytes() - start.bytes);
    const chargedMs = (gauges.cpuMs?.() ?? 0) - start.cpuMs;
    const fault = (seen: string): InputError =>
      new InputError(`it reported ${formatNumber(reportedMs)} ms for ${this.what}, but ${seen}`);
    if (Math.min(chargedMs, wallMs) > MOST_CHARGED_FACTOR * reportedMs + allowance)
      throw fault(
        `the system charged its processes ${formatNumber(chargedMs)} ms. It must time all of its work, in milliseconds`,
      );
    if (gauges.cpuMs && reportedMs > MOST_CHARGED_FACTOR * Math.max(chargedMs, wallMs) + allowance)
      throw fault(`only ${formatNumber(wallMs)} ms have passed`);
    return chargedMs > allowance ? (chargedMs - allowance) / Math.max(reportedMs, Number.EPSILON) : 0;
  }
}
