/**
 * A quick reading of short sums like `3*x1^2*x4 - x2 + 7` in any variables, with or without brackets around the whole.
 * It gives up on anything else, faults included, and leaves that to the full grammar.
 */
import type { Scalars } from "../support/scalars.js";
import { collect, type VectorTerm } from "../support/terms.js";
import type { Names } from "./names.js";

/** Within this length, and with exponents of two digits, no limit can be broken. */
const LENGTH = 2 ** 14;

/** A factor and what stands before it: a sign or a star, or nothing at the start. */
const FACTOR = / *([-+*]?) *(?:([1-9]\d{0,14})|([A-Za-z]\w*)(?:\^([1-9]\d?))?)/y;

export function readPlainVectors<C>(
  text: string,
  scalars: Scalars<C>,
  { variables }: Names,
): VectorTerm<C>[] | undefined {
  if (text.length > LENGTH) return undefined;
  const sum = text.startsWith("(") && text.endsWith(")") ? text.slice(1, -1) : text;
  const terms: VectorTerm<C>[] = [];
  let exponents: number[] = [];
  for (FACTOR.lastIndex = 0; FACTOR.lastIndex < sum.length;) {
    const match = FACTOR.exec(sum);
    if (!match) return undefined;
    const [, operator, digits, name, exponent] = match;
    if (operator === (terms.length > 0 ? "" : "*") || (operator === "*" && digits)) return undefined;
    if (operator !== "*") {
      const size = digits ? scalars.integer(Number(digits)) : scalars.one;
      exponents = new Array<number>(variables.length).fill(0);
      terms.push({ exponents, coefficient: operator === "-" ? scalars.negate(size) : size });
    }
    if (digits) continue;
    const k = variables.indexOf(name);
    if (k < 0) return undefined;
    exponents[k] += exponent ? Number(exponent) : 1;
  }
  return terms.length > 0 ? collect(terms, scalars) : undefined;
}
