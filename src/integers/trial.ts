/** Trial division by many primes at once: one remainder and one gcd for each block of them. */
import { productOf } from "../support/product.js";
import { gcd } from "./euclid.js";
import { primesBelow } from "./sieve.js";

/** The blocks end at 2^8, 2^11, 2^14 and this power of 2. */
export const TRIAL_BITS = 17;

const blocks: { readonly primes: bigint[]; readonly product: bigint }[] = [];

function blockBelow(bits: number): (typeof blocks)[number] {
  const primes = primesBelow(2 ** bits).flatMap((p) =>
    bits === 8 || p > 2 ** (bits - 3) ? [BigInt(p)] : [],
  );
  return { primes, product: productOf(primes, (a, b) => a * b) };
}

/** The primes of one block that divide n ≥ 1, rising. */
export function trialDivisors(n: bigint, bits: number): bigint[] {
  const { primes, product } = (blocks[bits] ??= blockBelow(bits));
  const found: bigint[] = [];
  for (let common = gcd(product % n, n), i = 0; common > 1n; i++) {
    const p = common < primes[i] * primes[i] ? common : primes[i];
    if (common % p !== 0n) continue;
    found.push(p);
    common /= p;
  }
  return found;
}
