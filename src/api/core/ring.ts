import type { RingArithmetic } from "../../algebra/arithmetic.js";
import type { RingJSON } from "../../formats/json.js";
import { type RingDescription, ringToJSON } from "../../formats/ring.js";
import { abridge, checkInteger, isArray, isRecord, mustBe } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import { productOf } from "../../support/product.js";
import { checkDeadline } from "../../support/watch.js";
import { printedProduct } from "../../text/printed.js";
import { FiniteFieldElement } from "../field/element.js";
import type { FiniteField } from "../field/field.js";
import { Printable } from "../printable.js";
import { isCoefficients } from "./coefficients.js";
import { Element } from "./element.js";
import { Ideal, type IdealSource } from "./ideal.js";
import type { Presentation } from "./presentation.js";

/** The types of one kind of ring, where `T` is the interface that names them. */
export interface RingTypes<T extends RingTypes<T>> {
  readonly ring: Ring<T>;
  readonly ideal: Ideal<T>;
  readonly element: object | bigint;
  /** What is accepted as an element, and in place of an ideal. */
  readonly elementLike: unknown;
  readonly idealLike: unknown;
  /** @internal An element and an ideal as the ring's arithmetic holds them. */
  readonly value: object | bigint;
  /** @internal */
  readonly idealValue: object | bigint;
}

/** A commutative ring. It checks what users pass, and wraps the plain values of its arithmetic. */
export abstract class Ring<T extends RingTypes<T>> extends Printable {
  #identity: string | undefined;

  /** @internal */
  abstract readonly arithmetic: RingArithmetic<T["value"], T["idealValue"]>;
  /** @internal */
  abstract readonly presentation: Presentation<T["value"]>;
  /** @internal The finite field over which it is an algebra, if there is one. */
  abstract get constants(): FiniteField | undefined;
  /** @internal */
  abstract describe(): RingDescription;
  /** @internal A plain value as users see it. */
  abstract wrap(f: T["value"]): T["element"];
  /** @internal */
  abstract wrapIdeal(source: IdealSource<T>): T["ideal"];

  abstract toLatex(): string;

  /** The ideal of these generators. Nothing that takes time is computed until it is needed. */
  ideal(...generators: T["idealLike"][]): T["ideal"] {
    const first = generators[0];
    const value = this.readIdeal(generators.length === 1 && Array.isArray(first) ? first : generators);
    return value ? this.wrapIdeal({ value }) : this.#generatedBy(generators);
  }

  element(f: T["elementLike"]): T["element"] {
    return this.wrap(this.arithmetic.canonical(this.toValue(f)));
  }

  /** Whether this is the same ring. Equal rings share their ideals, on either backend. */
  equals(other: object): boolean {
    return other === this || (other instanceof Ring && this.#key === other.#key);
  }

  /** The keys of a batch request that name this ring. */
  toJSON(): RingJSON {
    return ringToJSON(this.describe());
  }

  /** @internal An ideal that is known to be prime. */
  prime(value: T["idealValue"]): T["ideal"] {
    return this.wrapIdeal({ value, isPrime: true });
  }

  /** @internal The value as an ideal of this ring, or else `BAD_REQUEST`. */
  toIdeal(value: unknown): T["ideal"] {
    return value instanceof Ideal && value.ring === this ? value : this.#generatedBy([value]);
  }

  /** @internal The plain value of an element, not yet in canonical form. */
  toValue(f: unknown): T["value"] {
    if (typeof f === "string") return this.presentation.readText(f, "polynomial")[0];
    if (f instanceof Element && this.sharesElements(f.ring)) return f.value;
    this.checkOwn(f);
    if (f instanceof FiniteFieldElement) return this.toValue(this.#spelt(f));
    if (isArray(f)) return this.presentation.readArray(this.#withoutElements(f));
    if (typeof f === "number" || typeof f === "bigint")
      return this.arithmetic.integer(checkInteger("a constant", f));
    throw mustBe("an element", "a text, an integer, an array of coefficients or an element of the ring", f);
  }

  /** @internal The value of the ideal, where a ring has a short cut from these generators to it. */
  protected readIdeal(_generators: readonly unknown[]): T["idealValue"] | undefined {
    return undefined;
  }

  /** @internal */
  protected readGenerators(text: string): T["value"][] {
    return this.presentation.readText(text, "list");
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
    if (typeof item === "string" || item instanceof Element || item instanceof Ideal) return item;
    throw mustBe("each item in a list of generators", "a text, an element or an ideal", item);
  }

  /** @internal Refuses an ideal or an element of any other ring. */
  protected checkOwn(value: unknown): void {
    if (!isRecord(value) || !(value.ring instanceof Ring) || this.equals(value.ring)) return;
    const [theirs, ours] = [value.ring, this].map((ring) => abridge(String(ring)));
    throw badRequest(`${abridge(String(value))} belongs to a different ring: ${theirs}, not ${ours}`);
  }

  /** An element of the ring's finite field, or of its prime field, in a form that every presentation reads. */
  #spelt(c: FiniteFieldElement): bigint | string {
    const k = this.constants;
    if (c.field.order === k?.characteristic) return c.coefficients()[0];
    if (k?.equals(c.field)) return String(c);
    throw badRequest(
      `${abridge(`${c} lies in ${c.field}`)}, which is not the field of this ring; a prime's lift takes its residues`,
    );
  }

  /** Coefficients in which the elements of finite fields are spelt out. A list of those is one row. */
  #withoutElements(array: ArrayLike<unknown>): ArrayLike<unknown> {
    if (!Array.isArray(array)) return array;
    const isElement = (c: unknown): c is FiniteFieldElement => c instanceof FiniteFieldElement;
    const rows: unknown[] = array.some(isElement) ? [array] : array;
    const hasElement = (row: unknown): row is unknown[] => Array.isArray(row) && row.some(isElement);
    if (!rows.some(hasElement)) return array;
    return rows.map((row) => (hasElement(row) ? row.map((c) => (isElement(c) ? this.#spelt(c) : c)) : row));
  }

  #generatedBy(generators: readonly unknown[]): T["ideal"] {
    const elements: T["value"][] = [];
    for (let i = 0; i < generators.length; i++) {
      const given = generators[i];
      if (typeof given === "string" || !Array.isArray(given) || !this.isList(given))
        this.#gather(given, elements);
      else for (const item of given) this.#gather(this.checkListed(item), elements);
    }
    return this.wrapIdeal({ elements });
  }

  #gather(given: unknown, elements: T["value"][]): void {
    checkDeadline();
    const printed = typeof given === "string" ? printedProduct(given) : undefined;
    if (printed) {
      if (printed.isDivisor)
        throw badRequest("the text is a divisor, which a function field's divisor() reads");
      const powers = printed.factors.map(({ generators, exponent }) =>
        this.toIdeal(generators).pow(exponent),
      );
      this.#gather(
        productOf(powers, (a, b) => a.mul(b)),
        elements,
      );
    } else if (typeof given === "string") {
      const list = this.readGenerators(given);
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
