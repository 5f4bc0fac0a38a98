import type { Poly } from "../finite/univariate.js";
import { type CurveIdeal } from "../algebra/plane/finite-curve.js";
import { primesOfDegree } from "../algebra/plane/primes.js";
import type { Prime } from "../order/local/prime.js";
import type { Curve } from "./curve.js";
import type { DivisorTerms } from "./divisor.js";

export interface Place {
  readonly prime: Prime<Poly>;
  readonly isInfinite: boolean;
}

/** 0 outside the support. */
export function multiplicityAt(D: DivisorTerms, { prime, isInfinite }: Place): number {
  return (isInfinite ? D.infinite : D.finite).find((term) => term.prime.compare(prime) === 0)?.exponent ?? 0;
}

/** The regular points of the model, then the places over its singular points, then those at infinity. */
export function placesOfDegree(curve: Curve, d: number): Generator<Place, void, undefined> {
  const { finite } = curve;
  function* places(points: Iterable<CurveIdeal>): Generator<Place, void, undefined> {
    for (const point of points) {
      const [prime] = finite.primesAt(finite.pointOf(point));
      if (prime.conductor === 0) yield { prime, isInfinite: false };
    }
    for (const prime of curve.singularPlaces) if (prime.degree === d) yield { prime, isInfinite: false };
    for (const prime of curve.infinite.places) if (prime.degree === d) yield { prime, isInfinite: true };
  }
  return places(primesOfDegree(finite.plane.curve, d).all());
}
