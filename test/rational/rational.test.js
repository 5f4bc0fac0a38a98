import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convolution } from "../../src/integers/convolution.js";
import { euclid, gcd, inverse, modulo } from "../../src/integers/euclid.js";
import { Lift } from "../../src/algebra/plane-rational/lift.js";
import { nthPrime } from "../../src/algebra/plane-rational/reduction.js";
import { add, degree, divide, inLowestTerms, multiply } from "../../src/rational/univariate.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 60 });

const integer = (bits) => fc.bigInt(-(2n ** bits), 2n ** bits);
const positive = (bits) => fc.bigInt(1n, 2n ** bits);
const sparse = (bits) => fc.oneof(fc.constant(0n), integer(2n), integer(bits));

/** The first remainder below 2^bits, one quotient at a time. */
function plainEuclid(m, n, bits) {
  let [s, t] = [0n, 1n];
  while (n >> BigInt(bits) > 0n) [m, n, s, t] = [n, m % n, t, s - (m / n) * t];
  return { previous: m, remainder: n, cofactor: t };
}

describe("integers", () => {
  test("Lehmer's steps stop at the same remainder as Euclid's", () => {
    check(positive(700n), positive(700n), positive(80n), fc.nat(400), (m, n, common, bits) => {
      const [larger, smaller] = [(m + n) * common, n * common];
      expect(euclid(larger, smaller, bits, 1n)).toEqual(plainEuclid(larger, smaller, bits));
      expect(gcd(-smaller, larger)).toBe(plainEuclid(larger, smaller, 0).previous);
    });
  });

  test("inverses modulo a prime", () => {
    const p = nthPrime(0);
    check(integer(600n), (n) => {
      fc.pre(n % p !== 0n);
      expect(modulo(n * inverse(n, p), p)).toBe(1n);
    });
  });
});

describe("polynomials", () => {
  function plainProduct(f, g) {
    const product = Array(f.length + g.length - 1).fill(0n);
    f.forEach((c, i) => g.forEach((d, j) => (product[i + j] += c * d)));
    return product;
  }

  test("products, term by term and packed", () => {
    const dense = fc.array(sparse(90n), { maxLength: 60, size: "max" }).map((f) => [...f, -1n]);
    check(dense, dense, (f, g) => void expect(convolution(f, g)).toEqual(plainProduct(f, g)));
  });

  test("packed digits hold the largest coefficients of either sign", () => {
    for (const length of [17, 32, 33]) {
      const [high, low] = [1n, -1n].map((sign) => Array(length).fill(sign * (2n ** 64n - 1n)));
      expect(convolution(high, high)).toEqual(plainProduct(high, high));
      expect(convolution(high, low)).toEqual(plainProduct(high, low));
    }
  });

  test("f = quotient · g + remainder", () => {
    const parts = fc.tuple(fc.array(sparse(40n), { maxLength: 12 }), positive(12n));
    check(parts, parts, ([numerators, d], [tail, e]) => {
      const [f, g] = [inLowestTerms(numerators, d), inLowestTerms([...tail, e], e)];
      const { quotient, remainder } = divide(f, g);
      expect(degree(remainder)).toBeLessThan(degree(g));
      expect(add(multiply(quotient, g), remainder)).toEqual(f);
    });
  });
});

test("a lift recovers x + c, even after a wrong residue", () => {
  check(integer(900n), positive(900n), (numerator, denominator) => {
    const expected = [{ ideal: [[inLowestTerms([numerator, denominator], denominator)]], exponent: 1 }];
    const image = (c) => [
      { ideal: [[1n, c].map((coefficient, i) => ({ x: 1 - i, y: 0, coefficient }))], exponent: 1 },
    ];
    const lift = new Lift(image(1n));
    lift.add(image(12345n), nthPrime(0), 0);
    const candidates = Array.from({ length: 13 }, (_, i) => {
      const p = nthPrime(i + 1);
      return lift.add(image(modulo(numerator * inverse(denominator, p), p)), p, 0);
    });
    expect(candidates).toContainEqual(expected);
  });
});
