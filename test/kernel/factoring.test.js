import { describe, expect, test } from "vitest";
import {
  BITWISE_DEGREE,
  EVALUATION_DEGREE,
  GCD_BATCH,
  PACKED_SEARCH,
  montgomeryDegree,
  SMALL_BINARY_DEGREE,
  SMALL_DEGREE,
} from "../../assembly/tuning.js";
import { factor } from "../../src/finite/factor.js";
import { squareFree } from "../../src/finite/square-free.js";
import { productOf as treeProduct } from "../../src/support/product.js";
import { Random } from "../../src/support/random.js";
import { watch } from "../../src/support/watch.js";
import { FIELDS, filled, randomMonic, ringOf, sparse } from "./fields.js";

/** Ben-Or's test, by plain powers: it shares nothing with the search by baby steps and giant steps. */
function isIrreducible(P, f) {
  for (let d = 1, power = P.x; 2 * d <= P.degree(f); d++) {
    power = P.powMod(power, P.order, f);
    if (P.degree(P.gcd(f, P.subtract(power, P.x))) > 0) return false;
  }
  return true;
}

/** Distinct irreducibles of these degrees, as far as the field has them. */
function irreducibles(P, degrees, random) {
  const found = new Map();
  for (const degree of degrees) {
    let f = randomMonic(P, degree + 1, random);
    while (!(degree > 5 ? P.isIrreducible(f) : isIrreducible(P, f))) f = randomMonic(P, degree + 1, random);
    found.set(String(f), f);
  }
  return [...found.values()].sort((f, g) => P.compare(f, g));
}

function factors(P, f, random) {
  const { parts, image } = P.distinctDegree(f);
  const degrees = parts.map(({ degree }) => degree);
  expect(degrees).toEqual([...new Set(degrees)].sort((a, b) => a - b));
  return parts
    .flatMap(({ factor, degree }) => P.equalDegree(factor, degree, random, image))
    .sort((f, g) => P.compare(f, g));
}

const productOf = (P, polynomials) => polynomials.reduce((f, g) => P.multiply(f, g), P.one);

describe.each(FIELDS)("$name", (field) => {
  const P = ringOf(field, "wasm");
  const backends = [P, ringOf(field, "js")];
  const random = new Random(3);
  const light = P.words <= 2;

  test("planted factors are found again by both backends", () => {
    const planted = irreducibles(
      P,
      light ? [1, 1, 1, 2, 3, 3, 5, 5, 11, 12, 12, 24] : [1, 1, 2, 3, 3, 6],
      random,
    );
    for (const ring of backends) expect(factors(ring, productOf(P, planted), random)).toEqual(planted);
  });

  test("the factors of a random polynomial are irreducible and multiply back", () => {
    for (const n of light ? [2, 3, 4, 9, 33, 70] : [2, 3, 4, 12]) {
      const f = squareFree(P, randomMonic(P, n + 1, random))[0].factor;
      const found = factors(P, f, random);
      expect(productOf(P, found)).toEqual(f);
      expect(found.every((g) => isIrreducible(P, g))).toBe(true);
    }
  });

  test("`factor` finds planted exponents, on both sides of the small degree", () => {
    const patterns = [
      { degrees: [], exponents: [] },
      { degrees: [1], exponents: [1] },
      { degrees: [1], exponents: [SMALL_DEGREE] },
      { degrees: [1, 1, 1, 2, 2], exponents: [1, 3, 3, 2, 1] },
      { degrees: [2, 3, 3], exponents: [4, 2, 2] },
      { degrees: [1, 3, 4], exponents: [SMALL_DEGREE, 3, 1] },
    ];
    for (const { degrees, exponents } of patterns) {
      const planted = irreducibles(P, degrees, random).map((factor, i) => ({
        factor,
        exponent: exponents[i],
      }));
      const powers = planted.flatMap(({ factor, exponent }) => Array(exponent).fill(factor));
      const f = productOf(P, [filled(field, P, 1, field.p - 1n), ...powers]);
      for (const ring of backends) expect(factor(ring, f)).toEqual(planted);
    }
  });

  if (field.modulus ? field.p === 2n : field.p > 2n)
    test("the image of x is its power, also by Graeffe's steps", () => {
      const cutoff = montgomeryDegree(field.p.toString(2).length);
      for (const n of [2, 5, cutoff - 1, cutoff, cutoff + 1, 31, 32, 33]) {
        const f = randomMonic(P, n + 1, random);
        const power = P.powMod(P.x, P.order, f);
        for (const ring of n === 31 || n === 33 ? [P] : backends)
          expect(ring.distinctDegree(f, 1).image).toEqual(power);
      }
    });

  test("a bound leaves the larger factors together", () => {
    const planted = irreducibles(P, [1, 3, 6, 7], random);
    const { parts } = P.distinctDegree(productOf(P, planted), 3);
    expect(parts.slice(0, 2)).toEqual([1, 3].map((degree, i) => ({ factor: planted[i], degree })));
    expect(parts.slice(2)).toEqual([{ factor: productOf(P, planted.slice(2)), degree: Infinity }]);
  });

  test("factoring works over a residue field", () => {
    for (const ring of backends) {
      const L = ring.over(irreducibles(P, [3], random)[0]);
      const planted = irreducibles(L, P.words <= 4 ? [1, 1, 1, 2, 2] : [1, 1], random);
      expect(factors(L, productOf(L, planted), random)).toEqual(planted);
    }
  });

  test("square-free parts have the planted exponents, also multiples of p", () => {
    const exponents = [1, 2, 3, 12, 18];
    const planted = irreducibles(P, [1, 2, 3, 4, 5], random).map((factor, i) => ({
      factor,
      exponent: exponents[i],
    }));
    const f = productOf(
      P,
      planted.flatMap(({ factor, exponent }) => Array(exponent).fill(factor)),
    );
    expect(squareFree(P, f).sort((a, b) => a.exponent - b.exponent)).toEqual(planted);
  });
});

