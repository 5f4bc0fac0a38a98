/**
 * What is built on a function field, such as its Jacobian, is generic in the field's public types and reaches it
 * through `Host`. So it imports none of the classes that import it.
 */
import type { Poly } from "../../finite/univariate.js";
import type { Curve } from "../../function-field/curve.js";
import type { DivisorTerms } from "../../function-field/divisor.js";
import type { Place } from "../../function-field/places.js";
import type { AlgebraicElement } from "../../order/elements.js";
import type { FiniteField } from "../field/field.js";

export interface HostTypes {
  readonly field: object;
  readonly element: object;
  readonly elementLike: unknown;
  readonly place: object;
  readonly divisor: object;
  readonly divisorLike: unknown;
}

/** @internal Each `to…` checks what a user gave and returns its plain value. Each `wrap…` goes the other way. */
export interface Host<T extends HostTypes> {
  readonly field: FiniteField;
  readonly curve: Curve;
  equals(other: object): boolean;

  toValue(f: T["elementLike"]): AlgebraicElement<Poly>;
  wrap(f: AlgebraicElement<Poly>): T["element"];
  toPlace(place: T["place"]): Place;
  wrapPlace(place: Place): T["place"];
  toTerms(D: T["divisorLike"]): DivisorTerms;
  wrapDivisor(terms: DivisorTerms): T["divisor"];
}
