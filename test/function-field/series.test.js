/** Laurent series, differentials, gaps and Weierstrass places. */
import { describe, expect, test } from "vitest";
import * as dedekind from "../../src/index.ts";
import { checkDifferentials, checkGaps, checkSeries } from "../helpers/local.js";
import { MODELS, randomFunctionField } from "../helpers/models.js";
import { Dice } from "../helpers/planting.js";
import { expectRefusal } from "../helpers/refusal.js";

const { BACKENDS, GF, functionField } = dedekind;
const infinityOf = (K) => K.element("x").divisor().poles().at(0).place;
const shown = ({ valuation, coefficients }) => [valuation, coefficients.join(", ")];
const degrees = (places) => places.map(({ degree }) => degree);

describe.each(BACKENDS)("on %s", (backend) => {
  test.each(Object.keys(MODELS))("the theorems hold on a model that is %s", (kind) => {
    const orders = backend === "wasm" ? [2, 3, 4, "2^61 - 1"] : [2];
    orders.forEach((order, seed) => {
      const dice = new Dice(100 * kind.length + seed);
      const K = randomFunctionField(dedekind, GF(order), kind, dice, 4, { backend });
      checkSeries(K, dice);
      checkDifferentials(K, dice);
      if (K.genus() <= 4) checkGaps(K, dice);
    });
  });

  test("Catalan's numbers are the series of a root of y² − y + x", () => {
    const p = 2n ** 255n - 19n;
    const K = functionField(GF(p), "y^2 - y + x", { backend });
    const catalan = [1n];
    for (let n = 1n; n < 300n; n++) catalan.push((catalan.at(-1) * (4n * n - 2n)) / (n + 1n));
    expect(shown(K.element("y").expand("x, y", 300))).toEqual([1, catalan.map((c) => c % p).join(", ")]);
  });

  test("a root of Artin and Schreier has a term at each power of p", () => {
    const K = functionField(GF(4), "y^2 + y = x^3", { backend });
    const { valuation, coefficients } = K.element("y").expand("x, y", 20_000);
    const exponents = coefficients.flatMap((c, i) => (c.isZero() ? [] : [valuation + i]));
    expect(exponents).toEqual(Array.from({ length: 13 }, (_, i) => 3 * 2 ** i));
  });
});

describe("series", () => {
  const K = functionField(GF(5), "y^2 = x^3 + x^2");

  test("the branches of a node have opposite series", () => {
    const branches = K.maximalOrder()
      .primesAbove("x")
      .map(({ prime }) => shown(K.element("y").expand(prime, 4)));
    expect(branches.sort()).toEqual([
      [1, "1, 3, 3, 1"],
      [1, "4, 2, 2, 4"],
    ]);
  });

  test.each([
    ["ramified, of degree 2", 3, "(y^2 + 1)^3 + x^7"],
    ["of degree 2 over a prime of degree 2", 4, "(y^2 + y + a*x)^2 + (x^2 + x + a)^5*y"],
    ["on three levels", 2, "((y^2 + x^3)^2 + x^5*y)^2 + x^15*y"],
  ])("at a singular place that is %s", (_, q, curve) => {
    const L = functionField(GF(q), curve);
    checkSeries(L, new Dice(1));
    checkDifferentials(L, new Dice(2));
  });

  test("a high power of the prime below takes no precision", () => {
    expect(shown(K.element("x^900000 (1 + x)").expand("x, y/x - 1", 3))).toEqual([900000, "1, 1, 0"]);
  });

  test("no terms leave the valuation", () => {
    expect(K.element("y").expand(infinityOf(K), 0)).toEqual({ valuation: -3, coefficients: [] });
  });

  test.each([
    [() => K.element(0).expand(infinityOf(K), 3), "ZERO_IDEAL", /function is zero/],
    [() => K.element("y").expand("x", 3), "BAD_REQUEST", /series needs a prime/],
    [() => K.element("y").expand(infinityOf(K), -1), "BAD_REQUEST", /number of terms/],
    [() => K.element("y").expand(infinityOf(K), 1.5), "BAD_REQUEST", /number of terms/],
    [() => K.element("y").expand(infinityOf(K), 10 ** 12), "LIMIT", /size of a series/],
    [() => K.element("y").expand(infinityOf(K), 10 ** 6, { timeoutMs: 0 }), "TIMEOUT", /stopped/],
    [() => K.element("y").expand(infinityOf(functionField(GF(5), "y^2 = x")), 3), "BAD_REQUEST", /different/],
  ])("refusal %#", expectRefusal);
});

