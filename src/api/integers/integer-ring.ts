import { IntegerArithmetic } from "../../algebra/integers.js";
import type { RingDescription } from "../../formats/ring.js";
import { mustBe } from "../../support/arguments.js";
import { readIntegers } from "../../text/read.js";
import { DedekindRing, type DedekindTypes } from "../core/dedekind-ring.js";
import type { IdealSource } from "../core/ideal.js";
import { IntegralIdeal, noPoint } from "../core/integral-ideal.js";
import type { Presentation } from "../core/presentation.js";
import { primeField } from "../field/field.js";
import type { PublicResidues } from "../field/residue-field.js";

/** A text may be an expression, such as `"2^64 + 1"`. */
export type IntegerLike = number | bigint | string;

export interface IntegerTypes extends DedekindTypes<IntegerTypes> {
  readonly ring: IntegerRing;
  readonly ideal: IntegerIdeal;
  readonly element: bigint;
  readonly elementLike: IntegerLike;
  readonly idealLike: IntegerIdeal | IntegerLike | readonly (IntegerIdeal | IntegerLike)[];
  /** @internal */
  readonly value: bigint;
  /** @internal */
  readonly idealValue: bigint;
}

export class IntegerIdeal extends IntegralIdeal<IntegerTypes> {
  /** The primes of the integers have no degrees. */
  get degree(): undefined {
    return undefined;
  }

  /** The generator that is not negative. */
  norm(): bigint {
    return this.finite ?? 0n;
  }

  /** @internal */
  protected override findResidues(p: bigint): PublicResidues<bigint> {
    const field = primeField(p);
    return { field, maps: { reduce: (n) => field.toValue(n), lift: (c) => field.wrap(c).coefficients()[0] } };
  }

  /** @deprecated Throws `UNSUPPORTED`: only the primes of a curve are points. */
  point(): { x: bigint; y: bigint } {
    throw noPoint();
  }
}

/** The ring of integers, whose elements are bigints. */
export class IntegerRing extends DedekindRing<IntegerTypes> {
  /** @internal */
  readonly arithmetic = new IntegerArithmetic();
  /** @internal */
  readonly presentation: Presentation<bigint> = {
    readText: (text, form) => readIntegers(text, form).map((n) => this.arithmetic.canonical(n)),
    readArray(array) {
      throw mustBe("an element of ZZ", "an integer", array);
    },
    print: (n) => String(n),
  };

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
  get constants(): undefined {
    return undefined;
  }

  /** @internal */
  describe(): RingDescription {
    return { kind: "integers" };
  }

  /** @internal */
  wrap(n: bigint): bigint {
    return n;
  }

  /** @internal */
  wrapIdeal(source: IdealSource<IntegerTypes>): IntegerIdeal {
    return new IntegerIdeal(this, source);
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
