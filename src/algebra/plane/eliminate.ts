/** A polynomial in x alone within an ideal of K[x, y], by subresultants (Collins, Brown). */
import { checkLimit, LIMITS } from "../../support/limits.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import { type Bivariate, lead } from "../../finite/bivariate.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { pseudoRemainder, SHORT_QUOTIENT } from "../../rings/pseudo-division.js";
import { lastSubresultants } from "../../rings/resultant.js";
import { height, scale } from "../../rings/vectors.js";

/**
 * A polynomial that is congruent to g modulo F and the floor. Modulo a basis each row of g costs a product as
 * long as the floor. Modulo F the rows grow slowly, so a tall g is better reduced by F first.
 */
export function lowered(A: PolynomialBase, g: Bivariate, F: Bivariate, floor: Poly): Bivariate {
  if (F.length < 2 || g.length < 4 * F.length) return g;
  const { P } = A;
  const growth = height(A, F) * Math.min(SHORT_QUOTIENT, g.length / (2 * F.length - 2));
  if (P.degree(floor) <= growth) return g;
  const c = P.remainder(lead(F), floor);
  if (c.length === 0) return g;
  const [common, inverse] = P.extendedGcd(c, floor);
  if (!P.isOne(common)) return g;
  const factor = P.isOne(c) ? c : P.powMod(inverse, BigInt(g.length - F.length + 1), floor);
  return scale(A, factor, pseudoRemainder(A, g, F, floor));
}

function checkBezout(A: PolynomialBase, f: Bivariate, g: Bivariate): void {
  const bezout = height(A, f) * (g.length - 1) + height(A, g) * (f.length - 1);
  checkLimit("the degree of a resultant", bezout, 2 * LIMITS.degree);
  checkLimit("the size of a resultant in 16-bit words", bezout * A.P.words, LIMITS.polynomialWords);
}

export interface Elimination {
  /** Monic, and in the ideal. */
  readonly floor: Poly;
  /** Further members of the ideal, of low degree in y: they shorten the way to its Gröbner basis. */
  readonly found: readonly Bivariate[];
}

/** For nonzero generators, the first of them the curve. Undefined if they share a factor that contains y. */
export function eliminate(A: PolynomialBase, generators: readonly Bivariate[]): Elimination | undefined {
  let floor = ZERO;
  for (const g of generators) if (g.length === 1) floor = A.P.gcd(floor, g[0]);
  if (floor.length > 0) return { floor, found: [] };
  const size = (g: Bivariate): number => g.length + height(A, g);
  let common = generators[0];
  for (const given of generators.slice(1).sort((f, g) => size(f) - size(g))) {
    // Division by a monic polynomial is one call of the kernels.
    const g = A.size(lead(given)) === 0 ? A.divideEach(given, lead(given)) : given;
    checkBezout(A, common, g);
    const [before, last] =
      common.length < g.length ? lastSubresultants(A, g, common) : lastSubresultants(A, common, g);
    if (last.length === 1) return { floor: A.P.monic(last[0]), found: before === g ? [] : [before] };
    common = last;
  }
  return undefined;
}
