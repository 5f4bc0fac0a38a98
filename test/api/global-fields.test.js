import { describe, expect, test } from "vitest";
import {
  GF,
  METHODS,
  QQ,
  ZZ,
  coordinateRing,
  functionField,
  numberField,
  polynomialRing,
  readFactorization,
} from "../../src/index.ts";
import { expectRefusal } from "../helpers/refusal.js";

const K = functionField(GF(7), "y^2 = x^3 + x^2");
const O = K.maximalOrder();
const E = functionField(GF(13), "y^2 = x^3 + x + 1");
const L = numberField("x^2 + 5");
const Z = L.maximalOrder();

describe("a function field", () => {
  test("has elements that print over a denominator in x", () => {
    const f = K.element("1/y");
    expect([f, f.pow(-2), f.norm(), f.add(1).trace(), f.div("2/x")].map(String)).toEqual([
      "y/(x^3 + x^2)",
      "x^3 + x^2",
      "6/(x^3 + x^2)",
      "2",
      "4*y/(x^2 + x)",
    ]);
    expect(f.toLatex()).toBe("\\frac{y}{x^{3} + x^{2}}");
    expect(K.element("y^1001").equals("y (x^3 + x^2)^500")).toBe(true);
  });

  test("has two orders", () => {
    const I = K.infiniteOrder();
    expect([O.basis(), O.discriminant(), I.basis(), I.discriminant()].map(String)).toEqual([
      "1,y/x",
      "x + 1",
      "1,y/x^2",
      "1/x",
    ]);
    const [{ prime }] = I.primesAbove("1/x");
    expect([String(prime), String(prime.below), prime.ramification, K.element("y").valuation(prime)]).toEqual(
      ["⟨1/x, y/x^2⟩", "1/x", 2, -3],
    );
    expect(O.primesAbove(polynomialRing(GF(7), { variable: "t" }).ideal("t")).length).toBe(2);
  });

  test("parts the branches of a node", () => {
    const branches = O.ideal("x, y")
      .factor()
      .map(({ prime }) => prime);
    expect(branches.map((P) => String(K.element("y/x").evaluate(P))).sort()).toEqual(["1", "6"]);
    expect(branches.map((P) => String(Object.values(P.point())))).toEqual(["0,0", "0,0"]);
    expect(String(branches[0].mul(branches[1]))).toBe("⟨x⟩");
  });

  test("has fractional ideals", () => {
    const a = O.ideal("y/x^2");
    expect([a.isIntegral(), String(a.denominator()), String(a.norm()), a.degree, a.isPrime()]).toEqual([
      false,
      "x",
      "(x + 1)/x^2",
      -1,
      false,
    ]);
    expect([a.contains("y/x"), a.contains(1), String(a.colon(1)), a.pow(-2).equals("x^2/(x + 1)")]).toEqual([
      true,
      false,
      "⟨x + 1, y⟩",
      true,
    ]);
    for (const method of METHODS) {
      const parts = a.radicalDecomposition({ method });
      expect([parts.map(({ ideal, exponent }) => `${ideal}^${exponent}`), parts.verify()]).toEqual([
        ["⟨x⟩^-1", "⟨x + 1, y⟩^1"],
        true,
      ]);
    }
  });

  test("has the three stages by either method", () => {
    const a = O.ideal("x^7 - x").radical();
    const [fast, intrinsic] = METHODS.map((method) =>
      a
        .distinctDegreeFactorization({ method })
        .map(({ ideal, degree }) => [
          String(ideal),
          ideal.equalDegreeFactorization(degree, { method }).map(String),
        ]),
    );
    expect(fast.map(([, primes]) => primes.length)).toEqual([7, 3]);
    expect(intrinsic).toEqual(fast);
  });

  test("has residue rings", () => {
    const a = O.ideal("x^2");
    expect([
      a.residueRingSize(),
      String(a.reduce("(y/x)^4")),
      String(a.powMod("y/x", 4)),
      String(a.reduce("1/(x + 1)")),
    ]).toEqual([2401n, "2*x + 1", "2*x + 1", "6*x + 1"]);
  });

  test("lists places lazily, over any field", () => {
    const [P] = functionField(GF("2^127 - 1"), "y^2 = x^3 + x^2").places(2);
    expect([P.degree, P.isPrime()]).toEqual([2, true]);
    expect([...functionField(GF("2^127 - 1"), "y^2 + x^2").places(1)]).toEqual([]);
    expect(functionField(GF("2^127 - 1"), "y^2 = x^3 + x^2").countPlaces(1)).toBe(2n ** 127n);
  });

  test("adds in the Jacobian", () => {
    const [P, ...others] = E.places(1);
    const infinity = others.at(-1);
    const D = E.divisor(P).sub(infinity);
    expect(String(Object.values(P.point()))).toBe("0,12");
    const [{ place }] = D.mul(2).reduce(infinity).zeros();
    expect(String(Object.values(place.point()))).toBe("10,6");
    expect(D.mul(E.classNumber() * 10n ** 12n).isPrincipal()).toBe(true);
    expect(D.mul(18).generator().divisor().equals(D.mul(18))).toBe(true);
  });

  test("reports progress, and can be stopped", () => {
    const hard = () => functionField(GF(31), "y^2 = x^9 + x + 1");
    const shares = [];
    functionField(GF(31), "y^2 = x^7 + x + 1").classNumber({ onProgress: ({ done }) => shares.push(done) });
    expect(shares.filter((done) => done > 0.1 && done < 0.9).length).toBeGreaterThan(1);
    expectRefusal(() => hard().classNumber({ timeoutMs: 1 }), "TIMEOUT", /1 ms/);
  });
});

