import type { Poly } from "../../finite/univariate.js";
import { intrinsicStages, type Stages } from "../../paper/factorization.js";
import { type FactorOptions, randomFrom } from "../../support/arguments.js";
import type { Multivariate } from "../groebner/basis.js";
import type { FiniteBasis } from "../groebner/finite.js";
import { LEXICOGRAPHIC } from "../groebner/monomials.js";
import { type Cover, PrimeSearch } from "../prime-search.js";
import type { ResidueSpace } from "../residue-field.js";
import { FiniteFieldArithmetic } from "../zero-dimensional/arithmetic.js";
import type { FiniteFieldIdeals } from "../zero-dimensional/finite.js";
import { functionRing } from "../zero-dimensional/intrinsic.js";
import { coversOf } from "./covers.js";
import type { SpaceCurve } from "./curve.js";
import { SpaceArithmetic } from "./domain.js";

/** A smooth curve in space over a finite field, which has the paper's stages by degree, and a search for primes. */
export class FiniteSpaceArithmetic extends SpaceArithmetic<Poly, FiniteBasis> {
  #covers: Cover<FiniteBasis>[] | undefined;

  constructor(
    override readonly ideals: FiniteFieldIdeals,
    curve: SpaceCurve<Poly, FiniteBasis>,
  ) {
    super(new FiniteFieldArithmetic(ideals), curve);
  }

  override residueSpace(p: FiniteBasis): ResidueSpace<Multivariate<Poly>> {
    return this.ideals.residueSpace(p);
  }

  /** Each stage runs on the lexicographic basis, by which the quotient often needs only x to generate it. */
  override stages(options: FactorOptions): Stages<FiniteBasis> {
    if (options.method !== "intrinsic") return super.stages(options);
    const random = randomFrom(options.seed);
    const on = <T>(a: FiniteBasis, stage: (stages: Stages<FiniteBasis>, a: FiniteBasis) => T): T => {
      const basis = this.ideals.inOrder(a, LEXICOGRAPHIC);
      return stage(intrinsicStages(functionRing(this.ideals, basis, random)), basis);
    };
    return {
      radicalDecomposition: (a) => on(a, (stages, b) => stages.radicalDecomposition(b)),
      distinctDegree: (a) => on(a, (stages, b) => stages.distinctDegree(b)),
      equalDegree: (a, d) => on(a, (stages, b) => stages.equalDegree(b, d)),
    };
  }

  primesOfDegree(d: number): PrimeSearch<FiniteBasis> {
    const { ideals, curve } = this;
    return new PrimeSearch(ideals.ring.scalars, (this.#covers ??= coversOf(ideals, curve)), curve.degree, d);
  }
}
