import type { Poly } from "../finite/univariate.js";
import { degreeOf, type Factors, merge } from "../order/local/prime.js";
import { checkLimit } from "../support/limits.js";

/** The primes of either order, with their multiplicities. */
export interface DivisorTerms {
  readonly finite: Factors<Poly>;
  readonly infinite: Factors<Poly>;
}

export const ZERO_DIVISOR: DivisorTerms = { finite: [], infinite: [] };

/** Combines the multiplicities place by place. */
export function combine(
  D: DivisorTerms,
  E: DivisorTerms,
  operation: (m: number, n: number) => number,
): DivisorTerms {
  const result = {
    finite: merge(D.finite, E.finite, operation),
    infinite: merge(D.infinite, E.infinite, operation),
  };
  checkLimit("the degree of the zeros and poles of a divisor", height(result), Number.MAX_SAFE_INTEGER);
  return result;
}

/** D + k·E. */
export function addMultiple(D: DivisorTerms, k: number, E: DivisorTerms): DivisorTerms {
  return combine(D, multiple(k, E), (m, n) => m + n);
}

export function multiple(k: number, D: DivisorTerms): DivisorTerms {
  return combine(D, ZERO_DIVISOR, (m) => k * m);
}

export function degree(D: DivisorTerms): number {
  return degreeOf(D.finite) + degreeOf(D.infinite);
}

/** The degree of its zeros and its poles together. */
export function height({ finite, infinite }: DivisorTerms): number {
  return [...finite, ...infinite].reduce(
    (sum, { prime, exponent }) => sum + prime.degree * Math.abs(exponent),
    0,
  );
}
