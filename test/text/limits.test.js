import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/support/limits.js";
import { readGenerators, readPolynomial } from "../../src/text/read.js";
import { watch } from "../../src/support/watch.js";
import { refusal } from "./refusal.js";
import { over } from "./scalars.js";

const nested = (depth, inner) => "(".repeat(depth) + inner + ")".repeat(depth);
const joined = (count, separator, item) => Array.from({ length: count }, (_, i) => item(i)).join(separator);

const fail = () => expect.unreachable("the text was multiplied out");
const inertOver = (scalars) => ({ __proto__: scalars, product: fail, multiply: fail, power: fail });

describe("over any field", () => {
  const [scalars, names] = over("13");

  test.each([
    ["an exponent past every number", `x^${"9".repeat(400)}`],
    ["a tower", "x^(9^(9^(9^9)))"],
    ["huge powers in an exponent", `x^(${joined(1000, " + ", () => "0*3^40000")})`],
    ["huge powers in nested exponents", `x^(${joined(1000, " + ", () => "1^(3^40000)")})`],
    ["a number", "1".repeat(LIMITS.digits + 1)],
    ["a superscript", `x${"²".repeat(LIMITS.digits + 1)}`],
    ["brackets", nested(LIMITS.nesting + 1, "x")],
    ["brackets in a list", nested(20_000, "x, y")],
    ["fractions", String.raw`\frac{1}{`.repeat(20_000)],
    ["exponents", "2^{".repeat(20_000)],
    ["calls", "Poly(".repeat(20_000)],
    ["a text", " ".repeat(LIMITS.textLength + 1)],
  ])("%s past the limit is refused before any product", (_, text) => {
    expect(refusal(() => readGenerators(text, inertOver(scalars), names)).code).toBe("LIMIT");
  });

  test("texts at the limits are read", () => {
    const read = (text) => readPolynomial(text, scalars, names).map(({ x, y }) => [x, y]);
    expect(read("x^1000000 + y^1000000")).toEqual([
      [0, 1e6],
      [1e6, 0],
    ]);
    expect(read(nested(LIMITS.nesting, "x"))).toEqual([[1, 0]]);
    expect(read(`${"-".repeat(100_000)}x`)).toEqual([[1, 0]]);
    expect(read("x".repeat(15_000) + " y".repeat(15_000))).toEqual([[15_000, 15_000]]);
    expect(read(joined(15_000, " + ", (i) => `x**${i}`))).toHaveLength(15_000);
  });
});

describe.each(["13", "QQ"])("over %s", (field) => {
  const [scalars, names] = over(field);
  const inert = inertOver(scalars);

  test.each([
    ["a degree", "x^1000001"],
    ["a degree of a product", "x^600000 * x^600000"],
    ["a power", "(x + y + 1)^100000"],
    ["a power of a power", "((x + y + 1)^9999)^9999"],
    ["a power after other work", "(x + y + 1)^200 + (x + 1)^9999999"],
    ["many products together", joined(3000, " + ", () => "((x + 1)^5000)^0")],
    ["many generators together", joined(3000, ", ", () => "(x + 1)^1000")],
    ["a dense form", joined(40, " + ", (i) => `x^999999*y^${i}`)],
    ["dense forms together", joined(40, ", ", () => "x^999999")],
  ])("%s past the limit is refused before any product", (_, text) => {
    expect(refusal(() => readGenerators(text, inert, names)).code).toBe("LIMIT");
  });

  test("a fault is found before any product", () => {
    expect(refusal(() => readGenerators("(x + y + 1)^200 +", inert, names)).code).toBe("SYNTAX");
  });

  test("a long name among options is refused without a search", () => {
    expect(refusal(() => readGenerators(`Poly(x, (${"z".repeat(500)} +`, inert, names)).code).toBe("SYNTAX");
  });

  test("a divisor that is zero is found before a large product", () => {
    const text = `(x + y + 1)^200/(${field === "QQ" ? "2 - 2" : field})`;
    expect(refusal(() => readGenerators(text, { __proto__: scalars, product: fail }, names)).code).toBe(
      "SYNTAX",
    );
  });

  test.each([
    ["a plain sum", joined(10_000, " + ", (i) => `x^${i}`)],
    ["a sum in LaTeX", joined(10_000, " + ", (i) => `x^{${i}}`)],
    ["a power", "(x + y + 1)^200"],
  ])("a time-out stops %s", (_, text) => {
    const read = () => watch({ timeoutMs: 0 }, () => readPolynomial(text, scalars, names));
    expect(refusal(read).code).toBe("TIMEOUT");
  });
});

test.each(["1234567", "0x1b2c3d4"])("a numeral that is read in pieces keeps its value: %s…", (start) => {
  const [text, ring] = [start + "9876501".repeat(50_000), over("65521")];
  expect(readPolynomial(text, ...ring)).toEqual(readPolynomial(String(BigInt(text) % 65521n), ...ring));
});

test("coefficients over the rationals are limited, and those of a finite field need not be", () => {
  for (const text of ["2^99999999999", "(x + 1)^100000", "(x/3)^999999"]) {
    expect(refusal(() => readPolynomial(text, ...over("QQ"))).code).toBe("LIMIT");
  }
  const F13 = over("13");
  expect(readPolynomial("2^(12^100 + 1)", ...F13)).toEqual(readPolynomial("2", ...F13));
  expect(readPolynomial("(x + 1)^(13^4)", ...F13)).toEqual(readPolynomial("x^28561 + 1", ...F13));
});
