// Any text as LaTeX that prints it. The result is ASCII, and needs no font encoding but the default.

const SYMBOLS: Record<string, string> = {
  ...Object.fromEntries([..."%&#_{}"].map((character) => [character, `\\${character}`])),
  // In text, the dollar comes from a font that a small installation has only as a bitmap.
  $: "\\ensuremath{\\mathdollar}",
  "\\": "\\ensuremath{\\backslash}",
  "~": "\\ensuremath{\\sim}",
  "^": "\\^{}",
  "<": "\\ensuremath{<}",
  ">": "\\ensuremath{>}",
  "|": "\\ensuremath{|}",
  '"': "{''}",
  // After the end of a line, these would be read as its arguments. The last would join the sign before it.
  ...Object.fromEntries([..."[]*`"].map((character) => [character, `{${character}}`])),
  "–": "--",
  "—": "---",
  "‘": "{`}",
  "’": "'",
  "“": "``",
  "”": "''",
  "…": "\\ldots{}",
  "\u00a0": "~",
  ...Object.fromEntries(
    Object.entries({ ß: "ss", ø: "o", Ø: "O", ł: "l", Ł: "L", æ: "ae", Æ: "AE", œ: "oe", Œ: "OE", ı: "i" }).map(
      ([letter, name]) => [letter, `{\\${name}}`],
    ),
  ),
};

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi {o} pi rho varsigma sigma tau upsilon phi chi psi omega";
const MATH: Record<string, string> = {
  ...Object.fromEntries(
    GREEK.split(" ").map((name, i) => [String.fromCharCode(0x3b1 + i), name.startsWith("{") ? name : `\\${name}`]),
  ),
  ...Object.fromEntries(
    Object.entries({
      Γ: "Gamma",
      Δ: "Delta",
      Θ: "Theta",
      Λ: "Lambda",
      Ξ: "Xi",
      Π: "Pi",
      Σ: "Sigma",
      Φ: "Phi",
      Ψ: "Psi",
      Ω: "Omega",
      µ: "mu",
      "×": "times",
      "±": "pm",
      "≤": "leq",
      "≥": "geq",
      "≈": "approx",
      "≠": "neq",
      "·": "cdot",
      "∞": "infty",
      "→": "rightarrow",
      "←": "leftarrow",
      "∈": "in",
      "†": "dagger",
    }).map(([sign, name]) => [sign, `\\${name}`]),
  ),
  "−": "-",
  "°": "{}^\\circ",
};
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

/** By the combining mark. The default encoding has no ogonek, so that gets the cedilla. */
const ACCENTS = new Map(
  [..."\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328"].map((mark, i) => [
    mark,
    "`'^~=u.\"rHvcc"[i],
  ]),
);

/** Stands for a character that pdflatex has no glyph for, and prints its code. */
export const UNKNOWN = "\\rfnunknown";

function characterOf(character: string): string {
  if (character in SYMBOLS) return SYMBOLS[character];
  if (character in MATH) return `\\ensuremath{${MATH[character]}}`;
  if (character >= " " && character <= "~") return character;
  const [letter, ...marks] = character.normalize("NFD");
  if (/[a-z]/i.test(letter) && marks.every((mark) => ACCENTS.has(mark)))
    return marks.reduce((inner, mark) => `{\\${ACCENTS.get(mark)}{${inner}}}`, letter);
  return `${UNKNOWN}{${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}}`;
}

export function latexText(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\t-\r \p{Cc}]+/gu, " ")
    .replace(new RegExp(`([${SUPERSCRIPTS}]+)|(-(?=-))|.`, "gsu"), (found, raised?: string, dash?: string) => {
      if (raised)
        return `\\textsuperscript{${[...raised].map((digit) => "0123456789-"[SUPERSCRIPTS.indexOf(digit)]).join("")}}`;
      // Two hyphens would become a dash.
      return dash ? "-{}" : characterOf(found);
    })
    .replace(/^ | $/g, "");
}

/** Lines of a file, without those that are left out. */
export function linesOf(...lines: (string | false | undefined)[]): string {
  return `${lines.filter((line) => typeof line === "string").join("\n")}\n`;
}
