/**
 * The fractional ideals of a maximal order. An ideal is known by generators, by its primes or by its Hermite form,
 * and finds the others when it is asked. Arithmetic adds exponents where the primes are known, and is linear
 * algebra elsewhere: so over Z it never waits for a norm to be factored.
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
  /** For a result of arithmetic on forms: what its operands showed of their primes in the base ring. */
  clues: readonly A[] | undefined;

  constructor(
    public factors?: Factors<A>,
    public form?: HermiteForm<A>,
    readonly given?: readonly AlgebraicElement<A>[],
  ) {}
}

/** An ideal keeps at most so many clues, so that a long chain of products stays cheap. */
const KEPT_CLUES = 32;

export const ofPrime = <A>(prime: Prime<A>): OrderIdeal<A> => new OrderIdeal([{ prime, exponent: 1 }]);
export const ofForm = <A>(form: HermiteForm<A>): OrderIdeal<A> => new OrderIdeal(undefined, form);

/** Normal elements of the base ring that have primes under the ideal. */
function cluesOf<A>({ factors, form, clues }: OrderIdeal<A>): readonly A[] {
  return factors?.map(({ prime }) => prime.at.prime) ?? clues ?? [form!.rows[0][0], form!.denominator];
}

export class Ideals<A> {
  readonly forms: Forms<A>;

  constructor(readonly order: MaximalOrder<A>) {
    this.forms = new Forms(order);
  }

  factors(a: OrderIdeal<A>, options?: FactorOptions): Factors<A> {
    return (a.factors ??= this.order.factor(a.given ?? this.forms.generators(a.form!), options, a.clues));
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

  /** The primes, if they can be had without a long search. */
  known(a: OrderIdeal<A>): Factors<A> | undefined {
    return a.factors;
  }

  /** The ideal as a prime, if it is one. */
  prime(a: OrderIdeal<A>): Prime<A> | undefined {
    if (!a.factors && !this.mayBePrime(a)) return undefined;
    const factors = this.factors(a);
    return factors.length === 1 && factors[0].exponent === 1 ? factors[0].prime : undefined;
  }

  /** For a prime, the prime below and one element unless that is zero; otherwise some rows of its Hermite form. */
  generators(a: OrderIdeal<A>): readonly AlgebraicElement<A>[] {
    if (a.shown) return a.shown;
    const prime = this.prime(a);
    if (!prime) return (a.shown = this.forms.generators(this.form(a)));
    const [below, second] = [this.order.elements.of([prime.at.prime]), secondGeneratorOf(this.order, prime)];
    // At a regular point the second is not reduced, so an inert prime may show the equation itself.
    return (a.shown = second.numerator.length > 0 ? [below, second] : [below]);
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
      : this.resultOf([a, b], this.forms.sum(this.form(a), this.form(b)));
  }

  product(a: OrderIdeal<A>, b: OrderIdeal<A>): OrderIdeal<A> {
    const [f, g] = [this.known(a), this.known(b)];
    if (!f || !g) return this.resultOf([a, b], this.forms.product(this.form(a), this.form(b)));
    const product = new OrderIdeal(merge(f, g, (m, n) => m + n));
    this.order.base.checkSize("an ideal", this.size(product));
    return product;
  }

  /** For n ≥ 1. */
  power(a: OrderIdeal<A>, n: number): OrderIdeal<A> {
    const f = this.known(a);
    return f
      ? new OrderIdeal(mapExponents(f, (m) => m * n))
      : this.resultOf(
          [a],
          power(this.form(a), n, (b, c) => this.forms.product(b, c)),
        );
  }

  inverse(a: OrderIdeal<A>): OrderIdeal<A> {
    const f = this.known(a);
    return f
      ? new OrderIdeal(mapExponents(f, (n) => -n))
      : this.resultOf([a], this.forms.inverse(this.form(a)));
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

  /** The ideal of a form that was computed from the forms of these operands. It keeps their largest clues. */
  private resultOf(operands: readonly OrderIdeal<A>[], form: HermiteForm<A>): OrderIdeal<A> {
    const result = ofForm(form);
    const clues = [...new Set(operands.flatMap(cluesOf))];
    result.clues = clues.sort((m, n) => this.order.base.compare(n, m)).slice(0, KEPT_CLUES);
    return result;
  }

  /**
   * Whether it is integral, and meets the base ring in a prime. A long composite is spared the test, which has a
   * limit.
   */
  protected mayBePrime(a: OrderIdeal<A>): boolean {
    const { base: A } = this.order;
    const { rows, denominator } = this.form(a);
    if (!A.isOne(denominator)) return false;
    const { factors, rest } = A.factorPartly(rows[0][0]);
    return A.isOne(rest) && factors.length === 1 && factors[0].exponent === 1;
  }
}

/** Over k[x], where factoring is quicker than Hermite forms, every ideal is known by its primes. */
export class FactoredIdeals<A> extends Ideals<A> {
  override known(a: OrderIdeal<A>): Factors<A> {
    return this.factors(a);
  }

  protected override mayBePrime({ form }: OrderIdeal<A>): boolean {
    const { base: A } = this.order;
    return !form || (A.isOne(form.denominator) && A.isPrime(form.rows[0][0]));
  }
}
