import type { Poly } from "../../finite/univariate.js";
import { checkInteger } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import { printDigits } from "../../text/print.js";
import { Printable } from "../printable.js";
import type { FiniteField } from "./field.js";

/** An element, an integer taken modulo p, a text in the generator, or the coordinates by rising power. */
export type FiniteFieldLike = FiniteFieldElement | number | bigint | string | ArrayLike<number | bigint>;

/** An element of a finite field. */
export class FiniteFieldElement extends Printable {
  readonly #field: FiniteField;
  readonly #value: Poly;

  /** @internal */
  constructor(field: FiniteField, value: Poly) {
    super();
    this.#field = field;
    this.#value = value;
  }

  get field(): FiniteField {
    return this.#field;
  }

  /** @internal A constant polynomial, whose words are the same on either backend. */
  get value(): Poly {
    return this.#value;
  }

  add(other: FiniteFieldLike): FiniteFieldElement {
    const k = this.#field;
    return k.wrap(k.scalars.add(this.#value, k.toValue(other)));
  }

  sub(other: FiniteFieldLike): FiniteFieldElement {
    return this.add(this.#field.element(other).neg());
  }

  neg(): FiniteFieldElement {
    return this.#field.wrap(this.#field.scalars.negate(this.#value));
  }

  mul(other: FiniteFieldLike): FiniteFieldElement {
    const k = this.#field;
    return k.wrap(k.scalars.multiply(this.#value, k.toValue(other)));
  }

  div(other: FiniteFieldLike): FiniteFieldElement {
    return this.mul(this.#field.element(other).inverse());
  }

  inverse(): FiniteFieldElement {
    if (this.isZero()) throw badRequest("division by zero");
    return this.#field.wrap(this.#field.scalars.invert(this.#value));
  }

  /** The exponent may be negative. */
  pow(exponent: number | bigint): FiniteFieldElement {
    const k = this.#field;
    const n = BigInt(checkInteger("the exponent", exponent));
    if (n < 0n) return this.inverse().pow(-n);
    if (this.isZero() && n > 0n) return this;
    return k.wrap(k.scalars.power(this.#value, n % (k.order - 1n)));
  }

  isZero(): boolean {
    return this.#value.length === 0;
  }

  equals(other: FiniteFieldLike): boolean {
    return this.#field.scalars.polynomials.compare(this.#value, this.#field.toValue(other)) === 0;
  }

  /** Its coordinates in the powers of the generator, from 0 to p − 1, as many as the degree of the field. */
  coefficients(): bigint[] {
    const { numerators } = this.#field.scalars.spell(this.#value);
    return Array.from({ length: this.#field.degree }, (_, i) => BigInt(numerators[i] ?? 0));
  }

  /** The integer whose digits in base p are the coordinates. It is a bigint if the order of the field is past 2^53. */
  toInteger(): number | bigint {
    const { characteristic: p, order } = this.#field;
    const n = this.coefficients().reduceRight((high, digit) => high * p + digit);
    return order > 2n ** 53n ? n : Number(n);
  }

  override toString(): string {
    return this.#print(false);
  }

  toLatex(): string {
    return this.#print(true);
  }

  toJSON(): string {
    return this.toString();
  }

  #print(latex: boolean): string {
    return printDigits(this.coefficients(), this.#field.generator ?? "", latex) || "0";
  }
}
