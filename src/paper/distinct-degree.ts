import { reportShare } from "../support/watch.js";
import type { DegreePart, FunctionRing } from "./domain.js";

/**
 * The paper's second algorithm: a = h₁ h₂ ⋯ hₘ for a radical ideal, without the factors hₖ = R.
 * Round k starts with a = hₖ hₖ₊₁ ⋯ hₘ. The numbers are the paper's lines.
 */
export function distinctDegreeFactorization<I, E>(R: FunctionRing<I, E>, a: I): DegreePart<I>[] {
  const parts: DegreePart<I>[] = [];
  // Only uₖ + a is needed, so x^(q^k) and y^(q^k) are kept modulo a.
  let powers = R.coordinates;
  const whole = R.degree(a) ** 2;
  for (let k = 1; !R.isUnit(a); k++) {
    powers = powers.map((power) => R.powMod(a, power, R.order));
    const u = powers.map((power, i) => R.subtract(power, R.coordinates[i])); // 4
    const h = R.adjoin(a, u); // 5
    a = R.colon(a, h); // 6
    if (!R.isUnit(h)) parts.push({ ideal: h, degree: k });
    // At most deg a − k rounds are left, and the cost of each goes by deg a.
    reportShare(1 - (R.degree(a) * (R.degree(a) - k)) / whole);
  }
  return parts;
}
