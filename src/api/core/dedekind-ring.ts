import type { Arithmetic } from "../../algebra/arithmetic.js";
import { SCRIPTS, type Scripts } from "../../formats/scripts.js";
import type { DedekindDomain } from "../../paper/domain.js";
import type { DedekindIdeal } from "./dedekind-ideal.js";
import { Ring, type RingTypes } from "./ring.js";

export interface DedekindTypes<T extends DedekindTypes<T>> extends RingTypes<T> {
  readonly ring: DedekindRing<T>;
  readonly ideal: DedekindIdeal<T>;
}

/** A ring whose ideals factor into primes. Each can stand wherever a `DedekindDomain` is asked for. */
export abstract class DedekindRing<T extends DedekindTypes<T>>
  extends Ring<T>
  implements DedekindDomain<T["ideal"]>
{
  /** @internal */
  abstract override readonly arithmetic: Arithmetic<T["value"], T["idealValue"]>;

  sum(a: T["ideal"], b: T["ideal"]): T["ideal"] {
    return this.toIdeal(a).add(b);
  }

  colon(a: T["ideal"], b: T["ideal"]): T["ideal"] {
    return this.toIdeal(a).colon(b);
  }

  radical(a: T["ideal"]): T["ideal"] {
    return this.toIdeal(a).radical();
  }

  isUnit(a: T["ideal"]): boolean {
    return this.toIdeal(a).isUnit();
  }

  isZero(a: T["ideal"]): boolean {
    return this.toIdeal(a).isZero();
  }

  /** @internal */
  get scripts(): Scripts {
    return SCRIPTS;
  }
}
