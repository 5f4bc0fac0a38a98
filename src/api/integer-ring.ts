import { IntegerArithmetic } from "../algebra/integers.js";
import type { RingDescription } from "../formats/ring.js";
import { mustBe } from "../support/arguments.js";
import { readIntegers } from "../text/read.js";
import type { Ideal } from "./ideal.js";
import { Ring, type RingTypes } from "./ring.js";

/** A text may be an expression, such as `"2^64 + 1"`. */
export type IntegerLike = number | bigint | string;
export type IntegerIdeal = Ideal<IntegerTypes>;

export interface IntegerTypes extends RingTypes {
  readonly ring: IntegerRing;
  readonly element: bigint;
  readonly elementLike: IntegerLike;
  readonly idealLike: IntegerIdeal | IntegerLike | readonly (IntegerIdeal | IntegerLike)[];
  readonly base: bigint;
  readonly norm: bigint;
  readonly degree: undefined;
}

/** The ring of integers, whose elements are bigints. */
export class IntegerRing extends Ring<IntegerTypes> {
  /** @internal */
  readonly arithmetic = new IntegerArithmetic();

  /** @internal */
  constructor() {
    super();
    Object.freeze(this);
  }

  override toString(): string {
    return "ZZ";
  }

  toLatex(): string {
    return "\\mathbb{Z}";
  }

  /** @internal */
  get self(): IntegerRing {
    return this;
  }

  /** @internal */
  describe(): RingDescription {
    return { kind: "integers" };
  }

  /** @internal */
  readText(text: string, form: "polynomial" | "list"): bigint[] {
    return readIntegers(text, form).map((n) => this.arithmetic.canonical(n));
  }

  /** @internal */
  readArray(array: ArrayLike<unknown>): never {
    throw mustBe("an element of ZZ", "an integer", array);
  }

  /** @internal */
  print(n: bigint): string {
    return String(n);
  }

  /** @internal */
  wrap(n: bigint): bigint {
    return n;
  }

  /** @internal */
  wrapBase(n: bigint): bigint {
    return n;
  }

  /** @internal */
  wrapNorm(n: bigint): bigint {
    return n;
  }

  /** @internal */
  protected override isList(): boolean {
    return true;
  }

  /** @internal */
  protected override checkListed(item: unknown): unknown {
    return item;
  }
}

export const ZZ: IntegerRing = /* @__PURE__ */ new IntegerRing();
