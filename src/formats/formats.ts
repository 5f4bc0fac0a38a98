import type { RadicalPart } from "../paper/domain.js";
import type { DivisorJSON, FactorizationJSON, StoredStage } from "./json.js";
import { type Script, scriptOf } from "./script.js";
import type { Scripts } from "./scripts.js";

export const FORMATS = /* @__PURE__ */ Object.freeze([
  "text",
  "json",
  "latex",
  "sage",
  "magma",
  "singular",
] as const);
export type Format = (typeof FORMATS)[number];

/** The prime of the base ring under a prime of a maximal order, and the exponent of the second in the first. */
export interface Splitting {
  readonly below: string;
  readonly ramification: number;
}

interface Shown {
  readonly degree?: number;
  readonly splitting: Splitting | undefined;
  toLatex(): string;
}

interface Formattable {
  readonly stage: StoredStage | "divisor";
  readonly powers: RadicalPart<Shown>[];
  readonly scripts: Scripts;
  toJSON(): DivisorJSON & Partial<FactorizationJSON>;
}

/** @internal */
export function formatDecomposition(decomposition: Formattable, format: Format): string {
  if (format === "text") return text(decomposition);
  if (format === "latex") return latex(decomposition);
  if (format === "json") return JSON.stringify(decomposition);
  return scriptText(scriptOf(decomposition.toJSON()), format, decomposition.scripts);
}

/** @internal */
export function scriptText(script: Script, format: keyof Scripts, scripts: Scripts): string {
  const notes = script.notes.map((note) => `${format === "sage" ? "#" : "//"} ${note}`);
  return [...notes, ...scripts[format](script)].join("\n");
}

type Named = RadicalPart<Shown> & { readonly name: string };

/** As in the paper, primes p are numbered in order, and radical factors g by their exponent. Places are P. */
function named({ stage, powers }: Formattable, name: (letter: string, index: number) => string): Named[] {
  return powers.map(({ ideal, exponent }, i) => ({
    ideal,
    exponent,
    name: stage === "radical" ? name("g", exponent) : name(stage === "factor" ? "p" : "P", i + 1),
  }));
}

/** @internal */
export function signedSum(terms: readonly Pick<Named, "name" | "exponent">[], times: string): string {
  const signed = terms.map(({ name, exponent }, i) => {
    const sign = exponent < 0 ? (i > 0 ? " - " : "-") : i > 0 ? " + " : "";
    return sign + (Math.abs(exponent) > 1 ? Math.abs(exponent) + times : "") + name;
  });
  return signed.join("") || "0";
}

function text(decomposition: Formattable): string {
  const { stage } = decomposition;
  const factors = named(decomposition, (letter, i) => letter + (i < 0 ? `(${i})` : i));
  const product = factors.map(({ name, exponent }) => name + (exponent === 1 ? "" : superscript(exponent)));
  const width = factors.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  const lines = factors.map(({ name, ideal }) => {
    const degree = ideal.degree === undefined ? "" : `  degree ${ideal.degree}`;
    const splitting = stage === "radical" ? undefined : ideal.splitting;
    const below = splitting ? `, ramification ${splitting.ramification}, above ${splitting.below}` : "";
    return `  ${name.padEnd(width)} = ${ideal}${degree}${below}`;
  });
  const whole = stage === "divisor" ? `D = ${signedSum(factors, "·")}` : `a = ${product.join("·") || "⟨1⟩"}`;
  return [whole, ...lines].join("\n");
}

function superscript(n: number): string {
  return String(n).replace(/./g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻");
}

function latex(decomposition: Formattable): string {
  const factors = named(
    decomposition,
    (letter, i) => `${letter === "P" ? "P" : `\\mathfrak{${letter}}`}_{${i}}`,
  );
  const product = factors.map(({ name, exponent }) => (exponent === 1 ? name : `${name}^{${exponent}}`));
  const lines = [
    decomposition.stage === "divisor"
      ? `D &= ${signedSum(factors, " ")}`
      : `\\mathfrak{a} &= ${product.join(" ") || "\\langle 1 \\rangle"}`,
    ...factors.map(({ name, ideal }) => `${name} &= ${ideal.toLatex()}`),
  ];
  return `\\begin{align*}\n  ${lines.join(", \\\\\n  ")}\n\\end{align*}`;
}
