import type { Arithmetic } from "../algebra/arithmetic.js";
import type { RingJSON } from "../formats/json.js";
import { type RingDescription, ringToJSON } from "../formats/ring.js";
import { SCRIPTS, type Scripts } from "../formats/scripts.js";
import type { DedekindDomain } from "../paper/domain.js";
import { abridge, checkInteger, isRecord, mustBe } from "../support/arguments.js";
import { badRequest, unsupported } from "../support/errors.js";
import type { Notation } from "../text/print.js";
import { isArray, isCoefficients } from "./coefficients.js";
import type { Divisor } from "./divisor.js";
import { Ideal } from "./ideal.js";
import { Printable } from "./printable.js";
import { Value } from "./value.js";

/** The types in which one kind of ring speaks. */
export interface RingTypes {
  readonly ring: object;
  readonly element: unknown;
  /** What is accepted as an element, and as an ideal. */
  readonly elementLike: unknown;
  readonly idealLike: unknown;
  /** An element of the base ring, and the norm of an ideal. */
  readonly base: unknown;
  readonly norm: unknown;
  readonly degree: number | undefined;
}

/** A Dedekind domain. Each can stand wherever a `DedekindDomain` is asked for. */
export abstract class Ring<T extends RingTypes> extends Printable implements DedekindDomain<Ideal<T>> {
  #identity: string | undefined;

  /** @internal */
  abstract readonly arithmetic: Arithmetic;
  /** @internal */
  abstract get self(): Ring<T> & T["ring"];
  /** @internal */
  abstract describe(): RingDescription;

  /** @internal One element, or as many as the text lists. */
  abstract readText(text: string, form: "polynomial" | "list"): unknown[];
  /** @internal */
  abstract readArray(array: ArrayLike<unknown>): unknown;
  /** @internal */
  abstract print(f: unknown, notation?: Notation): string;
  /** @internal A plain value as users see it. */
  abstract wrap(f: unknown): T["element"];
  /** @internal */
  abstract wrapBase(f: unknown): T["base"];
  /** @internal */
  abstract wrapNorm(f: unknown): T["norm"];

  abstract toLatex(): string;

  /** The ideal of these generators. Nothing that takes time is computed until it is needed. */
  ideal(...generators: T["idealLike"][]): Ideal<T> {
    const first = generators[0];
    const value = this.readIdeal(generators.length === 1 && Array.isArray(first) ? first : generators);
    return value ? new Ideal(this.self, value) : this.#generatedBy(generators);
  }

  element(f: T["elementLike"]): T["element"] {
    return this.wrap(this.arithmetic.canonical(this.toValue(f)));
  }

  /** Whether this is the same ring. Equal rings share their ideals, on either backend. */
  equals(other: object): boolean {
    return other === this || (other instanceof Ring && this.#key === other.#key);
  }

  sum(a: Ideal<T>, b: Ideal<T>): Ideal<T> {
    return this.toIdeal(a).add(b);
  }

  colon(a: Ideal<T>, b: Ideal<T>): Ideal<T> {
    return this.toIdeal(a).colon(b);
  }

  radical(a: Ideal<T>): Ideal<T> {
    return this.toIdeal(a).radical();
  }

  isUnit(a: Ideal<T>): boolean {
    return this.toIdeal(a).isUnit();
  }

  isZero(a: Ideal<T>): boolean {
    return this.toIdeal(a).isZero();
  }

  /** The keys of a batch request that name this ring. */
  toJSON(): RingJSON {
    return ringToJSON(this.describe());
  }

  /** @internal */
  get scripts(): Scripts {
    return SCRIPTS;
  }

  /** @internal An ideal that is known to be prime. */
  prime(value: unknown): Ideal<T> {
    return new Ideal(this.self, value, undefined, true);
  }

  /** @internal */
  divisorOf(_a: Ideal<T>): Divisor {
    throw unsupported("only the ideals of a function field's orders have divisors");
  }

  /** @internal The value as an ideal of this ring, or else `BAD_REQUEST`. */
  toIdeal(value: unknown): Ideal<T> {
    return value instanceof Ideal && value.ring === this ? value : this.#generatedBy([value]);
  }

  /** @internal The plain value of an element, not yet in canonical form. */
  toValue(f: unknown): unknown {
    if (typeof f === "string") return this.readText(f, "polynomial")[0];
    if (f instanceof Value && this.sharesElements(f.home)) return f.value;
    this.checkOwn(f);
    if (isArray(f)) return this.readArray(f);
    if (typeof f === "number" || typeof f === "bigint")
      return this.arithmetic.integer(checkInteger("a constant", f));
    throw mustBe("an element", "a text, an integer, an array of coefficients or an element of the ring", f);
  }

  /** @internal The value of the ideal, where a ring has a short cut from these generators to it. */
  protected readIdeal(_generators: readonly unknown[]): unknown {
    return undefined;
  }

  /** @internal */
  protected sharesElements(other: object): boolean {
    return this.equals(other);
  }

  /** @internal Whether an array lists generators, and not the coefficients of one. */
  protected isList(array: readonly unknown[]): boolean {
    return !isCoefficients(array);
  }

  /** @internal A number in a list could be a generator or a coefficient, so it is not guessed at. */
  protected checkListed(item: unknown): unknown {
    if (typeof item === "string" || item instanceof Value || item instanceof Ideal) return item;
    throw mustBe("each item in a list of generators", "a text, an element or an ideal", item);
  }

  /** @internal Refuses an ideal or an element of any other ring. */
  protected checkOwn(value: unknown): void {
    if (!isRecord(value) || !(value.ring instanceof Ring) || this.equals(value.ring)) return;
    const [theirs, ours] = [value.ring, this].map((ring) => abridge(String(ring)));
    throw badRequest(`${abridge(String(value))} belongs to a different ring: ${theirs}, not ${ours}`);
  }

  #generatedBy(generators: readonly unknown[]): Ideal<T> {
    const elements: unknown[] = [];
    for (let i = 0; i < generators.length; i++) {
      const given = generators[i];
      if (typeof given === "string" || !Array.isArray(given) || !this.isList(given))
        this.#gather(given, elements);
      else for (const item of given) this.#gather(this.checkListed(item), elements);
    }
    return new Ideal(this.self, undefined, elements);
  }

  #gather(given: unknown, elements: unknown[]): void {
    if (typeof given === "string") {
      const list = this.readText(given, "list");
      for (let i = 0; i < list.length; i++) elements.push(list[i]);
    } else if (given instanceof Ideal) {
      this.checkOwn(given);
      for (const f of given.elements) elements.push(f);
    } else elements.push(this.toValue(given));
  }

  get #key(): string {
    return (this.#identity ??= JSON.stringify(this.describe()));
  }
}
