// How the report introduces a paper: its citation, and what it proposes.
import { OTHER_EXPERIMENTS } from "../../analysis/scoreboard.js";
import { REPRODUCED_PAPERS } from "../../queries/papers.js";
import type { Figure } from "./figure.js";

export interface Paper {
  /** Its name in configs, such as rfn-2009. */
  key: string;
  title: string;
  /** Its authors and where it appeared. Like `summary`, empty for a paper that we do not know. */
  byline: string;
  summary: string;
  /** The file name of its page. */
  page: string;
  figures: Figure[];
}

/** Each explains the names that the paper's headline claims use. None says what we found, which comes from the outcomes. */
const SUMMARIES = new Map(
  Object.entries({
    "rfn-2009":
      "Which points have the query as their furthest neighbour? Within one set (monochromatic), the paper answers with PFC, which narrows the query's furthest Voronoi cell step by step, and with CHFC, which takes that cell from the convex hull. For two sets it has BRFN and the approximate A-BRFN. It claims that they are far cheaper than brute-force search (BFS).",
    "rkfn-2016":
      "Which users have the query among their k furthest facilities? The paper's algorithm, here called Contour, rules out queries and users with the k-depth contour of the facilities. It claims to beat the earlier CHFC by orders of magnitude, to win even at k = 1, and that its analysis predicts what is measured.",
    "rrnn-2015":
      "Which users are at most x times as far from the query as from their nearest facility? The paper's algorithm, here called Standard, prunes users with circles around facilities. It claims to be orders of magnitude cheaper than a range query for each user (RQ), and than an improved version of that (IRQ).",
    "rann-2018":
      "The journal version of rrnn-2015 adds an algorithm on a precomputed Voronoi diagram (Voronoi), which also monitors moving users. It claims that Voronoi and the earlier algorithm (Standard) far outdo improved range queries (IRQ), and that Voronoi monitors far faster than an adapted influence zone (InfZone).",
    "fdl-2011":
      "Which candidate location is farthest from every competitor of better quality (FDL)? The paper compares a naive and an enhanced nearest-neighbour search (NII and EII, with -Hil in Hilbert order), a best-first search (BFS) and a spatial join (SJB). It claims that SJB is the most efficient, and scales best.",
  }),
);

/** The papers that we reproduce come first, in the order of the README. */
export function placeOf(key: string): number {
  const place = REPRODUCED_PAPERS.findIndex((paper) => paper.key === key);
  return place < 0 ? REPRODUCED_PAPERS.length : place;
}

export function paperOf(key: string, figures: Figure[], page: string): Paper {
  const citation = REPRODUCED_PAPERS.find((paper) => paper.key === key);
  const surnames = citation?.authors.map((author) => author.split(",")[0]).join(", ");
  return {
    key,
    title: citation?.title ?? key,
    byline: citation ? `${surnames} · ${citation.venue} ${citation.year} · ${key}` : "",
    summary: SUMMARIES.get(key) ?? "",
    page,
    figures,
  };
}

/** False for the experiments that cite none. */
export function isCited({ key }: Paper): boolean {
  return key !== OTHER_EXPERIMENTS;
}