test.each(["GF(2)", "GF(3)", "GF(31)", "GF(65521)", "GF(65537)", "GF(2^8)"])(
  "large factors are found over %s",
  (name) => {
    const field = FIELDS.find((field) => field.name === name);
    const P = ringOf(field, "wasm");
    const random = new Random(4);
    const planted = irreducibles(P, [1, 9, 9, 30, 41, 42, 42, 66, 67], random);
    for (const ring of [P, ringOf(field, "js")])
      expect(factors(ring, productOf(P, planted), random)).toEqual(planted);
  },
);

/** x^(q^d) − x, whose factors are all the irreducibles of the degrees that divide d. */
function allIrreducibles(P, d) {
  const length = Number(P.order) ** d;
  return P.subtract(P.fromCoefficients([...Array(length).fill([]), P.one]), P.x);
}

test.each([
  ["GF(2)", 12, { 1: 2, 2: 1, 3: 2, 4: 3, 6: 9, 12: 335 }],
  ["GF(3)", 6, { 1: 3, 2: 3, 3: 8, 6: 116 }],
  ["GF(37)", 2, { 1: 37, 2: 666 }],
  ["GF(4099)", 1, { 1: 4099 }],
  ["GF(2^9)", 1, { 1: 512 }],
  ["GF(3^5)", 1, { 1: 243 }],
])("all irreducibles over %s whose degree divides %i are found", (name, d, counts) => {
  for (const backend of ["wasm", "js"]) {
    const P = ringOf(
      FIELDS.find((field) => field.name === name),
      backend,
    );
    const f = allIrreducibles(P, d);
    const found = factor(P, f).map(({ factor }) => factor);
    const tally = {};
    for (const g of found) tally[P.degree(g)] = (tally[P.degree(g)] ?? 0) + 1;
    expect(tally).toEqual(counts);
    expect(treeProduct(found, (g, h) => P.multiply(g, h))).toEqual(f);
  }
});

test.each([
  ["GF(31)", EVALUATION_DEGREE - 1],
  ["GF(31)", EVALUATION_DEGREE + 9],
  ["GF(65537)", 2200],
])("roots are found over %s among %i planted", (name, count) => {
  const P = ringOf(
    FIELDS.find((field) => field.name === name),
    "wasm",
  );
  const random = new Random(6);
  const planted = irreducibles(P, Array(20 * count).fill(1), random).slice(1, count + 1);
  expect(
    factors(
      P,
      treeProduct(planted, (g, h) => P.multiply(g, h)),
      random,
    ),
  ).toEqual(planted);
});

