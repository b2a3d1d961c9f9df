import { SourceMap } from "node:module";
import type { PluginAlgorithm } from "../../queries/plugin/api.js";

/** Runs a bundled plugin, and gives what it exports as a list. */
export async function importPlugin(code: string): Promise<PluginAlgorithm[]> {
  const loaded = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  return [loaded.default ?? []].flat();
}

/** Puts the plugin's own files and lines into a stack trace. Node applies no source map to code that is not in a file. */
export function withPluginPlaces(stack: string, code: string | undefined): string {
  const encoded = code?.match(/^\/\/# sourceMappingURL=data:application\/json;base64,(.*)$/m)?.[1];
  if (!encoded) return stack;
  const map = new SourceMap(JSON.parse(Buffer.from(encoded, "base64").toString()));
  return stack.replace(/(file:\S*\.bundle):(\d+):(\d+)/g, (place, bundle, line, column) => {
    const entry = map.findEntry(line - 1, column - 1);
    if (!("originalSource" in entry)) return place;
    return `${new URL(entry.originalSource, bundle)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  });
}
