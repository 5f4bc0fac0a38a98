import { productOf } from "../../support/product.js";
import { type DivisorJSON, VERSION } from "../../formats/json.js";
import type { Scripts } from "../../formats/scripts.js";
import { dimension, isPlainlyEmpty, reduce } from "../../function-field/classes.js";
import {
  addMultiple,
  combine,
  degree,
  type DivisorTerms as Terms,
  multiple,
  ZERO_DIVISOR,
} from "../../function-field/divisor.js";
import { multiplicityAt } from "../../function-field/places.js";
import { basisOf, generatorsOf } from "../../function-field/riemann-roch.js";
import type { RadicalPart } from "../../paper/domain.js";
import { checkInteger, isIterable, isRecord, mustBe } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import type { PhaseOptions, WatchOptions } from "../../support/watch.js";
import { Factorization, Powers } from "../core/factorization.js";
import { Ideal } from "../core/ideal.js";
import { watched, watchedPhases } from "../options.js";
import { type Code, codeOf } from "./code.js";
import type { Differential } from "./differential.js";
import type { FunctionField } from "./function-field.js";
import type { Place } from "./ideal.js";
import type { FunctionFieldElement, FunctionFieldTypes } from "./order.js";

export interface DivisorTerm {
  readonly place: Place;
  readonly multiplicity: number;
}

/** A divisor, a place, or any number of places and terms. */
export type DivisorLike =
  Place | Iterable<Place | { readonly place: Place; readonly multiplicity: number | bigint }>;

/** A sum of places with multiplicities. It iterates by rising degree, and in each degree the finite places first. */
export class Divisor extends Powers<Place, DivisorTerm> {
  readonly #field: FunctionField;
  readonly #terms: Terms;
  readonly #function: FunctionFieldElement | undefined;

  /** @internal With the function whose divisor it is said to be. */
  constructor(K: FunctionField, terms: Terms, f?: FunctionFieldElement) {
    const entries = [terms.finite, terms.infinite].flatMap((factors, i) =>
      factors.map(({ prime, exponent }) => ({
        place: K.wrapPlace({ prime, isInfinite: i > 0 }),
        multiplicity: exponent,
      })),
    );
    super(entries.sort((s, t) => s.place.degree - t.place.degree));
    this.#field = K;
    this.#terms = terms;
    this.#function = f;
  }

  get functionField(): FunctionField {
    return this.#field;
  }

