import { EvaluationCode } from "../../function-field/codes/code.js";
import type { DivisorTerms } from "../../function-field/divisor.js";
import type { Place } from "../../function-field/places.js";
import { abridge, isArray, isIterable, mustBe } from "../../support/arguments.js";
import { badRequest, unsupported } from "../../support/errors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { checkDeadline, type PhaseOptions } from "../../support/watch.js";
import type { FiniteField } from "../field/field.js";
import { watchedPhases } from "../options.js";
import { Printable } from "../printable.js";
import type { Host, HostTypes } from "./host.js";

/** An algebraic-geometry code. A symbol is the number that `toInteger` gives for an element of its field. */
export class Code extends Printable {
  readonly field: FiniteField;
  readonly length: number;
  readonly dimension: number;
  /** The length less deg G, or 1 if that is less. Two codewords differ in at least so many symbols. */
  readonly designedDistance: number;
  /** How many errors `decode` corrects: all that are fewer than half the designed distance. */
  readonly radius: number;
  readonly #code: EvaluationCode;

  /** @internal */
  constructor(field: FiniteField, code: EvaluationCode) {
    super();
    this.field = field;
    this.length = code.length;
    this.dimension = code.dimension;
    this.designedDistance = code.designedDistance;
    this.radius = code.radius;
    this.#code = code;
    Object.freeze(this);
  }

  /** Its rows are the values of the functions of `G.riemannRoch()`, but for those that depend on earlier ones. */
  generatorMatrix(): number[][] {
    return this.#code.generatorMatrix();
  }

  /** Its rows are a basis of the dual code. */
  parityCheckMatrix(options?: PhaseOptions): number[][] {
    return watchedPhases(options, () => this.#code.parityCheckMatrix());
  }

  /** The message times the generator matrix. */
  encode(message: ArrayLike<number>): number[] {
    return this.#code.encode(this.#symbolsOf("message", message, this.dimension));
  }

  contains(word: ArrayLike<number>, options?: PhaseOptions): boolean {
    return this.#decode(word, 0, options) !== undefined;
  }

  /** The message of the codeword that differs from the word in at most `radius` symbols, if there is one. */
  decode(word: ArrayLike<number>, options?: PhaseOptions): number[] | undefined {
    return this.#decode(word, this.radius, options);
  }

  override toString(): string {
    return `[${this.length}, ${this.dimension}, ≥ ${this.designedDistance}] code over ${this.field}`;
  }

  #decode(word: unknown, errors: number, options: PhaseOptions | undefined): number[] | undefined {
    const symbols = this.#symbolsOf("word", word, this.length);
    return watchedPhases(options, () => this.#code.decode(symbols, errors));
  }

  #symbolsOf(what: "message" | "word", given: unknown, length: number): number[] {
    if (!isArray(given)) throw mustBe(`a ${what}`, "an array of symbols", given);
    if (given.length !== length)
      throw badRequest(`a ${what} of this code has ${length} symbols, and this one has ${given.length}`);
    const order = Number(this.field.order);
    const symbols = new Array<number>(length);
    for (let i = 0; i < length; i++) {
      const symbol = given[i];
      if (typeof symbol !== "number" || !Number.isInteger(symbol) || symbol < 0 || symbol >= order)
        throw mustBe(`symbol ${i} of the ${what}`, `a whole number from 0 to ${order - 1}`, symbol);
      symbols[i] = symbol;
    }
    return symbols;
  }
}

/** @internal */
export function codeOf<T extends HostTypes>(K: Host<T>, G: DivisorTerms, given: Iterable<T["place"]>): Code {
  if (K.field.order > 2n ** 53n)
    throw unsupported("a symbol is a number, so the field of a code has at most 2^53 elements");
  if (!isIterable(given)) throw mustBe("the places", "a list of places of degree 1", given);
  const places: Place[] = [];
  const nameOf = (place: Place): string => abridge(String(K.wrapPlace(place)));
  for (const each of given) {
    checkDeadline();
    const place = K.toPlace(each);
    if (place.prime.degree !== 1)
      throw badRequest(
        `a code needs places of degree 1, and ${nameOf(place)} has degree ${place.prime.degree}`,
      );
    checkLimit("the length of a code", places.push(place), LIMITS.degree);
  }
  if (places.length === 0) throw badRequest("a code needs at least one place");
  const compare = (P: Place, Q: Place): number =>
    Number(P.isInfinite) - Number(Q.isInfinite) || P.prime.compare(Q.prime);
  const repeated = [...places].sort(compare).find((P, i, sorted) => i > 0 && compare(P, sorted[i - 1]) === 0);
  if (repeated)
    throw badRequest(`the places of a code must be distinct, and ${nameOf(repeated)} is repeated`);
  return new Code(K.field, new EvaluationCode(K.curve, G, places));
}
