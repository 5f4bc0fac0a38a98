/**
 * Modulo a prime p, a point of an ideal can escape to infinity: ⟨px − 1, y⟩ becomes the unit ideal.
 * No calculation with the candidate basis alone would notice, so the primes that do this are bounded in advance.
 */
import { bitLength } from "../../integers/primality.js";
import {
  type RationalBivariate,
  commonDenominator,
  degreeInX,
  degreeInY,
  leadingX,
} from "../../rational/bivariate.js";
import { height } from "../../integers/euclid.js";
import { numeratorsOver } from "../../rational/univariate.js";

/** An upper bound on log₂ of the sum of the sizes of all coefficients, once denominators are cleared. */
function logNorm(polynomials: readonly RationalBivariate[]): number {
  let [bits, count] = [0, 0];
  for (const f of polynomials) {
    const denominator = commonDenominator(f);
    for (const row of f) {
      bits = Math.max(bits, height(numeratorsOver(row, denominator)));
      count += row.numerators.length;
    }
  }
  return bits + bitLength(BigInt(count));
}

/**
 * For monic F and f₁, f₂, … with a quotient Q[x, y]/(F, f₁, f₂, …) of finite dimension: a number of bits such that,
 * among any primes that divide no denominator and whose product is longer, one has x and y integral over Z₍ₚ₎
 * in Z₍ₚ₎[x, y]/(F, f₁, f₂, …). That ring is then a finite module, so its dimension modulo p is finite, and no
 * less than over Q.
 *
 * A generator without y makes x integral, and one that is monic in y then makes y integral. Failing that, the
 * resultant of F and Σ tᵢfᵢ in the other variable is not zero, and its coefficients in the tᵢ lie in the ideal.
 * Only the divisors of the leading coefficient of one of them are at fault, and a determinant is at most the
 * product of the norms of its rows.
 */
export function escapeBits(equation: RationalBivariate, generators: readonly RationalBivariate[]): number {
  const resultantBits = (degree: (f: RationalBivariate) => number): number =>
    generators.reduce((most, f) => Math.max(most, degree(f)), 0) * logNorm([equation]) +
    degree(equation) * logNorm(generators);
  const all = [equation, ...generators];
  const forX = all.some((f) => degreeInY(f) === 0) ? 0 : resultantBits(degreeInY);
  const forY = all.some((f) => leadingX(f) === 0) ? 0 : resultantBits(degreeInX);
  return forX + forY;
}
