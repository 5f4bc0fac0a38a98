/** Divisors of the least positive degree, which is that of the exact constant field (F. K. Schmidt). */
import { smallGcd } from "../../integers/euclid.js";
import type { Curve } from "../curve.js";
import { addMultiple, type DivisorTerms, ZERO_DIVISOR } from "../divisor.js";
import { multipleOfPlace } from "../jacobian/functions.js";
import { type Place, placesOfDegree } from "../places.js";
import { zetaOf } from "../zeta/zeta.js";

/** Small multipliers of these degrees that sum to 1, if there are any. They use the first degrees that will do. */
export function summingToOne(degrees: readonly number[]): number[] | undefined {
  let [multipliers, reached]: [number[], number] = [[], 0];
  for (const degree of degrees) {
    const common = smallGcd(reached, degree);
    let copies = common === reached ? 1 : 0;
    while ((common - copies * reached) % degree !== 0) copies++;
    multipliers = [...multipliers.map((m) => copies * m), (common - copies * reached) / degree];
    if ((reached = common) === 1) return multipliers;
  }
  return undefined;
}

export function sumOfPlaces(
  multipliers: readonly (number | bigint)[],
  places: readonly Place[],
): DivisorTerms {
  return multipliers.reduce<DivisorTerms>(
    (sum, m, i) => (Number(m) === 0 ? sum : addMultiple(sum, Number(m), multipleOfPlace(1, places[i]))),
    ZERO_DIVISOR,
  );
}

export function infinitePlaces({ infinite }: Curve): Place[] {
  return infinite.places.map((prime) => ({ prime, isInfinite: true }));
}

/** It lies at infinity if it can. */
export function unitDivisor(curve: Curve): DivisorTerms {
  const unit = zetaOf(curve).constantFieldDegree;
  const places = infinitePlaces(curve);
  for (let d = unit; ; d += unit) {
    const multipliers = summingToOne(places.map(({ prime }) => prime.degree / unit));
    if (multipliers) return sumOfPlaces(multipliers, places);
    const { done, value } = placesOfDegree(curve, d).next();
    if (!done) places.push(value);
  }
}
