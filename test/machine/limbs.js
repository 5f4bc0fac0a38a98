import { expect, test } from "vitest";
import { LENGTHS, Rig, fromDigits, list, mod, planeBytes, toDigits } from "./harness.js";

/** Primes whose top limb is nearly empty, half full and full. */
const PRIMES = [
  65537n,
  2n ** 31n - 1n,
  2n ** 32n - 5n,
  2n ** 32n + 15n,
  2n ** 61n - 1n,
  2n ** 64n - 59n,
  2n ** 255n - 19n,
  2n ** 521n - 1n,
];

export function testLimbs(start) {
  test.each([...PRIMES.slice(3), 2n ** 4096n - 2549n])("dotLimbs, modulus %#", (p) => {
    const rig = new Rig(start);
    const size = 8 * Math.ceil(p.toString(2).length / 64);
    const radix = 1n << BigInt(8 * size + 32);
    const inverse = list(65536, (i) => i).find((i) => (i * Number(p & 0xffffn) + 1) % 65536 === 0);
    const put = (values) =>
      rig.put(
        Uint32Array,
        values.flatMap((x) => toDigits(x, 32, size / 4)),
      );
    const random = (count) => list(count, () => rig.bigBelow(p));
    const check = (a, b) => {
      rig.reset();
      const target = put([...a, 0n]);
      const last = put(b.toReversed()) + (b.length - 1) * size;
      rig.run(
        "dotLimbs",
        [target, target, size, last, -size, a.length, put([p]), size, inverse],
        [target, size],
      );
      const result = fromDigits(rig.get(Uint32Array, target, size / 4), 32);
      expect(result).toBeLessThan(p);
      expect(mod(result * radix, p)).toBe(
        mod(
          a.reduce((sum, x, i) => sum + x * b[i], 0n),
          p,
        ),
      );
    };
    for (const count of [0, 1, 2, 7]) check(random(count), random(count));
    const largest = list(size > 72 ? 8 : 1024, () => p - 1n);
    check(largest, largest);
    // A multiple of p is the one sum that is sure to need the last subtraction.
    check([p - 1n, 1n], [p - 2n, p - 2n]);
  });

  test.each(PRIMES)("addLimbs and subtractLimbs modulo %s", (p) => {
    const rig = new Rig(start);
    const limbs = Math.ceil(p.toString(2).length / 32);
    const encode = (values) => values.flatMap((x) => toDigits(x, 32, limbs));
    const edges = [0n, 1n, p >> 1n, (p >> 1n) + 1n, p - 1n];
    const a = list(40, (i) => (i < 25 ? edges[i % 5] : rig.bigBelow(p)));
    const b = list(40, (i) => (i < 25 ? edges[Math.floor(i / 5)] : rig.bigBelow(p)));
    for (const [name, sign] of Object.entries({ addLimbs: 1n, subtractLimbs: -1n })) {
      for (const n of [0, 1, 40]) {
        for (let alias = 0; alias < 3; alias++) {
          const [fresh, u, v, prime] = [a, a, b, [p]].map((values) => rig.put(Uint32Array, encode(values)));
          const target = [fresh, u, v][alias];
          rig.run(name, [target, u, v, n, prime, 4 * limbs], [target, 4 * limbs * n]);
          const expected = list(n, (i) => mod(a[i] + sign * b[i], p));
          expect(rig.get(Uint32Array, target, limbs * n)).toEqual(encode(expected));
        }
      }
    }
  });
}

/** Planes with the given entries, whose padding and gaps are junk. */
export function putPlanes(rig, rows) {
  const n = rows[0].length;
  const stride = planeBytes(n) + 16;
  const at = rig.space(rows.length * stride, 8);
  rows.forEach((row, t) => new Float64Array(rig.machine.buffer(), at + t * stride).set(row));
  return {
    at,
    stride,
    ranges: rows.map((_, t) => [at + t * stride, planeBytes(n)]),
    read: () => rows.map((_, t) => rig.get(Float64Array, at + t * stride, n)),
  };
}

const columns = (rows) => rows[0].map((_, i) => rows.map((row) => row[i]));
const values = (rows) => columns(rows).map((column) => fromDigits(column, 16));

