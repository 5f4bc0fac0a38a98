/** Fields as users hold them. */
import { backendInUse, jsBackend } from "../../backend/backend.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { type Poly, Polynomials } from "../../finite/univariate.js";
import { PrimeCoordinates } from "../../linalg/prime-coordinates.js";
import { abridge, checkAtLeast, isArray, mustBe } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import { toWords } from "../../backend/words.js";
import { printDigits } from "../../text/print.js";
import type { FieldSpec } from "../../support/scalars.js";
import { readConstant } from "./constant.js";
import { FiniteFieldElement, type FiniteFieldLike } from "./element.js";

export type Field = FiniteField | RationalField;

/** GF(p^k). `GF` makes one. */
export class FiniteField {
  readonly order: bigint;
  readonly characteristic: bigint;
  /** The degree k over the prime field. */
  readonly degree: number;
  /** The name of the generator, if k > 1. */
  readonly generator: string | undefined;
  /** The minimal polynomial of the generator, if k > 1. */
  readonly modulus: string | undefined;
  /** @internal */
  readonly spec: FieldSpec;
  #scalars: FiniteScalars | undefined;
  #coordinates: PrimeCoordinates | undefined;

  /** @internal */
  constructor(spec: FieldSpec, generator: string) {
    const { characteristic, modulus } = spec;
    this.degree = modulus ? modulus.length - 1 : 1;
    this.order = characteristic ** BigInt(this.degree);
    this.characteristic = characteristic;
    this.generator = modulus && generator;
    this.modulus = modulus && printDigits(modulus, generator);
    this.spec = spec;
    Object.defineProperty(this, "spec", { enumerable: false });
    Object.freeze(this);
  }

  /** An integer is taken modulo p: for the element that it numbers, there is `fromInteger`. */
  element(value: FiniteFieldLike): FiniteFieldElement {
    return this.wrap(this.toValue(value));
  }

  /** All of them, in the order of `toInteger`. Each is made when it is asked for. */
  *elements(): IterableIterator<FiniteFieldElement> {
    for (let n = 0n; n < this.order; n++) yield this.fromInteger(n);
  }

  /** The element whose coordinates are the digits of n in base p, for 0 ≤ n < order. */
  fromInteger(n: number | bigint): FiniteFieldElement {
    let rest = BigInt(checkAtLeast("the number of an element", n, 0));
    if (rest >= this.order)
      throw mustBe("the number of an element", `below the order of ${abridge(String(this))}`, n);
    const { polynomials } = this.scalars;
    const coordinates = (this.#coordinates ??= new PrimeCoordinates(polynomials));
    const digits: Poly[] = [];
    for (; rest > 0n; rest /= this.characteristic) digits.push(toWords(rest % this.characteristic));
    return this.wrap(coordinates.gather(coordinates.prime.fromCoefficients(digits)));
  }

  /** Whether the order, the modulus and the generator's name are the same. */
  equals(other: Field): boolean {
    return other instanceof FiniteField && other.order === this.order && other.modulus === this.modulus;
  }

  toString(): string {
    return `GF(${this.characteristic}${this.degree > 1 ? `^${this.degree}` : ""})`;
  }

  toLatex(): string {
    return `\\mathbb{F}_{${this.characteristic}${this.degree > 1 ? `^{${this.degree}}` : ""}}`;
  }

  /** The keys that name this field in a batch request. */
  toJSON(): { field: string; modulus?: string; generator?: string } {
    return { field: this.toString(), modulus: this.modulus, generator: this.generator };
  }

  /** @internal A field is made before its rings choose their backend, so it never starts WebAssembly itself. */
  get scalars(): FiniteScalars {
    const backend = backendInUse() ?? jsBackend();
    if (this.#scalars?.polynomials.backend !== backend) {
      this.#scalars = new FiniteScalars(new Polynomials(this.spec, backend));
      this.#coordinates = undefined;
    }
    return this.#scalars;
  }

  /** @internal */
  wrap(value: Poly): FiniteFieldElement {
    return new FiniteFieldElement(this, value);
  }

  /** @internal An element of the prime field is taken too. */
  toValue(given: unknown): Poly {
    if (given instanceof FiniteFieldElement) {
      if (this.equals(given.field)) return given.value;
      if (given.field.order === this.characteristic) return this.scalars.integer(given.toInteger());
      throw badRequest(
        abridge(`${given} belongs to a different field: ${nameOf(given.field)}, not ${nameOf(this)}`),
      );
    }
    const constant = isArray(given) && given.length === 1 ? given[0] : given;
    const { generator } = this;
    return readConstant(constant, this.scalars, { variables: [generator === "x" ? "y" : "x"], generator });
  }
}

function nameOf(k: FiniteField): string {
  return k.modulus ? `${k} with modulus ${k.modulus}` : String(k);
}

/** @internal */
export function primeField(p: bigint): FiniteField {
  return new FiniteField({ characteristic: p, modulus: undefined }, "a");
}

export class RationalField {
  readonly characteristic: bigint = 0n;
  readonly generator: undefined;
  readonly modulus: undefined;

  equals(other: Field): boolean {
    return other instanceof RationalField;
  }

  toString(): string {
    return "QQ";
  }

  toLatex(): string {
    return "\\mathbb{Q}";
  }

  /** The key that names this field in a batch request. */
  toJSON(): { field: string } {
    return { field: this.toString() };
  }
}

/** The rational numbers. */
export const QQ: RationalField = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new RationalField());
