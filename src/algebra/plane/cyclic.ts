/** Ideals ⟨u(x), y − v(x)⟩, whose quotient ring is K[x]/(u). Most ideals are such, and need none of the stages. */
import type { Bivariate } from "../../finite/bivariate.js";
import { factor } from "../../finite/factor.js";
import { remainders } from "../../finite/trees.js";
import type { Poly, Polynomials } from "../../finite/univariate.js";
import type { Factor } from "../../paper/domain.js";
import { type CurveIdeal, fromBasis } from "./ideal.js";
import type { Staircase } from "./normal-form.js";

/** Generators with this many words and rows in all break no limit, and are too small for subresultants to pay. */
const SMALL = 1024;

/** The reduced basis of ⟨F, generators⟩ ⊆ K[x, y] in one call of the kernels, if they are small and it is of this kind. */
export function cyclicBasis(
  P: Polynomials,
  F: Bivariate,
  generators: readonly Bivariate[],
): Staircase | undefined {
  const heights: number[] = [];
  const operands: Poly[] = [heights];
  let size = 0;
  for (const g of [F, ...generators]) {
    if (g.length > 0) heights.push(g.length);
    for (const row of g) {
      if ((size += 1 + row.length) > SMALL) return undefined;
      operands.push(row);
    }
  }
  const found = P.run(P.backend.kernel.cyclicBasis, operands, heights.length);
  if (found.length === 0) return undefined;
  return found[0].length === P.words ? [[P.one]] : [[found[0]], [found[1], P.one]];
}

/** The primes of ⟨u, y + w⟩ in the order of `Arithmetic.sort`. Each exponent is a local length of K[x]/(u). */
export function factorCyclic(P: Polynomials, u: Poly, w: Poly): Factor<CurveIdeal>[] {
  const powers = factor(P, u);
  const rows = remainders(
    P,
    w,
    powers.map((power) => power.factor),
  );
  const factors = powers.map(({ factor, exponent }, i) => ({
    prime: fromBasis(P, [[factor], [rows[i], P.one]]),
    exponent,
  }));
  if (factors.every(({ exponent }) => exponent === 1)) return factors;
  return factors.sort((f, g) => f.prime.degree - g.prime.degree || f.exponent - g.exponent);
}
