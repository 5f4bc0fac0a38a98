import { MAX_DEGREE } from "../../../assembly/groebner/monomials.js";
import { checkLimit } from "../../support/limits.js";
import type { Scalars } from "../../support/scalars.js";
import { collect, type VectorTerm } from "../../support/terms.js";
import type { GroebnerBasis, Multivariate } from "./basis.js";
import {
  compareMonomials,
  type Exponents,
  minimalBy,
  type MonomialOrder,
  purePower,
  totalDegree,
} from "./monomials.js";

/** In the variables from `from` on, and −1 for zero. */
export function degreeOf<C>(f: Multivariate<C>, from = 0): number {
  return f.reduce((degree, { exponents }) => Math.max(degree, totalDegree(exponents, from)), -1);
}

/** For f ≠ 0. */
export function leadingTerm<C>(f: Multivariate<C>, order: MonomialOrder): VectorTerm<C> {
  return f.reduce((s, t) => (compareMonomials(order, s.exponents, t.exponents) > 0 ? s : t));
}

/** Polynomials as dense rows see them: their monomials, rising in an order, and for each term its place there. */
export function supportOf<C>(
  polynomials: readonly Multivariate<C>[],
  order: MonomialOrder,
): { words: number[]; places: number[][] } {
  const terms: { exponents: Exponents; places: number[]; index: number }[] = [];
  const places = polynomials.map((f) => {
    const places = new Array<number>(f.length).fill(0);
    for (let index = f.length - 1; index >= 0; index--)
      terms.push({ exponents: f[index].exponents, places, index });
    return places;
  });
  terms.sort((s, t) => compareMonomials(order, s.exponents, t.exponents));
  const words: number[] = [];
  for (let i = 0, place = -1; i < terms.length; i++) {
    const { exponents } = terms[i];
    if (i === 0 || compareMonomials(order, terms[i - 1].exponents, exponents) !== 0) {
      checkLimit("the total degree of a polynomial in a system", totalDegree(exponents), MAX_DEGREE);
      for (let k = 0; k < exponents.length; k++) words.push(exponents[k]);
      place++;
    }
    terms[i].places[terms[i].index] = place;
  }
  return { words, places };
}

/** The polynomials in some variables over a field with elements `C`, and their Gröbner bases `B`. */
export abstract class MultivariateRing<C, B extends GroebnerBasis<C> = GroebnerBasis<C>> {
  constructor(
    readonly scalars: Scalars<C>,
    readonly variables: number,
  ) {}

  /** The ring over the same field in so many variables. */
  abstract withVariables(variables: number): MultivariateRing<C, B>;

  /** The product of f with each factor. */
  abstract products(f: Multivariate<C>, factors: readonly Multivariate<C>[]): Multivariate<C>[];

  /** By default in the degree-reverse order, which is by far the quickest. */
  abstract groebnerBasis(generators: readonly Multivariate<C>[], order?: MonomialOrder): B;

  /** The reduced basis from the rising leading monomials and the tails of a minimal monic one. */
  protected abstract interreduce(
    leadWords: number[],
    tails: readonly Multivariate<C>[],
    order: MonomialOrder,
  ): B;

  /** The reduced basis, from nonzero polynomials that are known to be a Gröbner basis. */
  reducedBasis(polynomials: readonly Multivariate<C>[], order: MonomialOrder): B {
    const all = polynomials.map((f) => ({ f, lead: leadingTerm(f, order) }));
    const minimal = minimalBy(all, ({ lead }) => lead.exponents);
    minimal.sort((s, t) => compareMonomials(order, s.lead.exponents, t.lead.exponents));
    const tails = minimal.map(({ f, lead }) =>
      this.scale(
        f.filter((term) => term !== lead),
        this.scalars.invert(lead.coefficient),
      ),
    );
    return this.interreduce(supportOf([minimal.map(({ lead }) => lead)], order).words, tails, order);
  }

  constant(coefficient: C): Multivariate<C> {
    return this.inVariable(0, [coefficient]);
  }

  get one(): Multivariate<C> {
    return this.constant(this.scalars.one);
  }

  variable(k: number): Multivariate<C> {
    return [{ exponents: purePower(this.variables, k, 1), coefficient: this.scalars.one }];
  }

  /** The polynomial in variable k that has these coefficients, from the constant one up. */
  inVariable(k: number, coefficients: readonly C[]): Multivariate<C> {
    return coefficients
      .map((coefficient, e) => ({ exponents: purePower(this.variables, k, e), coefficient }))
      .filter(({ coefficient }) => !this.scalars.isZero(coefficient))
      .reverse();
  }

  add(f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> {
    return collect(f.concat(g), this.scalars);
  }

  negate(f: Multivariate<C>): Multivariate<C> {
    return f.map(({ exponents, coefficient }) => ({
      exponents,
      coefficient: this.scalars.negate(coefficient),
    }));
  }

  subtract(f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> {
    return this.add(f, this.negate(g));
  }

  multiply(f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> {
    if (f.length < g.length) return this.multiply(g, f);
    if (g.length !== 1) return g.length === 0 ? g : this.products(f, [g])[0];
    return this.scale(f, g[0].coefficient).map(({ exponents, coefficient }) => ({
      exponents: exponents.map((e, k) => e + g[0].exponents[k]),
      coefficient,
    }));
  }

  /** For c ≠ 0. */
  scale(f: Multivariate<C>, c: C): Multivariate<C> {
    if (c === this.scalars.one) return f;
    return f.map(({ exponents, coefficient }) => ({
      exponents,
      coefficient: this.scalars.multiply(c, coefficient),
    }));
  }

  derivative(f: Multivariate<C>, k: number): Multivariate<C> {
    const { scalars } = this;
    return f
      .map(({ exponents, coefficient }) => ({
        exponents: exponents.map((e, i) => (i === k ? e - 1 : e)),
        coefficient: scalars.multiply(scalars.integer(exponents[k]), coefficient),
      }))
      .filter(({ coefficient }) => !scalars.isZero(coefficient));
  }
}
