/** Divisor classes: small representatives, and the dimensions that they make cheap. */
import type { Curve } from "./curve.js";
import { addMultiple, combine, degree, type DivisorTerms, height, ZERO_DIVISOR } from "./divisor.js";
import { dimensionOf, generatorsOf } from "./riemann-roch.js";

/** Up to this height one lattice reduction is quicker than a chain of small ones, whose steps have this radix. */
const DIRECT_HEIGHT = 512;
const RADIX = 8;

/** An effective divisor of degree about the genus, equivalent to D − k·P for some k. */
function effectivePart(curve: Curve, D: DivisorTerms, P: DivisorTerms): DivisorTerms {
  const high = combine(D, ZERO_DIVISOR, (m) => Math.trunc(m / RADIX));
  if (height(D) > DIRECT_HEIGHT && height(high) > 0) {
    D = addMultiple(addMultiple(D, -RADIX, high), RADIX, effectivePart(curve, high, P));
  }
  // By Riemann's inequality this has a function.
  const raised = addMultiple(D, Math.ceil((1 - curve.eulerCharacteristic - degree(D)) / degree(P)), P);
  return addMultiple(raised, 1, curve.divisorOf(generatorsOf(curve, raised)[0].f()));
}

/** A divisor of the same class whose height is small if its degree is. */
function small(curve: Curve, D: DivisorTerms): DivisorTerms {
  if (height(D) <= DIRECT_HEIGHT) return D;
  const [prime] = [...curve.infinite.places].sort((p, q) => p.degree - q.degree);
  const P = { finite: [], infinite: [{ prime, exponent: 1 }] };
  const E = effectivePart(curve, D, P);
  return addMultiple(E, (degree(D) - degree(E)) / prime.degree, P);
}

export function dimension(curve: Curve, D: DivisorTerms): number {
  if (degree(D) < 0) return 0;
  const chi = curve.eulerCharacteristic;
  return degree(D) > -2 * chi ? degree(D) + chi : dimensionOf(generatorsOf(curve, small(curve, D), false));
}

/** Whether L(D) = 0 shows with less work than a basis would take. */
export function isPlainlyEmpty(curve: Curve, D: DivisorTerms): boolean {
  return degree(D) < 0 || (height(D) > DIRECT_HEIGHT && dimension(curve, D) === 0);
}

/**
 * For D of degree 0 and P of degree 1: the E − r·P in its class with E effective and r least. The dimension of
 * L(D + r·P) falls by at most 1 with r, and once it is 1, its function has the highest order at P.
 */
export function reduce(curve: Curve, D: DivisorTerms, P: DivisorTerms): DivisorTerms {
  const start = small(curve, D);
  for (let r = 1 - curve.eulerCharacteristic; ;) {
    const generators = generatorsOf(curve, addMultiple(start, r, P));
    const excess = dimensionOf(generators) - 1;
    if (excess === 0) return addMultiple(start, 1, curve.divisorOf(generators[0].f()));
    r -= excess;
  }
}
