/** Polynomials as text that Sage and Magma read, or as LaTeX. */
import type { Scalars, Spelling, Term } from "../support/scalars.js";
import type { VectorTerm } from "../support/terms.js";
import { latexName, type Names } from "./names.js";

export type Notation = "text" | "latex";

/** name^exponent, and nothing for exponent 0. */
function printPower(name: string, exponent: number, latex: boolean): string {
  if (exponent <= 1) return exponent === 0 ? "" : name;
  return latex ? `${name}^{${exponent}}` : `${name}^${exponent}`;
}

/** The product of two factors, of which an empty one stands for 1. */
function times(left: string, right: string, latex: boolean): string {
  if (left === "" || right === "") return left + right;
  return left + (latex ? " " : "*") + right;
}

function printMultiple(n: number | bigint, monomial: string, latex: boolean): string {
  return monomial !== "" && (n === 1 || n === 1n) ? monomial : times(String(n), monomial, latex);
}

/** Σ digits[i] · name^i by falling powers, for digits ≥ 0 that are not all 0. */
export function printDigits(digits: readonly (number | bigint)[], name: string, latex = false): string {
  let text = "";
  for (let i = digits.length - 1; i >= 0; i--) {
    if (digits[i] > 0) text += (text && " + ") + printMultiple(digits[i], printPower(name, i, latex), latex);
  }
  return text;
}

/** A term without its sign. */
function printTerm(
  { numerators, denominator }: Spelling,
  monomial: string,
  a: string,
  latex: boolean,
): string {
  if (numerators.length > 1) {
    const sum = printDigits(numerators, a, latex);
    if (monomial === "" || sum === "1") return monomial || sum;
    return times(sum.includes("+") ? `(${sum})` : sum, monomial, latex);
  }
  const n = numerators[0] < 0 ? -numerators[0] : numerators[0];
  if (denominator <= 1) return printMultiple(n, monomial, latex);
  return times(latex ? `\\frac{${n}}{${denominator}}` : `${n}/${denominator}`, monomial, latex);
}

function printSum<C, T extends { readonly coefficient: C }>(
  terms: readonly T[],
  monomialOf: (term: T, variables: readonly string[], latex: boolean) => string,
  scalars: Scalars<C>,
  { variables, generator = "" }: Names,
  notation: Notation,
): string {
  const latex = notation === "latex";
  const spelt = latex ? variables.map(latexName) : variables;
  const a = latex && generator ? latexName(generator) : generator;
  let text = "";
  for (const term of terms) {
    const spelling = scalars.spell(term.coefficient);
    if (spelling.numerators[0] < 0) text += text === "" ? "-" : " - ";
    else if (text !== "") text += " + ";
    text += printTerm(spelling, monomialOf(term, spelt, latex), a, latex);
  }
  return text || "0";
}

function planeMonomial<C>({ x, y }: Term<C>, variables: readonly string[], latex: boolean): string {
  return times(printPower(variables[0], x, latex), y === 0 ? "" : printPower(variables[1], y, latex), latex);
}

function vectorMonomial<C>(
  { exponents }: VectorTerm<C>,
  variables: readonly string[],
  latex: boolean,
): string {
  return exponents.reduce((text, e, i) => times(text, printPower(variables[i], e, latex), latex), "");
}

/** For nonzero terms in falling order, in one variable or two. */
export function printPolynomial<C>(
  terms: readonly Term<C>[],
  scalars: Scalars<C>,
  names: Names,
  notation: Notation = "text",
): string {
  return printSum(terms, planeMonomial, scalars, names, notation);
}

/** For nonzero terms, which print in the order given. A monomial has its variables in their declared order. */
export function printVectorTerms<C>(
  terms: readonly VectorTerm<C>[],
  scalars: Scalars<C>,
  names: Names,
  notation: Notation = "text",
): string {
  return printSum(terms, vectorMonomial, scalars, names, notation);
}
