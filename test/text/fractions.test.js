import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readFractions } from "../../src/text/fractions.js";
import { printPolynomial } from "../../src/text/print.js";
import { readPolynomial } from "../../src/text/read.js";
import { refusal } from "./refusal.js";
import { over } from "./scalars.js";

const printed = (text, ring, form = "list") =>
  readFractions(text, ...ring, form).map(({ numerator, denominator }) =>
    [numerator, denominator].map((terms) => printPolynomial(terms, ...ring)),
  );

describe("quotients", () => {
  test.each([
    ["x^2 + 1/2", [["x^2 + 1/2", "1"]]],
    ["y/(2x + 2)", [["1/2*y", "x + 1"]]],
    ["x^-1 + x^-3 + y/x^2", [["x*y + x^2 + 1", "x^3"]]],
    ["y/(x + 1) + 1/(x + 1) + x/(x + 1)^2", [["x*y + y + 2*x + 1", "x^2 + 2*x + 1"]]],
    ["\\frac{1}{1/y + 1}", [["y", "y + 1"]]],
    ["1/x - 1/x", [["0", "1"]]],
    [
      "(1/x, (x + y)^0)",
      [
        ["1", "x"],
        ["1", "1"],
      ],
    ],
  ])("%s", (text, expected) => expect(printed(text, over("QQ"))).toEqual(expected));

  test.each([
    ["x + y/(x - x)", "SYNTAX", 6],
    ["x + (13y)^-2", "SYNTAX", 4],
    ["1/(x + 1)^2000000", "LIMIT", 2],
  ])("%s is refused", (text, code, position) => {
    expect(refusal(() => printed(text, over("13")))).toMatchObject({ code, position });
  });

  test("a common denominator obeys the limits", () => {
    expect(refusal(() => printed("1/(x^600000 + 1) + 1/(x^600000 + 2)", over("13"))).code).toBe("LIMIT");
  });

  /** A formula, with its numerator and denominator by the school rules. */
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("x", "y", "2", "x + 1", "2x + 2", "x*y + x").map((f) => [f, f, "1"]),
      fc
        .tuple(tie("formula"), fc.constantFrom(..."+-*/"), tie("formula"))
        .map(([[f, a, b], sign, [g, c, d]]) => [
          `(${f}) ${sign} (${g})`,
          sign === "*"
            ? `(${a})(${c})`
            : sign === "/"
              ? `(${a})(${d})(${d})`
              : `(${a})(${d}) ${sign} (${b})(${c})`,
          sign === "/" ? `(${b})(${c})(${d})` : `(${b})(${d})`,
        ]),
      tie("formula").map(([f, a, b]) => [`(${f})^-2`, `(${b})^3`, `(${a})^2 (${b})`]),
    ),
  }));

  test.each(["3", "3^2", "QQ"])("agree with the school rules over %s", (field) => {
    const ring = over(field);
    const isZero = (text) => readPolynomial(text, ...ring).length === 0;
    const property = fc.property(formula, ([text, a, b]) => {
      if (isZero(b)) return refusal(() => printed(text, ring)).code === "SYNTAX";
      const [[c, d]] = printed(text, ring, "polynomial");
      return !isZero(d) && isZero(`(${a})(${d}) - (${b})(${c})`);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});
