import { type Poly, ZERO } from "../../finite/univariate.js";
import type { Bivariate, CurveIdeal, FiniteCurve } from "./finite-curve.js";
import { FiniteCurveArithmetic } from "./finite-domain.js";
import { fromBasis } from "./ideal.js";

/** The ring k[x] over a finite field, where an ideal is a gcd and its primes are irreducible polynomials. */
export class LineArithmetic extends FiniteCurveArithmetic {
  constructor(line: FiniteCurve) {
    super(line, true);
  }

  override ideal(generators: readonly Bivariate[]): CurveIdeal | undefined {
    const { polynomials: P, equation } = this.curve;
    let u: Poly = ZERO;
    for (const f of generators) if (f.length > 0) u = P.gcd(u, f[0]);
    if (u.length === 0) return undefined;
    return fromBasis(P, P.degree(u) === 0 ? [[u]] : [[u], equation]);
  }
}
