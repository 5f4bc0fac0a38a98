/** Whatever the library prints, as text or as LaTeX, it reads. */
import { describe, expect, test } from "vitest";
import { coordinateRing, functionField, GF, numberField, polynomialRing, QQ } from "../../src/index.js";
import { readField, readRing, withWarnings, ZZ } from "../../src/index.js";
import { refusal } from "./refusal.js";

const prints = (value) => [String(value), value.toLatex()];

const CUSP = functionField(GF(5), "y^2 = x^3 + x^2");
const KLEIN = functionField(GF(8), "u1^3 beta + beta^3 + u1", { variables: "u1, beta" });

const TOWER = functionField(GF(4), "y^2 + y = x^2/(x + 1), z^2 + z = y^2/(y + 1)");
const PROJECTIVE = functionField(GF(7), "Projective Plane Curve over GF(7) defined by x^3*y + y^3*z + x*z^3");

/** A ring, and an element whose ideal has several primes. */
const RINGS = [
  [ZZ, "-360"],
  [polynomialRing(GF(9), { variable: "t" }), "(t + a)^2 (t^2 + a)"],
  [polynomialRing(QQ), "(2x - 1)^12 (x^2 + 1)"],
  [coordinateRing(GF(13), "y^2 = x^3 + x"), "x^3 (x + y + 1)"],
  [coordinateRing(GF(4), "x^2 + x = y^3", { variables: "y, x" }), "(y + a) x"],
  [coordinateRing(QQ, "alpha^2 + time^2 = 1", { variables: "alpha, time" }), "(5alpha - 3)(time - 1)"],
  [coordinateRing(GF(16, { generator: "omega" }), "y^2 + y = x^3 + omega"), "x (x + omega)"],
  [coordinateRing(GF(13), ["y^2 = x^2 + 1", "z^2 = x^2 + 2x + 5"]), "x (y + z)^2"],
  [CUSP.maximalOrder(), "y^11/(x + 2)"],
  [CUSP.infiniteOrder(), "y/x^3"],
  [TOWER.maximalOrder(), "z/(y + a)"],
  [PROJECTIVE.maximalOrder(), "x^2/y"],
  [KLEIN.maximalOrder(), "(u1 + a)/beta^2"],
  [numberField("x^2 + 5").maximalOrder(), "(x + 1)/10"],
  [numberField("2theta^3 - 3", { variable: "theta" }).maximalOrder(), "6/(theta + 1)"],
  [numberField("Q(sqrt(2), i)").maximalOrder(), "(3 + sqrt(2) i)/2"],
];

test.each([GF(2), GF(9), GF("2^255 - 19"), QQ])("the field %s", (k) => {
  for (const text of prints(k)) expect(readField(text).equals(k), text).toBe(true);
});

describe.each(RINGS)("in %s", (R, text) => {
  const a = R.ideal(text);

  test("the ring", () => {
    const heard = [];
    const field = R.functionField ?? R.numberField ?? R;
    const texts = R.isInfinite ? prints(R) : [...prints(R), ...prints(field)];
    for (const text of texts)
      expect(
        withWarnings(
          (w) => heard.push(w),
          () => readRing(text),
        ).equals(R),
        text,
      ).toBe(true);
    expect(heard).toEqual([]);
  });

  test("an element", () => {
    const f = R.element(text);
    for (const text of R === ZZ ? [String(f)] : prints(f)) expect(String(R.element(text))).toBe(String(f));
  });

  test("ideals, and their factorizations", () => {
    const primes = a.factor().map(({ prime }) => prime);
    for (const b of [a, primes[0], R.ideal(1)]) {
      const texts = [b, b.factor(), b.radicalDecomposition()].flatMap(prints);
      for (const text of [...texts, texts[2].replaceAll("\n", "\r\n")])
        expect(R.ideal(text).equals(b), text).toBe(true);
    }
    for (const text of prints(R.ideal(0))) expect(R.ideal(text).isZero()).toBe(true);
  });
});