  get degree(): number {
    return degree(this.#terms);
  }

  add(other: DivisorLike): Divisor {
    return this.#with(addMultiple(this.#terms, 1, termsOf(this.#field, other)));
  }

  sub(other: DivisorLike): Divisor {
    return this.#with(addMultiple(this.#terms, -1, termsOf(this.#field, other)));
  }

  neg(): Divisor {
    return this.mul(-1);
  }

  mul(n: number | bigint): Divisor {
    return this.#with(multiple(Number(checkInteger("the multiplier", n)), this.#terms));
  }

  equals(other: DivisorLike): boolean {
    const { finite, infinite } = combine(this.#terms, termsOf(this.#field, other), (m, n) => Number(m !== n));
    return finite.length + infinite.length === 0;
  }

  /** That of a place in this divisor, which is 0 outside its support. */
  multiplicity(place: Place): number {
    return multiplicityAt(this.#terms, this.#field.toPlace(place));
  }

  isEffective(): boolean {
    return this.map(({ multiplicity }) => multiplicity).every((m) => m > 0);
  }

  /** The positive part. */
  zeros(): Divisor {
    return this.#with(combine(this.#terms, ZERO_DIVISOR, Math.max));
  }

  /** The negative part, as an effective divisor. */
  poles(): Divisor {
    return this.neg().zeros();
  }

  /** A basis over k of L(D) = { f : div f + D ≥ 0 }. */
  riemannRoch(options?: WatchOptions): FunctionFieldElement[] {
    const K = this.#field;
    const basis = watched(options, () => {
      if (isPlainlyEmpty(K.curve, this.#terms)) return [];
      checkLimit(
        "the dimension of a space to list",
        this.degree + K.curve.eulerCharacteristic,
        LIMITS.spaceDimension,
      );
      return basisOf(K.curve, this.#terms);
    });
    return basis.map((f) => K.wrap(f));
  }

  /** A basis over k of the differentials w with div w ≥ D. */
  differentials(options?: WatchOptions): Differential<FunctionFieldTypes>[] {
    const K = this.#field;
    const w = K.canonicalDifferential();
    return watched(options, () => K.canonicalDivisor())
      .sub(this)
      .riemannRoch(options)
      .map((f) => w.mul(f));
  }

  /** The code of the values of L(D) at distinct places of degree 1. */
  code(places: Iterable<Place>, options?: PhaseOptions): Code {
    return watchedPhases(options, () => codeOf<FunctionFieldTypes>(this.#field, this.#terms, places));
  }

  /** The dimension of L(D) over k. Large multiplicities cost only their number of digits. */
  dimension(options?: WatchOptions): number {
    return watched(options, () => dimension(this.#field.curve, this.#terms));
  }

  isPrincipal(options?: WatchOptions): boolean {
    return watched(options, () => this.degree === 0 && this.dimension() > 0);
  }

  /** A function whose divisor this is. */
  generator(options?: WatchOptions): FunctionFieldElement {
    const K = this.#field;
    const D = multiple(-1, this.#terms);
    const [found] = watched(options, () =>
      this.degree !== 0 || isPlainlyEmpty(K.curve, D) ? [] : generatorsOf(K.curve, D),
    );
    if (!found) throw badRequest("the divisor is not principal, so it has no generator");
    return K.wrap(found.f());
  }

  /** For degree 0, and a place P of degree 1: the one divisor E − r·P of this class with E effective and r least. */
  reduce(place: Place, options?: WatchOptions): Divisor {
    if (!(place instanceof Ideal)) throw mustBe("the place", "a prime of an order of the field", place);
    const P = termsOf(this.#field, place);
    if (degree(P) !== 1)
      throw badRequest(`reduce needs a place of degree 1, and this one has degree ${degree(P)}`);
    if (this.degree !== 0)
      throw badRequest(`reduce needs a divisor of degree 0, and this one has degree ${this.degree}`);
    return this.#with(watched(options, () => reduce(this.#field.curve, this.#terms, P)));
  }

  /** Proves each place prime, and for the divisor of a function multiplies back in both orders. */
  verify(): boolean {
    const f = this.#function;
    if (!f) return this.powers.every(({ ideal }) => ideal.ring.arithmetic.provePrime(ideal.value));
    return [this.#field.maximalOrder(), this.#field.infiniteOrder()].every((O) => {
      const own = this.powers.filter(({ ideal }) => ideal.ring === O);
      return new Factorization(
        O.ideal(f),
        own.map(({ ideal, exponent }) => ({ prime: ideal, exponent })),
      ).verify();
    });
  }

  toJSON(): DivisorJSON {
    const given = this.#function && { function: String(this.#function) };
    return {
      version: VERSION,
      ...this.#field.maximalOrder().toJSON(),
      ...given,
      stage: "factor",
      factors: this.factorsToJSON(),
    };
  }

  /** @internal */
  get stage(): "divisor" {
    return "divisor";
  }

  /** @internal */
  get powers(): RadicalPart<Place>[] {
    return this.map(({ place, multiplicity }) => ({ ideal: place, exponent: multiplicity }));
  }

  /** @internal */
  get scripts(): Scripts {
    return this.#field.maximalOrder().scripts;
  }

  /** @internal */
  get terms(): Terms {
    return this.#terms;
  }

  #with(terms: Terms): Divisor {
    return new Divisor(this.#field, terms);
  }
}

/** @internal */
export function termsOf(K: FunctionField, given: unknown): Terms {
  if (given instanceof Divisor && K.equals(given.functionField)) return given.terms;
  if (given instanceof Divisor) throw badRequest("the divisor belongs to a different function field");
  if (given instanceof Ideal) return termOf(K, given, 1);
  if (!isIterable(given)) throw mustBe("a divisor", "a place, or a list of { place, multiplicity }", given);
  const terms = Array.from(given, (term) => {
    if (term instanceof Ideal) return termOf(K, term, 1);
    if (!isRecord(term)) throw mustBe("a term of a divisor", "a place, or { place, multiplicity }", term);
    return termOf(K, term.place, Number(checkInteger("a multiplicity", term.multiplicity)));
  });
  return productOf([ZERO_DIVISOR, ...terms], (D, E) => addMultiple(D, 1, E));
}

function termOf(K: FunctionField, place: unknown, exponent: number): Terms {
  const { prime, isInfinite } = K.toPlace(place);
  return { ...ZERO_DIVISOR, [isInfinite ? "infinite" : "finite"]: [{ prime, exponent }] };
}
