import type { RingArithmetic } from "../../algebra/arithmetic.js";
import { checkAtLeast } from "../../support/arguments.js";
import { power } from "../../support/power.js";
import { Printable } from "../printable.js";
import type { RingTypes } from "./ring.js";

/** An element of a ring. Arithmetic gives its canonical form, and `equals` sees through any other. */
export abstract class Element<T extends RingTypes<T>> extends Printable {
  readonly #ring: T["ring"];
  readonly #value: T["value"];

  /** @internal */
  constructor(ring: T["ring"], value: T["value"]) {
    super();
    this.#ring = ring;
    this.#value = value;
  }

  get ring(): T["ring"] {
    return this.#ring;
  }

  /** @internal */
  get value(): T["value"] {
    return this.#value;
  }

  add(g: T["elementLike"]): T["element"] {
    return this.with(this.#ring.arithmetic.add(this.#value, this.#ring.toValue(g)));
  }

  sub(g: T["elementLike"]): T["element"] {
    return this.with(this.#ring.arithmetic.subtract(this.#value, this.#ring.toValue(g)));
  }

  mul(g: T["elementLike"]): T["element"] {
    return this.with(this.#ring.arithmetic.multiply(this.#value, this.#ring.toValue(g)));
  }

  neg(): T["element"] {
    return this.mul(-1);
  }

  pow(exponent: number | bigint): T["element"] {
    return this.#ring.wrap(
      raise(this.#ring.arithmetic, this.#value, checkAtLeast("the exponent", exponent, 0)),
    );
  }

  isZero(): boolean {
    return this.#ring.arithmetic.vanishes(this.#value);
  }

  equals(g: T["elementLike"]): boolean {
    const { arithmetic } = this.#ring;
    return arithmetic.vanishes(arithmetic.subtract(this.#value, this.#ring.toValue(g)));
  }

  override toString(): string {
    return this.#ring.presentation.print(this.#value);
  }

  toLatex(): string {
    return this.#ring.presentation.print(this.#value, "latex");
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  protected with(value: T["value"]): T["element"] {
    return this.#ring.wrap(this.#ring.arithmetic.canonical(value));
  }
}

/** @internal f^n for n ≥ 0, in canonical form. */
export function raise<E, I>(arithmetic: RingArithmetic<E, I>, f: E, n: number | bigint): E {
  if (n < 1) return arithmetic.integer(1);
  const base = arithmetic.canonical(f);
  arithmetic.checkPower(base, n);
  return power(base, n, (g, h) => arithmetic.canonical(arithmetic.multiply(g, h)));
}
