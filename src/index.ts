// The package's exports. Each is a promise for every later release, so there are few.

export type { Status } from "./experiment/results/cell-store.js";
/** The content of run.json. */
export type { RunRecord } from "./experiment/results/run-record.js";
export {
  defineAlgorithm,
  type Heap,
  type PluginAlgorithm,
  type PluginContext,
  type Tree,
} from "./queries/plugin/api.js";
