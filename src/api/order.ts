/** What the orders of function fields and of number fields have in common, and their elements. */
import type { BackendName } from "../backend/names.js";
import type { Arithmetic, Fractions } from "../algebra/arithmetic.js";
import { ORDER_SCRIPTS, type Scripts } from "../formats/scripts.js";
import { abridge, checkFactorOptions, checkInteger } from "../support/arguments.js";
import { badRequest } from "../support/errors.js";
import { watch, type WatchOptions } from "../support/watch.js";
import { Element, raise } from "./element.js";
import { Ring, type RingTypes } from "./ring.js";

/** @internal Runs work on a whole field under the caller's deadline and listener. */
export function watched<T>(options: WatchOptions | undefined, work: () => T): T {
  return watch(checkFactorOptions(options, ["onProgress", "timeoutMs"]), work);
}

export interface OrderTypes extends RingTypes {
  readonly ring: {
    /** @internal */
    readonly fractions: Fractions<unknown, unknown>;
  };
}

/** A maximal order. Its ideals are fractional, and it takes any element of its field. */
export abstract class Order<T extends OrderTypes> extends Ring<T> {
  /** The backend that runs. */
  abstract readonly backend: BackendName;
  /** @internal */
  abstract override readonly arithmetic: Arithmetic & Fractions<unknown, unknown>;

  /** @internal */
  get fractions(): Fractions<unknown, unknown> {
    return this.arithmetic;
  }

  /** @internal */
  override get scripts(): Scripts {
    return ORDER_SCRIPTS;
  }

  /** The triangular basis over the base ring, in Hermite form. It starts with 1. */
  basis(options?: WatchOptions): T["element"][] {
    return watched(options, () => this.arithmetic.basis()).map((f) => this.wrap(f));
  }

  /** @internal */
  protected notPrime(wanted: string, p: unknown): Error {
    return badRequest(`primesAbove needs ${wanted}, and ${abridge(this.print(p))} is not one`);
  }
}

/** An element of a function field or of a number field. Its `ring` is the maximal order. */
export abstract class FieldElement<T extends OrderTypes> extends Element<T> {
  /** The exponent may be negative. */
  override pow(exponent: number | bigint): T["element"] {
    const n = checkInteger("the exponent", exponent);
    if (n >= 0) return super.pow(n);
    return this.#quotient(this.ring.arithmetic.integer(1), raise(this.ring, this.value, -n));
  }

  inverse(): T["element"] {
    return this.pow(-1);
  }

  div(g: T["elementLike"]): T["element"] {
    return this.#quotient(this.value, this.ring.toValue(g));
  }

  /** Down to k(x) or Q, as an element of the same field. */
  norm(): T["element"] {
    return this.with(this.ring.fractions.normOf(this.value));
  }

  trace(): T["element"] {
    return this.with(this.ring.fractions.traceOf(this.value));
  }

  /** The order to which this element vanishes at a prime: negative at a pole. */
  override valuation(prime: T["idealLike"]): number {
    return this.orderOf(prime).ideal(this).valuation(prime);
  }

  /** Its value at a prime: a constant if that has degree 1, and otherwise a fixed element with the same value. */
  evaluate(prime: T["idealLike"]): T["element"] {
    const order = this.orderOf(prime);
    return this.with(order.fractions.evaluate(this.value, order.toIdeal(prime).asPrime("a value")));
  }

  /** @internal The order in which to read a prime. */
  protected orderOf(_prime: unknown): Ring<T> & T["ring"] {
    return this.ring;
  }

  #quotient(f: unknown, g: unknown): T["element"] {
    const { arithmetic, fractions } = this.ring;
    if (arithmetic.vanishes(g)) throw badRequest("division by zero");
    return this.with(fractions.divide(arithmetic.canonical(f), arithmetic.canonical(g)));
  }
}
