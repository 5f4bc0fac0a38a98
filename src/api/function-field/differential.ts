import type { Poly } from "../../finite/univariate.js";
import {
  differentiate,
  orderOfDifferential,
  residueOfDifferential,
} from "../../function-field/differentials/differentials.js";
import { addMultiple } from "../../function-field/divisor.js";
import type { Elements } from "../../order/elements.js";
import { mustBe } from "../../support/arguments.js";
import { badRequest, DedekindError } from "../../support/errors.js";
import type { PhaseOptions } from "../../support/watch.js";
import { latexName } from "../../text/names.js";
import type { Notation } from "../../text/print.js";
import type { FiniteFieldElement } from "../field/element.js";
import { watchedPhases } from "../options.js";
import { Printable } from "../printable.js";
import type { Host, HostTypes } from "./host.js";
import type { FunctionPresentation, FunctionValue } from "./presentation.js";

/** @internal */
export interface DifferentialHost<T extends HostTypes> extends Host<T> {
  readonly presentation: FunctionPresentation;
}

/** A differential of a function field. It prints as a multiple of dx, or of the first variable whose differential is not 0. */
export class Differential<T extends HostTypes> extends Printable {
  readonly #K: T["field"] & DifferentialHost<T>;
  /** Its quotient by the canonical differential. */
  readonly #value: FunctionValue;

  /** @internal */
  constructor(K: T["field"] & DifferentialHost<T>, value: FunctionValue) {
    super();
    this.#K = K;
    this.#value = value.quotient ? value : K.curve.finite.elements.canonical(value);
  }

  get functionField(): T["field"] {
    return this.#K;
  }

  add(other: Differential<T>): Differential<T> {
    return new Differential(this.#K, this.#elements.add(this.#value, this.#valueOf(other)));
  }

  sub(other: Differential<T>): Differential<T> {
    return new Differential(this.#K, this.#elements.subtract(this.#value, this.#valueOf(other)));
  }

  neg(): Differential<T> {
    return this.#times(this.#elements.of([this.#K.curve.base.integer(-1)]));
  }

  mul(f: T["elementLike"]): Differential<T> {
    return this.#times(this.#K.toValue(f));
  }

  /** The function whose product with the other differential is this one. */
  div(other: Differential<T>): T["element"] {
    const divisor = this.#valueOf(other);
    if (other.isZero()) throw badRequest("division by zero");
    return this.#K.wrap(this.#elements.divide(this.#value, divisor));
  }

  equals(other: Differential<T>): boolean {
    return this.sub(other).isZero();
  }

  isZero(): boolean {
    return this.#elements.isZero(this.#value);
  }

  /** The order to which it vanishes at a place: negative at a pole. */
  valuation(place: T["place"]): number {
    const P = this.#K.toPlace(place);
    return orderOfDifferential(this.#K.curve, this.#nonzero("its valuation is infinite"), P);
  }

  /** Its zeros less its poles. */
  divisor(options?: PhaseOptions): T["divisor"] {
    const { curve } = this.#K;
    const g = this.#nonzero("it has no divisor");
    return this.#K.wrapDivisor(
      watchedPhases(options, () => addMultiple(curve.canonicalDivisor, 1, curve.divisorOf(g))),
    );
  }

  /** Its residue at a place, traced down to the field k of the equation. */
  residue(place: T["place"], options?: PhaseOptions): FiniteFieldElement {
    const K = this.#K;
    const P = K.toPlace(place);
    return K.field.wrap(watchedPhases(options, () => residueOfDifferential(K.curve, this.#value, P)));
  }

  override toString(): string {
    if (this.isZero()) return "0";
    const { factor, variable } = this.#inVariable();
    return factor === "1" ? `d${variable}` : `${/[ /]/.test(factor) ? `(${factor})` : factor} d${variable}`;
  }

  toLatex(): string {
    if (this.isZero()) return "0";
    const { factor, variable } = this.#inVariable("latex");
    const d = `d${latexName(variable)}`;
    const isSum = !factor.startsWith("\\frac") && /[+-]/.test(factor);
    return factor === "1" ? d : `${isSum ? `\\left(${factor}\\right)` : factor}\\, ${d}`;
  }

  toJSON(): string {
    return this.toString();
  }

  get #elements(): Elements<Poly> {
    return this.#K.curve.finite.elements;
  }

  #times(f: FunctionValue): Differential<T> {
    return new Differential(this.#K, this.#elements.multiply(this.#value, f));
  }

  #valueOf(other: Differential<T>): FunctionValue {
    if (!(other instanceof Differential)) throw mustBe("the other operand", "a differential", other);
    if (this.#K.equals(other.#K)) return other.#value;
    throw badRequest("the differential belongs to a different function field");
  }

  #nonzero(consequence: string): FunctionValue {
    if (!this.isZero()) return this.#value;
    throw new DedekindError("ZERO_IDEAL", `the differential is zero, so ${consequence}`);
  }

  /** The variables generate the field, so they are not all p-th powers. */
  #inVariable(notation?: Notation): { factor: string; variable: string } {
    const { curve, presentation } = this.#K;
    for (let i = 0; ; i++) {
      const d = differentiate(curve, presentation.coordinates[i]);
      if (this.#elements.isZero(d)) continue;
      const factor = presentation.print(this.#elements.divide(this.#value, d), notation);
      return { factor, variable: presentation.variables[i] };
    }
  }
}
