/** Polynomials in several variables over a finite field. Products, bases and normal forms are kernels. */
import {
  groebnerBasis,
  normalForms,
  reducedBasis,
  sparseProducts,
} from "../../../assembly/groebner/index.js";
import type { FiniteScalars } from "../../finite/scalars.js";
import type { Poly, Polynomials } from "../../finite/univariate.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import type { VectorTerm } from "../../support/terms.js";
import { checkDeadline, step } from "../../support/watch.js";
import { GroebnerBasis, type Multivariate, splitMonomials } from "./basis.js";
import { Call, type PackedBasis, type Rows } from "./call.js";
import { compareMonomials, DEGREE_REVERSE, LEXICOGRAPHIC, type MonomialOrder } from "./monomials.js";
import { MultivariateRing, supportOf } from "./ring.js";

const TWINS = { groebnerBasis, normalForms, reducedBasis, sparseProducts };

export class FiniteBasis extends GroebnerBasis<Poly> implements PackedBasis {
  readonly tails: readonly Poly[];

  constructor(
    private readonly ring: FiniteMultivariates,
    { shape, tails }: PackedBasis,
    degree?: number,
  ) {
    super(shape, ring.scalars.one, degree);
    this.tails = tails;
  }

  reduce(polynomials: readonly Multivariate<Poly>[]): Multivariate<Poly>[] {
    const { ring } = this;
    return ring.unpack(
      ring.call().basis(this).rows(ring.pack(polynomials)).forRows(ring.kernels.normalForms),
    );
  }

  protected tailTerms(): VectorTerm<Poly>[][] {
    return this.ring.unpack({ supportWords: this.shape.supportWords, rows: this.tails });
  }
}

export class FiniteMultivariates extends MultivariateRing<Poly, FiniteBasis> {
  readonly P: Polynomials;

  constructor(
    override readonly scalars: FiniteScalars,
    variables: number,
  ) {
    super(scalars, variables);
    this.P = scalars.polynomials;
  }

  get kernels(): typeof TWINS {
    return this.P.backend.kernels(TWINS);
  }

  call(): Call {
    return new Call(this.P, this.variables);
  }

  withVariables(variables: number): FiniteMultivariates {
    return new FiniteMultivariates(this.scalars, variables);
  }

  products(f: Multivariate<Poly>, factors: readonly Multivariate<Poly>[]): Multivariate<Poly>[] {
    const call = this.call().integer(LEXICOGRAPHIC).rows(this.pack(factors));
    return this.unpack(call.rows(this.pack([f])).forRows(this.kernels.sparseProducts));
  }

  groebnerBasis(generators: readonly Multivariate<Poly>[], order = DEGREE_REVERSE): FiniteBasis {
    return step("groebner-basis", () => this.basisOfRows(this.pack(generators), order));
  }

  basisOfRows(generators: Rows, order: MonomialOrder): FiniteBasis {
    const call = this.call().integer(order).rows(generators);
    return new FiniteBasis(this, call.forBases(this.kernels.groebnerBasis, order)[0]);
  }

  protected interreduce(
    leadWords: number[],
    tails: readonly Multivariate<Poly>[],
    order: MonomialOrder,
  ): FiniteBasis {
    const call = this.call().integer(order).words([leadWords]).rows(this.pack(tails));
    return new FiniteBasis(this, call.forBases(this.kernels.reducedBasis, order)[0]);
  }

  /** Over monomials that rise lexicographically. */
  pack(polynomials: readonly Multivariate<Poly>[]): Rows {
    const size = this.P.words;
    const { words, places } = supportOf(polynomials, LEXICOGRAPHIC);
    const lengths = places.map((list) => (list.length > 0 ? (list[0] + 1) * size : 0));
    const total = lengths.reduce((sum, length) => sum + length, 0);
    checkLimit("the words in a system written densely", total, LIMITS.polynomialWords);
    const rows = polynomials.map((f, i) => {
      const row = new Array<number>(lengths[i]).fill(0);
      for (let t = 0; t < f.length; t++) {
        for (let j = 0; j < size; j++) row[places[i][t] * size + j] = f[t].coefficient[j];
      }
      return row;
    });
    return { supportWords: words, rows };
  }

  unpack({ supportWords, rows }: Rows): VectorTerm<Poly>[][] {
    const { P } = this;
    const support = splitMonomials(supportWords, this.variables);
    const falling = support
      .map((_, j) => j)
      .sort((i, j) => compareMonomials(LEXICOGRAPHIC, support[j], support[i]));
    let count = 0;
    return rows.map((row) => {
      const terms: VectorTerm<Poly>[] = [];
      for (const j of falling) {
        const coefficient = P.coefficient(row, j);
        if (coefficient.length > 0) terms.push({ exponents: support[j], coefficient });
      }
      if (support.length > 256) checkDeadline();
      checkLimit("the terms in a system", (count += terms.length), LIMITS.terms);
      return terms;
    });
  }
}
