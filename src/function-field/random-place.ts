import { primesOfDegree } from "../algebra/plane/primes.js";
import type { Random } from "../support/random.js";
import type { Curve } from "./curve.js";
import { type Place, placesOfDegree } from "./places.js";

/** Where this many random points of the model are all singular, the places are so few that they can be listed. */
const TRIALS = 64;

/**
 * Any place of degree d, or undefined if there is none. Nearly all are regular points of the model. The others need
 * the discriminant, so they are looked at only once in q^d times, which is about their share.
 */
export function randomPlace(curve: Curve, d: number, random: Random): Place | undefined {
  const { finite, base } = curve;
  const choose = (places: readonly Place[]): Place | undefined =>
    places[random.word() % (places.length || 1)];
  const points = primesOfDegree(finite.plane.curve, d);
  if (random.word() < 2 ** 32 / Number(base.P.order) ** d - 1) {
    const special = choose(
      [
        ...curve.singularPlaces.map((prime) => ({ prime, isInfinite: false })),
        ...curve.infinite.places.map((prime) => ({ prime, isInfinite: true })),
      ].filter(({ prime }) => prime.degree === d),
    );
    if (special) return special;
  }
  for (let trial = 0; trial < TRIALS; trial++) {
    const point = points.pick(random);
    if (!point) break;
    const [prime] = finite.primesAt(finite.pointOf(point));
    if (prime.conductor === 0) return { prime, isInfinite: false };
  }
  return choose([...placesOfDegree(curve, d)]);
}
