/** What the orders of function fields and of number fields have in common, and their elements. */
import type { BackendName } from "../../backend/names.js";
import type { Arithmetic, Fractions } from "../../algebra/arithmetic.js";
import { ORDER_SCRIPTS, type Scripts } from "../../formats/scripts.js";
import { abridge, checkInteger } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import type { WatchOptions } from "../../support/watch.js";
import { watched } from "../options.js";
import { DedekindRing, type DedekindTypes } from "./dedekind-ring.js";
import { Element, raise } from "./element.js";
import type { FractionalIdeal } from "./fractional-ideal.js";

export interface OrderTypes<T extends OrderTypes<T>> extends DedekindTypes<T> {
  readonly ring: GlobalOrder<T>;
  readonly ideal: FractionalIdeal<T>;
  /** An element of the base ring. */
  readonly base: object | bigint;
}

/** A maximal order of a global field. Its ideals are fractional, and it takes any element of its field. */
export abstract class GlobalOrder<T extends OrderTypes<T>> extends DedekindRing<T> {
  /** The backend that runs. */
  abstract readonly backend: BackendName;
  /** @internal */
  abstract override readonly arithmetic: Arithmetic<T["value"], T["idealValue"]> &
    Fractions<T["value"], T["idealValue"]>;
  /** @internal An element of the base ring as users see it. */
  abstract wrapBase(f: T["value"]): T["base"];

  /** @internal */
  override get scripts(): Scripts {
    return ORDER_SCRIPTS;
  }

  /** The triangular basis over the base ring, in Hermite form. It starts with 1. */
  basis(options?: WatchOptions): T["element"][] {
    return watched(options, () => this.arithmetic.basis()).map((f) => this.wrap(f));
  }

  /** @internal The ideal of p, which must be a prime of the base ring. */
  protected extendPrime(p: T["value"], wanted: string): T["ideal"] {
    if (this.arithmetic.isBasePrime(p)) return this.wrapIdeal({ elements: [p] });
    throw badRequest(`primesAbove needs ${wanted}, and ${abridge(this.presentation.print(p))} is not one`);
  }
}

/** An element of a function field or of a number field. Its `ring` is the maximal order. */
export abstract class GlobalElement<T extends OrderTypes<T>> extends Element<T> {
  /** The exponent may be negative. */
  override pow(exponent: number | bigint): T["element"] {
    const n = checkInteger("the exponent", exponent);
    if (n >= 0) return super.pow(n);
    return this.#quotient(this.ring.arithmetic.integer(1), raise(this.ring.arithmetic, this.value, -n));
  }

  inverse(): T["element"] {
    return this.pow(-1);
  }

  div(g: T["elementLike"]): T["element"] {
    return this.#quotient(this.value, this.ring.toValue(g));
  }

  /** Down to k(x) or Q, as an element of the same field. */
  norm(): T["element"] {
    return this.with(this.ring.arithmetic.normOf(this.value));
  }

  trace(): T["element"] {
    return this.with(this.ring.arithmetic.traceOf(this.value));
  }

  /** The order to which this element vanishes at a prime: negative at a pole. */
  valuation(prime: T["idealLike"]): number {
    return this.orderOf(prime).toIdeal(this).valuation(prime);
  }

  /** Its value at a prime: a constant if that has degree 1, and otherwise a fixed element with the same value. */
  evaluate(prime: T["idealLike"]): T["element"] {
    const order = this.orderOf(prime);
    return this.with(order.arithmetic.evaluate(this.value, order.toIdeal(prime).asPrime("a value")));
  }

  /** @internal The order in which to read a prime. */
  protected orderOf(_prime: T["idealLike"]): T["ring"] {
    return this.ring;
  }

  #quotient(f: T["value"], g: T["value"]): T["element"] {
    const { arithmetic } = this.ring;
    if (arithmetic.vanishes(g)) throw badRequest("division by zero");
    return this.with(arithmetic.divide(arithmetic.canonical(f), arithmetic.canonical(g)));
  }
}