describe("a number field", () => {
  test("factors ⟨6⟩ in Z[√−5]", () => {
    const shown = Z.ideal(6)
      .factor()
      .map(({ prime, exponent }) => [String(prime), prime.below, exponent]);
    expect(shown).toEqual([
      ["⟨3, x + 1⟩", 3n, 1],
      ["⟨3, x + 2⟩", 3n, 1],
      ["⟨2, x + 1⟩", 2n, 2],
    ]);
    expect(Z.primesAbove(ZZ.ideal(11)).at(0).prime.degree).toBe(2);
  });

  test("has norms, inverses and denominators", () => {
    const a = Z.ideal("2, x + 1");
    expect([a.norm(), String(a.inverse()), String(a.inverse().norm()), a.inverse().denominator()]).toEqual([
      2n,
      "⟨1, 1/2*x + 1/2⟩",
      "1/2",
      2n,
    ]);
    expect(
      [L.element("1/(x + 1)"), L.element("x + 1").norm(), L.element("x + 1").trace()].map(String),
    ).toEqual(["-1/6*x + 1/6", "6", "2"]);
  });

  test("has valuations of negative numbers", () => {
    expect([L.element(-96).valuation("2, x + 1"), numberField("128x^2 - 64x - 1").discriminant()]).toEqual([
      10,
      8n,
    ]);
  });

  test("takes any letter, and fractions", () => {
    expect(numberField("t^2/2 - 5/8").maximalOrder().basis().map(String)).toEqual(["1", "t + 1/2"]);
  });
});

test.each([
  ["an ideal", () => O.ideal("y/x^3").factor()],
  ["an ideal at infinity", () => K.infiniteOrder().ideal("y").factor()],
  ["a radical decomposition", () => Z.ideal("(x + 1)/4").radicalDecomposition()],
  ["the divisor of a function", () => K.element("y/(x + 2)").divisor()],
  ["any divisor", () => K.canonicalDivisor()],
])("%s is stored and read back", (_, make) => {
  const json = JSON.stringify(make());
  expect([JSON.stringify(readFactorization(json)), readFactorization(json).verify()]).toEqual([json, true]);
  const stored = JSON.parse(json);
  stored.factors[0].exponent *= 3;
  if (stored.ideal || stored.function) expect(readFactorization(stored).verify()).toBe(false);
});

test("a stored prime that is none fails to verify", () => {
  const stored = { ...Z.ideal(3).factor().toJSON(), factors: [{ generators: ["3"], exponent: 1 }] };
  expect(readFactorization(stored).verify()).toBe(false);
});

