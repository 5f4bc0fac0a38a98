import type { BackendName } from "../../backend/names.js";
import type { RingDescription } from "../../formats/ring.js";
import type { OrderArithmetic } from "../../order/ideals/arithmetic.js";
import type { OrderIdeal } from "../../order/ideals/ideals.js";
import type { WatchOptions } from "../../support/watch.js";
import { latexName } from "../../text/names.js";
import type { Coefficient, Coefficients } from "../core/coefficients.js";
import type { Factorization } from "../core/factorization.js";
import { FractionalIdeal } from "../core/fractional-ideal.js";
import { Ideal, type IdealSource } from "../core/ideal.js";
import { noDivisor, noPoint } from "../core/integral-ideal.js";
import { GlobalElement, GlobalOrder, type OrderTypes } from "../core/order.js";
import { type IntegerIdeal, ZZ } from "../integers/integer-ring.js";
import { watched } from "../options.js";
import type { NestedCoefficients } from "../polynomials/presentation.js";
import { Printable } from "../printable.js";
import type { NumberPresentation, NumberValue } from "./presentation.js";

export type NumberLike = NumberFieldElement | string | number | bigint | Coefficients | NestedCoefficients;

export interface NumberFieldTypes extends OrderTypes<NumberFieldTypes> {
  readonly ring: RingOfIntegers;
  readonly ideal: NumberFieldIdeal;
  readonly element: NumberFieldElement;
  readonly base: bigint;
  readonly elementLike: NumberLike;
  readonly idealLike:
    NumberFieldIdeal | NumberLike | readonly (NumberFieldIdeal | NumberFieldElement | string)[];
  /** @internal */
  readonly value: NumberValue;
  /** @internal */
  readonly idealValue: OrderIdeal<bigint>;
}

/** A finite extension of Q. */
export class NumberField extends Printable {
  readonly variables: readonly string[];
  /** The first of the variables. */
  readonly variable: string;
  readonly degree: number;
  /** The backend that runs. */
  readonly backend: BackendName;
  readonly #order: RingOfIntegers;

  /** @internal */
  constructor(presentation: NumberPresentation, backend: BackendName) {
    super();
    this.variables = Object.freeze([...presentation.variables]);
    this.variable = presentation.variables[0];
    this.degree = presentation.arithmetic.order.model.n;
    this.backend = backend;
    this.#order = new RingOfIntegers(this, presentation);
    Object.freeze(this);
  }

  /** As text, with coprime integer coefficients. For a tower it lists the equations, with commas between them. */
  get polynomial(): string {
    return this.#order.presentation.printEquations();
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

  /** Whether equations and variables are the same. Equal fields share their elements and ideals. */
  equals(other: object): boolean {
    return other instanceof NumberField && this.#order.equals(other.#order);
  }

  override toString(): string {
    return `QQ[${this.variables.join(", ")}]/⟨${this.polynomial}⟩`;
  }

  toLatex(): string {
    return `\\mathbb{Q}[${this.variables.map(latexName).join(", ")}]/\\langle ${this.#order.presentation.printEquations("latex")} \\rangle`;
  }

  /** The keys of a batch request that name this field. */
  toJSON(): { numberField: string; variables: string[] } {
    return { numberField: this.polynomial, variables: [...this.variables] };
  }
}

/** An algebraic number. It prints as a polynomial with rational coefficients. */
export class NumberFieldElement extends GlobalElement<NumberFieldTypes> {
  /**
   * By rising powers, as `K.element` reads them back. A fraction is a text. Past two variables there is one level of
   * arrays for each, and the type argument names their type.
   */
  coefficients<T extends NestedCoefficients = Coefficient[][]>(): T {
    return this.ring.presentation.coefficients(this.value) as T;
  }
}

/** A fractional ideal of a ring of integers. */
export class NumberFieldIdeal extends FractionalIdeal<NumberFieldTypes> {
  /** The positive generator of the norm: a bigint, unless it is a fraction. */
  norm(): bigint | NumberFieldElement {
    const norm = this.ring.arithmetic.norm(this.value);
    return norm.denominator === 1n ? norm.numerator[0] : this.ring.wrap(norm);
  }

  /** @deprecated Throws `UNSUPPORTED`: only the ideals of a function field have it. */
  divisor(): never {
    throw noDivisor();
  }

  /** @deprecated Throws `UNSUPPORTED`: only the primes of a curve are points. */
  point(): { x: NumberFieldElement; y: NumberFieldElement } {
    throw noPoint();
  }
}

/** The maximal order of a number field. */
export class RingOfIntegers extends GlobalOrder<NumberFieldTypes> {
  readonly numberField: NumberField;
  readonly backend: BackendName;
  /** @internal */
  readonly arithmetic: OrderArithmetic<bigint>;
  /** @internal */
  readonly presentation: NumberPresentation;

  /** @internal */
  constructor(K: NumberField, presentation: NumberPresentation) {
    super();
    this.numberField = K;
    this.backend = K.backend;
    this.arithmetic = presentation.arithmetic;
    this.presentation = presentation;
    Object.freeze(this);
  }

  /** Proved, or refused with `LIMIT`. */
  discriminant(options?: WatchOptions): bigint {
    return watched(options, () => this.arithmetic.order.discriminant);
  }

  /** The factorization of a prime number, or of a prime of `ZZ`. Its exponents are the ramification indices. */
  primesAbove(p: NumberLike | IntegerIdeal): Factorization<NumberFieldIdeal> {
    const f = this.toValue(p instanceof Ideal ? ZZ.toIdeal(p).norm() : p);
    return this.extendPrime(f, "a prime number").factor();
  }

  override toString(): string {
    return `maximal order of ${this.numberField}`;
  }

  toLatex(): string {
    return `\\mathcal{O}_{${this.numberField.toLatex()}}`;
  }

  /** @internal */
  get constants(): undefined {
    return undefined;
  }

  /** @internal */
  describe(): RingDescription {
    return { kind: "number", ...this.numberField.toJSON() };
  }

  /** @internal */
  wrap(f: NumberValue): NumberFieldElement {
    return new NumberFieldElement(this, f);
  }

  /** @internal */
  wrapBase({ numerator }: NumberValue): bigint {
    return numerator[0];
  }

  /** @internal */
  wrapIdeal(source: IdealSource<NumberFieldTypes>): NumberFieldIdeal {
    return new NumberFieldIdeal(this, source);
  }
}