test.each(["wasm", "js"])("packed bits agree with GF(2)'s planted factors on %s", (backend) => {
  const P = ringOf(FIELDS[0], backend);
  const random = new Random(7);
  for (const total of [
    2 * BITWISE_DEGREE - 1,
    2 * BITWISE_DEGREE,
    2 * BITWISE_DEGREE + 1,
    SMALL_BINARY_DEGREE + 1,
  ]) {
    const planted = irreducibles(P, [2, 5, 7, GCD_BATCH, GCD_BATCH, total - 2 * GCD_BATCH - 24], random);
    const powers = planted.map((factor, i) => ({ factor, exponent: i === 1 ? 3 : 1 }));
    expect(factor(P, productOf(P, [planted[1], planted[1], ...planted]))).toEqual(powers);
  }
});

test("a long search over GF(2) goes on by giant steps", () => {
  const P = ringOf(FIELDS[0], "wasm");
  // The search leaves packed bits for a rest this long. x^9689 + x^84 + 1 and x^607 + x^105 + 1 are irreducible.
  const long = [sparse(2, 1, 0), sparse(607, 105, 0), sparse(9689, 84, 0)].map((f) => f.map(Number));
  expect(607 + 9689).toBeGreaterThan(PACKED_SEARCH);
  expect(P.distinctDegree(productOf(P, long), 700).parts).toEqual(
    [2, 607, Infinity].map((degree, i) => ({ factor: long[i], degree })),
  );
});

test.each([
  3n,
  5n,
  17n,
  257n,
  12289n,
  65537n,
  3n * 2n ** 30n + 1n,
  2n ** 64n - 2n ** 32n + 1n,
  2n ** 224n - 2n ** 96n + 1n,
])("pairs of factors are split over GF(%s), whatever power of 2 divides p − 1", (p) => {
  const random = new Random(8);
  for (const backend of ["wasm", "js"]) {
    const P = ringOf({ p }, backend);
    for (let i = 0; i < 8; i++) {
      const planted = irreducibles(P, i & 1 ? [2, 2] : [1, 1], random);
      expect(factors(P, productOf(P, planted), random)).toEqual(planted);
    }
  }
});

test.each([
  [3n, [1n, 0n, 1n]],
  [3n, [1n, 2n, 0n, 1n]],
  [5n, [3n, 3n, 0n, 1n]],
  [7n, [3n, 6n, 1n]],
  [13n, [2n, 12n, 1n]],
])("the tables of an extension of GF(%s) factor as its coordinates do", (p, modulus) => {
  const random = new Random(9);
  for (const backend of ["wasm", "js"]) {
    const P = ringOf({ p, modulus }, backend);
    const linear = irreducibles(P, Array(SMALL_DEGREE).fill(1), random);
    const samples = [2, 4, 7, 12, SMALL_DEGREE].map(
      (n) => squareFree(P, randomMonic(P, n + 1, random))[0].factor,
    );
    for (const f of [productOf(P, linear), ...samples])
      expect(factor(P, f).map(({ factor }) => factor)).toEqual(factors(P, f, random));
  }
});

test("a search that returns to x after 6 steps need not hold a factor of degree 6", () => {
  const P = ringOf({ p: 31n }, "wasm");
  const random = new Random(10);
  const parts = [2, 3].map((degree) => ({
    factor: productOf(P, irreducibles(P, Array(25).fill(degree), random)),
    degree,
  }));
  expect(P.distinctDegree(P.multiply(parts[0].factor, parts[1].factor)).parts).toEqual(parts);
});

test("thousands of short-lived fields leave an old one usable", () => {
  const P = ringOf({ p: 65537n }, "wasm");
  const planted = irreducibles(P, [1, 1, 2], new Random(11)).map((factor) => ({ factor, exponent: 1 }));
  const f = productOf(
    P,
    planted.map(({ factor }) => factor),
  );
  for (let i = 0; i < 5000; i++) {
    const ring = i % 100 ? ringOf({ p: 65537n }, "wasm") : P;
    expect(factor(ring, f)).toEqual(planted);
  }
});

test("hundreds of time-outs deep in the kernels leave nothing behind", () => {
  const P = ringOf({ p: 3n, modulus: [1n, 0n, 1n] }, "wasm");
  const random = new Random(5);
  const planted = irreducibles(P, [1, 40, 41, 42, 90], random);
  const f = productOf(P, planted);
  for (let i = 0; i < 300; i++) {
    expect(() => watch({ timeoutMs: 0 }, () => P.distinctDegree(f))).toThrow(/stopped after/);
  }
  expect(factors(P, f, random)).toEqual(planted);
});
