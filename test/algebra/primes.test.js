import { describe, expect, test } from "vitest";
import { GF, coordinateRing, polynomialRing } from "../../src/index.ts";

const count = (R, d) => new Set(Array.from(R.primesOfDegree(d), String)).size;

describe("primesOfDegree", () => {
  test.each([2, 3, 4, 5, 8])("the Hermitian curve over GF(%i²) has r³ affine points", (r) => {
    const R = coordinateRing(GF(r * r), `y^${r} + y = x^${r + 1}`);
    const primes = [...R.primesOfDegree(1)];
    expect(new Set(primes.map(String)).size).toBe(r ** 3);
    expect(primes).toHaveLength(r ** 3);
    for (const { x, y } of primes.map((prime) => prime.point())) {
      expect(String(y.pow(r).add(y))).toBe(String(x.pow(r + 1)));
    }
  });

  test("the Hermitian curve gains no point over the quadratic extension", () => {
    expect(count(coordinateRing(GF(9), "y^3 + y = x^4"), 2)).toBe(0);
  });

  test.each([
    [2, [1, 0, 0, 1]],
    [3, [0, 1, 2, 1]],
    [5, [0, 0, 1, 1]],
    [7, [1, 1, 3, 3]],
  ])("an elliptic curve over GF(%i) follows its zeta function", (q, [a1, a3, a4, a6]) => {
    const R = coordinateRing(GF(q), `y^2 + ${a1}xy + ${a3}y = x^3 + ${a4}x + ${a6}`);
    let affine = 0;
    for (let x = 0; x < q; x++) {
      for (let y = 0; y < q; y++)
        if ((y * y + a1 * x * y + a3 * y - x ** 3 - a4 * x - a6) % q === 0) affine++;
    }
    // The power sums of the two eigenvalues of Frobenius give the affine points N(k) over GF(q^k).
    const sums = [2, q - affine];
    for (let k = 2; k <= 4; k++) sums[k] = sums[1] * sums[k - 1] - q * sums[k - 2];
    const N = (k) => q ** k - sums[k];
    const expected = [N(1), (N(2) - N(1)) / 2, (N(3) - N(1)) / 3, (N(4) - N(2)) / 4];
    expect([1, 2, 3, 4].map((d) => count(R, d))).toEqual(expected);
  });

  test("a polynomial ring has Gauss's number of irreducibles", () => {
    const R = polynomialRing(GF(2));
    expect([1, 2, 3, 4, 5, 6, 7, 8].map((d) => count(R, d))).toEqual([2, 1, 2, 3, 6, 9, 18, 30]);
  });

  test.each([1, 2, 3])("is lazy over a huge field, in degree %i", (d) => {
    const [p, q] = coordinateRing(GF("2^127 - 1"), "y^2 = x^3 + 7").primesOfDegree(d);
    expect([p.degree, q.degree, p.equals(q)]).toEqual([d, d, false]);
    expect(p.mul(q).factor().verify()).toBe(true);
  });

  test("ends at once where a huge field has no prime of the degree", () => {
    const R = coordinateRing(GF("2^61 - 1"), "y^2 + 1");
    expect([...R.primesOfDegree(1)]).toEqual([]);
    expect(() => R.randomPrime(3)).toThrow(/no prime of degree 3/);
  });
});

describe("primesAbove", () => {
  const R = coordinateRing(GF(13), "y^2 = x^3 + x");
  const above = (p) => R.primesAbove(p).map(({ prime, exponent }) => [String(prime), exponent]);

  test("gives ramified, split and inert primes", () => {
    expect(above("x")).toEqual([["⟨x, y⟩", 2]]);
    expect(above("x - 1")).toEqual([["⟨x + 12, y^2 + 11⟩", 1]]);
    expect(above("2x - 4")).toEqual([
      ["⟨x + 11, y + 6⟩", 1],
      ["⟨x + 11, y + 7⟩", 1],
    ]);
  });

  test("takes a prime of the polynomial ring", () => {
    expect(above(polynomialRing(GF(13)).ideal("x"))).toEqual([["⟨x, y⟩", 2]]);
    expect(() => above(polynomialRing(GF(11)).ideal("x"))).toThrow(/different/);
  });

  test("is empty under an asymptote", () => {
    expect(coordinateRing(GF(5), "xy = 1").primesAbove("x")).toHaveLength(0);
  });

  test.each(["x^2 - 1", "x^2", "y", "3", "0"])("refuses %s", (p) => {
    expect(() => R.primesAbove(p)).toThrow(/irreducible polynomial in x/);
  });
});

describe("randomPrime", () => {
  test.each([
    ["2", "y^2 + y = x^3 + x", 9],
    ["3", "y^3 - x", 4],
    ["5", "x^2 + 2", 6],
    ["2^8", "y^2 + xy = x^3 + a", 3],
    ["2^255 - 19", "y^2 - x^2 = 1 - 121665/121666 x^2 y^2", 2],
  ])("over GF(%s) on %s", (order, curve, d) => {
    const [R, S] = ["wasm", "js"].map((backend) => coordinateRing(GF(order), curve, { backend }));
    const primes = [1, 2, 3, 4].map((seed) => R.randomPrime(d, { seed }));
    for (const prime of primes) {
      const factors = R.ideal(prime.toJSON()).factor();
      expect([prime.degree, factors.length, factors.verify()]).toEqual([d, 1, true]);
    }
    expect(new Set(primes.map(String)).size).toBeGreaterThan(1);
    expect(String(S.randomPrime(d, { seed: 1 }))).toBe(String(primes[0]));
  });

  test("differs from call to call without a seed", () => {
    const R = coordinateRing(GF("2^61 - 1"), "y^2 = x^3 + 7");
    expect(R.randomPrime(2).equals(R.randomPrime(2))).toBe(false);
  });

  test("says so where there is none", () => {
    expect(() => coordinateRing(GF(2), "y^2 + y = x^3 + x + 1").randomPrime(1)).toThrow(
      /no prime of degree 1/,
    );
  });
});
