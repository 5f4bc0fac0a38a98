import { describe, expect, test } from "vitest";
import { GF, QQ, ZZ, coordinateRing, polynomialRing, readFactorization } from "../../src/index.ts";
import { expectRefusal } from "../helpers/refusal.js";
import { expectSageVerdicts, hasSage, hasSingular, singular, spoiled } from "./systems.js";

const factor = (field, curve, ideal, variables) =>
  coordinateRing(field, curve, { variables }).ideal(ideal).factor();
const LARGE_SQUARE = GF("(2^61 - 1)^2", { modulus: "i^2 + 1", generator: "i" });

const RESULTS = {
  "a prime field": factor(GF(13), "y^2 = x^3 + x", "x y (x - 1)"),
  "an extension field": factor(GF(9), "y^3 + y = x^4", "(y + a x)^2 (x + a)"),
  "other names": factor(GF(8, { generator: "z" }), "w^2 + t w = t^3 + z", "t (w + z t^2)", "t, w"),
  "names that other systems reserve": factor(
    GF(4, { generator: "α" }),
    "in^2 + in = deg^3",
    "in (deg + α)",
    "deg, in",
  ),
  "swapped names": factor(GF(5), "x^2 = y^3 + 1", "x (y - 1)^2", "y, x"),
  "a large prime": factor(GF("2^127 - 1"), "y^2 = x^3 + 7", "(y - x^2)(x - 1)^2"),
  "an extension of a large prime": factor(LARGE_SQUARE, "y^2 = x^3 + i", "(y - x)(x - i)^2"),
  "an extension that Sage would hand to Singular": factor(
    GF("(2^31 - 1)^2", { modulus: "a^2 + 1" }),
    "y^2 = x^3 + a x",
    "x (x - 1)",
  ),
  "a curve in space": factor(GF(4), "y^2 + y = x^3, z^2 + z = y^3", "(z + a x) y"),
  "the unit ideal": factor(GF(5), "xy - 1", "x"),
  "a polynomial ring": polynomialRing(GF(25), { variable: "t" }).ideal("(t^4 + a)(t + 1)^5").factor(),
  "the rationals": coordinateRing(QQ, "y^2 = x^3 + 1/4").ideal("(y - 1/2)(3x - 2)^2").radicalDecomposition(),
  "the integers": ZZ.ideal("2^5 * 3 * (2^61 - 1)").factor(),
};

describe.each(Object.keys(RESULTS))("%s", (name) => {
  const result = RESULTS[name];

  test("reads back from JSON", () => {
    const read = readFactorization(result.format("json"), { backend: "js" });
    expect(JSON.stringify(read)).toBe(JSON.stringify(result));
    expect([read.verify(), read.product().equals(result.ideal)]).toEqual([true, true]);
    if (result.length > 0) expect(spoiled(result).verify()).toBe(false);
  });

  test.runIf(hasSingular)("multiplies back in Singular", () => {
    expect(singular(`${result.format("singular")}\n`).stdout).toBe("1\n");
    if (result.length > 0) expect(singular(`${spoiled(result).format("singular")}\n`).stdout).toBe("0\n");
  });
});

test.runIf(hasSage)("each multiplies back in Sage", () => expectSageVerdicts(RESULTS), 120_000);

describe("the formats", () => {
  const result = factor(GF(4), "y^2 + y = x^3", "x^11 (x + a), y^4");
  const lines = (format) => result.format(format).split("\n");

  test("text", () => {
    expect(lines("text")).toEqual(["a = p1¹¹", "  p1 = ⟨x, y⟩  degree 1"]);
  });

  test("json", () => {
    expect(JSON.parse(result.format("json"))).toEqual({
      version: 1,
      field: "GF(2^2)",
      modulus: "a^2 + a + 1",
      generator: "a",
      variables: ["x", "y"],
      curve: "y^2 + y + x^3",
      ideal: ["x^11", "y + x^6 + x^3"],
      stage: "factor",
      factors: [{ generators: ["x", "y"], degree: 1, exponent: 11 }],
    });
  });

  test("latex", () => {
    expect(lines("latex")).toEqual([
      "\\begin{align*}",
      "  \\mathfrak{a} &= \\mathfrak{p}_{1}^{11}, \\\\",
      "  \\mathfrak{p}_{1} &= \\langle x,\\ y \\rangle",
      "\\end{align*}",
    ]);
    expect(result.ideal.ring.toLatex()).toBe("\\mathbb{F}_{2^{2}}[x, y]/\\langle y^{2} + y + x^{3} \\rangle");
  });

  test("sage", () => {
    expect(lines("sage").slice(0, 3)).toEqual([
      "base.<a> = GF(2)[]",
      "field.<a> = GF(2^2, modulus=a^2 + a + 1)",
      'ambient.<y, x> = PolynomialRing(field, order="lex")',
    ]);
  });

  test("magma", () => {
    expect(lines("magma")).toEqual([
      "base<a> := PolynomialRing(GF(2));",
      "field<a> := ext<GF(2) | a^2 + a + 1>;",
      'ambient<y, x> := PolynomialRing(field, 2, "lex");',
      "curve := ideal<ambient | y^2 + y + x^3>;",
      "given := ideal<ambient | x^11, y + x^6 + x^3> + curve;",
      "factors := [",
      "  <ideal<ambient | x, y>, 11>",
      "];",
      "&*([ideal<ambient | 1>] cat [pair[1]^pair[2] : pair in factors]) + curve eq given;",
    ]);
  });
});

describe("verify", () => {
  const stored = RESULTS["a prime field"].toJSON();
  const claim = (stage, ideal, ...factors) =>
    readFactorization({
      ...stored,
      stage,
      ideal: [ideal],
      factors: factors.map(([generators, exponent]) => ({ generators: [generators], exponent })),
    });

  test.each([
    ["a product of conjugates", claim("factor", "x - 2", ["x - 2", 1])],
    ["a product of primes with different x", claim("factor", "y", ["y", 1])],
    ["a square", claim("factor", "x", ["x", 1])],
    ["a repeated prime", claim("factor", "x", ["x, y", 1], ["x, y", 1])],
    ["a unit", claim("factor", "x", ["x, y", 2], ["1", 1])],
    ["a radical factor that is a square", claim("radical", "x", ["x", 1])],
    ["radical factors that meet", claim("radical", "x y", ["y", 1], ["x, y", 2])],
    ["two radical factors of one exponent", claim("radical", "(x - 1)(x - 2)", ["x - 1", 1], ["x - 2", 1])],
  ])("rejects %s, though it multiplies back", (_, claimed) => {
    expect([claimed.product().equals(claimed.ideal), claimed.verify()]).toEqual([true, false]);
  });

  test.each([
    ["{", /JSON/],
    [null, /an object/],
    [{ ...stored, version: 2 }, /"version" must be 1/],
    [{ ...stored, stage: "other" }, /"stage"/],
    [{ ...stored, curve: undefined }, /curve/],
    [{ ...stored, ideal: undefined }, /"ideal"/],
    [{ ...stored, factors: [null] }, /"factors"/],
    [{ ...stored, factors: [{ generators: ["x"], exponent: 0 }] }, /"exponent"/],
  ])("is never reached by malformed JSON: %#", (json, message) => {
    expectRefusal(() => readFactorization(json), "BAD_REQUEST", message);
  });
});
