/** The ideal of a curve in affine space, over any field, with the Gröbner bases that describe it. */
import type { GroebnerBasis, Multivariate } from "../groebner/basis.js";
import { dehomogenize, homogenize } from "../groebner/eliminate.js";
import { countStandard } from "../groebner/monomials.js";
import type { MultivariateRing } from "../groebner/ring.js";
import { checkIsCurve } from "./dimension.js";

/** From a degree-reverse basis, the one whose order compares the other variables before the first. */
export function basisOverX<C, B extends GroebnerBasis<C>>(ring: MultivariateRing<C, B>, basis: B): B {
  const order = ring.variables - 1;
  const closure = ring
    .withVariables(ring.variables + 1)
    .groebnerBasis(basis.polynomials.map(homogenize), order);
  return ring.reducedBasis(closure.polynomials.map(dehomogenize), order);
}

export class SpaceCurve<C, B extends GroebnerBasis<C>> {
  /** Each is scaled so that its leading coefficient is 1. */
  readonly equations: readonly Multivariate<C>[];
  /** In the degree-reverse order. */
  readonly basis: B;
  #overX: B | undefined;

  constructor(
    readonly ring: MultivariateRing<C, B>,
    equations: readonly Multivariate<C>[],
  ) {
    this.equations = equations
      .filter((f) => f.length > 0)
      .map((f) => ring.scale(f, ring.scalars.invert(f[0].coefficient)));
    this.basis = ring.groebnerBasis(this.equations);
    checkIsCurve(this.basis.dimension);
  }

  /** Its remainders leave a polynomial in x as it is, unless x is constant on the curve. */
  get overX(): B {
    return (this.#overX ??= basisOverX(this.ring, this.basis));
  }

  /** That of its projective closure: the standard monomials lie on so many rays, each along one variable. */
  get degree(): number {
    const { variables } = this.ring;
    const raysAlong = (k: number): number =>
      countStandard(
        this.basis.leads.map((m) => m.toSpliced(k, 1)),
        variables - 1,
      );
    return Array.from({ length: variables }, (_, k) => raysAlong(k)).reduce((sum, rays) => sum + rays);
  }
}
