/** Exact calculation modulo a given basis in Q[x, y]. Nothing here completes a basis. */
import { lead } from "../../finite/bivariate.js";
import { productOf } from "../../support/product.js";
import { power } from "../../support/power.js";
import {
  type RationalBivariate,
  degreeInY,
  fromRows,
  add,
  multiply,
  subtract,
  leadingX,
  monomial,
} from "../../rational/bivariate.js";
import * as univariate from "../../rational/univariate.js";

/** Monic polynomials whose leading monomials rise in y and fall in x: the corners of a staircase. */
export type RationalStaircase = readonly RationalBivariate[];

/** Row by row, the rows of a long quotient would grow for quadratic time. Past this many, f is halved. */
const SHORT_QUOTIENT = 64;

/** Those of these monic polynomials whose leading monomials are minimal, if their staircase is finite. */
export function corners(polynomials: readonly RationalBivariate[]): RationalStaircase | undefined {
  const rising = [...polynomials].sort((f, g) => degreeInY(f) - degreeInY(g) || leadingX(f) - leadingX(g));
  const basis = [rising[0]];
  for (const f of rising) if (leadingX(f) < leadingX(basis[basis.length - 1])) basis.push(f);
  return degreeInY(basis[0]) === 0 && leadingX(basis[basis.length - 1]) === 0 ? basis : undefined;
}

/** What is left of f once no leading monomial of the basis divides any of its terms. */
export function remainder(f: RationalBivariate, basis: RationalStaircase): RationalBivariate {
  const top = basis[basis.length - 1];
  if (leadingX(top) > 0 || f.length <= 4 * top.length + SHORT_QUOTIENT) return remainderByRows(f, basis);
  const half = f.length >> 1;
  const [low, high] = [fromRows(f.slice(0, half)), f.slice(half)].map((part) => remainder(part, basis));
  if (high.length === 0) return low;
  const times = (g: RationalBivariate, h: RationalBivariate): RationalBivariate =>
    remainderByRows(multiply(g, h), basis);
  return add(low, times(high, power(monomial(0, 1), half, times)));
}

function remainderByRows(f: RationalBivariate, basis: RationalStaircase): RationalBivariate {
  const rows = [...f];
  for (let y = degreeInY(f); y >= 0; y--) {
    for (const g of basis) {
      const shift = y - degreeInY(g);
      if (shift < 0 || univariate.degree(rows[y]) < leadingX(g)) continue;
      const { quotient, remainder } = univariate.divide(rows[y], lead(g));
      rows[y] = remainder;
      for (let j = 0; j < degreeInY(g); j++) {
        rows[shift + j] = univariate.add(
          rows[shift + j],
          univariate.negate(univariate.multiply(quotient, g[j])),
        );
      }
    }
  }
  return fromRows(rows);
}

/** Whether all these leave no remainder. That proves membership, even if the basis is no Gröbner basis. */
export function contains(basis: RationalStaircase, polynomials: readonly RationalBivariate[]): boolean {
  return polynomials.every((f) => remainder(f, basis).length === 0);
}

/** Whether b · c lies in the ideal of the basis. */
export function containsProduct(
  basis: RationalStaircase,
  b: RationalStaircase,
  c: RationalStaircase,
): boolean {
  // The test is symmetric, so a square needs each pair only once.
  return b.every((f, i) => c.slice(b === c ? i : 0).every((g) => contains(basis, [multiply(f, g)])));
}

/** Buchberger's criterion. In two variables the syzygies of neighbouring corners generate all others. */
export function isGroebner(basis: RationalStaircase): boolean {
  return basis.slice(1).every((g, i) => {
    const f = basis[i];
    const raised = multiply(f, monomial(0, degreeInY(g) - degreeInY(f)));
    const widened = multiply(g, monomial(leadingX(f) - leadingX(g), 0));
    return contains(basis, [subtract(raised, widened)]);
  });
}

/** For each power of y under the staircase, the leading row of the corner that bounds it. */
function diagonal(basis: RationalStaircase): univariate.Univariate[] {
  return basis.slice(1).flatMap((g, i) => new Array(g.length - basis[i].length).fill(lead(basis[i])));
}

/** The number of monomials under the staircase. */
export function degree(basis: RationalStaircase): number {
  return diagonal(basis).reduce((sum, row) => sum + univariate.degree(row), 0);
}

/** The determinant of the relations among 1, y, y², … over Q[x], which are triangular. */
export function norm(basis: RationalStaircase): RationalBivariate {
  return [productOf([univariate.inLowestTerms([1n], 1n), ...diagonal(basis)], univariate.multiply)];
}
