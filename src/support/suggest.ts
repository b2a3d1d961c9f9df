import { distance } from "fastest-levenshtein";

/** The known name that a misspelt one is close to, if there is one. */
export function nearestTo(typed: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const gap = (name: string): number => distance(typed.toLowerCase(), name.toLowerCase());
  const nearest = known.reduce((best, name) => (gap(name) < gap(best) ? name : best));
  const allowed = typed.length < 4 ? 1 : Math.max(2, typed.length / 3);
  return gap(nearest) <= allowed && gap(nearest) < typed.length ? nearest : undefined;
}

/** A sentence that offers that name, or else lists the known ones. */
export function suggest(typed: string, known: readonly string[]): string {
  if (known.length === 0) return "There are none to choose from.";
  const nearest = nearestTo(typed, known);
  return nearest === undefined ? `Choose from: ${known.join(", ")}.` : `Did you mean "${nearest}"?`;
}
