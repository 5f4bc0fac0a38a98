/** The sieve of Eratosthenes. */

/** The primes below `bound`, rising. */
export function primesBelow(bound: number): number[] {
  const composite = new Uint8Array(bound);
  const primes = bound > 2 ? [2] : [];
  for (let p = 3; p < bound; p += 2) {
    if (composite[p]) continue;
    primes.push(p);
    for (let multiple = p * p; multiple < bound; multiple += 2 * p) composite[multiple] = 1;
  }
  return primes;
}
