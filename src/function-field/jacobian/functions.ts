/** Small tools on the places and functions of a curve, for the models of its Jacobian. */
import type { Poly } from "../../finite/univariate.js";
import { leftNullSpace } from "../../linalg/dense.js";
import type { AlgebraicElement } from "../../order/elements.js";
import { height } from "../../rings/vectors.js";
import { constantFieldDegree } from "../components.js";
import type { Curve } from "../curve.js";
import type { DivisorTerms } from "../divisor.js";
import { type Place, placesOfDegree } from "../places.js";

export type CurveFunction = AlgebraicElement<Poly>;

export interface PlaceTerm extends Place {
  readonly exponent: number;
}

export function areSame(P: Place, Q: Place): boolean {
  return P.isInfinite === Q.isInfinite && P.prime.compare(Q.prime) === 0;
}

export function termsIn({ finite, infinite }: DivisorTerms): PlaceTerm[] {
  return [
    ...finite.map((term) => ({ ...term, isInfinite: false })),
    ...infinite.map((term) => ({ ...term, isInfinite: true })),
  ];
}

export function multipleOfPlace(exponent: number, { prime, isInfinite }: Place): DivisorTerms {
  const terms = exponent === 0 ? [] : [{ prime, exponent }];
  return isInfinite ? { finite: [], infinite: terms } : { finite: terms, infinite: [] };
}

export function polesOfX({ infinite }: Curve): DivisorTerms {
  return { finite: [], infinite: infinite.places.map((prime) => ({ prime, exponent: prime.ramification })) };
}

/** A fixed place of least degree, at infinity if there is one there. */
export function leastPlace(curve: Curve): Place {
  const step = constantFieldDegree(curve);
  for (let d = step; ; d += step) {
    const prime = curve.infinite.places.find(({ degree }) => degree === d);
    if (prime) return { prime, isInfinite: true };
    for (const place of placesOfDegree(curve, d)) return place;
  }
}

export function valuationAt({ infinite }: Curve, { prime, isInfinite }: Place, f: CurveFunction): number {
  return prime.valuation(isInfinite ? infinite.swap(f, infinite.elements) : f);
}

/** f⁰, …, f^(count − 1). */
export function powersOf(
  { base, finite: { elements } }: Curve,
  f: CurveFunction,
  count: number,
): CurveFunction[] {
  const powers = [elements.of([base.one])];
  while (powers.length < count)
    powers.push(elements.canonical(elements.multiply(powers[powers.length - 1], f)));
  return powers;
}

/** Some c with f + Σ cᵢ·basisᵢ = 0, as the coefficients of a polynomial; undefined if f is not in their span. */
export function relation(curve: Curve, basis: readonly CurveFunction[], f: CurveFunction): Poly | undefined {
  const { base: A, finite, n } = curve;
  const { P } = A;
  const { numerators } = finite.elements.overOneDenominator([...basis, f]);
  const length = height(A, numerators.flat()) + 1;
  const rows = numerators.map((numerator) => P.concatenate(numerator, length * P.words));
  const found = leftNullSpace(P, { width: n * length, rows }).rows.at(-1);
  return found && P.degree(found) === basis.length ? P.slice(found, 0, basis.length * P.words) : undefined;
}
