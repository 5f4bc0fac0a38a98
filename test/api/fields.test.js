import { describe, expect, test } from "vitest";
import { selectBackend } from "../../src/backend/backend.js";
import { GF, readField } from "../../src/api/field/construct.js";
import { QQ } from "../../src/api/field/field.js";
import { FiniteScalars } from "../../src/finite/scalars.js";
import { isPrime } from "../../src/integers/primality.js";
import { Polynomials } from "../../src/finite/univariate.js";
import { printPolynomial } from "../../src/text/print.js";
import { readPolynomial } from "../../src/text/read.js";
import { refusal } from "../text/refusal.js";
import { over } from "../text/scalars.js";

const tex = String.raw;

describe("spellings", () => {
  test.each([
    ...[
      13,
      13n,
      " 13 ",
      "13^1",
      "2^4 - 3",
      "GF(13)",
      "gf 13",
      "F13",
      "F_13",
      "Fp(13)",
      "𝔽₁₃",
      tex`$\FF_{13}$`,
    ],
    ...["Z/13", "ZZ/13", "ℤ/13ℤ", "Z/(13)", "Z_13", "Zmod(13)", "Integers(13)", tex`\mathbb{Z}/13\mathbb{Z}`],
    ...["Finite Field of size 13", "Ring of integers modulo 13", "FiniteField(13);", "mod 13", "p = 13"],
    ...[
      "0xd",
      "galois.GF(13)",
      "Prime field of characteristic 13",
      "// coefficients: ZZ/13",
      "F_13[t]/(t + 1)",
    ],
  ])("%s is GF(13)", (text) => expect(String(readField(text))).toBe("GF(13)"));

  test.each([
    ...[9, "3^2", "3²", "GF(9)", "GF(3**2)", "GF(3, 2)", "GF(9, 'a')", "F_{3^2}", "GaloisField(9)"],
    ...["GF((3, 2))", "finite_field(3, 2)", "Finite field of degree 2 and characteristic 3", "ZZ/9[a]"],
    ...["Finite field of degree 2 over GF(3)", "// coefficients: ZZ/3[a]/(a2-a-1)"],
    ...[tex`\mathbb{F}_{9}`, tex`\mathbb F_9`, tex`\Bold{F}_{3^{2}}`, tex`\mathrm{GF}\left(9\right)`],
  ])("%s is GF(9)", (text) => {
    const expected = { order: 9n, characteristic: 3n, degree: 2, generator: "a", modulus: "a^2 + 2*a + 2" };
    expect({ ...readField(text) }).toEqual(expected);
  });

  test.each([
    "Finite Field in t of size 3^2",
    "K.<t> = GF(9)",
    "K<t> := GF(3, 2);",
    "GF(9, name='t')",
    "GF(9, Variable => t)",
    "GF(9, 't', modulus=x^2 - x - 1)",
    "GF((3, 2), 't', modulus=[2, -1, 1])",
    'K, t = finite_field(3, 2, "t")',
    "finite_field(3, 2, :t)",
    `GF(3**2, name="t", irreducible_poly="x^2 + 2x + 2")`,
    tex`\mathbb{F}_3[t]/(t^2 + 2t + 2)`,
  ])("%s names the generator", (text) => expect(readField(text).modulus).toBe("t^2 + 2*t + 2"));

  test.each(["QQ", "Q", "qq", "ℚ", tex`\mathbb{Q}`, "Rational Field", "Rationals()", QQ])(
    "%s is QQ",
    (text) => {
      expect(readField(text)).toBe(QQ);
    },
  );

  test("a field reads back from its own text", () => {
    const fields = [GF("2^255 - 19"), GF(9), GF(9, { modulus: "a^2 + 1" }), GF(9, { generator: "t" }), QQ];
    for (const [i, field] of fields.entries()) {
      const { field: text, ...options } = JSON.parse(JSON.stringify(field));
      for (const read of [readField(text, options), readField(field.toLatex(), options)]) {
        expect(fields.map((other) => other.equals(read))).toEqual(fields.map((_, j) => i === j));
      }
    }
  });
});

test.each([
  ["BAD_FIELD", "power of a prime", [0, 1, -7, 12, 36, "561", "2^4096 - 1", "1^99999999999"]],
  ["BAD_FIELD", "lost digits", [2 ** 61]],
  ["BAD_FIELD", "an integer", [2.5, NaN, Infinity, "13/2", "R", "F_p"]],
  ["BAD_FIELD", "is written as", ["", "GF(13", "13 17", "2^2^3", "(2, 8)", "ZZ"]],
  ["BAD_FIELD", "no field", ["Z/9", "Zmod(4)"]],
  ["BAD_FIELD", "ring of polynomials", ["GF(3)[x]", "QQ[a]/(a^2 + 5)"]],
  ["BAD_FIELD", "a prime field, a generator", ["ZZ/3[a]", "GF(9)[t]/(t^2 + 1)"]],
  ["LIMIT", "4096", ["GF(2)[t]/(t^999999 + t + 1)"]],
  ["BAD_FIELD", "a name in quotes", ["GF(9, impl='givaro')"]],
  ["LIMIT", "4096", ["2^99999999999", "2^4097", "GF(3, 99999999999)", "9".repeat(2000), 1n << 100_000_000n]],
  ["BAD_REQUEST", "a number, a bigint or text", [undefined, null, {}, [13]]],
])("%s: %s", (code, cause, fields) => {
  for (const field of fields) {
    expect(refusal(() => readField(field))).toMatchObject({ code, message: expect.stringContaining(cause) });
  }
});

