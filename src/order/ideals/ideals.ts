/**
 * The fractional ideals of a maximal order. An ideal is known by generators, by its primes or by its Hermite form,
 * and finds the others when it is asked. Arithmetic adds exponents where the primes are known or quick to find,
 * and is linear algebra elsewhere: so over Z it never waits for a norm to be factored.
 */
import { raise } from "../../rings/vectors.js";
import type { FactorOptions } from "../../support/arguments.js";
import { power } from "../../support/power.js";
import type { AlgebraicElement } from "../elements.js";
import { type HermiteForm, Forms, leastMultiple } from "./forms.js";
import { secondGeneratorOf } from "./generators.js";
import type { MaximalOrder } from "../order.js";
import { type Factors, mapExponents, merge, type Prime } from "../local/prime.js";

/** At least one of the three is set. Any that is filled in later describes the same ideal. */
export class OrderIdeal<A> {
  /** The generators that it shows. */
  shown: readonly AlgebraicElement<A>[] | undefined;

  constructor(
    public factors?: Factors<A>,
    public form?: HermiteForm<A>,
    readonly given?: readonly AlgebraicElement<A>[],
  ) {}
}

export const ofPrime = <A>(prime: Prime<A>): OrderIdeal<A> => new OrderIdeal([{ prime, exponent: 1 }]);
export const ofForm = <A>(form: HermiteForm<A>): OrderIdeal<A> => new OrderIdeal(undefined, form);

export class Ideals<A> {
  readonly forms: Forms<A>;

  constructor(readonly order: MaximalOrder<A>) {
    this.forms = new Forms(order);
  }

  factors(a: OrderIdeal<A>, options?: FactorOptions): Factors<A> {
    return (a.factors ??= this.order.factor(this.quickGenerators(a), options));
  }

  form(a: OrderIdeal<A>): HermiteForm<A> {
    return (a.form ??= a.factors ? this.forms.fromFactors(a.factors) : this.forms.fromGenerators(a.given!));
  }

  /** The form of the generators that were given or are shown, which does not trust the primes. */
  plainForm(a: OrderIdeal<A>): HermiteForm<A> {
    const { elements } = this.order;
    return this.forms.fromGenerators(
      (a.given ?? this.generators(a)).filter((f) => !elements.isZero(f)).map((f) => elements.canonical(f)),
    );
  }

  /** The primes, if they are known or the base ring factors quickly. */
  known(a: OrderIdeal<A>): Factors<A> | undefined {
    return a.factors ?? (this.order.base.factorsQuickly ? this.factors(a) : undefined);
  }

  /** The ideal as a prime, if it is one. */
  prime(a: OrderIdeal<A>): Prime<A> | undefined {
    if (!a.factors) {
      const { base: A } = this.order;
      if (
        (a.form || !A.factorsQuickly) &&
        !(A.isOne(this.form(a).denominator) && this.isBasePrime(a.form!.rows[0][0]))
      )
        return undefined;
    }
    const factors = this.factors(a);
    return factors.length === 1 && factors[0].exponent === 1 ? factors[0].prime : undefined;
  }

  /** For a prime, the prime below and one element; otherwise some rows of its Hermite form. */
  generators(a: OrderIdeal<A>): readonly AlgebraicElement<A>[] {
    if (a.shown) return a.shown;
    const prime = this.prime(a);
    return (a.shown = prime
      ? [this.order.elements.of([prime.at.prime]), secondGeneratorOf(this.order, prime)]
      : this.forms.generators(this.form(a)));
  }

  equals(a: OrderIdeal<A>, b: OrderIdeal<A>): boolean {
    const [f, g] = [this.known(a), this.known(b)];
    return f && g ? merge(f, g, (m, n) => m - n).length === 0 : this.forms.equals(this.form(a), this.form(b));
  }

