import { type DedekindError, unsupported } from "../../support/errors.js";
import { DedekindIdeal } from "./dedekind-ideal.js";
import type { DedekindTypes } from "./dedekind-ring.js";

/** An ideal of a ring that offers no fractional ideals: a coordinate ring, or the integers. */
export abstract class IntegralIdeal<T extends DedekindTypes<T>> extends DedekindIdeal<T> {
  /** Always 1. */
  denominator(): T["element"] {
    return this.ring.wrap(this.ring.arithmetic.integer(1));
  }

  /** @deprecated Throws `UNSUPPORTED`: only the primes of a maximal order have it. */
  get below(): T["element"] {
    throw needsOrder("below");
  }

  /** @deprecated Throws `UNSUPPORTED`: only the primes of a maximal order have it. */
  get ramification(): number {
    throw needsOrder("ramification");
  }

  /** @deprecated Throws `UNSUPPORTED`: only the ideals of a maximal order have it. */
  inverse(): T["ideal"] {
    throw needsOrder("inverse");
  }

  /** @deprecated Throws `UNSUPPORTED`: use `colon`. */
  div(_other: T["idealLike"]): T["ideal"] {
    throw needsOrder("div");
  }

  /** @deprecated Throws `UNSUPPORTED`: only the ideals of a function field have it. */
  divisor(): never {
    throw noDivisor();
  }
}

function needsOrder(name: string): DedekindError {
  return unsupported(`${name} needs the maximal order of a function field or a number field`);
}

/** @internal */
export const noDivisor = (): DedekindError =>
  unsupported("only the ideals of a function field's orders have divisors");

/** @internal */
export const noPoint = (): DedekindError => unsupported("only the primes of a curve are points");
