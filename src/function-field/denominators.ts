/** Clearing the denominator of a plane equation must add no component to the curve. */
import type { Bivariate } from "../finite/bivariate.js";
import type { PolynomialBase } from "../rings/polynomials.js";
import { commonFactor } from "../rings/resultant.js";
import { content } from "../rings/vectors.js";

/** For a g that divides f, by Kronecker's substitution. */
function quotient({ P, scalars }: PolynomialBase, f: Bivariate, g: Bivariate): Bivariate {
  const slot = (scalars.bivariates.degreeInX(f) + 1) * P.words;
  return P.split(P.divide(P.concatenate(f, slot), P.concatenate(g, slot)), slot);
}

/** The numerator without any factor that it shares with the denominator. */
export function withoutPoles(A: PolynomialBase, numerator: Bivariate, denominator: Bivariate): Bivariate {
  let f = numerator;
  for (let g = denominator; f.length > 0 && (g.length > 1 || A.size(g[0]) > 0);) {
    g = A.scalars.bivariates.scale(commonFactor(A, f, g), content(A, f, content(A, g)));
    f = quotient(A, f, g);
  }
  return f;
}
