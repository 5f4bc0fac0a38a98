/** Curves that are given by any number of equations, in any number of variables. */
import type { GroebnerBasis, Multivariate } from "../../algebra/groebner/basis.js";
import type { FiniteBasis } from "../../algebra/groebner/finite.js";
import type { PrimeSearch } from "../../algebra/prime-search.js";
import type { SpaceArithmetic } from "../../algebra/space/domain.js";
import type { FiniteSpaceArithmetic } from "../../algebra/space/finite-domain.js";
import type { Poly } from "../../finite/univariate.js";
import type { Names } from "../../text/names.js";
import type { Notation } from "../../text/print.js";
import { MultivariatePresentation } from "../polynomials/presentation.js";
import type { AffineCurve } from "./presentation.js";

/** @internal */
export class SpacePresentation<C, B extends GroebnerBasis<C>>
  extends MultivariatePresentation<C>
  implements AffineCurve<Multivariate<C>, B>
{
  constructor(
    readonly arithmetic: SpaceArithmetic<C, B>,
    names: Names,
  ) {
    super(arithmetic.ring.scalars, names);
  }

  get equations(): readonly Multivariate<C>[] {
    return this.arithmetic.curve.equations;
  }

  get coordinates(): readonly Multivariate<C>[] {
    return this.variables.map((_, k) => this.arithmetic.ring.variable(k));
  }

  printEquations(notation?: Notation): string {
    return this.equations.map((f) => this.print(f, notation)).join(", ");
  }

  isIrreducibleInX(f: Multivariate<C>): boolean {
    return this.arithmetic.isIrreducibleInX(f);
  }
}

/** @internal */
export class FiniteSpacePresentation extends SpacePresentation<Poly, FiniteBasis> {
  constructor(
    override readonly arithmetic: FiniteSpaceArithmetic,
    names: Names,
  ) {
    super(arithmetic, names);
  }

  primesOfDegree(d: number): PrimeSearch<FiniteBasis> {
    return this.arithmetic.primesOfDegree(d);
  }
}
