/** Algebraic numbers in the user's variables. */
import { lcm } from "../../integers/euclid.js";
import type { AlgebraicElement, Elements } from "../../order/elements.js";
import { OrderArithmetic } from "../../order/ideals/arithmetic.js";
import type { NumberRing } from "../../order/numbers/ring.js";
import { type Fraction, fraction } from "../../rational/fraction.js";
import { rationalScalars } from "../../rational/scalars.js";
import { DedekindError } from "../../support/errors.js";
import type { Term } from "../../support/scalars.js";
import { readFractions } from "../../text/fractions.js";
import type { Names } from "../../text/names.js";
import { type Notation, printPolynomial } from "../../text/print.js";
import { type Coefficient, readCoefficients, writeCoefficients } from "../core/coefficients.js";
import type { Equations } from "../core/presentation.js";
import type { NestedCoefficients } from "../polynomials/presentation.js";

/** @internal */
export type NumberValue = AlgebraicElement<bigint>;

/** @internal A ring of integers on one generator, and the way between it and the user's variables. */
export interface NumberPresentation extends Equations<NumberValue> {
  readonly arithmetic: OrderArithmetic<bigint>;
  coefficients(f: NumberValue): NestedCoefficients;
}

/** @internal The user's one variable is itself the generator. */
export class SimpleNumbers implements NumberPresentation {
  readonly arithmetic: OrderArithmetic<bigint>;
  #terms: Term<Fraction>[] | undefined;

  constructor(
    private readonly order: NumberRing,
    private readonly names: Names,
  ) {
    this.arithmetic = new OrderArithmetic(order);
  }

  get variables(): readonly string[] {
    return this.names.variables;
  }

  readText(text: string, form: "polynomial" | "list"): NumberValue[] {
    return readFractions(text, rationalScalars, this.names, form, this.#equation).map(
      ({ numerator, denominator }) =>
        denominator[0].x === 0
          ? this.#fromTerms(numerator)
          : quotientOf(this.order.elements, this.#fromTerms(numerator), this.#fromTerms(denominator)),
    );
  }

  readArray(array: ArrayLike<unknown>): NumberValue {
    return this.#fromTerms(readCoefficients(array, rationalScalars, this.names));
  }

  print(f: NumberValue, notation?: Notation): string {
    return printNumber(this.order.elements.inY(f), this.names, notation);
  }

  coefficients(f: NumberValue): Coefficient[][] {
    return writeCoefficients(termsOf(this.order.elements.inY(f)), rationalScalars);
  }

  printEquations(notation?: Notation): string {
    return printPolynomial(this.#equation, rationalScalars, this.names, notation);
  }

  get #equation(): Term<Fraction>[] {
    return (this.#terms ??= termsOf({ numerator: this.order.model.F, denominator: 1n }));
  }

  #fromTerms(terms: readonly Term<Fraction>[]): NumberValue {
    const { numerator, denominator } = cleared(terms);
    return this.order.elements.fromY(numerator, denominator);
  }
}

/** @internal For the two parts of a fraction that was read. */
export function quotientOf(field: Elements<bigint>, f: NumberValue, g: NumberValue): NumberValue {
  if (field.isZero(g))
    throw new DedekindError("SYNTAX", "expected a denominator that is not zero in this field", 0);
  return field.divide(f, g);
}

/** @internal Integer coefficients over their least common denominator. */
export function cleared(terms: readonly Term<Fraction>[]): NumberValue {
  const denominator = terms.reduce((d, { coefficient }) => lcm(d, coefficient.denominator), 1n);
  const numerator = new Array<bigint>(terms.reduce((length, { x }) => Math.max(length, x + 1), 0)).fill(0n);
  for (const { x, coefficient: c } of terms) numerator[x] = c.numerator * (denominator / c.denominator);
  return { numerator, denominator };
}

function termsOf({ numerator, denominator }: NumberValue): Term<Fraction>[] {
  return numerator
    .flatMap((c, x) => (c === 0n ? [] : { x, y: 0, coefficient: fraction(c, denominator) }))
    .reverse();
}

/** @internal */
export function printNumber(f: NumberValue, names: Names, notation?: Notation): string {
  return printPolynomial(termsOf(f), rationalScalars, names, notation);
}
