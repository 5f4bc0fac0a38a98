import type { Words } from "../../backend/backend.js";
import { fallingVectors, type VectorTerm } from "../../support/terms.js";
import {
  countStandard,
  dimensionOf,
  type Exponents,
  LEXICOGRAPHIC,
  type MonomialOrder,
} from "./monomials.js";

/** A polynomial in several variables: its nonzero terms, falling lexicographically whatever order is in use. */
export type Multivariate<C> = readonly VectorTerm<C>[];

/** The monomials of a basis, each as a word for each exponent. */
export interface BasisMonomials {
  readonly variables: number;
  readonly order: MonomialOrder;
  /** The leading monomials, rising. */
  readonly leadWords: Words;
  /** Those of the other terms, rising. There may be some that no polynomial has. */
  readonly supportWords: Words;
}

export function splitMonomials(words: Words, variables: number): Exponents[] {
  const monomials: Exponents[] = [];
  for (let at = 0; at < words.length; at += variables) monomials.push(words.slice(at, at + variables));
  return monomials;
}

/** The reduced Gröbner basis of an ideal. It is kept as its leading monomials and a dense row for each tail. */
export abstract class GroebnerBasis<C> {
  #leads: readonly Exponents[] | undefined;
  #polynomials: readonly Multivariate<C>[] | undefined;
  #degree: number | undefined;

  constructor(
    readonly shape: BasisMonomials,
    private readonly one: C,
    degree?: number,
  ) {
    this.#degree = degree;
  }

  /** The normal forms. */
  abstract reduce(polynomials: readonly Multivariate<C>[]): Multivariate<C>[];

  /** Each polynomial without its leading term. */
  protected abstract tailTerms(): VectorTerm<C>[][];

  get order(): MonomialOrder {
    return this.shape.order;
  }

  get leads(): readonly Exponents[] {
    return (this.#leads ??= splitMonomials(this.shape.leadWords, this.shape.variables));
  }

  /** Monic, by rising leading monomial. */
  get polynomials(): readonly Multivariate<C>[] {
    return (this.#polynomials ??= this.tailTerms().map((terms, i) => {
      terms.unshift({ exponents: this.leads[i], coefficient: this.one });
      return this.order === LEXICOGRAPHIC ? terms : terms.sort(fallingVectors);
    }));
  }

  /** Generators of the ideal that are quick to work with. */
  get generators(): readonly Multivariate<C>[] {
    return this.polynomials;
  }

  /** The dimension of the quotient as a vector space, which may be Infinity. Past `LIMITS.degree` it is a lower bound. */
  get degree(): number {
    return (this.#degree ??= countStandard(this.leads, this.shape.variables));
  }

  /** The dimension of the zeros, or −1 for the unit ideal. */
  get dimension(): number {
    return dimensionOf(this.leads, this.shape.variables);
  }

  /**
   * Whether this is a lexicographic basis m(x), y − g(x), z − h(x), …, so that the quotient is k[x]/(m). Its
   * support is then a list of powers of x.
   */
  get isCyclic(): boolean {
    const { order, leadWords, variables } = this.shape;
    return order === LEXICOGRAPHIC && leadWords.length === variables ** 2 && leadWords[0] === this.degree;
  }

  contains(polynomials: readonly Multivariate<C>[]): boolean {
    return this.reduce(polynomials).every((f) => f.length === 0);
  }
}
