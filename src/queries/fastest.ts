import { type Algorithm, takesMetric } from "./algorithm.js";
import { chfc } from "./rfn/chfc.js";
import type { MetricName } from "./signatures.js";
import { tunedDominated } from "./tuned/dominated.js";
import { tunedMonitor } from "./tuned/monitor.js";
import { tunedReverse } from "./tuned/reverse.js";

/** The fastest exact algorithms, the first for a query type and a metric being its default. A browser loads only these. */
export const FASTEST: readonly Algorithm[] = [
  // CHFC tests each query against the whole hull, so counting is left to our own engine.
  { ...chfc, countAll: tunedReverse.find(({ query }) => query === chfc.query)?.countAll },
  ...tunedReverse,
  tunedMonitor,
  ...tunedDominated,
];

/** Undefined for a plugin's own query type. */
export function fastestFor(query: string, metric: MetricName = "euclidean"): Algorithm | undefined {
  return FASTEST.find((algorithm) => algorithm.query === query && takesMetric(algorithm, metric));
}
