import { importPlugin, withPluginPlaces } from "../../experiment/cell/plugin-code.js";
import { readPlugins } from "../../experiment/plugins/read-plugins.js";
import type { Algorithm } from "../../queries/algorithm.js";
import { adapt } from "../../queries/plugin/adapter.js";
import { InputError } from "../../support/errors.js";

/** A plugin's algorithms for one query type, to run in this process. */
export async function loadPlugin(file: string, query: string): Promise<Algorithm[]> {
  const [{ plugin, query: first }] = readPlugins([file], ".");
  const { code } = plugin.guest as { code: string };
  const own = (await importPlugin(code)).filter((algorithm) => algorithm.query === query);
  if (own.length === 0) throw new InputError(`${file} has no algorithm for ${query}, only for ${first}.`);

  function naming<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (cause) {
      if (cause instanceof Error) cause.stack = withPluginPlaces(cause.stack ?? "", code);
      throw cause;
    }
  }

  return own.map(adapt).map((algorithm) => ({
    ...algorithm,
    prepare(context) {
      const solve = naming(() => algorithm.prepare(context));
      return (asked, answer) => naming(() => solve(asked, answer));
    },
  }));
}
