import type { RingArithmetic } from "../../algebra/arithmetic.js";
import { abridge, checkAtLeast } from "../../support/arguments.js";
import { badRequest, DedekindError, unsupported } from "../../support/errors.js";
import type { Notation } from "../../text/print.js";
import type { FiniteFieldElement, FiniteFieldLike } from "../field/element.js";
import type { FiniteField } from "../field/field.js";
import { type PublicResidues, residueFieldOf } from "../field/residue-field.js";
import { Printable } from "../printable.js";
import { raise } from "./element.js";
import type { RingTypes } from "./ring.js";

/** @internal An ideal is made from its plain value, or else from generators. */
export interface IdealSource<T extends RingTypes<T>> {
  readonly value?: T["idealValue"];
  readonly elements?: readonly T["value"][];
  readonly isPrime?: true;
}

/** An ideal of any of the library's rings. Whatever needs a finite index throws `ZERO_IDEAL` otherwise. */
export abstract class Ideal<T extends RingTypes<T>> extends Printable {
  readonly #ring: T["ring"];
  /** Undefined until it is needed; null if the index is infinite. */
  #value: T["idealValue"] | null | undefined;
  /** The generators as given, kept only while there is no value. */
  #given: readonly T["value"][] | undefined;
  #isPrime: boolean | undefined;
  #residues: PublicResidues<T["value"]> | undefined;

  /** @internal */
  constructor(ring: T["ring"], { value, elements, isPrime }: IdealSource<T>) {
    super();
    this.#ring = ring;
    this.#value = value;
    this.#given = elements;
    this.#isPrime = isPrime;
  }

  get ring(): T["ring"] {
    return this.#ring;
  }

