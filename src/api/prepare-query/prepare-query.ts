import { type Algorithm, refusalOf } from "../../queries/algorithm.js";
import { fastestFor } from "../../queries/fastest.js";
import { refuseUnknownKeys } from "../../queries/rules.js";
import { type MetricName, metricIn, parametersOf, SIGNATURES, type Signature } from "../../queries/signatures.js";
import { expected, FieldError, isMap, namingFaults, unknownName } from "../../support/faults.js";
import { inSpaceOf, somePointsAt } from "./arguments.js";
import { FAMILIES } from "./families.js";
import type { PrepareQuery } from "./types.js";

export function answeringNames(algorithms: readonly Algorithm[], query: string): string[] {
  return algorithms.flatMap((each) => (each.query === query && each.kind !== "statistic" ? each.name : []));
}

/** `prepareQuery` for an entry point that has loaded these algorithms. `advice` follows a name that it does not have. */
export function preparerOf(algorithms: readonly Algorithm[], advice = ""): PrepareQuery {
  function algorithmFor(query: string, name: unknown, metric: MetricName): Algorithm {
    if (name === undefined) return fastestFor(query, metric) as Algorithm;
    const names = answeringNames(algorithms, query);
    if (!names.includes(name as string)) throw new FieldError(["algorithm"], unknownName(name, names) + advice);
    const algorithm = algorithms.find((each) => each.query === query && each.name === name) as Algorithm;
    const refusal = refusalOf(algorithm, metric, algorithms);
    if (refusal) throw new FieldError(["algorithm"], refusal);
    return algorithm;
  }

  function prepare(name: string, given: unknown): unknown {
    const signature: Signature | undefined = Object.values(SIGNATURES).find((each) => each.name === name);
    if (!signature) throw new FieldError(["query type"], unknownName(name, Object.keys(SIGNATURES)));
    if (!isMap(given))
      throw new FieldError(["inputs"], expected(`an object with ${signature.inputs.join(" and ")}`)({ input: given }));
    const family = FAMILIES[signature.family];
    refuseUnknownKeys(
      given,
      [...signature.inputs, ...Object.keys(signature.parameters), ...family.keys, "algorithm"],
      [],
    );
    const parameters = parametersOf(signature, given, []);
    const metric = metricIn(signature, parameters);
    const algorithm = algorithmFor(name, given.algorithm, metric);
    const inputs = Object.fromEntries(
      signature.inputs.map((input) => [input, inSpaceOf(metric, somePointsAt(given[input], [input]), [input])]),
    );
    return family.prepare({ signature, given, inputs, algorithm, parameters });
  }

  return ((name, given) => namingFaults(() => prepare(name, given))) as PrepareQuery;
}
