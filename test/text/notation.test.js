import { describe, expect, test } from "vitest";
import { rationalScalars as QQ } from "../../src/rational/scalars.js";
import { checkNames } from "../../src/text/names.js";
import { printPolynomial } from "../../src/text/print.js";
import {
  readEquation,
  readGenerators,
  readInteger,
  readIntegers,
  readPolynomial,
} from "../../src/text/read.js";
import { EQUATIONS, LISTS, POLYNOMIALS } from "./pasted.js";
import { refusal } from "./refusal.js";

const tex = String.raw;
const XY = checkNames(undefined, 2, undefined);

const reprint = (text, names = XY, notation = "text") =>
  printPolynomial(readPolynomial(text, QQ, names), QQ, names, notation);
const generators = (text) => readGenerators(text, QQ, XY).map((terms) => printPolynomial(terms, QQ, XY));

describe("ordinary input", () => {
  test.each(POLYNOMIALS)("%j", (text, printed) => {
    expect(reprint(text)).toBe(printed);
    expect(generators(text)).toEqual([printed]);
  });

  test.each(EQUATIONS)("%j", (text) => {
    expect(printPolynomial(readEquation(text, QQ, XY), QQ, XY)).toBe("y^2 - x^3 - 1");
  });

  test.each(LISTS)("%j", (text) => expect(generators(text)).toEqual(["x^2 + 1", "y - x"]));

  test.each(["[]", "( )", "<>", "ideal()"])("%j lists nothing", (text) =>
    expect(generators(text)).toEqual([]),
  );

  test("the variables after a basis of one polynomial are no generators", () => {
    expect(generators("GroebnerBasis([x + 1], x, y)")).toEqual(["x + 1"]);
  });

  test("a leading bracket may belong to a generator", () => {
    expect(generators("(x + 1)^2, (y)x")).toEqual(["x^2 + 2*x + 1", "x*y"]);
    expect(generators(tex`(2\,x)\,y`)).toEqual(["2*x*y"]);
  });

  test("a line break inside a product is read where it cannot separate generators", () => {
    expect(reprint("2x\ny")).toBe("2*x*y");
    expect(generators("2x\ny, x")).toEqual(["2*x*y", "x"]);
    expect(generators("(x + 1)\n(x - 1)")).toEqual(["x^2 - 1"]);
  });

  test("integers", () => {
    expect(readInteger("2^64 + 1")).toBe(18446744073709551617n);
    expect(readIntegers("(12, -6/4*2, 2³)")).toEqual([12n, -3n, 8n]);
  });
});

describe("names", () => {
  test.each([
    [["x", "x2"], "x2 + x3", "x2 + x^3"],
    [["x", "X"], "X + 2x + 𝑋", "2*X + 2*x"],
    [["T", "W"], "t2w", "T^2*W"],
    [["x", "xy"], "xyx", "x*xy"],
    [["x1", "x2"], "x1x2 + x_1^2 + x_{2} + x₁", "x1*x2 + x2 + x1^2 + x1"],
    [["alpha", "β"], tex`\alpha\beta + α^2 + beta`, "alpha*β + β + alpha^2"],
    [["p", "i"], "Poly(p*i, p) + P", "p*i + p"],
    ["t, w", "w - t", "w - t"],
  ])("%j: %j", (variables, text, printed) => {
    expect(reprint(text, checkNames(variables, 2, undefined))).toBe(printed);
  });

  test.each([
    [["x", "y"], tex`-\frac{3}{2} x^{12} y + y - 1`],
    [["z2", "theta"], tex`-\frac{3}{2} z_{2}^{12} \theta + \theta - 1`],
    [["u_v_w", "ω"], tex`-\frac{3}{2} \mathit{u\_v\_w}^{12} \omega + \omega - 1`],
  ])("%j in LaTeX", (variables, latex) => {
    const names = checkNames(variables, 2, undefined);
    const [x, y] = variables;
    expect(reprint(`-3/2*${x}^12*${y} + ${y} - 1`, names, "latex")).toBe(latex);
    expect(reprint(latex, names, "latex")).toBe(latex);
  });

  test.each([[["x"]], [["x", "x"]], [["x", "a"]], [["x", "2y"]], [["x", "y z"]], [["x", 1]], [null], [""]])(
    "%j are refused",
    (variables) => expect(refusal(() => checkNames(variables, 2, "a")).code).toBe("BAD_REQUEST"),
  );

  test("digits after a name that ends in one are no exponent", () => {
    const names = checkNames(["x1", "x2"], 2, undefined);
    expect(refusal(() => reprint("x12", names)).message).toContain("unknown name");
  });

  test("a change of case that fits two names is refused", () => {
    const names = checkNames(["ab", "AB"], 2, undefined);
    expect(refusal(() => reprint("Ab", names)).message).toContain('unknown name "Ab"');
  });
});

