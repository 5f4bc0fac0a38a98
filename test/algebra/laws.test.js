/** One suite of ideal laws for every domain. A domain supplies a few ideals, and the suite multiplies them up. */
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import {
  GF,
  QQ,
  ZZ,
  coordinateRing,
  functionField,
  numberField,
  polynomialRing,
  radicalDecomposition,
} from "../../src/index.ts";
import { Dice } from "../helpers/planting.js";

function shipped(R, ...seeds) {
  return {
    name: `${R} ${R.backend ?? ""}`,
    R,
    seeds: seeds.map((generators) => R.ideal(generators)),
    one: R.ideal(1),
    product: (a, b) => a.mul(b),
    isShipped: true,
  };
}

/** The ring that the manual defines, taken from the page itself. */
function documented() {
  const page = readFileSync("docs/domains.md", "utf8");
  const code = page.slice(
    page.indexOf("const gcd"),
    page.indexOf("for (const { ideal, exponent } of radical"),
  );
  const R = new Function("ZZ", `${transformSync(code, { loader: "ts" }).code} return dyadic;`)(ZZ);
  return {
    name: "Z[1/2]",
    R,
    seeds: [3n, 15n, 7n, 99n],
    one: 1n,
    product: (a, b) => a * b,
    isShipped: false,
  };
}

const DOMAINS = [
  ...["wasm", "js"].flatMap((backend) => [
    shipped(
      coordinateRing(GF(13), "y^2 = x^3 + x", { backend }),
      "x, y",
      "y",
      "x - 1",
      "x - 2, y - 6",
      "x - 2",
    ),
    shipped(coordinateRing(GF(4), "y^2 + y = x^3", { backend }), "x, y", "y + a", "x^2 + x", "y + x^2"),
    shipped(coordinateRing(GF(2), "x^2y^2 + y^4 + x", { backend }), "x, y", "x + 1", "y + 1", "x^2 + x + 1"),
  ]),
  shipped(coordinateRing(GF("2^127 - 1"), "xy^2 + y = x^2 + 1"), "x", "y - 1", "x + 2", "y + x - 1"),
  shipped(coordinateRing(GF(3), "x(xy - 1)"), "x, y", "y", "y + 1", "x - 1", "y^2 + 1"),
  shipped(coordinateRing(QQ, "y^2 = x^3 + 1"), "x + 1, y", "x - 2, y - 3", "x - 2", "y - 1", "x - 1/2"),
  shipped(coordinateRing(GF(4), "y^2 + y = x^3, z^2 + z = y^3"), "x, y, z", "y + a", "x + 1", "z + x"),
  shipped(
    coordinateRing(GF(3), "z^2 = z, z (x - 1), (z - 1)(x y - 1)"),
    "x + y + 1",
    "y",
    "y^2 + 1",
    "x - 1, y - 1",
  ),
  shipped(coordinateRing(QQ, "y = x^2, z = x y"), "x", "y - 1", "z - 2", "x - 1/2"),
  shipped(polynomialRing(GF(3)), "x", "x^2 + 1", "x^3 - x", "x^3 - x + 1"),
  shipped(polynomialRing(QQ), "x", "x^2 - 2", "3x - 1", "x^3 - 2x"),
  shipped(ZZ, 2, 6, 35, 65537, "2^31 - 1"),
  ...["wasm", "js"].flatMap((backend) => [
    shipped(
      functionField(GF(2), "y^3 = x^2 (x^2 + x + 1)^2", { backend }).maximalOrder(),
      "x, y",
      "y",
      "x + 1",
      "y^2/x",
      "y + 1",
    ),
    shipped(
      numberField("x^3 - x^2 - 2x - 8", { backend }).maximalOrder(),
      "2, x",
      "x",
      6,
      "(x^2 + x)/2",
      "x + 1",
    ),
  ]),
  shipped(
    functionField(GF(5), "x y^2 = x^7 + 2").infiniteOrder(),
    "1/x, y/x^3 + 1",
    "1/x",
    "y/x^3 - 1",
    "y/x^5",
  ),
  shipped(functionField(GF(3), "y^6 + x y^3 = x^5 + x^2").maximalOrder(), "x, y", "y", "x + 1", "y + x"),
  shipped(numberField("6x^4 - 4x + 9").maximalOrder(), "2", "6x", "3, 6x", "5, 6x + 1"),
  documented(),
];

