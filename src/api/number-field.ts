import type { BackendName } from "../backend/names.js";
import { IntegerBase } from "../rings/integers.js";
import { content } from "../rings/vectors.js";
import { lcm } from "../integers/euclid.js";
import { factorOverZ } from "../rational/factor.js";
import { type Fraction, fraction } from "../rational/fraction.js";
import { rationalScalars } from "../rational/scalars.js";
import type { Term } from "../support/scalars.js";
import { OrderArithmetic } from "../order/ideals/arithmetic.js";
import type { AlgebraicElement } from "../order/elements.js";
import { Model } from "../order/model.js";
import { NumberRing } from "../order/local/round-two.js";
import type { RingDescription } from "../formats/ring.js";
import { abridge, checkOptions, mustBe } from "../support/arguments.js";
import { DedekindError } from "../support/errors.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import type { WatchOptions } from "../support/watch.js";
import { readFractions } from "../text/fractions.js";
import { latexName, type Names } from "../text/names.js";
import { definingPolynomial } from "../text/number-field.js";
import { type Notation, printPolynomial } from "../text/print.js";
import { type Coefficients, readCoefficients } from "./coefficients.js";
import { backendOf, type PolynomialRingOptions } from "./construct.js";
import type { Factorization } from "./factorization.js";
import { Ideal } from "./ideal.js";
import { type IntegerIdeal, ZZ } from "./integer-ring.js";
import { FieldElement, Order, type OrderTypes, watched } from "./order.js";
import { Printable } from "./printable.js";

export type NumberLike = NumberFieldElement | string | number | bigint | Coefficients;
/** A fractional ideal of a ring of integers. */
export type NumberFieldIdeal = Ideal<NumberFieldTypes>;

export interface NumberFieldTypes extends OrderTypes {
  readonly ring: RingOfIntegers;
  readonly element: NumberFieldElement;
  readonly elementLike: NumberLike;
  readonly idealLike:
    NumberFieldIdeal | NumberLike | readonly (NumberFieldIdeal | NumberFieldElement | string)[];
  readonly base: bigint;
  /** A bigint, unless it is a fraction. */
  readonly norm: bigint | NumberFieldElement;
  readonly degree: number;
}

/** The field of an irreducible polynomial over Q, monic or not, in `x` or in the one letter that it uses. */
export function numberField(f: string, options?: PolynomialRingOptions): NumberField {
  const { variable, backend } = checkOptions(options, ["variable", "backend"]);
  if (typeof f !== "string") throw mustBe("the polynomial", "text", f);
  const { names, terms } = definingPolynomial(f, variable);
  const A = new IntegerBase(backendOf(backend));
  const { numerator } = cleared(terms);
  if (numerator.length < 2)
    throw new DedekindError("BAD_FIELD", "the polynomial is constant, so it defines no number field");
  checkLimit("the degree of the field", numerator.length - 1, LIMITS.fieldDegree);
  const divisor = content(A, numerator) * A.unit(numerator[numerator.length - 1]);
  const F = numerator.map((c) => c / divisor);
  const [{ factor }] = factorOverZ(F, A.backend);
  if (factor.length === F.length) return new NumberField(names, new Model(A, F), A.backend.name);
  const shown = abridge(print({ numerator: factor, denominator: 1n }, names));
  throw new DedekindError("BAD_FIELD", `the polynomial is reducible over QQ: it has the factor ${shown}`);
}

function cleared(terms: readonly Term<Fraction>[]): AlgebraicElement<bigint> {
  const denominator = terms.reduce((d, { coefficient }) => lcm(d, coefficient.denominator), 1n);
  const numerator = new Array<bigint>(terms.reduce((length, { x }) => Math.max(length, x + 1), 0)).fill(0n);
  for (const { x, coefficient: c } of terms) numerator[x] = c.numerator * (denominator / c.denominator);
  return { numerator, denominator };
}

function termsOf({ numerator, denominator }: AlgebraicElement<bigint>): Term<Fraction>[] {
  return numerator
    .flatMap((c, x) => (c === 0n ? [] : { x, y: 0, coefficient: fraction(c, denominator) }))
    .reverse();
}

function print(f: AlgebraicElement<bigint>, names: Names, notation?: Notation): string {
  return printPolynomial(termsOf(f), rationalScalars, names, notation);
}

/** Q[x]/⟨f⟩. */
export class NumberField extends Printable {
  readonly variable: string;
  readonly degree: number;
  /** The backend that runs. */
  readonly backend: BackendName;
  readonly #order: RingOfIntegers;

  /** @internal */
  constructor(names: Names, model: Model<bigint>, backend: BackendName) {
    super();
    this.variable = names.variables[0];
    this.degree = model.n;
    this.backend = backend;
    this.#order = new RingOfIntegers(this, names, model);
    Object.freeze(this);
  }