test.each([GF(9), QQ])("a ring of polynomials over %s, and a primary decomposition", (k) => {
  const A = polynomialRing(k, { variables: "u, v, w1" });
  for (const text of prints(A)) expect(readRing(text).equals(A), text).toBe(true);
  const a = A.ideal("u^2 (u + 1), v^2 - u v, w1^2 - u w1");
  for (const text of [a, a.primaryDecomposition()].flatMap(prints))
    expect(A.ideal(text).equals(a), text).toBe(true);
});

test("each constructor takes the print of what it makes", () => {
  const R = coordinateRing(GF(5), "v^2 = u^3 + u", { variables: "u, v" });
  for (const curve of [...prints(R), R.equation]) {
    expect(coordinateRing(GF(5), curve).equals(R)).toBe(true);
    expect(String(functionField(GF(5), curve))).toBe("GF(5)(u)[v]/⟨v^2 + 4*u^3 + 4*u⟩");
  }
  for (const text of [KLEIN, KLEIN.maximalOrder()].flatMap(prints))
    expect(functionField(GF(8), text).equals(KLEIN)).toBe(true);
  const K = numberField("t^2 + 5");
  for (const text of [K, K.maximalOrder()].flatMap(prints))
    expect(numberField(text).equals(K), text).toBe(true);
  expect(refusal(() => coordinateRing(GF(7), R.equation)).code).toBe("BAD_REQUEST");
});

describe("a divisor", () => {
  test.each([
    [CUSP, "y^11/(x + 2)"],
    [CUSP, "3"],
    [TOWER, "z"],
    [KLEIN, "(u1 + a)/beta^2"],
  ])("on %s, of %s", (K, f) => {
    const D = K.element(f).divisor();
    for (const text of prints(D)) expect(K.divisor(text).equals(D), text).toBe(true);
    for (const { place } of D)
      for (const text of prints(place)) expect(K.divisor(text).equals(place), text).toBe(true);
  });

  test("may name projective points, those at infinity too", () => {
    // The line Z = 0 meets X³Y + Y³Z + Z³X in 3(0 : 1 : 0) + (1 : 0 : 0), and X = 0 in 3(0 : 0 : 1) + (0 : 1 : 0).
    const D = KLEIN.divisor("3*(0 : 0 : a) - 2*(0:1:0) - point(a^2 : 0 : 0)");
    expect(D.equals(KLEIN.element("u1").divisor())).toBe(true);
    expect(
      PROJECTIVE.divisor("3(0 : 0 : 1) - 2(0 : 1 : 0) - (1 : 0 : 0)").equals(
        PROJECTIVE.element("x/z").divisor(),
      ),
    ).toBe(true);
    expect(refusal(() => PROJECTIVE.divisor("(0 : 1)")).message).toContain("2 with commas, or 3 with colons");
    expect(CUSP.divisor("(1 : 0 : 4)").equals(CUSP.divisor("point(-1, 0)"))).toBe(true);
  });

  test.each([
    ["(0 : 0 : 1)", "2 places lie there"],
    ["(1 : 1 : 1)", "no place lies there"],
    ["(0 : 0 : 0)", "no place lies there"],
    ["(0 : 1)", "3 with colons"],
    ["(x : 1 : 0)", "expected constants"],
    ["D = P1 - P2\n  P1 = ⟨x + 1, y⟩", "a line that defines P2"],
    ["D = P1²\n  P1 = ⟨x + 1, y⟩", "a sum of multiples"],
    ["D = P1\n  P1 = ⟨x + 1, y⟩\n+ infinity", "expected a line such as"],
  ])("%j is refused", (text, words) => expect(refusal(() => CUSP.divisor(text)).message).toContain(words));

  test("class", () => {
    const J = KLEIN.jacobian();
    for (const c of [J.zero, J.classOf("2(0 : 0 : 1) - (0 : 1 : 0) - (1 : 0 : 0)")])
      for (const text of prints(c)) expect(J.classOf(text).equals(c), text).toBe(true);
  });

  test("is no ideal", () => {
    expect(refusal(() => CUSP.maximalOrder().ideal(String(CUSP.element("x").divisor()))).code).toBe(
      "BAD_REQUEST",
    );
  });
});
