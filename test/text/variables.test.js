import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collect } from "../../src/support/terms.js";
import { checkNames } from "../../src/text/names.js";
import { printVectorTerms } from "../../src/text/print.js";
import { namesOfSystem, readRatios, readSystem } from "../../src/text/systems.js";
import { refusal } from "./refusal.js";
import { over } from "./scalars.js";

function ringOf(field, variables = "x, y, z") {
  const [scalars, { generator }] = over(field);
  return [scalars, checkNames(variables, { least: 1 }, generator)];
}

const printed = (texts, ring) => readSystem(texts, ...ring).map((f) => printVectorTerms(f, ...ring));

test("a system is an array, or a list in one text", () => {
  const ring = ringOf("13");
  const expected = ["y^2 + 12*x^2 + 12", "x*y*z + 2*z + x^3"];
  expect(printed(["y^2 = x^2 + 1", "x^3 + z(yx + 2)"], ring)).toEqual(expected);
  expect(printed("[y^2 = x^2 + 1, x3 + zyx + 2z]", ring)).toEqual(expected);
});

test("the longest declared name wins", () => {
  const ring = ringOf("QQ", ["x1", "x2", "x10"]);
  expect(printed("x10x1^2 - x_2 x_{1}/2", ring)).toEqual(["x1^2*x10 - 1/2*x1*x2"]);
  expect(refusal(() => printed("x1 + x3", ring)).message).toMatch(
    'unknown name "x3": expected x1, x2 or x10',
  );
});

test("an equation with denominators is one quotient", () => {
  const ring = ringOf("2");
  const ratios = readRatios(["y^2 + y = x^2/(x + 1)", "z = 1/(xy) + 1/y^2"], ...ring, "equations");
  expect(ratios.map((ratio) => Object.values(ratio).map((f) => printVectorTerms(f, ...ring)))).toEqual([
    ["x*y^2 + y^2 + x*y + y + x^2", "x + 1"],
    ["x*y^2*z + y + x", "x*y^2"],
  ]);
});

test.each([
  ["y^2 = x^3 + 1", undefined, 2, "x y"],
  [["y^2 = x", "Z^2 = y"], undefined, 2, "x y z"],
  ["Elliptic Curve defined by y^2 = x^3 + 1 over Finite Field of size 5", undefined, 2, "x y"],
  ["y^2 = x^3 + z", "z", 2, "x y"],
  ["y^2 = x^3 + z2", "z2", 2, "x y"],
  ["x^2 + 5", undefined, 1, "x"],
  ["x^2 + 5, y^2 + 1", undefined, 1, "x y"],
])("the variables of %s are guessed", (texts, generator, least, expected) => {
  expect(namesOfSystem(texts, undefined, generator, least).variables.join(" ")).toBe(expected);
});

test("a power of a sum of many variables is sized by its total degree", () => {
  const variables = [..."bcdefghi"];
  const ring = ringOf("32003", variables);
  expect(readSystem(`(${variables.join(" + ")} + 1)^6`, ...ring)[0]).toHaveLength(3003);
  expect(refusal(() => readSystem(`(${variables.join(" + ")})^60`, ...ring)).code).toBe("LIMIT");
});

describe.each(["2", "3^2", "QQ"])("over %s", (field) => {
  const ring = ringOf(field, ["u", "v_1", "alpha", "w"]);
  const [scalars] = ring;
  const coefficient = fc
    .integer({ min: -9, max: 9 })
    .map((n) => scalars.add(scalars.integer(n), scalars.generator ?? scalars.one));
  const exponents = fc.tuple(fc.nat(2), fc.nat(1), fc.nat(1), fc.nat(1));
  const polynomials = fc
    .array(fc.record({ exponents, coefficient }), { size: "max", maxLength: 40 })
    .map((terms) => collect(terms, scalars).map((term) => ({ ...term })));
  const check = (...property) => fc.assert(fc.property(...property), { seed: 3, numRuns: 6 });

  test.each(["text", "latex"])("what is printed as %s reads back", (notation) => {
    check(polynomials, (f) => {
      expect(readSystem(printVectorTerms(f, ...ring, notation), ...ring)).toEqual([f]);
    });
  });

  test("a product, dense or sparse, is that of multiplying term by term", () => {
    const times = (s, t) => ({
      exponents: s.exponents.map((e, i) => e + t.exponents[i]),
      coefficient: scalars.multiply(s.coefficient, t.coefficient),
    });
    check(polynomials, polynomials, (f, g) => {
      const text = `(${printVectorTerms(f, ...ring)})(${printVectorTerms(g, ...ring)})`;
      const pairs = f.flatMap((s) => g.map((t) => times(s, t)));
      expect(readSystem(text, ...ring)).toEqual([collect(pairs, scalars)]);
    });
  });
});
