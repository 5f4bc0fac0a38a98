import type { Splitting } from "../../formats/formats.js";
import type { DegreePart } from "../../paper/domain.js";
import { checkAtLeast, type FactorOptions } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import type { DedekindTypes } from "./dedekind-ring.js";
import * as factoring from "./factoring.js";
import type { Factorization, RadicalDecomposition, Steps } from "./factorization.js";
import { Ideal } from "./ideal.js";

/** An ideal of a Dedekind domain, which is a product of primes. */
export abstract class DedekindIdeal<T extends DedekindTypes<T>> extends Ideal<T> {
  /** The primes with their exponents, by rising degree. */
  factor(options?: FactorOptions): Factorization<T["ideal"]> {
    return factoring.factor<T>(this.ring.toIdeal(this), options);
  }

  /** a = g₁ g₂² g₃³ ⋯ with radical, pairwise coprime gᵢ. */
  radicalDecomposition(options?: FactorOptions): RadicalDecomposition<T["ideal"]> {
    return factoring.radicalDecomposition<T>(this.ring.toIdeal(this), options);
  }

  /** For a radical ideal: the product of its primes of each degree, by rising degree. */
  distinctDegreeFactorization(options?: FactorOptions): DegreePart<T["ideal"]>[] {
    return factoring.distinctDegree<T>(this.ring.toIdeal(this), options);
  }

  /** For a radical ideal whose primes all have degree d: those primes. */
  equalDegreeFactorization(d: number, options?: FactorOptions): T["ideal"][] {
    return factoring.equalDegree<T>(this.ring.toIdeal(this), d, options);
  }

  /** Factors, and keeps what each stage returned. */
  steps(options?: FactorOptions): Steps<T["ideal"]> {
    return factoring.steps<T>(this.ring.toIdeal(this), options);
  }

  /** To divide is to contain. */
  divides(other: T["idealLike"]): boolean {
    return this.contains(other);
  }

  /** Whether every prime factor has degree at most `bound`. On a curve it looks no further than that degree. */
  isSmooth(bound: number): boolean {
    const limit = Number(checkAtLeast("the bound", bound, 0));
    return this.ring.arithmetic.isSmooth(this.value, limit);
  }

  /** The exponent of a prime in this ideal. */
  valuation(prime: T["idealLike"]): number {
    const p = this.ring.toIdeal(prime).asPrime("a valuation");
    const order = this.given
      ? this.ring.arithmetic.orderAt(this.given, p)
      : this.ring.arithmetic.valuation(this.value, p);
    if (order === undefined) throw this.infiniteIndex("its valuation is infinite");
    return order;
  }

  /** For a prime: an element of the ring that has order 1 there. */
  uniformizer(): T["element"] {
    const { arithmetic } = this.ring;
    return this.ring.wrap(arithmetic.canonical(arithmetic.uniformizer(this.asPrime("a uniformizer"))));
  }

  /** Two elements that generate the ideal. */
  twoGenerators(): [T["element"], T["element"]] {
    const [f, g] = this.isZero()
      ? [this.ring.arithmetic.zero, this.ring.arithmetic.integer(0)]
      : this.ring.arithmetic.twoGenerators(this.value);
    return [this.ring.wrap(f), this.ring.wrap(g)];
  }

  /** @internal How it lies over the base ring, if it is a prime of a maximal order. */
  get splitting(): Splitting | undefined {
    return undefined;
  }

  /** @internal The value, for a task that needs a prime of degree 1. */
  protected asPoint(): T["idealValue"] {
    const p = this.integral("a point");
    const degree = this.ring.arithmetic.degree(p);
    if (degree === 1) return p;
    throw badRequest(`only a prime of degree 1 is a point; this ideal has degree ${degree}`);
  }
}
