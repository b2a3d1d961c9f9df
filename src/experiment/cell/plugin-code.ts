import type { PluginAlgorithm } from "../../queries/plugin/api.js";

/** Runs a bundled plugin, and gives what it exports as a list. */
export async function importPlugin(code: string): Promise<PluginAlgorithm[]> {
  const loaded = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  return [loaded.default ?? []].flat();
}