  sum(a: OrderIdeal<A>, b: OrderIdeal<A>): OrderIdeal<A> {
    if (a.given && b.given && !(a.factors && b.factors))
      return new OrderIdeal(undefined, undefined, [...a.given, ...b.given]);
    const [f, g] = [this.known(a), this.known(b)];
    return f && g
      ? new OrderIdeal(merge(f, g, Math.min))
      : ofForm(this.forms.sum(this.form(a), this.form(b)));
  }

  product(a: OrderIdeal<A>, b: OrderIdeal<A>): OrderIdeal<A> {
    const [f, g] = [this.known(a), this.known(b)];
    if (!f || !g) return ofForm(this.forms.product(this.form(a), this.form(b)));
    const product = new OrderIdeal(merge(f, g, (m, n) => m + n));
    this.order.base.checkSize("an ideal", this.size(product));
    return product;
  }

  /** For n ≥ 1. */
  power(a: OrderIdeal<A>, n: number): OrderIdeal<A> {
    const f = this.known(a);
    return f
      ? new OrderIdeal(mapExponents(f, (m) => m * n))
      : ofForm(power(this.form(a), n, (b, c) => this.forms.product(b, c)));
  }

  inverse(a: OrderIdeal<A>): OrderIdeal<A> {
    const f = this.known(a);
    return f ? new OrderIdeal(mapExponents(f, (n) => -n)) : ofForm(this.forms.inverse(this.form(a)));
  }

  denominator(a: OrderIdeal<A>): A {
    const { base: A } = this.order;
    if (a.form) return a.form.denominator;
    if (a.given?.every((f) => !f.quotient && A.isOne(f.denominator))) return A.one;
    const f = this.known(a);
    return f ? leastMultiple(A, f, -1) : this.form(a).denominator;
  }

  norm(a: OrderIdeal<A>): AlgebraicElement<A> {
    const { base: A, elements } = this.order;
    if (a.given?.length === 1 && !a.factors) {
      const { numerator, denominator } = elements.norm(a.given[0]);
      return elements.of([this.order.nonunitPart(numerator[0])], this.order.nonunitPart(denominator));
    }
    const f = a.form ? undefined : this.known(a);
    if (!f) return this.forms.norm(this.form(a));
    const part = (sign: number): A =>
      f.reduce(
        (product, { prime: { at, degree }, exponent }) =>
          A.multiply(
            product,
            raise(A, at.prime, Math.max(0, (sign * exponent * degree) / at.residues.degree)),
          ),
        A.one,
      );
    return elements.canonical(elements.of([part(1)], part(-1)));
  }

  /** The size of the norms of its zeros and its poles together. */
  size(a: OrderIdeal<A>): number {
    const { base: A, model } = this.order;
    const f = this.known(a);
    if (!f) return model.n * (A.size(this.form(a).rows[0][0]) + A.size(this.form(a).denominator));
    return f.reduce(
      (sum, { prime: { at, degree }, exponent }) =>
        sum + (Math.abs(exponent) * degree * A.size(at.prime)) / at.residues.degree,
      0,
    );
  }

  private isBasePrime(m: A): boolean {
    const { base: A } = this.order;
    // Over Z this spares a long composite the test, which has a limit of its own.
    if (A.factorsQuickly) return A.isPrime(m);
    const { factors, rest } = A.factorPartly(m);
    return A.isOne(rest) && factors.length === 1 && factors[0].exponent === 1;
  }

  /** A denominator may be too hard to factor and yet cancel, as in a basis. The Hermite form shows what is left. */
  private quickGenerators(a: OrderIdeal<A>): readonly AlgebraicElement<A>[] {
    const { base: A, elements } = this.order;
    if (!a.given) return this.forms.generators(a.form!);
    if (A.factorsQuickly || a.given.some((f) => f.quotient)) return a.given;
    const d = elements.overOneDenominator(a.given).denominator;
    if (A.isOne(d) || A.isOne(A.factorPartly(d).rest)) return a.given;
    return this.forms.generators(this.form(a)).map((f) => elements.canonical(f));
  }
}
