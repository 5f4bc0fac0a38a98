import { gcd } from "../integers/euclid.js";

/** In lowest terms, with a positive denominator. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** For denominator ≠ 0. */
export function fraction(numerator: bigint, denominator: bigint): Fraction {
  const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return { numerator: numerator / common, denominator: denominator / common };
}