describe("differentials", () => {
  const K = functionField(GF(7), "y^2 = x^5 + 1");
  const dx = K.element("x").differential();

  test("print as multiples of dx", () => {
    expect([dx, dx.mul("x"), K.canonicalDifferential(), dx.sub(dx)].map(String)).toEqual([
      "dx",
      "x dx",
      "(4*y/(x^5 + 1)) dx",
      "0",
    ]);
    expect(dx.mul("x + 1").neg().toLatex()).toBe("\\left(6 x + 6\\right)\\, dx");
    expect(K.element("y").differential().div(dx).equals("5x^4/(2y)")).toBe(true);
    expect(K.canonicalDifferential().divisor().equals(K.canonicalDivisor())).toBe(true);
  });

  test("where x is a p-th power, dx is zero and dy serves", () => {
    const L = functionField(GF(3), "y^3 = x");
    const [x, y] = ["x", "y"].map((name) => L.element(name).differential());
    expect([x.isZero(), String(y), y.divisor().degree]).toEqual([true, "dy", -2]);
  });

  test("a field given as a tower prints them in its own variables", () => {
    const L = functionField(GF(4), ["y^2 + y = x^2/(x + 1)", "z^2 + z = y^2/(y + 1)"]);
    const dz = L.element("z").differential();
    const [, factor] = /^\((.*)\) dx$/.exec(String(dz));
    expect(L.element("x").differential().mul(factor).equals(dz)).toBe(true);
    for (const check of [checkSeries, checkDifferentials, checkGaps]) check(L, new Dice(3));
  });

  test.each([
    [() => dx.add("x"), "BAD_REQUEST", /a differential/],
    [
      () => dx.add(functionField(GF(7), "y^2 = x").canonicalDifferential()),
      "BAD_REQUEST",
      /different function field/,
    ],
    [() => dx.div(dx.mul(0)), "BAD_REQUEST", /division by zero/],
    [() => dx.mul(0).divisor(), "ZERO_IDEAL", /no divisor/],
    [() => dx.mul(0).valuation(infinityOf(K)), "ZERO_IDEAL", /infinite/],
    [() => dx.residue(K.maximalOrder().ideal("x")), "BAD_REQUEST", /prime/],
    [() => K.maximalOrder().ideal("x").gaps(), "BAD_REQUEST", /needs a prime/],
    [() => functionField(GF(7), "y^2 = x^201 + 1").weierstrassPlaces(), "LIMIT", /genus/],
  ])("refusal %#", expectRefusal);
});

describe("Weierstrass places", () => {
  test("on the Hermitian curve they are the rational places, though no place has the gaps 1, …, g", () => {
    const K = functionField(GF(16), "y^4 + y = x^5");
    expect(degrees(K.weierstrassPlaces())).toEqual(Array(65).fill(1));
    expect(infinityOf(K).gaps()).toEqual([1, 2, 3, 6, 7, 11]);
    expect(K.randomPlace(3, { seed: 1 }).gaps()).toEqual([1, 2, 3, 5, 6, 9]);
  });

  test("on Klein's quartic they are the 24 flexes", () => {
    expect(degrees(functionField(GF(8), "x^3 y + y^3 + x").weierstrassPlaces())).toEqual(Array(24).fill(1));
  });

  test("on a hyperelliptic curve they are the branch places, in any model", () => {
    const factors = dedekind.polynomialRing(GF(3)).ideal("x^7 - x + 1").factor();
    for (const curve of ["y^2 = x^7 - x + 1", "x^2 = y^7 - y + 1", "(x*y)^2 = x^7 - x + 1"])
      expect(degrees(functionField(GF(3), curve).weierstrassPlaces())).toEqual([
        1,
        ...factors.map(({ prime }) => prime.degree),
      ]);
  });

  test("they do not depend on x being a separating variable", () => {
    // Klein's quartic again, with y² for y.
    const inseparable = functionField(GF(8), "x^3 y^2 + y^6 + x");
    expect(degrees(inseparable.weierstrassPlaces())).toEqual(Array(24).fill(1));
    checkGaps(inseparable, new Dice(1));
  });

  test("below genus 2 there are none", () => {
    for (const curve of ["y - x", "y^2 = x^3 + 1"])
      expect(functionField(GF(5), curve).weierstrassPlaces()).toEqual([]);
  });
});
