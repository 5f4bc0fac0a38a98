import { describe, expect, test } from "vitest";
import { functionField, GF, numberField } from "../../src/index.ts";
import { expectRefusal } from "../helpers/refusal.js";
import { expectSageVerdicts, hasSage } from "./systems.js";

// On the cusp t = y/x is a parameter, with x = t² and y = t³.
const cusp = functionField(GF(5), "y^2 = x^3");
const renamed = functionField(GF(4, { generator: "α" }), "deg in^2 + in = α deg^4", { variables: "deg, in" });
const integers = (f) => numberField(f).maximalOrder();

const RESULTS = {
  "a fractional ideal": cusp.maximalOrder().ideal("(y - x)/x^2").factor(),
  "a radical decomposition": cusp.maximalOrder().ideal("(y - x)/x^2").radicalDecomposition(),
  "the infinite order": cusp.infiniteOrder().ideal("y").factor(),
  "the unit ideal": cusp.maximalOrder().ideal("y/x, x + 1").factor(),
  "the divisor of a function": cusp.element("x^2/(y - x)").divisor(),
  "the divisor of a constant": cusp.element("2").divisor(),
  "a canonical divisor": cusp.canonicalDivisor(),
  "the zero divisor": cusp.divisor(),
  "a model that is not monic, with reserved names": renamed.element("in/(deg + α)").divisor(),
  "a line": functionField(GF(7), "(x^2 + 1) y = x^3").element("y + 1").divisor(),
  "a larger constant field": functionField(GF(3), "y^2 + x^2").element("y + 1").divisor(),
  "a tower of function fields": functionField(GF(4), "y^2 + y = x^2/(x + 1), z^2 + z = y^2/(y + 1)")
    .element("z + x")
    .divisor(),
  "a projective curve": functionField(GF(2), "x^3 y + y^3 z + z^3 x").element("(x + y)/z").divisor(),
  "a number field": integers("t^2 + 5").ideal("(t + 1)/4").factor(),
  "a number field that is not monic": integers("2x^3 + x/3 + 5").ideal("6/(x + 1)").factor(),
  "a tower": integers(["x^2 - 2", "y^2 - x - 2", "z^2 + y"]).ideal("(z + x + 1)/6").factor(),
  "a tower with a linear step, and not triangular": integers("x*y = 3, 2x + y = z, z = 1")
    .ideal("y/2")
    .factor(),
  "the rationals as a number field": integers("2x - 3").ideal("4x/5").factor(),
};
const lines = (name, format) => RESULTS[name].format(format).split("\n");

describe("text and LaTeX", () => {
  test("a negative exponent, and what lies below a prime", () => {
    expect(lines("a number field", "text")).toEqual([
      "a = p1⁻³·p2",
      "  p1 = ⟨2, t + 1⟩  degree 1, ramification 2, above 2",
      "  p2 = ⟨3, t + 1⟩  degree 1, ramification 1, above 3",
    ]);
  });

  test.each([
    ["a fractional ideal", "a = p1⁻²·p2", "\\mathfrak{a} &= \\mathfrak{p}_{1}^{-2} \\mathfrak{p}_{2}, \\\\"],
    [
      "a radical decomposition",
      "a = g(-2)⁻²·g1",
      "\\mathfrak{a} &= \\mathfrak{g}_{-2}^{-2} \\mathfrak{g}_{1}, \\\\",
    ],
    ["the infinite order", "a = p1⁻³", "\\mathfrak{a} &= \\mathfrak{p}_{1}^{-3}, \\\\"],
    ["the divisor of a function", "D = 2·P1 - P2 - P3", "D &= 2 P_{1} - P_{2} - P_{3}, \\\\"],
    ["the zero divisor", "D = 0", "D &= 0"],
  ])("%s", (name, text, latex) => {
    expect([lines(name, "text")[0], lines(name, "latex")[1].trim()]).toEqual([text, latex]);
  });

  test("an exponent of −1, and a sum that starts with a pole", () => {
    expect(String(cusp.maximalOrder().ideal("x/y").factor())).toMatch(/^a = p1⁻¹\n/);
    expect(String(cusp.element("x/y").divisor())).toMatch(/^D = -P1 \+ P2\n.*above x\n.*above 1\/x$/);
  });
});

describe("scripts", () => {
  test.runIf(hasSage)("each multiplies back in Sage", () => expectSageVerdicts(RESULTS), 120_000);

  test("Sage reads each place in its own order", () => {
    expect(lines("the divisor of a function", "sage").slice(1)).toEqual([
      "rational.<x> = FunctionField(field)",
      "base.<y> = rational[]",
      "ambient.<y> = rational.extension(y^2 + 4*x^3)",
      "maximal = ambient.maximal_order()",
      "infinite = ambient.maximal_order_infinite()",
      "factors = [",
      "  (maximal.ideal([x, y/x]), 2),",
      "  (maximal.ideal([x + 4, y + 4]), -1),",
      "  (infinite.ideal([1/x, y/x^2]), -1)",
      "]",
      "divisor = sum([exponent * part.divisor() for part, exponent in factors], ambient(1).divisor())",
      "print(divisor == ambient((y + x)/(x + 4)).divisor())",
    ]);
  });

  test("Magma gets the equation as a polynomial in y alone", () => {
    expect(lines("the infinite order", "magma")).toEqual([
      "field := GF(5);",
      "rational<x> := RationalFunctionField(field);",
      "base<y> := PolynomialRing(rational);",
      "ambient<y> := FunctionField(y^2 + 4*x^3);",
      "maximal := MaximalOrderFinite(ambient);",
      "infinite := MaximalOrderInfinite(ambient);",
      "span := func<order, items | &+[(ambient ! item) * order : item in items]>;",
      "factors := [*",
      "  <span(infinite, [* 1/x, y/x^2 *]), -3>",
      "*];",
      "given := span(infinite, [* x, y *]);",
      "&*([span(infinite, [* 1 *])] cat [pair[1]^pair[2] : pair in factors]) eq given;",
    ]);
  });

  test.each(Object.keys(RESULTS))("Singular cannot express %s", (name) => {
    expectRefusal(() => RESULTS[name].format("singular"), "UNSUPPORTED", /Singular/);
  });

  test.each([
    ["sage", 2, "y^2 = x^3 + x", /inseparable/],
    ["magma", 3, "y^6 + x y^3 = x^2 + 1", /inseparable/],
    ["sage", "2^31 - 1", "y^2 = x^3", /2\^29/],
  ])("%s cannot express an order over GF(%s) of %s", (format, q, curve, message) => {
    expectRefusal(
      () => functionField(GF(q), curve).element("x").divisor().format(format),
      "UNSUPPORTED",
      message,
    );
  });
});
