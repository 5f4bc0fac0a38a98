import type { Arithmetic } from "../../algebra/arithmetic.js";
import { chineseRemainder } from "../../algebra/remainders.js";
import { SCRIPTS, type Scripts } from "../../formats/scripts.js";
import type { DedekindDomain } from "../../paper/domain.js";
import { isIterable, isRecord, mustBe } from "../../support/arguments.js";
import type { WatchOptions } from "../../support/watch.js";
import { watched } from "../options.js";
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

  /** An element with these residues modulo coprime integral ideals: its normal form modulo their product. */
  crt(
    congruences: Iterable<{ readonly ideal: T["idealLike"]; readonly element: T["elementLike"] }>,
    options?: WatchOptions,
  ): T["element"] {
    if (!isIterable(congruences))
      throw mustBe("the congruences", "a list of { ideal, element }", congruences);
    return watched(options, () => {
      const plain = Array.from(congruences, (given) => {
        if (!isRecord(given)) throw mustBe("a congruence", "{ ideal, element }", given);
        return { ideal: this.toIdeal(given.ideal).integral("crt"), element: this.toValue(given.element) };
      });
      return this.wrap(this.arithmetic.canonical(chineseRemainder(this.arithmetic, plain)));
    });
  }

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
