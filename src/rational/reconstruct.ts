/** Rational reconstruction. */
import { abs, euclid } from "../integers/euclid.js";
import { bitLength } from "../integers/primality.js";
import { checkDeadline } from "../support/watch.js";
import { centered } from "./integral.js";
import type { Univariate } from "./univariate.js";

/** A residue that stands for no small fraction passes for one with a chance of about 2^−MARGIN_BITS. */
const MARGIN_BITS = 32;

/** The modulus grows by this factor in length between attempts, so that all of them cost a few times the last. */
export const ATTEMPT_RATIO = 1.2;

/**
 * Numerators over one denominator that are congruent to these residues, if there are short ones.
 * Wrong residues modulo a few of the primes do no lasting harm: those primes come out as a common factor
 * of the numerators and the denominator (Böhm, Decker, Fieker and Pfister).
 * The denominator gets half of the bits, unless it is known to be shorter.
 */
export function reconstruct(
  residues: Iterable<bigint>,
  modulus: bigint,
  margin = MARGIN_BITS,
  denominatorBits = (bitLength(modulus) - margin) >> 1,
): Univariate | undefined {
  const bits = bitLength(modulus) - margin - denominatorBits;
  const bound = 1n << BigInt(bits);
  let numerators: bigint[] = [];
  let denominator = 1n;
  for (const residue of residues) {
    if (residue === 0n) {
      numerators.push(0n);
      continue;
    }
    checkDeadline();
    const n = (residue * denominator) % modulus;
    const least = centered(n, modulus);
    if (abs(least) < bound) {
      numerators.push(least);
      continue;
    }
    const { remainder, cofactor } = euclid(modulus, n, bits, 1n);
    if (abs(cofactor) > 1n) {
      denominator *= abs(cofactor);
      if (bitLength(denominator) > denominatorBits) return undefined;
      numerators = numerators.map((c) => c * abs(cofactor));
    }
    numerators.push(cofactor < 0n ? -remainder : remainder);
  }
  return { numerators, denominator };
}
