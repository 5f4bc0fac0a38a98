/** Divisor classes: small representatives, and the dimensions that they make cheap. */
import { portion, quietly } from "../support/watch.js";
import type { Curve } from "./curve.js";
import { addMultiple, combine, degree, type DivisorTerms, height, ZERO_DIVISOR } from "./divisor.js";
import { dimensionOf, generatorsOf, solving } from "./riemann-roch.js";

/** Up to this height one lattice reduction is quicker than a chain of small ones, whose steps have this radix. */
const DIRECT_HEIGHT = 512;
const RADIX = 8;

/** How often `reduce` tries the greatest multiple of its place that is still possible. */
const TRIES_AT_TOP = 3;

/** About how many steps bring D down to the direct height. They all cost about the same. */
function chainLength(D: DivisorTerms): number {
  return Math.ceil(Math.log(height(D) / DIRECT_HEIGHT) / Math.log(RADIX));
}

/** An effective divisor of degree about the genus, equivalent to D − k·P for some k. */
function effectivePart(curve: Curve, D: DivisorTerms, P: DivisorTerms): DivisorTerms {
  const high = combine(D, ZERO_DIVISOR, (m) => Math.trunc(m / RADIX));
  const isChained = height(D) > DIRECT_HEIGHT && height(high) > 0;
  const share = isChained ? 1 - 1 / (chainLength(D) + 1) : 0;
  if (isChained) {
    const E = portion(0, share, () => effectivePart(curve, high, P));
    D = addMultiple(addMultiple(D, -RADIX, high), RADIX, E);
  }
  // By Riemann's inequality this has a function.
  const raised = addMultiple(D, Math.ceil((1 - curve.eulerCharacteristic - degree(D)) / degree(P)), P);
  const [{ f }] = portion(share, 1, () => generatorsOf(curve, raised));
  return addMultiple(
    raised,
    1,
    quietly(() => curve.divisorOf(f())),
  );
}

/** Runs work on a divisor of the same class, whose height is small if its degree is. */
function withSmall<T>(curve: Curve, D: DivisorTerms, work: (small: DivisorTerms) => T): T {
  return solving(curve, () => {
    if (height(D) <= DIRECT_HEIGHT) return work(D);
    const [prime] = [...quietly(() => curve.infinite.places)].sort((p, q) => p.degree - q.degree);
    const P = { finite: [], infinite: [{ prime, exponent: 1 }] };
    const share = 1 - 1 / (chainLength(D) + 2);
    const E = portion(0, share, () => effectivePart(curve, D, P));
    return portion(share, 1, () => work(addMultiple(E, (degree(D) - degree(E)) / prime.degree, P)));
  });
}

export function dimension(curve: Curve, D: DivisorTerms): number {
  if (degree(D) < 0) return 0;
  const chi = curve.eulerCharacteristic;
  if (degree(D) > -2 * chi) return degree(D) + chi;
  return withSmall(curve, D, (E) => dimensionOf(generatorsOf(curve, E, false)));
}

/** Whether L(D) = 0 shows with less work than a basis would take. */
export function isPlainlyEmpty(curve: Curve, D: DivisorTerms): boolean {
  return degree(D) < 0 || (height(D) > DIRECT_HEIGHT && dimension(curve, D) === 0);
}

/** For D of degree 0 and P of degree 1: the E − r·P in its class with E effective and r least. */
export function reduce(curve: Curve, D: DivisorTerms, P: DivisorTerms): DivisorTerms {
  return withSmall(curve, D, (small) => reduceSmall(curve, small, P));
}

/** The dimension of L(D + r·P) falls by at most 1 with r. Wherever it is 1, its function has the highest order at P. */
function reduceSmall(curve: Curve, D: DivisorTerms, P: DivisorTerms): DivisorTerms {
  const [{ prime }] = [...P.finite, ...P.infinite];
  // The least r lies between these. It is nearly always at the top; after a few tries there, the range is halved.
  let [low, high] = [0, 1 - curve.eulerCharacteristic];
  for (let tries = 0; ; tries++) {
    const r = tries < TRIES_AT_TOP ? high : (low + high) >> 1;
    const generators = portion(tries / (tries + 2), (tries + 1) / (tries + 3), () =>
      generatorsOf(curve, addMultiple(D, r, P)),
    );
    const found = dimensionOf(generators);
    if (found === 1)
      return addMultiple(
        D,
        1,
        quietly(() => curve.divisorOf(generators[0].f())),
      );
    // Where f has k multiples by polynomials, two of them differ in their order at P by e·(k − 1).
    const multiples = generators.reduce((most, { count }) => Math.max(most, count), 0);
    if (found === 0) low = r + 1;
    else high = r - Math.max(found - 1, prime.ramification * (multiples - 1));
  }
}
