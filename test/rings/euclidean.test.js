/** Vectors and matrices over each base ring, against the same work done entry by entry. */
import { describe, expect, test } from "vitest";
import { selectBackend } from "../../src/backend/backend.ts";
import { determinant, divideRows, hermite } from "../../src/linalg/hermite.ts";
import { IntegerBase } from "../../src/rings/integers.ts";
import { adjugate, resultant } from "../../src/rings/resultant.ts";
import { negate, normal, raise, trim } from "../../src/rings/vectors.ts";
import { GF, functionField } from "../../src/index.ts";
import { Random } from "../../src/support/random.ts";
import { Dice } from "../helpers/planting.js";

function polynomials(order, backend) {
  const A = functionField(GF(order), "y", { backend }).curve.base;
  const random = new Random(1);
  const primes = [A.P.x, A.add(A.P.x, A.one)];
  return {
    name: `GF(${order})[x] on ${backend}`,
    A,
    primes,
    any: (dice) => A.P.random(dice.below(6), random),
  };
}

const RINGS = [
  ...["wasm", "js"].flatMap((backend) =>
    ["2", "9", "16", "2^61 - 1"].map((order) => polynomials(order, backend)),
  ),
  {
    name: "Z",
    A: new IntegerBase(selectBackend()),
    primes: [2n, 7n],
    any: (dice) => BigInt(dice.between(-40, 40)),
  },
];

describe.each(RINGS)("$name", ({ A, primes, any }) => {
  const dice = new Dice(1);
  const vector = (n) => Array.from({ length: n }, () => any(dice));
  const matrix = (height, width) => Array.from({ length: height }, () => vector(width));
  const dot = (u, v) => u.reduce((sum, a, i) => A.add(sum, A.multiply(a, v[i] ?? A.zero)), A.zero);
  const modulo = (f, m) => trim(A, m === undefined ? f : f.map((a) => A.remainder(a, m)));
  const plus = (f, g) => (f.length < g.length ? plus(g, f) : f.map((a, i) => A.add(a, g[i] ?? A.zero)));
  const times = (f, g) =>
    Array.from({ length: f.length + g.length - 1 }, (_, k) =>
      dot(
        f,
        f.map((_, i) => g[k - i]),
      ),
    );
  const moduli = [undefined, ...primes.map((p) => raise(A, p, 5))];

  /** By Bareiss's elimination. */
  function determinantOf(rows) {
    let [previous, sign] = [A.one, A.one];
    for (rows = [...rows]; rows.length > 0;) {
      const at = rows.findIndex((row) => !A.isZero(row[0]));
      if (at < 0) return A.zero;
      if (at % 2) sign = negate(A, sign);
      const [pivot] = rows.splice(at, 1);
      rows = rows.map((row) =>
        row
          .map((a, j) =>
            A.divide(A.subtract(A.multiply(a, pivot[0]), A.multiply(row[0], pivot[j])), previous),
          )
          .slice(1),
      );
      previous = pivot[0];
    }
    return A.multiply(sign, previous);
  }

  test("products", () => {
    for (const m of moduli) {
      const [f, g, S, R, C] = [vector(4), vector(7), matrix(3, 4), matrix(4, 2), matrix(3, 2)];
      expect(trim(A, A.product(f, g, m))).toEqual(modulo(times(f, g), m));
      const plain = S.map((row, i) =>
        C[i].map((c, j) =>
          A.add(
            c,
            dot(
              row,
              R.map((r) => r[j]),
            ),
          ),
        ),
      );
      expect(A.multiplyMatrices(S, R, m, C).map((row) => trim(A, row))).toEqual(
        plain.map((row) => modulo(row, m)),
      );
    }
  });

  test("an expansion in two keys sums back", () => {
    for (const m of moduli.slice(1)) {
      const [f, outer, inner] = [vector(15), [...vector(4), A.one], [...vector(2), A.one]];
      const digits = A.expand(f, [outer, inner], 16, m);
      const horner = (key, part, offsets) =>
        offsets.reduceRight((sum, at) => plus(times(key, sum), part(at)), [A.zero]);
      const back = horner(
        outer,
        (i) => horner(inner, (j) => digits.slice(i + j, i + j + 2), [0, 2]),
        [0, 4, 8, 12],
      );
      expect(modulo(back, m)).toEqual(modulo(f, m));
    }
  });

  test("first digits", () => {
    for (const p of primes) {
      const places = [0, 1, 2, 7, 20, 33];
      const entries = places.map((k) => A.multiply(raise(A, p, k), A.add(A.one, A.multiply(p, any(dice)))));
      const digits = A.residueField(p).firstDigits([A.zero, ...entries]);
      expect(digits.places).toEqual([Infinity, ...places]);
      for (let i = 1; i <= places.length; i++) expect(A.residueField(p).lift(digits.at(i))).toEqual([A.one]);
    }
  });

  test.each([1, 2, 3])("the resultant of polynomials in T^%i is Sylvester's determinant", (step) => {
    const spread = (n) =>
      [...vector(n), primes[1]].flatMap((a, i) => (i > 0 ? [...Array(step - 1).fill(A.zero), a] : [a]));
    const [f, g] = [spread(step === 3 ? 4 : 5), spread(step === 3 ? 3 : 4)];
    const size = f.length + g.length - 2;
    const band = (h, count) =>
      Array.from({ length: count }, (_, i) =>
        Array.from({ length: size }, (_, j) => h[h.length - 1 - j + i] ?? A.zero),
      );
    expect(resultant(A, f, g)).toEqual(determinantOf([...band(f, g.length - 1), ...band(g, f.length - 1)]));
  });

  test("an adjugate inverts", () => {
    const [f, g] = [
      [primes[0], A.zero, primes[0], A.zero, A.zero, A.one],
      [...vector(3), A.one],
    ];
    const { cofactor, multiple } = adjugate(A, f, g);
    expect(trim(A, A.expand(times(cofactor, g), [f], 5))).toEqual([multiple]);
  });

  test("a Hermite form spans its generators, and has their determinant", () => {
    let rows;
    do rows = matrix(4, 4);
    while (A.isZero(determinantOf(rows)));
    const modulus = normal(A, determinantOf(rows));
    const H = hermite(A, rows, 4, modulus);
    expect(determinant(A, H)).toEqual(modulus);
    expect(divideRows(A, rows, H).remainders.flatMap((row) => trim(A, row))).toEqual([]);
    expect(hermite(A, [...rows].reverse(), 4, A.multiply(modulus, primes[0]))).toEqual(H);
  });
});
