/** Fields and curves as people and other systems define them. */
import { describe, expect, test } from "vitest";
import { functionField, GF, numberField, readField } from "../../src/index.js";
import { definingTower } from "../../src/text/number-field.js";
import { printVectorTerms } from "../../src/text/print.js";
import { namesOfSystem, readSystem } from "../../src/text/systems.js";
import { SPACE_CURVES } from "./pasted.js";
import { refusal } from "./refusal.js";
import { over } from "./scalars.js";

const tex = String.raw;
const [QQ] = over("QQ");

test.each([
  ["residue_ring(ZZ, 11)", "GF(11)"],
  ["R, _ = residue_field(ZZ, ZZ(11))", "GF(11)"],
  ["ResidueRing(ZZ, 2^5 - 1; cached = false)[1]", "GF(31)"],
  ["Integers modulo 11", "GF(11)"],
  ["Residue class ring of integers modulo 11", "GF(11)"],
  ["Native.GF(11)", "GF(11)"],
  ["GF(ZZ(11))", "GF(11)"],
  ["Finite field F_11", "GF(11)"],
  ["Galois field with characteristic 11", "GF(11)"],
  ["K, o = finite_field(ZZ(3), 2, :o)", "GF(3^2)"],
  ["Finite field of degree 2\n  over GF(3)", "GF(3^2)"],
  ["Finite field of degree 2 over prime field of characteristic 3", "GF(3^2)"],
  ["rational_field()", "QQ"],
])("the field %j", (text, printed) => expect(String(readField(text))).toBe(printed));

test("a fault in a field has its place in the text as written", () => {
  expect(refusal(() => readField("GF(9"))).toMatchObject({
    code: "BAD_FIELD",
    position: 4,
    message: expect.stringContaining("column 5:\n  GF(9\n"),
  });
  expect(refusal(() => readField("F_3[t]/(t^2 + ?)")).position).toBe(14);
  expect(refusal(() => readField("residue_ring(ZZ, 9)")).message).toContain("no field");
});

test.each([
  ["Q(sqrt(-5))", "x^2 + 5", "1 + sqrt(-5)", "x + 1"],
  ["ℚ(√−5)", "x^2 + 5", "2√−5", "2*x"],
  [tex`$\mathbb{Q}\left(\sqrt{3/2}\right)$`, "2*x^2 - 3", tex`\sqrt{3/2}^3`, "3/2*x"],
  ["Q(2^(1/3))", "x^3 - 2", "cbrt(2)^2", "x^2"],
  ["QQ(i)", "i^2 + 1", "(1 + i)^2", "2*i"],
  [tex`\Bold{Q}(\zeta_{12})`, "zeta12^4 - zeta12^2 + 1", tex`\zeta_{12}^6`, "-1"],
  ["cyclotomic_field(5)", "zeta5^4 + zeta5^3 + zeta5^2 + zeta5 + 1", "z_5^6", "zeta5"],
  ["Cyclotomic Field of order 3 and degree 2", "zeta3^2 + zeta3 + 1", "zeta3^4", "zeta3"],
  ["K.<s> = QuadraticField(-5)", "s^2 + 5", "s^2", "-5"],
  ["Imaginary quadratic field defined by x^2 + 5", "x^2 + 5", "sqrt(-5) + 1", "x + 1"],
  ["Number field with defining polynomial x^2 + 5\n  over rational field", "x^2 + 5", "_a + 1", "x + 1"],
  ['K, b = number_field(x^2 + 5, "b"; cached = false)', "b^2 + 5", "1//2*b", "1/2*b"],
])("the number field %j", (text, polynomial, element, printed) => {
  const K = numberField(text);
  expect([K.polynomial, String(K.element(element))]).toEqual([polynomial, printed]);
});

test.each([
  ["Q(sqrt(4))", "BAD_FIELD"],
  ["Q(zeta_100000)", "LIMIT"],
  ["Z[sqrt(-5)]", "BAD_FIELD"],
  ["Q(pi)", "SYNTAX"],
  ["QQ[x]/⟨x^2 + 5⟩ + 1", "SYNTAX"],
])("the number field %j is refused", (text, code) =>
  expect(refusal(() => numberField(text)).code).toBe(code),
);

