// What a link or a LaTeX paper calls a claim.
import type { Claim } from "../../experiment/config/figure-schema.js";
import { sha256 } from "../../support/hash.js";

/** The default goes by the claim's own text alone, so no other claim can move it. */
export function claimName({ name, text }: Pick<Claim, "name" | "text">): string {
  const words = text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return name ?? [...words.slice(0, 4), sha256(text).slice(0, 4)].join("-");
}
