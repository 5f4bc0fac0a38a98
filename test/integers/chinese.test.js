import { expect, test } from "vitest";
import { ChineseRemainders, PRIME_BOUND } from "../../src/integers/chinese.js";
import { isPrime } from "../../src/integers/primality.js";
import { Dice } from "../helpers/planting.js";

const PRIMES = [];
for (let n = PRIME_BOUND - 1; PRIMES.length < 70; n -= 2) if (isPrime(BigInt(n))) PRIMES.push(n);

test.each([1, 2, 3, 4, 5, 6, 7, 33, 70])(
  "the remainder modulo %i primes has the scaled residues",
  (count) => {
    const dice = new Dice(count);
    const primes = PRIMES.slice(-count);
    for (const scale of [1n, 7n ** 900n]) {
      const chinese = new ChineseRemainders(primes, scale);
      expect(chinese.modulus).toBe(primes.reduce((product, p) => product * BigInt(p), 1n));
      for (const residues of [primes.map((p) => p - 1), primes.map((p) => dice.below(p))]) {
        const n = chinese.combine(residues);
        expect(primes.map((p) => n % BigInt(p))).toEqual(
          primes.map((p, i) => (BigInt(residues[i]) * scale) % BigInt(p)),
        );
        expect(n).toBeLessThan(chinese.modulus * BigInt(count));
      }
    }
  },
);
