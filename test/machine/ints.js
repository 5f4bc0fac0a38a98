import { expect, test } from "vitest";
import { LENGTHS, Rig, fromDigits, list, mod } from "./harness.js";
import { putPlanes } from "./limbs.js";

/** Both sides of where a residue looks negative as a signed integer. */
const PRIMES = [65537, 1000003, 2 ** 31 - 1, 2 ** 31 + 11, 2 ** 32 - 5];

export function testInts(start) {
  test.each([2, 251, ...PRIMES])("multiplyInts modulo %i", (p) => {
    const { multiplyInts } = new Rig(start).machine;
    const edges = [0, 1, Math.floor(p / 3), Math.floor(p / 2), Math.ceil(p / 2), p - 2, p - 1];
    for (const a of edges) {
      for (const b of edges)
        expect(BigInt(multiplyInts(a | 0, b | 0, p | 0) >>> 0)).toBe((BigInt(a) * BigInt(b)) % BigInt(p));
    }
  });

  test.each(PRIMES)("combineInts modulo %i, with sums on either side of a multiple", (p) => {
    const rig = new Rig(start);
    const results = [0, 1, p - 1, p >>> 9, p >>> 8, p - (p >>> 9), p - (p >>> 10), p >>> 1];
    for (const count of [0, 1, 3, 32, 33, 70]) {
      for (const entry of [() => rig.below(p), () => p - 1]) {
        for (const n of [0, 1, 3, 4, 17]) {
          rig.reset();
          const [scalars, pool] = [list(count, entry), list(n + count, entry)];
          const sums = list(n, (j) =>
            scalars.reduce((sum, c, i) => sum + BigInt(c) * BigInt(pool[count - i + j]), 0n),
          );
          const check = (addend, expected) => {
            const target = addend || rig.space(4 * n, 4);
            const rows = rig.put(Uint32Array, pool) + 4 * count;
            const args = [target, n, addend, rig.put(Uint32Array, scalars), rows, -4, count, p | 0];
            rig.run("combineInts", args, [target, 4 * n]);
            expect(rig.get(Uint32Array, target, n)).toEqual(expected);
          };
          const residue = (x) => Number(mod(x, BigInt(p)));
          const wanted = list(n, (j) => results[j % 8]);
          const addends = sums.map((sum, j) => residue(BigInt(wanted[j]) - sum));
          check(0, sums.map(residue));
          check(rig.put(Uint32Array, addends), wanted);
        }
      }
    }
  });

  test.each(PRIMES)("reduceInts modulo %i", (p) => {
    const rig = new Rig(start);
    const edges = [2 ** 48 - 1, 1 - 2 ** 48, 0, -1, 65535 * p, -65535 * p];
    for (const n of LENGTHS) {
      rig.reset();
      const rows = list(3, () =>
        list(n, (i) => edges[i] ?? (rig.below(2 ** 25) - 2 ** 24) * rig.below(2 ** 24)),
      );
      const blurred = rows.map((row) => row.map((x) => x + (rig.below(3) - 1) * 0.4375));
      const { at, stride } = putPlanes(rig, blurred);
      const target = rig.space(4 * n, 4);
      rig.run("reduceInts", [target, at, stride, n, p | 0], [target, 4 * n]);
      const value = (i) => fromDigits([rows[0][i], rows[1][i], rows[2][i]], 16);
      expect(rig.get(Uint32Array, target, n)).toEqual(list(n, (i) => Number(mod(value(i), BigInt(p)))));
    }
  });
}
