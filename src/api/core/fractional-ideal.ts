import { checkInteger } from "../../support/arguments.js";
import { DedekindIdeal } from "./dedekind-ideal.js";
import type { Splitting } from "../../formats/formats.js";
import type { OrderTypes } from "./order.js";

/** A fractional ideal of the maximal order of a function field or of a number field. */
export abstract class FractionalIdeal<T extends OrderTypes<T>> extends DedekindIdeal<T> {
  /** The sum of the residual degrees of its primes, each as often as its exponent says. */
  get degree(): number {
    return this.ring.arithmetic.degree(this.value);
  }

  /** For a prime: the prime of the base ring under it. */
  get below(): T["base"] {
    return this.ring.wrapBase(this.ring.arithmetic.below(this.asPrime("below")));
  }

  /** For a prime: its exponent in the prime below. */
  get ramification(): number {
    return this.ring.arithmetic.ramification(this.asPrime("ramification"));
  }

  /** The exponent may be negative. */
  override pow(exponent: number | bigint): T["ideal"] {
    return checkInteger("the exponent", exponent) < 0 ? this.inverse().pow(-exponent) : super.pow(exponent);
  }

  inverse(): T["ideal"] {
    if (!this.finite) throw this.infiniteIndex("it has no inverse");
    return this.with(this.ring.arithmetic.inverse(this.value));
  }

  /** The exact quotient. */
  div(other: T["idealLike"]): T["ideal"] {
    return this.mul(this.ring.toIdeal(other).inverse());
  }

  override isIntegral(): boolean {
    return !this.finite || this.ring.arithmetic.isIntegral(this.value);
  }

  /** The least monic or positive d in the base ring for which d·a is integral. */
  denominator(): T["base"] {
    const { arithmetic } = this.ring;
    return this.ring.wrapBase(this.finite ? arithmetic.denominator(this.value) : arithmetic.integer(1));
  }

  /** @internal */
  override get splitting(): Splitting | undefined {
    return this.isPrime() ? { below: String(this.below), ramification: this.ramification } : undefined;
  }
}
