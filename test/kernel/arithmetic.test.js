import { describe, expect, test } from "vitest";
import {
  LONG_DIVISION,
  MAX_TRANSFORM,
  montgomeryDegree,
  OVERSHOOT,
  PACKED_DIVISION,
  PACKED_PRODUCT,
  QUOTIENT_BLOCK,
  SCHOOLBOOK_BLOCK,
  SHORT_WORDS,
} from "../../assembly/tuning.js";
import { fromWords } from "../../src/backend/words.js";
import { Random } from "../../src/support/random.js";
import { FIELDS, filled, plain, plainProduct, randomMonic, ringOf, same, sparse } from "./fields.js";

const around = (...sizes) => [...new Set(sizes.flatMap((n) => [n - 1, n, n + 1]))].filter((n) => n > 0);

describe.each(["wasm", "js"])("%s", (backend) => {
  describe.each(FIELDS)("$name", (field) => {
    const P = ringOf(field, backend);
    const { product, table, halfGcd } = field.cutoffs;
    const random = new Random(1);
    const monic = (length) => randomMonic(P, length, random);
    const isProduct = (f, g) =>
      same(plain(P, P.multiply(f, g)), plainProduct(field, plain(P, f), plain(P, g)));
    // The choice of algorithm is the same code on both backends, so the slower one leaves out the longest sizes.
    const isAffordable = (n) => backend === "wasm" || n * P.words <= 600;
    const overshoot = 64 * (1 + OVERSHOOT);

    test("products equal those of bigints", () => {
      for (const n of around(2, 8, SCHOOLBOOK_BLOCK, PACKED_PRODUCT, table, product, 64, overshoot).filter(
        isAffordable,
      )) {
        const f = monic(n);
        expect(isProduct(f, monic(n)), `${n} × ${n}`).toBe(true);
        if (n < 100 && n % 2 === 0) expect(isProduct(f, monic(n + 150)), `${n} × ${n + 150}`).toBe(true);
      }
    });

    test("products hold with every coefficient at p − 1, and at either side of p/2", () => {
      for (const value of new Set([field.p - 1n, field.p >> 1n, (field.p + 1n) >> 1n])) {
        for (const n of [Math.max(product - 1, 2), 260]) {
          expect(
            isProduct(filled(field, P, n, value), filled(field, P, n + 1, value)),
            `${n} × ${value}`,
          ).toBe(true);
        }
      }
    });

    test("division recovers a planted quotient and remainder", () => {
      for (const n of [1, 2, 7, 2 * LONG_DIVISION, 70]) {
        const packed = field.p === 2n && !field.modulus ? [64, PACKED_DIVISION + 1 - n] : [];
        for (const k of around(2, LONG_DIVISION, QUOTIENT_BLOCK, 150, ...packed)) {
          const [q, r] = [monic(k), P.random(n - 1, random)];
          const g = P.multiply(monic(n), filled(field, P, 1, field.p - 1n));
          expect(P.divideWithRemainder(P.add(P.multiply(q, g), r), g), `${k} by ${n}`).toEqual([q, r]);
        }
      }
    });

    if (!field.modulus && field.p < 65536n)
      test("short words get the products, quotients and gcds of long ones", () => {
        const padding = monic(SHORT_WORDS + 2);
        const padded = (f) => P.multiply(f, padding);
        for (let m = 1; m <= SHORT_WORDS + 1; m++) {
          for (let n = 1; n <= m; n++) {
            const common = monic(1 + (random.word() % n));
            const ofLength = (length) =>
              P.multiply(common, filled(field, P, length - common.length + 1, field.p - 1n));
            for (const [f, g] of [
              [ofLength(m), ofLength(n)],
              [P.random(m, random), P.multiply(monic(n), [Number(field.p) - 1])],
            ]) {
              const [q, r] = P.divideWithRemainder(f, g);
              expect(f.length === 0 || isProduct(f, g)).toBe(true);
              expect([q, padded(r)]).toEqual(P.divideWithRemainder(padded(f), padded(g)));
              expect(padded(P.gcd(f, g))).toEqual(P.gcd(padded(f), padded(g)));
            }
          }
        }
      });

    test("the gcd divides both and is a combination of them", () => {
      for (const n of [2, 3, 4, ...[halfGcd >> 2, halfGcd].flatMap((n) => [n - 7, n])].filter(isAffordable)) {
        const common = monic(1 + (n % 5));
        const [f, m] = [P.multiply(monic(n), common), P.multiply(monic(n + 1), common)];
        const [g, cofactor] = P.extendedGcd(f, m);
        expect([P.remainder(f, g), P.remainder(m, g), P.remainder(g, common)]).toEqual([[], [], []]);
        expect(P.remainder(P.multiply(cofactor, f), m)).toEqual(g);
        expect(P.gcd(f, m)).toEqual(g);
      }
    });

    test("the gcd follows quotients of any degree", () => {
      const g = monic(4);
      let [a, b] = [g, []];
      const degree = [halfGcd + 40, (halfGcd >> 2) + 40, 200].find((n) => n === 200 || isAffordable(n));
      while (P.degree(a) < degree) [a, b] = [P.add(P.multiply(monic(2 + (random.word() % 40)), a), b), a];
      expect(P.gcd(a, b)).toEqual(g);
      expect(P.remainder(P.multiply(P.extendedGcd(b, a)[1], b), a)).toEqual(g);
    });

    test("modular powers equal repeated products", () => {
      for (const n of around(
        2,
        table,
        montgomeryDegree(field.p.toString(2).length),
        Math.min(product, 200),
        128,
        2 * overshoot,
      )) {
        const m = monic(n + 1);
        const f = n % 2 ? monic(n + 3) : filled(field, P, n, field.p - 1n);
        const exponent = n < 4 ? 0xb7e151628aed2a6abf7158809n : 11n;
        let power = P.one;
        for (const bit of exponent.toString(2)) {
          power = P.remainder(P.multiply(P.multiply(power, power), bit === "1" ? f : P.one), m);
        }
        expect(same(P.powMod(f, exponent, m), power), `degree ${n}`).toBe(true);
      }
    });
  });

  test.each([
    [32, 7, 3, 2, 0],
    [36, ...Array(36).keys()],
    [163, 7, 6, 3, 0],
    [409, 87, 0],
  ])("GF(2^%i) multiplies as bigints do, and divides back", (...exponents) => {
    const field = { p: 2n, modulus: sparse(...exponents) };
    const P = ringOf(field, backend);
    const random = new Random(2);
    for (const n of [1, 2, 9]) {
      const [f, g] = [P.random(n + 1, random), P.random(n, random)];
      expect(plain(P, P.multiply(f, g))).toEqual(plainProduct(field, plain(P, f), plain(P, g)));
      expect(P.divideWithRemainder(P.multiply(f, g), g)).toEqual([f, []]);
    }
  });

  test("inverses stay right while primes take turns at the table", () => {
    for (const p of [251n, 257n, 251n]) {
      const P = ringOf({ p }, backend);
      for (let a = 1; a < p; a++) expect((P.divide(P.one, [a])[0] * a) % Number(p)).toBe(1);
    }
  });

  test("products stay exact where narrow floats give way to wide ones, and those to Karatsuba", () => {
    for (const [name, lengths] of [
      ["GF(31)", [256, 439, 440]],
      ["GF(3)", [56000, 56100]],
      ["GF(65521)", [16384, 26000, 27000]],
      ["GF(4294967291)", [14000, 15000]],
      ["GF(3)", [MAX_TRANSFORM / 2, MAX_TRANSFORM * 0.7]],
    ]) {
      const field = FIELDS.find((field) => field.name === name);
      const P = ringOf(field, backend);
      for (const n of lengths.map(Math.floor)) {
        // The digits of this value are the largest that the transform meets.
        const value = field.p < 65536n ? field.p >> 1n : 0xffff7fffn - 0x10000n;
        const square = P.multiply(filled(field, P, n, value), filled(field, P, n, value));
        const unit = Number((value * value) % field.p);
        const isRight = (i) =>
          fromWords(square, i * P.words, (i + 1) * P.words) ===
          (Math.min(i + 1, 2 * n - 1 - i) * unit) % Number(field.p);
        expect(square).toHaveLength((2 * n - 1) * P.words);
        expect(
          Array.from({ length: 2 * n - 1 }, (_, i) => i).find((i) => !isRight(i)),
          `${name}, ${n}`,
        ).toBeUndefined();
      }
    }
  });
});
