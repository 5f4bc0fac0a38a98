import type { Arithmetic, Fractions } from "../algebra/arithmetic.js";
import type { DegreePart } from "../paper/domain.js";
import { abridge, checkAtLeast, checkInteger, type FactorOptions } from "../support/arguments.js";
import { badRequest, DedekindError, unsupported } from "../support/errors.js";
import type { Notation } from "../text/print.js";
import type { CurveTypes } from "./coordinate-ring.js";
import type { Divisor } from "./divisor.js";
import { raise } from "./element.js";
import * as factoring from "./factoring.js";
import type { Factorization, RadicalDecomposition, Steps } from "./factorization.js";
import { Printable } from "./printable.js";
import type { Ring, RingTypes } from "./ring.js";

/**
 * An ideal of any of the library's rings; in a maximal order it may be fractional.
 * Whatever needs a finite index throws `ZERO_IDEAL` otherwise.
 */
export class Ideal<T extends RingTypes = CurveTypes> extends Printable {
  readonly #ring: Ring<T> & T["ring"];
  /** Undefined until it is needed; null if the index is infinite. */
  #value: unknown;
  /** The generators as given, kept only while there is no value. */
  #given: readonly unknown[] | undefined;
  #isPrime: boolean | undefined;

  /** @internal From a value, or else from generators. */
  constructor(ring: Ring<T> & T["ring"], value?: unknown, given?: readonly unknown[], isPrime?: true) {
    super();
    this.#ring = ring;
    this.#value = value;
    this.#given = given;
    this.#isPrime = isPrime;
  }

  get ring(): Ring<T> & T["ring"] {
    return this.#ring;
  }

