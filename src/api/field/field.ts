/** Fields as users hold them. They only describe the field: a ring chooses the backend that computes in it. */
import { printDigits } from "../../text/print.js";
import type { FieldSpec } from "../../support/scalars.js";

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