  /** f as text, with coprime integer coefficients. */
  get polynomial(): string {
    return this.#order.printPolynomial();
  }

  /** From text, which may have `/` and negative powers. */
  element(f: NumberLike): NumberFieldElement {
    return this.#order.element(f);
  }

  /** The ring of integers. Work is done when a prime needs it. */
  maximalOrder(): RingOfIntegers {
    return this.#order;
  }

  /** That of the ring of integers. */
  discriminant(options?: WatchOptions): bigint {
    return this.#order.discriminant(options);
  }

  /** Whether polynomial and variable are the same. Equal fields share their elements and ideals. */
  equals(other: object): boolean {
    return other instanceof NumberField && this.#order.equals(other.#order);
  }

  override toString(): string {
    return `QQ[${this.variable}]/⟨${this.polynomial}⟩`;
  }

  toLatex(): string {
    return `\\mathbb{Q}[${latexName(this.variable)}]/\\langle ${this.#order.printPolynomial("latex")} \\rangle`;
  }

  /** The keys of a batch request that name this field. */
  toJSON(): { numberField: string; variables: string[] } {
    return { numberField: this.polynomial, variables: [this.variable] };
  }
}

/** An algebraic number. It prints as a polynomial with rational coefficients. */
export class NumberFieldElement extends FieldElement<NumberFieldTypes> {}

/** The maximal order of a number field. */
export class RingOfIntegers extends Order<NumberFieldTypes> {
  readonly numberField: NumberField;
  readonly backend: BackendName;
  /** @internal */
  readonly arithmetic: OrderArithmetic<bigint>;
  readonly #names: Names;
  readonly #equation: Term<Fraction>[];

  /** @internal */
  constructor(K: NumberField, names: Names, model: Model<bigint>) {
    super();
    this.numberField = K;
    this.backend = K.backend;
    this.arithmetic = new OrderArithmetic(new NumberRing(model));
    this.#names = names;
    this.#equation = termsOf({ numerator: model.F, denominator: 1n });
    Object.freeze(this);
  }

  /** Proved, or refused with `LIMIT`. */
  discriminant(options?: WatchOptions): bigint {
    return watched(options, () => this.arithmetic.order.discriminant);
  }

  /** The factorization of a prime number, or of a prime of `ZZ`. Its exponents are the ramification indices. */
  primesAbove(p: NumberLike | IntegerIdeal): Factorization<NumberFieldIdeal> {
    const f = this.toValue(p instanceof Ideal ? ZZ.toIdeal(p).norm() : p);
    if (!this.fractions.isBasePrime(f)) throw this.notPrime("a prime number", f);
    return this.ideal(this.wrap(f)).factor();
  }

  override toString(): string {
    return `maximal order of ${this.numberField}`;
  }

  toLatex(): string {
    return `\\mathcal{O}_{${this.numberField.toLatex()}}`;
  }

  /** @internal */
  get self(): RingOfIntegers {
    return this;
  }

  /** @internal */
  describe(): RingDescription {
    return { kind: "number", ...this.numberField.toJSON() };
  }

  /** @internal */
  readText(text: string, form: "polynomial" | "list"): AlgebraicElement<bigint>[] {
    const { field } = this.arithmetic;
    return readFractions(text, rationalScalars, this.#names, form, this.#equation).map(
      ({ numerator, denominator }) => {
        if (denominator[0].x === 0) return this.#fromTerms(numerator);
        const divisor = this.#fromTerms(denominator);
        if (field.isZero(divisor))
          throw new DedekindError("SYNTAX", "expected a denominator that is not zero in this field", 0);
        return field.divide(this.#fromTerms(numerator), divisor);
      },
    );
  }

  /** @internal */
  readArray(array: ArrayLike<unknown>): AlgebraicElement<bigint> {
    return this.#fromTerms(readCoefficients(array, rationalScalars, this.#names));
  }

  /** @internal */
  print(f: AlgebraicElement<bigint>, notation?: Notation): string {
    return print(this.arithmetic.field.inY(f), this.#names, notation);
  }

  /** @internal */
  printPolynomial(notation?: Notation): string {
    return printPolynomial(this.#equation, rationalScalars, this.#names, notation);
  }

  /** @internal */
  wrap(f: unknown): NumberFieldElement {
    return new NumberFieldElement(this, f);
  }

  /** @internal */
  wrapBase({ numerator }: AlgebraicElement<bigint>): bigint {
    return numerator[0];
  }

  /** @internal */
  wrapNorm(f: AlgebraicElement<bigint>): bigint | NumberFieldElement {
    return f.denominator === 1n ? f.numerator[0] : this.wrap(f);
  }

  #fromTerms(terms: readonly Term<Fraction>[]): AlgebraicElement<bigint> {
    const { numerator, denominator } = cleared(terms);
    return this.arithmetic.field.fromY(numerator, denominator);
  }
}