export function testPlanes(start) {
  test.each([1, 2, 3, 4, 5, 16])("widen and narrow with %i digits", (digits) => {
    const rig = new Rig(start);
    const width = (digits + 1) & ~1;
    const encode = (rows) => columns(rows).flatMap((column) => toDigits(fromDigits(column, 16), 16, width));
    for (const n of LENGTHS) {
      rig.reset();
      const rows = list(digits, () => list(n, (i) => [65535, 0, 32767, 32768][i] ?? rig.below(65536)));
      const wide = putPlanes(
        rig,
        list(digits, () => list(n, () => NaN)),
      );
      const source = rig.put(Uint16Array, encode(rows), 4);
      rig.run("widen", [wide.at, wide.stride, digits, source, 2 * width, n], ...wide.ranges);
      expect(values(wide.read())).toEqual(values(rows));
      const lower = wide.read().slice(0, -1).flat();
      expect(lower.filter((x) => Math.abs(x) > 32768)).toEqual([]);

      rows[digits - 1] = rows[digits - 1].map((top, i) => (i & 1 ? -1 - top : top));
      const { at, stride } = putPlanes(rig, rows);
      const args = [rig.space(2 * width * n, 4), 2 * width, n, at, stride, digits];
      expect(rig.wordsOf("narrow", args, width * n)).toEqual(encode(rows));
    }
  });

  test("carry, on entries up to 2^52", () => {
    const rig = new Rig(start);
    const edges = [2 ** 52 - 1, 1 - 2 ** 52, 32767, 32768, -32768, -32769, 65535, 65536, -1, 0];
    for (const count of [2, 3, 9]) {
      for (const n of LENGTHS) {
        rig.reset();
        const entry = (i) => edges[i] ?? (rig.below(2 ** 24) - 2 ** 23) * rig.below(2 ** 24);
        const rows = list(count, () => list(n, entry));
        const blur = (x) => (Math.abs(x) < 2 ** 48 ? x + (rig.below(3) - 1) * 0.4375 : x);
        const planes = putPlanes(
          rig,
          rows.map((row) => row.map(blur)),
        );
        rig.run("carry", [planes.at, planes.stride, count, n], ...planes.ranges);
        expect(values(planes.read())).toEqual(values(rows));
        const lower = planes.read().slice(0, -1).flat();
        expect(lower.filter((x) => x < 0 || x >= 65536)).toEqual([]);
      }
    }
  });

  test("floorPlane", () => {
    const rig = new Rig(start);
    for (const n of LENGTHS) {
      const quarters = list(n, () => rig.below(2 ** 30) - 2 ** 29);
      const plane = putPlanes(rig, [quarters.map((x) => x / 4)]);
      rig.run("floorPlane", [plane.at, n, 0.25], ...plane.ranges);
      expect(plane.read()).toEqual([quarters.map((x) => (x + 1) >> 2)]);
    }
  });

  test.each([0, 1, 2, 17])("accumulate over %i rows, upwards and downwards", (count) => {
    const rig = new Rig(start);
    for (const n of LENGTHS) {
      rig.reset();
      const [initial, ...rows] = list(count + 1, () => rig.values(n, 65536));
      const weights = list(count, () => rig.below(2 ** 17) - 65536);
      const expected = initial.map((x, j) => rows.reduce((sum, row, i) => sum + weights[i] * row[j], x));
      const spaced = rig.put(
        Float64Array,
        weights.flatMap((weight) => [weight, NaN]),
      );
      const { at, stride } = putPlanes(rig, [initial, ...rows]);
      for (const order of [
        [spaced, 16, at + stride, stride],
        [spaced + 16 * (count - 1), -16, at + count * stride, -stride],
      ]) {
        const sum = putPlanes(rig, [initial]);
        rig.run("accumulate", [sum.at, n, ...order, count], ...sum.ranges);
        expect(sum.read()).toEqual([expected]);
      }
    }
  });

  test("accumulate is exact on 2^20 products of full digits", () => {
    const rig = new Rig(start);
    const full = putPlanes(rig, [list(9, () => 65535)]);
    const sum = putPlanes(rig, [list(9, () => 1)]);
    rig.run("accumulate", [sum.at, 9, full.at, 0, full.at, 0, 2 ** 20], ...sum.ranges);
    expect(sum.read()).toEqual([list(9, () => Number(65535n ** 2n * 2n ** 20n + 1n))]);
  });
}
