import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { selectBackend } from "../../src/backend/backend.js";
import { ellipticDivisor, planFor } from "../../src/integers/elliptic.js";
import * as factoring from "../../src/integers/factor.js";
import { isPrime } from "../../src/integers/primality.js";
import { primesBelow } from "../../src/integers/sieve.js";
import { watch } from "../../src/support/watch.js";

const factorInteger = (n, known) => factoring.factorInteger(n, selectBackend(), known);
const factorPartly = (n) => factoring.factorPartly(n, selectBackend());
const nextPrime = (n) => (isPrime(n) ? n : nextPrime(n + 1n));
const prime = (min, max) =>
  fc
    .integer({ min, max })
    .chain((bits) => fc.bigInt(2n ** BigInt(bits - 1), 2n ** BigInt(bits)).map(nextPrime));
const product = (factors) => factors.reduce((n, { factor, exponent }) => n * factor ** BigInt(exponent), 1n);
const simple = (primes) => primes.map((factor) => ({ factor, exponent: 1 }));

const powers = (primes, maxLength) =>
  fc
    .uniqueArray(fc.record({ factor: primes, exponent: fc.integer({ min: 1, max: 3 }) }), {
      maxLength,
      selector: ({ factor }) => factor,
    })
    .map((factors) => factors.sort((a, b) => (a.factor < b.factor ? -1 : 1)));

describe("factorInteger", () => {
  test("finds planted primes again", () => {
    const planted = fc.tuple(powers(prime(2, 36), 6), powers(prime(38, 200), 1)).map((parts) => parts.flat());
    fc.assert(
      fc.property(planted, (factors) => void expect(factorInteger(product(factors))).toEqual(factors)),
      { seed: 1, numRuns: 40 },
    );
  });

  test("splits many primes just past trial division, which one curve may find all at once", () => {
    const primes = primesBelow(2 ** 17 + 1000)
      .slice(-60)
      .map(BigInt);
    for (const count of [4, 5, 8, 60]) {
      const factors = simple(primes.slice(0, count));
      expect(factorInteger(product(factors))).toEqual(factors);
    }
  });

  test.each([
    ["1", 1n, []],
    ["2^128 + 1", 2n ** 128n + 1n, [59649589127497217n, 5704689200685129054721n]],
    [
      "2^256 − 1",
      2n ** 256n - 1n,
      [
        3n,
        5n,
        17n,
        257n,
        641n,
        65537n,
        274177n,
        6700417n,
        67280421310721n,
        59649589127497217n,
        5704689200685129054721n,
      ],
    ],
    [
      "a prime of 19 digits beside one of 27",
      (2n ** 61n - 1n) * (2n ** 89n - 1n),
      [2n ** 61n - 1n, 2n ** 89n - 1n],
    ],
    [
      "a prime of 10 digits beside one of 664",
      (10n ** 9n + 7n) * (2n ** 2203n - 1n),
      [10n ** 9n + 7n, 2n ** 2203n - 1n],
    ],
  ])("factors %s", (_, n, primes) => expect(factorInteger(n)).toEqual(simple(primes)));

  test("names the divisor that it leaves", () => {
    const n = (2n ** 19937n - 1n) * (2n ** 23209n - 1n);
    const message = expect.stringContaining(`divisor ${String(n).slice(0, 20)}…`);
    expect(() => factorInteger(12n * n)).toThrow(expect.objectContaining({ code: "LIMIT", message }));
  });

  test("obeys a deadline", () => {
    const work = () => factorInteger((2n ** 107n - 1n) * (2n ** 127n - 1n));
    expect(() => watch({ timeoutMs: 50 }, work)).toThrow(expect.objectContaining({ code: "TIMEOUT" }));
  });

  test("tries known primes first", () => {
    const primes = [3n, 2n ** 107n - 1n, 2n ** 127n - 1n];
    const known = [primes[2], 5n, primes[2]];
    expect(factorInteger(product(simple(primes)), known)).toEqual(simple(primes));
  });
});

test("factorPartly leaves only a long composite without small primes", () => {
  const hard = (2n ** 89n - 1n) * (2n ** 107n - 1n);
  const tails = [
    [],
    [{ factor: 2n ** 127n - 1n, exponent: 2 }],
    [
      { factor: 2n ** 31n - 1n, exponent: 5 },
      { factor: 2n ** 32n - 5n, exponent: 5 },
    ],
  ];
  fc.assert(
    fc.property(powers(prime(2, 16), 12), (small) => {
      const factors = [...small, { factor: 131071n, exponent: 1 }];
      expect(factorPartly(product(factors) * hard ** 2n)).toEqual({
        factors,
        rest: hard ** 2n,
      });
      for (const tail of tails) {
        expect(factorPartly(product([...factors, ...tail]))).toEqual({
          factors: [...factors, ...tail],
          rest: 1n,
        });
      }
    }),
    { seed: 1, numRuns: 15 },
  );
});

test("both backends find the same divisors, and the second stage finds most of them", () => {
  const numbers = Array.from(
    { length: 30 },
    (_, i) => nextPrime(2n ** 33n + 1000n * BigInt(i)) * (2n ** 89n - 1n),
  );
  const found = (second, name) =>
    numbers.map((n) => ellipticDivisor(n, planFor(150, second, 210), 0, selectBackend(name)));
  const divisors = found(15000, "wasm");
  expect(found(15000, "js")).toEqual(divisors);
  expect(divisors.filter(Boolean).length).toBeGreaterThan(2 * found(400, "wasm").filter(Boolean).length);
});