describe("a refusal gives the place and the cause", () => {
  // The bar marks the place.
  test.each([
    ["|", "but the text ends"],
    ["x +|", "expected a number, a name"],
    ["x + |* y", 'but found "*"'],
    ["(x + 1|", 'expected an operator or ")"'],
    ["(x + 1|]", 'expected an operator or ")"'],
    ["x + 1|)", "expected an operator or the end"],
    ["<x, y|", '"," or ">"'],
    ["x,|, y", "expected a number"],
    ["x + |z", 'unknown name "z": expected x or y'],
    ["|z = x^2", 'unknown name "z"'],
    ["x + |a", "has a generator"],
    ["|sin(x)", 'unknown name "sin"'],
    [tex`|\sqrt{x}`, tex`but found "\sqrt"`],
    ["x |% 13", 'but found "%"'],
    ["x |over 2", "over"],
    ["x|\0", "U+0000"],
    ["x|\ud800", "U+D800"],
    ["x + 0|.5", "decimal"],
    ["x + 0|,5", "part of a number"],
    ["x + 1|,000", "part of a number"],
    ["x + 1|e5", "e5"],
    ["y2 + |0x2", "a hexadecimal number or a power"],
    ["1//2|x", "part of the divisor"],
    ["Mod(1, |101)*x", "another field"],
    ["Mod(x, |x^2 + 1)", "another field"],
    ["[x + 1, 1|; x + 6, 1]", "matrix"],
    ["x |: y", "expected an operator"],
    ["Poly(x|, y + 1)", "expected an operator"],
    ["GroebnerBasis([x], x|, [y + 1])", "expected an operator"],
    ["Ideal (x) of Polynomial Ring in x, y over Rational Field|, y + 1", "after one list"],
    ["Ideal (x) of Polynomial Ring in x, y over Rational Field\n|xy", "after one list"],
    ["Ideal (x) of Order in Function field in y defined by y^2 + x|, y + 1", "after one list"],
    ["Ideal (x) of Order in Function field in y defined by y^2 + x\n|-y + 1", "after one list"],
    ["Ideal (x) of Quotient of R by the ideal (y^2 - x) |+ y", "after one list"],
    ["|Maximal ideal x + 1 of the curve defined by y^2 - x", "unknown name"],
    ["|Factor x + 1 of the curve defined by y^2 - x", "unknown name"],
    ["|Ideal of O\nBasis:\n[x x + 1]\n[0 x]", "unknown name"],
    ["Place (x, y) |+ Place (x + 1, y)", "arithmetic on ideals"],
    ["x + 1 |2", "a factor or an exponent"],
    ["x |2", "a factor or an exponent"],
    ["(x + 1)|2", "a factor or an exponent"],
    ["x|1 + x2", "unknown name"],
    ["x/2|y", "part of the divisor"],
    ["1/2|(x + 1)", "part of the divisor"],
    ["x^2|^3", "power of a power"],
    ["x2|^3", "power of a power"],
    ["x²|^3", "power of a power"],
    ["|x^-1", "no polynomial"],
    ["1/|(x + 1)", "no polynomial"],
    ["x/|(1 - 1)", "not zero"],
    ["x^|y", "an integer as the exponent"],
    ["x^(|y + 1)", "an integer as the exponent"],
    ["x^|(1/2)", "found a fraction"],
    ["x^2 + 1\n|y + 3", "a new generator"],
    [tex`x - \\ |- y`, "one sign or two"],
    ["     |2\nx  + 1", "Macaulay2"],
    ["x = y |= 1", "expected an operator"],
    ["<x>|, <y>", "after one list"],
    ["<x, y>|^2", "arithmetic on ideals"],
    ["ideal(x) |* ideal(y)", "arithmetic on ideals"],
    ["Ideal (x) of Ring|, Ideal (y) of Ring", "after one list"],
  ])("%j", (marked, cause) => {
    const { code, position, message } = refusal(() => generators(marked.replace("|", "")));
    expect({ code, position }).toEqual({ code: "SYNTAX", position: marked.indexOf("|") });
    expect(message.split("\n")[0]).toContain(cause);
  });

  test("an element is no equation and no list", () => {
    expect(refusal(() => reprint("x = 1")).position).toBe(2);
    expect(refusal(() => reprint("x, y")).position).toBe(1);
  });

  test("a long text is shown around the fault", () => {
    const text = `${"x + ".repeat(100)}\n${"y + ".repeat(10)}w${" + 1".repeat(100)}`;
    expect(refusal(() => reprint(text)).message.split("\n")).toEqual([
      'unknown name "w": expected x or y, at line 2, column 41:',
      "  …+ y + y + y + y + y + y + y + w + 1 + 1 + 1 + 1 + 1 + 1 + 1 …",
      "                                 ^",
    ]);
  });
});