const [P] = E.places(1);
const REFUSALS = {
  BAD_CURVE: [
    ...[
      "y^2 - x^2",
      "x y^2 + x",
      "(y + x)^2",
      "y^3 + x^3 + 1",
      "y^6 - x^2",
      "y^3 + y + 1",
      "(y^2 - x)(y^2 - x - 1)",
      "y(y^2 + x)",
    ].map((curve) => [() => functionField(GF(3), curve), /reducible/]),
    [() => functionField(GF(9), "y^4 + (x^3 + x) y^2 + x^6 + x^2"), /reducible/],
    [() => functionField(GF(3), "x^2 + 3y"), /no term in y/],
  ],
  SINGULAR_CURVE: [[() => coordinateRing(GF(7), "y^2 = x^3"), /maximalOrder/]],
  BAD_FIELD: [
    [() => numberField("x^4 + 4"), /factor x\^2 [-+] 2\*x \+ 2/],
    [() => numberField("(x^2 + 1)^2"), /factor x\^2 \+ 1/],
    [() => numberField("7"), /constant/],
  ],
  SYNTAX: [
    [() => K.element("1/(y^2 - x^3 - x^2)"), /not zero/],
    [() => K.element("y/0"), /not zero/],
    [() => L.element("1/(x^2 + 5)"), /not zero/],
  ],
  ZERO_IDEAL: [
    [() => K.element(0).divisor(), /zero/],
    [() => O.ideal("y^2 - x^3 - x^2").inverse(), /zero/],
    [() => Z.ideal(6).div(0), /zero/],
  ],
  BAD_REQUEST: [
    [() => K.element("x").div("y^2 - x^3 - x^2"), /division by zero/],
    [() => L.element(0).inverse(), /division by zero/],
    [() => K.element("x").add(E.element("x")), /different ring/],
    [() => O.ideal("x").mul(K.infiniteOrder().ideal("x")), /different ring/],
    [() => K.element("x").valuation(P), /different ring/],
    [
      () =>
        O.ideal(
          "Ideal (1/x) of Maximal infinite order of Function field in y defined by y^2 + 6*x^3 + 6*x^2",
        ),
      /infinite order/,
    ],
    [
      () =>
        E.divisor(P)
          .sub([...E.places(1)][2])
          .mul(18e9 + 1)
          .generator(),
      /not principal/,
    ],
    [() => K.divisor(P), /different ring/],
    [() => K.canonicalDivisor().add(E.canonicalDivisor()), /different function field/],
    [() => K.divisor(O.ideal("x")), /not prime/],
    [() => O.ideal("x").below, /not prime/],
    [() => O.ideal("1/x").radical(), /integral/],
    [() => O.ideal("1/x").distinctDegreeFactorization(), /integral/],
    [() => O.ideal("x").reduce("1/x"), /poles/],
    [() => O.primesAbove("x^2"), /irreducible/],
    [() => K.infiniteOrder().primesAbove("x"), /1\/x/],
    [() => Z.primesAbove(6), /prime number/],
    [() => E.element("1/x").evaluate(P), /pole of order 1/],
    [() => E.divisor(P).generator(), /not principal/],
    [() => E.divisor(P).reduce(P), /degree 0/],
  ],
  UNSUPPORTED: [
    [() => functionField(QQ, "y^2 = x^3"), /finite field/],
    [() => functionField(GF(2), "y^2 = x^3").maximalOrder().discriminant(), /inseparable/],
    [() => Z.ideal(2).divisor(), /function field/],
    [() => ZZ.ideal(2).isSmooth(2), /degrees/],
    [() => ZZ.ideal(2).inverse(), /maximal order/],
  ],
  LIMIT: [
    [() => functionField(GF(2), "y^2000 + x"), /degree of the field/],
    [() => functionField(GF(2), "x^9000 y^1000 + y^999 + 1"), /degree/],
    [() => numberField("x^2000 + 2"), /degree of the field/],
    [() => functionField(GF("2^127 - 1"), "y^2 = x^5 + x + 1").lPolynomial(), /out of reach/],
    [() => K.element("y").pow(10 ** 7), /degree/],
    [() => L.element("x + 1").pow(10 ** 9), /bits/],
    [() => Z.ideal(3).pow(10 ** 9), /bits/],
    [
      () =>
        E.divisor(P)
          .mul(10 ** 7)
          .riemannRoch(),
      /dimension/,
    ],
    [() => E.divisor(P).mul(2n ** 60n), /degree/],
  ],
};

describe.each(Object.entries(REFUSALS))("%s", (code, cases) => {
  test.each(cases)("%s", (work, message) => expectRefusal(work, code, message));
});