test.each([
  "<3, _a + 1>\nNorm: 3\nMinimum: 3\ntwo normal wrt: 3",
  "Ideal of maximal order of number field of degree 2 over QQ\n  of norm 3\n  of minimum 3\nwith 2-normal generators [3, _a + 1]",
])("Hecke's ideal %j", (text) => {
  expect(String(numberField("x^2 + 5").maximalOrder().ideal(text))).toBe("⟨3, x + 1⟩");
});

test("Oscar's o is the generator of a finite field, and only as a whole word", () => {
  const K = functionField(GF(9), "y^2 = x^3 + o over Finite Field of size 9");
  expect(K.equation).toBe("y^2 + 2*x^3 + 2*a");
  expect(refusal(() => K.element("_a")).code).toBe("SYNTAX");
});

test.each([
  [["x^2 + 5", "y^2 + 1"], "x^2 + 5, y^2 + 1"],
  ["s^2 = 2, t^2 = s + 2", "s^2 - 2, t^2 - s - 2"],
  ["x^2 = 2\ny^2 = x + 2", "x^2 - 2, y^2 - x - 2"],
  ["QQ[u, v]/⟨u^2 + 5, v^2 - u⟩", "u^2 + 5, v^2 - u"],
  ["Q(sqrt(2), i)", "x^2 - 2, i^2 + 1"],
  ["K.<a, b> = NumberField([x^2 + 1, x^2 + 5])", "a^2 + 1, b^2 + 5"],
])("the tower %j", (texts, printed) => {
  const { names, equations } = definingTower(texts);
  expect(equations.map((f) => printVectorTerms(f, QQ, names)).join(", ")).toBe(printed);
});

test.each(["t^2 + 5", "(t + 1)(t + 2) + 1", "Poly(x^2 + 5, x)", "Q(i)", "NumberField(x^2 + 5, 'b')"])(
  "%j is no tower",
  (text) => {
    expect(definingTower(text)).toBeUndefined();
  },
);

describe("a plane equation with denominators", () => {
  test.each([
    ["y^2 + y = x + 1/x", "x*y^2 + x*y + 4*x^2 + 4"],
    ["y^2 = 1/(x^2 - 1) + 1/(x - 1)", "x^2*y^2 + 4*y^2 + 4*x + 3"],
    ["x = 1/(y^2 - 1) + 1/(y - 1)", "x*y^2 + 4*y + 4*x + 3"],
    ["(y^2 - x^2)^2/(y - x) = (y^2 - x^2)(y + x) + (y^3 - x)/(y + x)", "y^3 + 4*x"],
    ["(x y^2 - x^3)/(y - x)/(x^2 + x) = x", "y + 4*x^2"],
    ["Function field in y defined by y^2 + (4*x^2 + 4)/x", "x*y^2 + 4*x^2 + 4"],
  ])("%s gains no component", (text, equation) => expect(functionField(GF(5), text).equation).toBe(equation));

  test.each(["y/y = 1", "(y^2 - x^2)/x", "1/y"])("%s is refused", (text) => {
    expect(refusal(() => functionField(GF(5), text)).code).toBe("BAD_CURVE");
  });
});

describe("several variables", () => {
  function read(text, form) {
    const names = namesOfSystem(text, undefined, undefined, 2);
    const usual = { ...names, variables: ["x", "y", "z"] };
    return [
      names.variables.join(),
      ...readSystem(text, QQ, names, form).map((f) => printVectorTerms(f, QQ, usual)),
    ];
  }

  test.each(SPACE_CURVES)("in %s: %j", (variables, text) => {
    expect(read(text, "equations")).toEqual([variables, "y - x^2", "z - x*y"]);
    for (const copied of [
      text.replaceAll("\n", "\r\n"),
      text.replaceAll("\n", "\r").replaceAll(" ", "\u00a0"),
    ])
      expect(read(copied, "equations")).toEqual(read(text, "equations"));
  });

  test.each(["x[1]=2\nx[2]=x[1]", "_[1]=x(1)-2\n_[2]=x(2)-x(1)"])(
    "an index before an equals sign is a variable only if it is named so: %j",
    (text) => {
      const names = namesOfSystem(text, "x(1..2)", undefined, 2);
      const system = readSystem(text.replace("2\nx", "2,\nx"), QQ, names);
      expect(system.map((f) => printVectorTerms(f, QQ, names))).toEqual(["x1 - 2", "x2 - x1"]);
    },
  );

  test("lines that may be one equation or two are refused", () => {
    expect(refusal(() => read("y - x^2\nz - x*y", "equations")).message).toContain("new generator");
  });
});
