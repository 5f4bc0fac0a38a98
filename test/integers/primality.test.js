import fc from "fast-check";
import { expect, test } from "vitest";
import { integerRoot, isPrime, perfectPower } from "../../src/integers/primality.js";

test("isPrime agrees with a sieve", () => {
  const size = 300_000;
  const composite = new Uint8Array(size).fill(1, 0, 2);
  for (let d = 2; d * d < size; d++) for (let n = d * d; n < size; n += d) composite[n] = 1;
  expect([...composite.keys()].filter((n) => isPrime(BigInt(n)) === Boolean(composite[n]))).toEqual([]);
});

test("isPrime knows large primes, and the Mersenne primes among their strong pseudoprimes", () => {
  expect([2n ** 64n - 59n, 2n ** 255n - 19n, 2n ** 256n - 2n ** 32n - 977n].every(isPrime)).toBe(true);
  const exponents = Array.from({ length: 700 }, (_, k) => k).filter((k) => isPrime(2n ** BigInt(k) - 1n));
  expect(exponents).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]);
});

test.each([
  ["a negative number", -7n],
  ["the square of a Wieferich prime", 1093n ** 2n],
  ["the square of the other one", 3511n ** 2n],
  ["a strong Lucas pseudoprime", 569n * 571n],
  ["a strong pseudoprime to the first 9 primes", 149491n * 747451n * 34233211n],
  ["a strong pseudoprime to the first 13 primes", 1287836182261n * 2575672364521n],
  ["a Fermat number", 2n ** 128n + 1n],
])("isPrime rejects %s", (_, n) => expect(isPrime(n)).toBe(false));

test("integerRoot is exact at a power and on both sides of it", () => {
  const roots = fc.integer({ min: 1, max: 400 }).chain((bits) => fc.bigInt(2n, 2n ** BigInt(bits)));
  fc.assert(
    fc.property(roots, fc.integer({ min: 2, max: 160 }), (root, k) => {
      const n = root ** BigInt(k);
      expect([n - 1n, n, n + 1n].map((m) => integerRoot(m, k))).toEqual([root - 1n, root, root]);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([
  [2n, 1],
  [2n, 2],
  [2n, 4093],
  [3n, 2520],
  [12n, 6],
  [2n ** 255n - 19n, 15],
])("perfectPower finds %s^%s", (base, k) => expect(perfectPower(base ** BigInt(k))).toEqual([base, k]));

test("perfectPower finds a base just above its lower bound", () => {
  expect(perfectPower(16411n ** 101n, 14)).toEqual([16411n, 101]);
});
