/** Vectors and matrices over each base ring, against the same work done entry by entry. */
import { describe, expect, test } from "vitest";
import { pseudoRemainder } from "../../src/rings/pseudo-division.ts";
import { adjugate, lastSubresultants, resultant } from "../../src/rings/resultant.ts";
import { negate, raise, trim } from "../../src/rings/vectors.ts";
import { Dice } from "../helpers/planting.js";
import { determinantOf, RINGS } from "../helpers/rings.js";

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
    expect(resultant(A, f, g)).toEqual(
      determinantOf(A, [...band(f, g.length - 1), ...band(g, f.length - 1)]),
    );
  });

  test("an adjugate inverts", () => {
    const [f, g] = [
      [primes[0], A.zero, primes[0], A.zero, A.zero, A.one],
      [...vector(3), A.one],
    ];
    const { cofactor, multiple } = adjugate(A, f, g);
    expect(trim(A, A.expand(times(cofactor, g), [f], 5))).toEqual([multiple]);
  });

  test("quotients and remainders of each entry", () => {
    const [f, m] = [vector(9), raise(A, primes[1], 2)];
    expect(A.divideEach(f, m)).toEqual(f.map((a) => A.divide(a, m)));
    expect(A.remainderEach(f, m)).toEqual(f.map((a) => A.remainder(a, m)));
  });

  test.each([4, 12, 47, 48, 140])("the pseudo-remainder of %i terms is that of long division", (length) => {
    const [f, g] = [
      [...vector(length - 1), A.one],
      [...vector(2), primes[1]],
    ];
    let rest = f;
    while (rest.length > 2) {
      const multiple = [...Array(rest.length - 3).fill(A.zero), ...times([negate(A, rest.at(-1))], g)];
      rest = plus(times([primes[1]], rest), multiple).slice(0, -1);
    }
    for (const m of moduli) expect(pseudoRemainder(A, f, g, m)).toEqual(modulo(rest, m));
  });

  test("the last subresultant is a multiple of the common factor", () => {
    const common = [...vector(2), A.one];
    const [f, g] = [
      [primes[0], A.zero, A.one],
      [A.zero, A.one],
    ].map((h) => times(h, common));
    const [, last] = lastSubresultants(A, f, g);
    expect(last).toEqual(times([last[2]], common));
  });
});