  /** The same for equal ideals. In a ring of polynomials or on a curve, the reduced lexicographic Gröbner basis. */
  get generators(): T["element"][] {
    const generators = this.isZero() ? [this.#R.zero] : this.#R.generators(this.value);
    return generators.map((f) => this.#ring.wrap(f));
  }

  abstract get degree(): number | undefined;

  /** The sum, which is the greatest common divisor. */
  add(other: T["ideal"] | T["idealLike"]): T["ideal"] {
    const b = this.#ring.toIdeal(other);
    return this.finite && b.finite
      ? this.with(this.#R.sum(this.value, b.value))
      : this.#of([...this.elements, ...b.elements]);
  }

  mul(other: T["ideal"] | T["idealLike"]): T["ideal"] {
    const [b, R] = [this.#ring.toIdeal(other), this.#R];
    if (this.finite && b.finite) return this.with(R.product(this.value, b.value));
    return this.#of(this.elements.flatMap((f) => b.elements.map((g) => R.canonical(R.multiply(f, g)))));
  }

  pow(exponent: number | bigint): T["ideal"] {
    const n = checkAtLeast("the exponent", exponent, 0);
    if (n < 1 || this.isUnit()) return this.#ring.toIdeal(1);
    // In a product of Dedekind domains, ⟨f, g⟩ⁿ = ⟨fⁿ, gⁿ⟩.
    if (!this.finite) return this.#of(this.elements.map((f) => raise(this.#R, f, n)));
    this.#R.checkIdealPower(this.value, n);
    return this.with(this.#R.power(this.value, n));
  }

  /** (a : b) = { f in the ring | fb ⊆ a }, which is a/b where b divides a. */
  colon(other: T["ideal"] | T["idealLike"]): T["ideal"] {
    const b = this.#ring.toIdeal(other);
    if (b.isZero()) return this.#ring.toIdeal(1);
    if (this.isZero() && b.finite) return this.#ring.ideal();
    return this.with(this.#R.colon(this.value, b.finite ?? this.#R.adjoin(this.value, b.elements)));
  }

  /** The intersection, which is the least common multiple. */
  intersect(other: T["ideal"] | T["idealLike"]): T["ideal"] {
    const b = this.#ring.toIdeal(other);
    if (this.isZero() || b.isZero()) return this.#ring.ideal();
    return this.with(this.#R.intersection(this.value, b.value));
  }

  radical(): T["ideal"] {
    return this.isZero() ? this.#ring.ideal() : this.with(this.#R.radical(this.integral("a radical")));
  }

  equals(other: T["ideal"] | T["idealLike"]): boolean {
    const b = this.#ring.toIdeal(other);
    if (this.isZero() || b.isZero()) return this.isZero() && b.isZero();
    if (!this.finite !== !b.finite) return false;
    return this.#R.equals(this.value, b.value);
  }

  /** Whether an element, or a whole ideal, lies in this one. */
  contains(other: T["ideal"] | T["idealLike"]): boolean {
    const b = this.#ring.toIdeal(other);
    if (!this.finite && (b.finite || b.isZero() || this.isZero())) return b.isZero();
    return b.#given?.every((f) => this.#R.contains(this.value, f)) ?? this.#R.divides(this.value, b.value);
  }

  isZero(): boolean {
    return !this.finite && this.elements.every((f) => this.#R.vanishes(f));
  }

  isUnit(): boolean {
    return this.finite !== null && this.#R.isUnit(this.value);
  }

  /** Only in a maximal order can it be false. */
  isIntegral(): boolean {
    return true;
  }

  isRadical(): boolean {
    return this.isZero() || (this.isIntegral() && this.#R.isRadical(this.value));
  }

  isPrime(): boolean {
    return (this.#isPrime ??= this.#R.isPrime(this.value));
  }

  /** The number of elements of R/a. */
  residueRingSize(): bigint {
    return this.#R.residueRingSize(this.integral("a residue ring"));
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

  /** For a prime: a finite field that is isomorphic to R/p. It is the ring's own field if the degree is 1. */
  residueField(): FiniteField {
    return this.residues.field;
  }

  /** For a prime: the class of f in its residue field. */
  residue(f: T["elementLike"]): FiniteFieldElement {
    const { field, maps } = this.residues;
    return field.wrap(maps.reduce(this.#ring.toValue(f)));
  }

  /** For a prime: an element of the ring that has this residue. */
  lift(residue: FiniteFieldLike): T["element"] {
    const { field, maps } = this.residues;
    return this.#ring.wrap(this.#R.canonical(maps.lift(field.toValue(residue))));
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
  get elements(): readonly T["value"][] {
    return this.#given ?? this.#R.someGenerators(this.value);
  }

  /** @internal Throws `ZERO_IDEAL` unless the ideal has finite index. */
  get value(): T["idealValue"] {
    const value = this.finite;
    if (!value) throw this.infiniteIndex("it is no product of primes");
    return value;
  }

  /** @internal The value, for a task that needs an integral ideal. */
  integral(task: string): T["idealValue"] {
    if (this.isIntegral()) return this.value;
    throw badRequest(`${task} needs an integral ideal, and this one is fractional`);
  }

  /** @internal The ideal of the same ring that has this value. */
  with(value: T["idealValue"]): T["ideal"] {
    return this.#ring.wrapIdeal({ value });
  }

  /** @internal The value, for a task that needs a prime. */
  asPrime(task: string): T["idealValue"] {
    if (this.isPrime()) return this.value;
    throw badRequest(`${task} needs a prime, and ${abridge(String(this))} is not prime`);
  }

  /** @internal The residue field of a prime, with the maps on plain values. */
  get residues(): PublicResidues<T["value"]> {
    return (this.#residues ??= this.findResidues(this.asPrime("a residue field")));
  }

  /** @internal */
  protected findResidues(p: T["idealValue"]): PublicResidues<T["value"]> {
    const space = this.#R.residueSpace?.(p);
    if (!space) throw unsupported("a residue field needs a finite field; over QQ there is reduce");
    return residueFieldOf(space, this.#ring.constants, this.#ring.toJSON().variables ?? []);
  }

  /** @internal The generators as they were given, until the value has been computed. */
  protected get given(): readonly T["value"][] | undefined {
    return this.#given;
  }

  /** @internal The value, or null if the index is infinite. */
  protected get finite(): T["idealValue"] | null {
    if (this.#value === undefined) {
      this.#value = this.#R.ideal(this.#given!) ?? null;
      if (this.#value) this.#given = undefined;
    }
    return this.#value;
  }

  /** @internal */
  protected infiniteIndex(consequence: string): DedekindError {
    const fault = this.isZero() ? "is zero" : "vanishes on a whole component of the curve";
    return new DedekindError("ZERO_IDEAL", `the ideal ${fault}, so ${consequence}`);
  }

  get #R(): RingArithmetic<T["value"], T["idealValue"]> {
    return this.#ring.arithmetic;
  }

  #of(elements: readonly T["value"][]): T["ideal"] {
    return this.#ring.wrapIdeal({ elements });
  }

  #shown(notation?: Notation): string[] {
    if (this.isZero()) return ["0"];
    const shown: string[] = [];
    for (const f of this.finite ? this.#R.generators(this.value) : this.elements)
      shown.push(this.#ring.presentation.print(f, notation));
    return shown;
  }
}
