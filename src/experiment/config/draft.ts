import { SOURCE_KEYS } from "../../data/data-spec.js";
import { InputError } from "../../support/errors.js";
import { FieldError, isMap, type KeyPath } from "../../support/faults.js";
import { childOf, type Layer } from "./config-file.js";

type Settings = Record<string, unknown>;

/** The name in "$name", if the value is such a reference. */
export function referenceIn(value: unknown): string | undefined {
  return typeof value === "string" ? /^\$([A-Za-z_][\w-]*)$/.exec(value)?.[1] : undefined;
}

export function nest(path: KeyPath, value: unknown): Settings {
  return path.reduceRight((inner, key) => ({ [key]: inner }), value) as Settings;
}

/** Maps merge key by key, and all else is replaced. So is a data set or workload that changes its kind, and a buffer's size. */
function merge(base: unknown, over: unknown, path: KeyPath): unknown {
  if (!isMap(over)) return over;
  const isDataSpec = path.length === 2 && (path[0] === "data" || path[0] === "datasets");
  const whole = isDataSpec && typeof base === "string" ? { dataset: base } : base;
  if (!isMap(whole)) return over;
  const start = path.join() === "storage,buffer" ? withoutOtherSize(whole, over) : whole;
  if (isDataSpec && Object.keys(SOURCE_KEYS).some((key) => key in over && !(key in start))) return over;
  if (path.join() === "workload" && "from" in over && "from" in start && over.from !== start.from) {
    return "count" in start ? { count: start.count, ...over } : over;
  }
  const merged = Object.entries(over).map(([key, value]) => [key, merge(childOf(start, key), value, [...path, key])]);
  return { ...start, ...Object.fromEntries(merged) };
}

/** A buffer is sized in pages or as a share, and the later layer decides which. */
function withoutOtherSize(buffer: Settings, over: Settings): Settings {
  const replaced = [...("pages" in over ? ["percent", "of"] : []), ...("percent" in over ? ["pages"] : [])];
  return Object.fromEntries(Object.entries(buffer).filter(([key]) => !replaced.includes(key)));
}

function depthIn(value: unknown, path: KeyPath): number {
  const child = path.length > 0 ? childOf(value, path[0]) : undefined;
  return child === undefined ? 0 : 1 + depthIn(child, path.slice(1));
}

/** Layers of settings merged in order. It remembers where each value came from, for messages. */
export class Draft {
  private constructor(
    readonly value: Settings,
    private readonly layers: readonly Layer[],
  ) {}

  static of(layers: readonly Layer[]): Draft {
    return layers.reduce((draft, layer) => draft.with(layer), new Draft({}, []));
  }

  with(layer: Layer): Draft {
    return new Draft(merge(this.value, layer.value, []) as Settings, [...this.layers, layer]);
  }

  /** The last layer that holds most of the path. */
  layerOf(path: KeyPath): Layer {
    const deepest = Math.max(...this.layers.map((layer) => depthIn(layer.value, path)));
    return deepest === 0
      ? this.layers[0]
      : (this.layers.findLast((layer) => depthIn(layer.value, path) === deepest) as Layer);
  }

  /** Where a value was written. For a value that came through "$name", that is where the parameter got it. */
  place(path: KeyPath): string {
    const present = path.slice(0, depthIn(this.value, path));
    const value = present.reduce(childOf, this.value);
    const name = referenceIn(value);
    // A name can be short for a map, whose keys the user then never wrote.
    let written = typeof value === "string" ? present : path;
    if (name !== undefined && depthIn(this.value, ["params", name]) === 2) written = ["params", name];
    return this.layerOf(written).place(written);
  }

  /** Runs a check, and gives a fault that it finds in a value the file and line of that value. */
  checking<Result>(check: () => Result): Result {
    try {
      return check();
    } catch (cause) {
      if (cause instanceof FieldError) throw new InputError(`${this.place(cause.path)}: ${cause.message}`);
      throw cause;
    }
  }
}
