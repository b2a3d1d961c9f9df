import { distance } from "fastest-levenshtein";

/** A sentence that offers the known name nearest to a misspelt one, or else lists the known names. */
export function suggest(typed: string, known: readonly string[]): string {
  if (known.length === 0) return "There are none to choose from.";
  const gap = (name: string): number => distance(typed.toLowerCase(), name.toLowerCase());
  const nearest = known.reduce((best, name) => (gap(name) < gap(best) ? name : best));
  const allowed = typed.length < 4 ? 1 : Math.max(2, typed.length / 3);
  const isClose = gap(nearest) <= allowed && gap(nearest) < typed.length;
  return isClose ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(", ")}.`;
}
