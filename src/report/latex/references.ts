// What a run used that has a publication, and references.bib.
import { type CatalogueEntry, catalogue } from "../../data/catalogue.js";
import type { DataRecord, RunRecord } from "../../experiment/results/format.js";
import { findAlgorithm } from "../../queries/registry.js";
import type { Citation } from "../../support/citation.js";
import { latexText } from "./text.js";

/** Keeps what has been cited. */
export class References {
  private readonly cited = new Map<string, Citation>();

  /** The command, with the space before it, or nothing if there is nothing to cite. */
  cite(citations: readonly Citation[]): string {
    for (const citation of citations) this.cited.set(citation.key, citation);
    return citations.length > 0 ? `~\\cite{${[...new Set(citations.map(({ key }) => key))].join(",")}}` : "";
  }

  get bibtex(): string {
    return [...this.cited.values()].map(entryOf).join("\n");
  }
}

function entryOf({ key, type, authors, title, venue, url, ...plain }: Citation): string {
  const fields = {
    // Braces keep an organisation's name whole, and a title's capitals.
    author: authors.map((name) => (name.includes(",") ? latexText(name) : `{${latexText(name)}}`)).join(" and "),
    title: `{${latexText(title)}}`,
    [type === "article" ? "journal" : "booktitle"]: venue && latexText(venue),
    ...Object.fromEntries(Object.entries(plain).map(([name, value]) => [name, latexText(String(value))])),
    howpublished: url && `\\url{${url}}`,
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? `  ${name} = {${value}},\n` : []));
  return `@${type}{${key},\n${lines.join("")}}\n`;
}

/** None for a plugin or a program. */
export function papersOf({ query, algorithm }: RunRecord["cells"][number]): readonly Citation[] {
  return findAlgorithm(query, algorithm)?.source.papers ?? [];
}

/** A set from the catalogue is known by its files. The built-in one has none, and is known by its name. */
export function sourcesOf({ name, standIn = "", files }: DataRecord, { config }: RunRecord): Citation[] {
  const definition = JSON.stringify(Object(config.datasets)[name] ?? name);
  const isUsed = ([known, entry]: [string, CatalogueEntry]): boolean =>
    entry.builtIn
      ? new RegExp(`(^|[" ])${known}(-scattered)?($|[" ])`, "i").test(`${definition} ${standIn}`)
      : files.some((file) => entry.files?.includes(file.name));
  return [...catalogue()].filter(isUsed).flatMap(([, entry]) => entry.cite ?? []);
}
