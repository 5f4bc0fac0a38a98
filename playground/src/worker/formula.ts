/** LaTeX of bounded size for polynomials of any size. */
import { GF, polynomialRing, type Field } from "dedekind";
import type { Formula } from "../protocol.js";

export interface Printable {
  toLatex(): string;
}

/** About as many symbols as a line of the page holds. */
const SYMBOLS_IN_POLYNOMIAL = 64;
const GENERATORS_IN_IDEAL = 4;
const LONGEST_TERM = 240;
const LONGEST_TEXT = 50_000;

export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)} … (${text.length - length} more characters)` : text;

const foldNumbers = (latex: string): string =>
  latex.replace(/\d{21,}/g, (digits) => `${digits.slice(0, 5)}{\\ldots}${digits.slice(-5)}`);

/** The terms of a sum, each but the first with its sign. */
function termsOf(latex: string): string[] {
  const terms = [];
  let depth = 0;
  let start = 0;
  for (let i = 1; i <= latex.length; i++) {
    if ("({".includes(latex[i - 1])) depth++;
    else if (")}".includes(latex[i - 1])) depth--;
    if (i === latex.length || (depth === 0 && "+-".includes(latex[i]))) {
      terms.push(latex.slice(start, i));
      start = i;
    }
  }
  return terms;
}

const symbolCount = (latex: string): number => latex.replace(/\\[a-z]+|[\s{}^_]/g, "").length;

/** Keeps the leading terms and the last one. A coefficient in brackets is folded in the same way. */
function foldSum(latex: string, room = SYMBOLS_IN_POLYNOMIAL): string {
  const terms = termsOf(latex);
  const fold = (term: string): string => {
    const folded = foldNumbers(term).replace(/(?<=\().*?(?=(\\right)?\))/, (sum) => foldSum(sum, room / 3));
    return folded.length > LONGEST_TERM ? `${/^[+-]/.exec(term)?.[0] ?? ""}(\\cdots)` : folded;
  };
  if (terms.length <= room) {
    const all = terms.map(fold).join("");
    if (terms.length <= 2 || symbolCount(all) <= room) return all;
  }
  const last = fold(terms[terms.length - 1]);
  let leading = fold(terms[0]);
  for (const term of terms.slice(1, -2)) {
    if (symbolCount(leading + fold(term) + last) > room / 2) break;
    leading += fold(term);
  }
  return `${leading}+\\cdots${last}`;
}

/** A quotient is written with a slash, since no line breaks inside a fraction. */
export function folded(f: Printable): string {
  const latex = f.toLatex();
  const halves = termsOf(latex).length === 1 && /^\\frac\{(.*)\}\{([^{}]*(?:\{.*)?)\}$/.exec(latex);
  if (!halves) return foldSum(latex);
  const bracketed = (half: string): string => {
    const sum = foldSum(half, SYMBOLS_IN_POLYNOMIAL / 2);
    return half.includes(" ") ? `\\mathopen{(}${sum}\\mathclose{)}` : sum;
  };
  return halves.slice(1).map(bracketed).join("/");
}

/** The mathematics in full goes with any formula that leaves something out. */
const formula = (phrases: readonly string[], whole: () => string): Formula =>
  /\\[lc]dots/.test(phrases.join()) ? { phrases, whole: clip(whole(), LONGEST_TEXT) } : { phrases };

/** One phrase for each polynomial. Temml never breaks a line between a plain pair of brackets. */
function inAngleBrackets(polynomials: readonly Printable[]): string[] {
  const shown = polynomials.slice(0, GENERATORS_IN_IDEAL).map(folded);
  if (polynomials.length > shown.length) shown.push("\\ldots");
  return shown.map(
    (f, i) =>
      `${i === 0 ? "\\mathopen{\\langle}" : ""}${f}${i < shown.length - 1 ? "," : "\\mathclose{\\rangle}"}`,
  );
}

/** The ideal that these polynomials generate. */
export const generatedBy = (polynomials: readonly Printable[]): Formula =>
  formula(inAngleBrackets(polynomials), () => polynomials.join(",\n"));

export const elementFormula = (f: Printable): Formula => formula([folded(f)], () => String(f));

/** The equation of the generator of an extension field. */
function modulusOf({ characteristic, generator, modulus }: Field): Printable | undefined {
  return modulus === undefined
    ? undefined
    : polynomialRing(GF(characteristic), { variable: generator }).element(modulus);
}

/** A ring or a field, such as k[x, y]/⟨F⟩, and for an extension k the equation of its generator. */
export function ringFormula(ring: Printable, k?: Field): Formula {
  const [, polynomials, list] = /^(.*?)(?:\/\\langle (.*) \\rangle)?$/.exec(ring.toLatex())!;
  const equations = list ? inAngleBrackets(list.split(/,\\? /).map((F) => ({ toLatex: () => F }))) : [];
  const phrases = [foldNumbers(polynomials) + (list ? `/${equations[0]}` : ""), ...equations.slice(1)];
  const m = k && modulusOf(k);
  if (!m) return formula(phrases, () => String(ring));
  return formula(
    [...phrases.slice(0, -1), `${phrases.at(-1)},\\enspace`, `${folded(m)}=0`],
    () => `${ring},\n${m} = 0`,
  );
}

/** It ends a phrase, and the space that follows the phrase balances the one before it. */
const PLUS = "\\:\\mathord{+}";

/** The terms from t^valuation on, and the order of what is left out. */
export function seriesFormula(valuation: number, coefficients: readonly Printable[], t: string): Formula {
  const power = (e: number): string => (e === 0 ? "" : e === 1 ? t : `${t}^{${e}}`);
  const terms = coefficients.flatMap((coefficient, i) => {
    const [c, monomial] = [folded(coefficient), power(valuation + i)];
    if (c === "0") return [];
    if (monomial === "") return c + PLUS;
    return `${c === "1" ? "" : c.includes("+") ? `\\mathopen{(}${c}\\mathclose{)}` : c} ${monomial}${PLUS}`;
  });
  const rest = `O(${power(valuation + coefficients.length) || 1})`;
  return formula(
    [...terms, rest],
    () => `the coefficients, from the power ${valuation} on:\n${coefficients.join(",\n")}`,
  );
}