describe("a given modulus", () => {
  test.each([
    "a^2 + 1",
    "x² + 1",
    "T2+1",
    "2a^2 - 1",
    "a^2 = -1",
    "f(t) = t^2 + 1",
    tex`\alpha^{2} + 1`,
    "z2^2 + 1",
    "Mod(1, 3)*x^2 + Mod(1, 3)",
  ])("%s", (modulus) => expect(GF(9, { modulus }).modulus).toBe("a^2 + 1"));

  test.each([
    [25, { modulus: "a^2 + 1" }, "BAD_FIELD", "reducible"],
    [16, { modulus: "(a^2 + a + 1)^2" }, "BAD_FIELD", "reducible"],
    [27, { modulus: "a^2 + 1" }, "BAD_FIELD", "its degree is 2"],
    [9, { modulus: "3a^2" }, "BAD_FIELD", "it is zero"],
    [3, { modulus: "a^2 + 1" }, "BAD_FIELD", "degree 1"],
    ["QQ", { modulus: "a^2 + 1" }, "BAD_FIELD", "no modulus"],
    [9, { modulus: "a^2 + x" }, "SYNTAX", '"x"'],
    [9, { modulus: 5 }, "BAD_REQUEST", "text"],
    [9, { modulo: "a^2 + 1" }, "BAD_REQUEST", "modulo"],
    [9, { generator: "a b" }, "BAD_REQUEST", "cannot name"],
    ["GF(9, 't')", { generator: "u" }, "BAD_REQUEST", "different generator"],
  ])("%s with %j is refused", (field, options, code, cause) => {
    expect(refusal(() => readField(field, options))).toMatchObject({
      code,
      message: expect.stringContaining(cause),
    });
  });

  test.each(["2^21", "2^64", "3^13", "1031^2", "(2^255 - 19)^6"])(
    "%s offers one for one that is missing, reducible or too short",
    (order) => {
      const degree = /\d+$/.exec(order)[0];
      for (const given of [undefined, `t^${degree}`, "t + 1"]) {
        const { code, message } = refusal(() => GF(order, { modulus: given, generator: "t" }));
        const [, modulus] = /"(.*)"$/.exec(message);
        expect(code).toBe("BAD_FIELD");
        expect(GF(order, { modulus, generator: "t" }).modulus).toBe(modulus);
      }
    },
  );
});

test("coefficients of an extension field are read and printed", () => {
  const F9 = over(9);
  const reprint = (text, notation) => printPolynomial(readPolynomial(text, ...F9), ...F9, notation);
  expect(reprint("a^2 xy + ax + a2")).toBe("(a + 1)*x*y + a*x + a + 1");
  expect(reprint("y/a - Ax + a^-8 x^2")).toBe("(a + 2)*y + x^2 + 2*a*x");
  expect(reprint("a^2 x^2 - a", "latex")).toBe("(a + 1) x^{2} + 2 a");
  expect(refusal(() => reprint("1/2a")).message).toContain("part of the divisor");
  expect(refusal(() => reprint("x/3")).message).toContain("not zero in this field");
});

test("each default modulus is primitive, and compatible with those of its subfields", () => {
  const divisors = (n) => {
    const low = Array.from({ length: Math.sqrt(n) }, (_, i) => i + 1).filter((d) => n % d === 0);
    return [...low, ...low.map((d) => n / d)];
  };
  const primeDivisors = (n) => divisors(n).filter((d) => isPrime(BigInt(d)));
  const generates = (F, g, units) =>
    [1, ...primeDivisors(units)].every(
      (r) => F.isZero(F.add(F.power(g, BigInt(units / r)), F.integer(-1))) === (r === 1),
    );
  let count = 0;
  for (let p = 2; p <= 1024; p++) {
    for (let k = 2; isPrime(BigInt(p)) && p ** k <= 2 ** 20; k++, count++) {
      const F = new FiniteScalars(new Polynomials(GF(p ** k).spec, selectBackend()));
      expect(generates(F, F.generator, p ** k - 1)).toBe(true);
      let leastRoot = 1;
      while (!generates(F, F.integer(leastRoot), p - 1)) leastRoot++;
      for (const d of divisors(k)) {
        const norm = F.power(F.generator, BigInt((p ** k - 1) / (p ** d - 1)));
        const modulus = GF(p ** d).spec.modulus ?? [-leastRoot, 1];
        const value = modulus.reduceRight(
          (sum, c) => F.add(F.multiply(sum, norm), F.integer(c)),
          F.integer(0),
        );
        expect(F.isZero(value), `GF(${p}^${d}) in GF(${p}^${k})`).toBe(true);
      }
    }
  }
  expect(count).toBe(242);
});
