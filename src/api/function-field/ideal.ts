import type { Poly } from "../../finite/univariate.js";
import { principalCompletion, withOrdersAtInfinity } from "../../function-field/class-group/picard.js";
import type { DivisorTerms } from "../../function-field/divisor.js";
import type { Factors } from "../../order/local/prime.js";
import type { FactorOptions } from "../../support/arguments.js";
import { badRequest, DedekindError } from "../../support/errors.js";
import { gapsAt } from "../../function-field/differentials/differentials.js";
import type { PhaseOptions } from "../../support/watch.js";
import { FractionalIdeal } from "../core/fractional-ideal.js";
import type { IdealSource } from "../core/ideal.js";
import { watchedPhases } from "../options.js";
import type { Divisor } from "./divisor.js";
import type { FunctionFieldElement, FunctionFieldTypes } from "./order.js";

/** A prime of either order. The calls that need one refuse any other ideal with `BAD_REQUEST`. */
export type Place = FunctionFieldIdeal;

/** A fractional ideal of either order of a function field. */
export class FunctionFieldIdeal extends FractionalIdeal<FunctionFieldTypes> {
  /** The function that the ideal was given by, if there was just one and it is not zero. */
  readonly #sole: FunctionFieldTypes["value"] | undefined;

  /** @internal */
  constructor(ring: FunctionFieldTypes["ring"], source: IdealSource<FunctionFieldTypes>) {
    super(ring, source);
    const [f, other] = source.elements ?? [];
    this.#sole = f && !other && !ring.arithmetic.field.isZero(f) ? f : undefined;
  }

  /** An ideal of one order differs from every ideal of the other. */
  override equals(other: FunctionFieldTypes["idealLike"]): boolean {
    const isOfOtherOrder =
      other instanceof FunctionFieldIdeal &&
      other.ring.isInfinite !== this.ring.isInfinite &&
      other.ring.functionField.equals(this.ring.functionField);
    return !isOfOtherOrder && super.equals(other);
  }

  /** The monic generator of the norm in the base ring. */
  norm(): FunctionFieldElement {
    return this.ring.wrap(this.ring.arithmetic.norm(this.value));
  }

  /** The sum of its primes with their exponents. */
  divisor(): Divisor {
    return this.ring.functionField.wrapDivisor(this.ring.termsOf(this.places()));
  }

  /** With several places at infinity, it may need the class group. */
  isPrincipal(options?: PhaseOptions): boolean {
    const isPlain = this.ring.isInfinite || this.#sole !== undefined;
    return watchedPhases(options, () => isPlain || this.#completion() !== undefined);
  }

  /**
   * A function that generates the ideal. Among its multiples by units, it has a small divisor, and it is the same for
   * equal ideals. Only where that one is out of reach does an ideal that was given by one function return it.
   */
  generator(options?: PhaseOptions): FunctionFieldElement {
    const { ring } = this;
    const K = ring.functionField;
    return watchedPhases(options, () => {
      if (ring.isInfinite) return K.wrap(withOrdersAtInfinity(K.curve, this.places()));
      try {
        const completion = this.#completion();
        if (!completion) throw badRequest("the ideal is not principal, so it has no generator");
        return K.wrapDivisor(completion()).generator();
      } catch (error) {
        if (!this.#sole || !(error instanceof DedekindError) || error.code !== "LIMIT") throw error;
        return K.wrap(ring.arithmetic.canonical(this.#sole));
      }
    });
  }

  /** For a place of degree 1: the values of the first two variables. */
  point(): { x: FunctionFieldElement; y: FunctionFieldElement } {
    const [x, y] = this.#values(2);
    return { x, y };
  }

  /** For a place of degree 1: the value of each variable. */
  coordinates(): FunctionFieldElement[] {
    return this.#values(Infinity);
  }

  /** For a place: the g numbers that are no pole order of a function with one pole, at a point of it. */
  gaps(options?: PhaseOptions): number[] {
    const K = this.ring.functionField;
    return watchedPhases(options, () => {
      this.asPrime("a gap sequence");
      return gapsAt(K.curve, K.toPlace(this));
    });
  }

  /** @internal Its primes, in the order that divisors keep. */
  places(options?: FactorOptions): Factors<Poly> {
    const { arithmetic } = this.ring;
    return this.factor(options)
      .map(({ prime, exponent }) => ({ prime: arithmetic.primeOf(prime.value), exponent }))
      .sort((f, g) => f.prime.compare(g.prime));
  }

  #completion(): (() => DivisorTerms) | undefined {
    return principalCompletion(this.ring.functionField.curve, this.ring.termsOf(this.places()));
  }

  #values(count: number): FunctionFieldElement[] {
    const { ring } = this;
    const p = this.asPoint();
    return ring.presentation.coordinates
      .slice(0, count)
      .map((f) => ring.wrap(ring.arithmetic.evaluate(f, p)));
  }
}
