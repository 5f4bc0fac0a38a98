import { type Poly, ZERO } from "../../finite/univariate.js";
import type { Bivariate, CurveIdeal } from "./finite-curve.js";
import { FiniteCurveArithmetic } from "./finite-domain.js";
import { fromBasis } from "./ideal.js";

/** The ring k[x] over a finite field, as that of the line y = 0 with y hidden. An ideal is a gcd. */
export class LineArithmetic extends FiniteCurveArithmetic {
  override get zero(): Bivariate {
    return [];
  }

  override generators(a: CurveIdeal): readonly Bivariate[] {
    return super.generators(a).slice(0, 1);
  }

  override ideal(generators: readonly Bivariate[]): CurveIdeal | undefined {
    const { polynomials: P, equation } = this.curve;
    let u: Poly = ZERO;
    for (const f of generators) if (f.length > 0) u = P.gcd(u, f[0]);
    if (u.length === 0) return undefined;
    return fromBasis(P, P.degree(u) === 0 ? [[u]] : [[u], equation]);
  }
}
