import { expect, test } from "vitest";
import { digitsFor } from "../../src/integers/lanes.js";
import { isPrime } from "../../src/integers/primality.js";
import { Rig, fromDigits, list, mod, toDigits } from "./harness.js";

/** The least strong pseudoprimes to the first 1 to 9 prime bases, and squares and ends of the range. */
const AWKWARD = [
  ...[2047n, 1373653n, 25326001n, 3215031751n, 2152302898747n, 3474749660383n, 341550071728321n],
  ...[3825123056546413051n, 131n ** 2n, 131n ** 9n, 3511n ** 2n, 65537n ** 3n, (2n ** 32n - 5n) ** 2n],
  ...[2n ** 64n - 1n, 2n ** 64n - 59n, 2n ** 63n + 29n, 2n ** 61n - 1n, 2n ** 64n - 2n ** 32n + 1n],
];

export function testIntegers(start) {
  test("shortDivisor tells primes, and splits composites", () => {
    const rig = new Rig(start);
    const random = list(1500, (i) => 2n + rig.bigBelow(2n ** BigInt(15 + (i % 50)) - 2n));
    const wrong = [...AWKWARD, ...random, ...list(40000, (i) => BigInt(i + 2))].filter((n) => {
      const d = BigInt(rig.machine.shortDivisor(Number(n >> 32n), Number(n % 2n ** 32n)));
      return isPrime(n) ? d !== 0n : d < 2n || d * d > n || n % d !== 0n;
    });
    expect(wrong).toEqual([]);
  });

  // The longest moduli for digits of 24 and 23 bits come closest to an inexact sum.
  test.each([65, 476, 477, 1928, 1929])("multiplyEight modulo %s bits, at the largest digits", (bits) => {
    const rig = new Rig(start);
    const { width, digits } = digitsFor(bits);
    const radix = 2 ** width;
    const m = 2n ** BigInt(bits + width) - 1n - BigInt(radix);
    const digit = (i) =>
      i >= 8 * (digits - 1) ? 0 : ([radix, -radix][i % 8] ?? rig.below(2 * radix) - radix);
    const lanes = (rows) =>
      list(8, (lane) =>
        fromDigits(
          list(digits, (i) => rows[8 * i + lane]),
          width,
        ),
      );
    const [a, b] = [list(8 * digits, digit), list(8 * digits, digit)];
    const successor = rig.put(Float64Array, toDigits(m + 1n, width, digits));
    const scratch = rig.put(
      Float64Array,
      list(8 * digits + 8, (i) => (i < 8 ? 0 : 7)),
    );
    for (let alias = 0; alias < 3; alias++) {
      const [fresh, u, v] = [a, a, b].map((rows) => rig.put(Float64Array, rows));
      const target = [fresh, u, v][alias];
      const ranges = [
        [target, 64 * digits],
        [scratch + 64, 64 * digits],
      ];
      rig.run("multiplyEight", [target, u, v, successor, scratch, digits, radix], ...ranges);
      const rows = rig.get(Float64Array, target, 8 * digits);
      expect(Math.max(...rows.map(Math.abs))).toBeLessThanOrEqual(radix / 2);
      const products = lanes(a).map((x, lane) => mod(x * lanes(b)[lane], m));
      expect(lanes(rows).map((x) => mod(x << BigInt(width * digits), m))).toEqual(products);
    }
  });

  test.each([-1, 0, 1])("combineEight with the sign %s", (sign) => {
    const rig = new Rig(start);
    const [a, b] = [rig.values(24, 1000), rig.values(24, 1000)];
    const [target, u, v] = [b, a, b].map((rows) => rig.put(Float64Array, rows));
    rig.run("combineEight", [target, u, v, sign, 3], [target, 192]);
    expect(rig.get(Float64Array, target, 24)).toEqual(a.map((x, i) => x + sign * b[i]));
  });
}