describe.each(DOMAINS)("$name", ({ R, seeds, one, product, isShipped }) => {
  const dice = new Dice(1);
  const random = () => [0, 1, 2].map(() => dice.pick([one, ...seeds])).reduce(product);
  const same = (a, b) => expect(String(a)).toBe(String(b));
  const power = (a, n) => Array(n).fill(a).reduce(product, one);

  function law(name, check) {
    test(name, () => {
      for (let round = 0; round < 3; round++) {
        const ideals = [random(), random(), random()];
        const before = String(ideals);
        check(...ideals);
        expect(String(ideals)).toBe(before);
      }
    });
  }

  law("sum and product commute, associate and distribute", (a, b, c) => {
    same(R.sum(a, b), R.sum(b, a));
    same(product(a, b), product(b, a));
    same(R.sum(R.sum(a, b), c), R.sum(a, R.sum(b, c)));
    same(product(product(a, b), c), product(a, product(b, c)));
    same(product(a, R.sum(b, c)), R.sum(product(a, b), product(a, c)));
  });

  law("(ab : b) = a and (a : b)(a + b) = a", (a, b, c) => {
    same(R.colon(product(a, b), b), a);
    same(product(R.colon(a, b), R.sum(a, b)), a);
    same(R.colon(R.colon(a, b), c), R.colon(a, product(b, c)));
    expect(R.isUnit(R.colon(a, a))).toBe(true);
    expect(R.isUnit(product(a, seeds[0]))).toBe(false);
  });

  law("the radical forgets exponents, and nothing else", (a, b) => {
    const radical = R.radical(a);
    same(R.radical(product(a, a)), radical);
    same(R.sum(a, radical), radical);
    same(R.radical(R.sum(a, b)), R.sum(radical, R.radical(b)));
    expect(R.isUnit(radical)).toBe(R.isUnit(a));
  });

  law("the radical decomposition multiplies back from coprime radicals", (a, b) => {
    const given = product(a, power(b, 2));
    const parts = radicalDecomposition(R, given);
    same(parts.map(({ ideal, exponent }) => power(ideal, exponent)).reduce(product, one), given);
    same(parts.map(({ ideal }) => ideal).reduce(product, one), R.radical(given));
    if (!isShipped) return;
    const shown = (list) => list.map(({ ideal, exponent }) => `${ideal}^${exponent}`);
    for (const method of ["fast", "intrinsic"])
      same(shown(given.radicalDecomposition({ method })), shown(parts));
    expect(given.radicalDecomposition().verify()).toBe(true);
    expect(given.isRadical()).toBe(parts.every(({ exponent }) => exponent === 1));
  });

  if (!isShipped) return;

  law("(a + b)(a ∩ b) = ab", (a, b, c) => {
    same(a.add(b).mul(a.intersect(b)), a.mul(b));
    same(a.intersect(b.add(c)), a.intersect(b).add(a.intersect(c)));
  });

  law("to divide is to contain", (a, b) => {
    expect(a.divides(a.mul(b))).toBe(true);
    expect(a.mul(b).contains(a)).toBe(b.isUnit());
    expect(a.contains(b)).toBe(a.add(b).equals(a));
    expect(a.equals(R.ideal(a.toJSON()))).toBe(true);
    expect(a.equals(a.mul(seeds[0]))).toBe(false);
  });

  law("powers and norms are multiplicative", (a, b) => {
    for (const n of [0, 1, 3]) same(a.pow(n), power(a, n));
    const [m, n] = [a.norm(), b.norm()];
    same(R.element(a.mul(b).norm()), typeof m === "bigint" ? m * n : m.mul(n));
  });

  law("the zero ideal is neutral for sums and absorbs products", (a) => {
    const zero = R.ideal(0);
    same(a.add(zero), a);
    same(a.colon(zero), one);
    for (const b of [a.mul(zero), a.intersect(zero), zero.colon(a), zero.radical(), zero.pow(2)]) {
      expect(b.isZero()).toBe(true);
    }
    expect([a.contains(zero), zero.contains(a), a.equals(zero), zero.equals(0)]).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });
});
