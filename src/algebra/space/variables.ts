/** A polynomial as one in a single variable, over the others. */
import type { VectorTerm } from "../../support/terms.js";
import type { Multivariate } from "../groebner/basis.js";

/** The greatest variable that occurs, or −1 for a constant. */
export function mainVariable<C>(f: Multivariate<C>): number {
  return f.length === 0 ? -1 : f[0].exponents.findLastIndex((e) => e > 0);
}

/** By rising power of variable k. */
export function coefficientsIn<C>(f: Multivariate<C>, k: number): Multivariate<C>[] {
  const coefficients: VectorTerm<C>[][] = [];
  for (const { exponents, coefficient } of f) {
    while (coefficients.length <= exponents[k]) coefficients.push([]);
    coefficients[exponents[k]].push({ exponents: exponents.with(k, 0), coefficient });
  }
  return coefficients;
}
