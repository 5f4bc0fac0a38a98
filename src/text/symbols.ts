/** What the characters and the LaTeX commands of a formula stand for. */

export type Punctuation = "+" | "-" | "*" | "/" | "^" | "=" | ":" | "," | ";" | "." | '"' | Opening | Closing;
export type Opening = "(" | "[" | "{" | "<";
export type Closing = ")" | "]" | "}" | ">";

/** A "space" and a "break" between lines only set the formula out. */
export type Meaning = Punctuation | "\\frac" | "space" | "break";

export const CLOSING: Readonly<Record<string, Closing | undefined>> = {
  "(": ")",
  "[": "]",
  "{": "}",
  "<": ">",
};

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The same text at the same offsets, with plain spaces for unbreakable ones, and line feeds for lone carriage returns. */
export const plainLayout = (text: string): string =>
  text.replace(/\u00a0|\r(?!\n)/g, (c) => (c === "\r" ? "\n" : " "));

/** Each run of superscripts as ^ and plain digits. */
export const plainSuperscripts = (text: string): string =>
  text.replace(
    /⁻?[⁰¹²³⁴-⁹]+/g,
    (run) => `^${Array.from(run, (c) => (c === "⁻" ? "-" : SUPERSCRIPTS.indexOf(c))).join("")}`,
  );

/** For each meaning: its characters, then its commands. */
const SPELLINGS: Readonly<Record<Meaning, readonly [characters: string, commands?: string]>> = {
  "+": ["+"],
  "-": ["-−–—‐‑‒"],
  "*": ["*·⋅×∗∙•\u2062", "cdot times ast *"],
  "/": ["/∕⁄÷", "div"],
  "^": ["^ˆ"],
  "=": ["="],
  ":": [":≔", "colon coloneq coloneqq"],
  ",": [","],
  ";": [";"],
  ".": ["."],
  '"': ["\"'“”‘’`"],
  "(": ["("],
  ")": [")"],
  "[": ["[", "lbrack"],
  "]": ["]", "rbrack"],
  "{": ["{", "lbrace {"],
  "}": ["}", "rbrace }"],
  "<": ["<⟨\u2329\u3008‹", "langle"],
  ">": [">⟩\u232a\u3009›", "rangle"],
  "\\frac": ["", "frac dfrac tfrac sfrac nicefrac"],
  space: [
    " \t&$~\u00a0\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufeff",
    ", ; : ! > ( ) [ ] quad qquad enspace thinspace left right mleft mright displaystyle textstyle " +
      "big bigl bigr Big Bigl Bigr bigg biggl biggr Bigg Biggl Biggr nonumber notag allowbreak " +
      "mathrm mathit mathbf boldsymbol",
  ],
  break: ["\n\r\v\f\u0085\u2028\u2029", "\\ newline cr"],
};

let meanings: Map<string, Meaning> | undefined;

/** The meaning of one character, or of a command with its backslash. */
export function meaningOf(symbol: string): Meaning | undefined {
  if (!meanings) {
    meanings = new Map();
    for (const meaning of Object.keys(SPELLINGS) as Meaning[]) {
      const [characters, commands] = SPELLINGS[meaning];
      for (const character of characters) meanings.set(character, meaning);
      for (const command of commands?.split(" ") ?? []) meanings.set(`\\${command}`, meaning);
    }
  }
  // Normalization turns the many spaces and the full-width signs into plain ones.
  return meanings.get(symbol) ?? (symbol > "~" ? meanings.get(symbol.normalize("NFKC")) : undefined);
}

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** A number with up to this many digits is a safe integer. */
export const SAFE_DIGITS = 15;