  /** The same for equal ideals. On a curve, the reduced lexicographic Gröbner basis (y > x) in k[x, y]. */
  get generators(): T["element"][] {
    const generators = this.isZero() ? [this.#R.zero] : this.#R.generators(this.value);
    return generators.map((f) => this.#ring.wrap(f));
  }

  /** The sum of the residual degrees of its primes: over a field, the dimension of R/a. */
  get degree(): T["degree"] {
    return this.#R.showsDegree ? this.#R.degree(this.value) : undefined;
  }

  /** For a prime of a maximal order: the prime of the base ring under it. */
  get below(): T["base"] {
    return this.#ring.wrapBase(this.#fractions("below").below(this.asPrime("below")));
  }

  /** For a prime of a maximal order: its exponent in the prime below. */
  get ramification(): number {
    return this.#fractions("ramification").ramification(this.asPrime("ramification"));
  }

  /** The primes with their exponents, by rising degree. */
  factor(options?: FactorOptions): Factorization<Ideal<T>> {
    return factoring.factor(this, options);
  }

  /** a = g₁ g₂² g₃³ ⋯ with radical, pairwise coprime gᵢ. */
  radicalDecomposition(options?: FactorOptions): RadicalDecomposition<Ideal<T>> {
    return factoring.radicalDecomposition(this, options);
  }

  /** For a radical ideal: the product of its primes of each degree, by rising degree. */
  distinctDegreeFactorization(options?: FactorOptions): DegreePart<Ideal<T>>[] {
    return factoring.distinctDegree(this, options);
  }

  /** For a radical ideal whose primes all have degree d: those primes. */
  equalDegreeFactorization(d: number, options?: FactorOptions): Ideal<T>[] {
    return factoring.equalDegree(this, d, options);
  }

  /** Factors, and keeps what each stage returned. */
  steps(options?: FactorOptions): Steps<Ideal<T>> {
    return factoring.steps(this, options);
  }

  /** The sum, which is the greatest common divisor. */
  add(other: T["idealLike"]): Ideal<T> {
    const b = this.#ring.toIdeal(other);
    return this.#finite && b.#finite
      ? this.with(this.#R.sum(this.value, b.value))
      : this.#ring.ideal(this, b);
  }

  mul(other: T["idealLike"]): Ideal<T> {
    const [b, R] = [this.#ring.toIdeal(other), this.#R];
    if (this.#finite && b.#finite) return this.with(R.product(this.value, b.value));
    return this.#of(this.elements.flatMap((f) => b.elements.map((g) => R.canonical(R.multiply(f, g)))));
  }

  /** In a maximal order the exponent may be negative. */
  pow(exponent: number | bigint): Ideal<T> {
    if (this.#R.fractions && checkInteger("the exponent", exponent) < 0) return this.inverse().pow(-exponent);
    const n = checkAtLeast("the exponent", exponent, 0);
    if (n < 1 || this.isUnit()) return this.#ring.ideal(1);
    // In a product of Dedekind domains, ⟨f, g⟩ⁿ = ⟨fⁿ, gⁿ⟩.
    if (!this.#finite) return this.#of(this.elements.map((f) => raise(this.#ring, f, n)));
    this.#R.checkIdealPower(this.value, n);
    return this.with(this.#R.power(this.value, n));
  }

  inverse(): Ideal<T> {
    const fractions = this.#fractions("inverse");
    if (!this.#finite) throw this.#zeroIdeal("it has no inverse");
    return this.with(fractions.inverse(this.value));
  }

  /** The exact quotient, as a fractional ideal. */
  div(other: T["idealLike"]): Ideal<T> {
    this.#fractions("div");
    return this.mul(this.#ring.toIdeal(other).inverse());
  }

  /** (a : b) = { f in the ring | fb ⊆ a }, which is a/b where b divides a. */
  colon(other: T["idealLike"]): Ideal<T> {
    const b = this.#ring.toIdeal(other);
    if (b.isZero()) return this.#ring.ideal(1);
    if (this.isZero() && b.#finite) return this;
    return this.with(this.#R.colon(this.value, b.#finite ?? this.#R.adjoin(this.value, b.elements)));
  }

  /** The intersection, which is the least common multiple. */
  intersect(other: T["idealLike"]): Ideal<T> {
    const b = this.#ring.toIdeal(other);
    if (this.isZero() || b.isZero()) return this.#ring.ideal();
    return this.with(this.#R.intersection(this.value, b.value));
  }

  radical(): Ideal<T> {
    return this.isZero() ? this : this.with(this.#R.radical(this.integral("a radical")));
  }

  equals(other: T["idealLike"]): boolean {
    const b = this.#ring.toIdeal(other);
    if (this.isZero() || b.isZero()) return this.isZero() && b.isZero();
    if (!this.#finite !== !b.#finite) return false;
    return this.#R.equals(this.value, b.value);
  }

  /** Whether an element, or a whole ideal, lies in this one. */
  contains(other: T["idealLike"]): boolean {
    const b = this.#ring.toIdeal(other);
    if (!this.#finite && (b.#finite || b.isZero() || this.isZero())) return b.isZero();
    return b.#given?.every((f) => this.#R.contains(this.value, f)) ?? this.#R.divides(this.value, b.value);
  }

  /** To divide is to contain. */
  divides(other: T["idealLike"]): boolean {
    return this.contains(other);
  }

  isZero(): boolean {
    return !this.#finite && this.elements.every((f) => this.#R.vanishes(f));
  }

  isUnit(): boolean {
    return this.#finite !== null && this.#R.isUnit(this.value);
  }

  isIntegral(): boolean {
    return !this.#finite || (this.#R.fractions?.isIntegral(this.value) ?? true);
  }

  isRadical(): boolean {
    return this.isZero() || (this.isIntegral() && this.#R.isRadical(this.value));
  }

  isPrime(): boolean {
    return (this.#isPrime ??= this.#R.isPrime(this.value));
  }

  /** Whether every prime factor has degree at most `bound`. On a curve it looks no further than that degree. */
  isSmooth(bound: number): boolean {
    const limit = Number(checkAtLeast("the bound", bound, 0));
    return this.#R.isSmooth(this.value, limit);
  }

  /** The exponent of a prime in this ideal. */
  valuation(prime: T["idealLike"]): number {
    const p = this.#ring.toIdeal(prime).asPrime("a valuation");
    const order = this.#given ? this.#R.orderAt(this.#given, p) : this.#R.valuation(this.value, p);
    if (order === undefined) throw this.#zeroIdeal("its valuation is infinite");
    return order;
  }

  /** The monic or positive generator of the norm in the base ring. */
  norm(): T["norm"] {
    const ofZero = this.isZero() ? this.#R.normOfZero : undefined;
    return this.#ring.wrapNorm(ofZero ?? this.#R.norm(this.value));
  }

  /** The least monic or positive d in the base ring for which d·a is integral. */
  denominator(): T["base"] {
    const fractions = this.#finite ? this.#R.fractions : undefined;
    return this.#ring.wrapBase(fractions ? fractions.denominator(this.value) : this.#R.integer(1));
  }

  /** The sum of its primes with their exponents, for an order of a function field. */
  divisor(): Divisor {
    return this.#ring.divisorOf(this);
  }

  /** The number of elements of R/a. */
  residueRingSize(): bigint {
    return this.#R.residueRingSize(this.integral("a residue ring"));
  }

  /** Two elements that generate the ideal. */
  twoGenerators(): [T["element"], T["element"]] {
    const [f, g] = this.isZero() ? [this.#R.zero, this.#R.integer(0)] : this.#R.twoGenerators(this.value);
    return [this.#ring.wrap(f), this.#ring.wrap(g)];
  }

  /** The rational point of a prime of degree 1. */
  point(): { x: T["element"]; y: T["element"] } {
    const degree = this.#R.degree(this.integral("a point"));
    if (degree !== 1)
      throw badRequest(`only a prime of degree 1 is a point; this ideal has degree ${degree}`);
    const [x, y] = this.#R.point(this.value);
    return { x: this.#ring.wrap(x), y: this.#ring.wrap(y) };
  }

  /** The normal form of f: the same for all elements of one class in R/a. */
  reduce(f: T["elementLike"]): T["element"] {
    if (this.isZero()) return this.#ring.element(f);
    return this.#ring.wrap(this.#R.reduce(this.integral("a normal form"), this.#ring.toValue(f)));
  }

  /** The normal form of f^exponent. */
  powMod(f: T["elementLike"], exponent: number | bigint): T["element"] {
    const n = BigInt(checkAtLeast("the exponent", exponent, 0));
    return this.#ring.wrap(this.#R.powMod(this.integral("a normal form"), this.#ring.toValue(f), n));
  }

  override toString(): string {
    return `⟨${this.#shown().join(", ")}⟩`;
  }

  toLatex(): string {
    return `\\langle ${this.#shown("latex").join(",\\ ")} \\rangle`;
  }

  /** Generators as text; `R.ideal` reads them back. */
  toJSON(): string[] {
    return this.#shown();
  }

  /** @internal Some generators, found with as little work as may be. */
  get elements(): readonly unknown[] {
    return this.#given ?? this.#R.someGenerators(this.value);
  }

  /** @internal Throws `ZERO_IDEAL` unless the ideal has finite index. */
  get value(): unknown {
    if (!this.#finite) throw this.#zeroIdeal("it is no product of primes");
    return this.#value;
  }

  /** @internal The value, for a task that needs an integral ideal. */
  integral(task: string): unknown {
    if (this.isIntegral()) return this.value;
    throw badRequest(`${task} needs an integral ideal, and this one is fractional`);
  }

  /** @internal The ideal of the same ring that has this value. */
  with(value: unknown): Ideal<T> {
    return new Ideal(this.#ring, value);
  }

  #of(elements: readonly unknown[]): Ideal<T> {
    return new Ideal(this.#ring, undefined, elements);
  }

  get #R(): Arithmetic {
    return this.#ring.arithmetic;
  }

  #fractions(name: string): Fractions<unknown, unknown> {
    const { fractions } = this.#R;
    if (fractions) return fractions;
    throw unsupported(`${name} needs the maximal order of a function field or a number field`);
  }

  /** @internal The value, for a task that needs a prime. */
  asPrime(task: string): unknown {
    if (this.isPrime()) return this.value;
    throw badRequest(`${task} needs a prime, and ${abridge(String(this))} is not prime`);
  }

  #zeroIdeal(consequence: string): DedekindError {
    const fault = this.isZero() ? "is zero" : "vanishes on a whole component of the curve";
    return new DedekindError("ZERO_IDEAL", `the ideal ${fault}, so ${consequence}`);
  }

  get #finite(): unknown {
    if (this.#value === undefined) {
      this.#value = this.#R.ideal(this.#given!) ?? null;
      if (this.#value) this.#given = undefined;
    }
    return this.#value;
  }

  #shown(notation?: Notation): string[] {
    if (this.isZero()) return ["0"];
    const shown: string[] = [];
    for (const f of this.#finite ? this.#R.generators(this.value) : this.elements)
      shown.push(this.#ring.print(f, notation));
    return shown;
  }
}
