import { describe, expect, test } from "vitest";
import * as dedekind from "../../src/index.ts";
import { Dice, summary } from "../helpers/planting.js";
import { expectRefusal } from "../helpers/refusal.js";

const { GF, ZZ, coordinateRing, polynomialRing } = dedekind;

describe("ZZ", () => {
  const factors = (n) =>
    ZZ.ideal(n)
      .factor()
      .map(({ prime, exponent }) => [prime.norm(), exponent]);

  test("agrees with trial division", () => {
    for (let n = 1; n < 600; n++) {
      const expected = [];
      for (let p = 2, rest = n; rest > 1; p++) {
        let exponent = 0;
        for (; rest % p === 0; rest /= p) exponent++;
        if (exponent > 0) expected.push([BigInt(p), exponent]);
      }
      expect(factors(-n)).toEqual(expected);
    }
  });

  test.each([
    [
      "2^67 - 1",
      [
        [193707721n, 1],
        [761838257287n, 1],
      ],
    ],
    [
      "16411 * 16417^2 * 16421^3",
      [
        [16411n, 1],
        [16417n, 2],
        [16421n, 3],
      ],
    ],
    [
      "2^1000 * (2^127 - 1)^12",
      [
        [2n, 1000],
        [2n ** 127n - 1n, 12],
      ],
    ],
    [
      "1000003^2 * (2^89 - 1)^3",
      [
        [1000003n, 2],
        [2n ** 89n - 1n, 3],
      ],
    ],
    [
      "(2^32 - 5) * (2^32 + 15)",
      [
        [2n ** 32n - 5n, 1],
        [2n ** 32n + 15n, 1],
      ],
    ],
  ])("factors %s", (n, expected) => expect(factors(n)).toEqual(expected));

  test("can be stopped", () => {
    const a = ZZ.ideal("(2^89 - 1) * (2^107 - 1)");
    expectRefusal(() => a.radicalDecomposition({ timeoutMs: 1 }), "TIMEOUT", /1 ms/);
  });

  test("has the toolkit", () => {
    const a = ZZ.ideal("-720, 1080");
    expect([a.generators, a.valuation(2), a.reduce(-1), a.powMod(-7, 3n), a.powMod(7, 0)]).toEqual([
      [360n],
      3,
      359n,
      17n,
      1n,
    ]);
    expect([a.isPrime(), ZZ.ideal(1).isPrime(), ZZ.ideal("2^61 - 1").isPrime()]).toEqual([
      false,
      false,
      true,
    ]);
    expectRefusal(() => a.valuation(4), "BAD_REQUEST", /not prime/);
  });
});

describe("polynomialRing", () => {
  test("x^q − x is the product of the irreducibles of degree dividing log q", () => {
    const degrees = polynomialRing(GF(3))
      .ideal("x^81 - x")
      .factor()
      .map(({ prime }) => prime.degree);
    expect([1, 2, 4].map((d) => degrees.filter((e) => e === d).length)).toEqual([3, 3, 18]);
  });

  test("has all three stages, on ideals of one generator", () => {
    const R = polynomialRing(GF(2), { variable: "y" });
    const [, squared] = R.ideal("(y^8 + y)^2, y (y^7 + 1)^2").radicalDecomposition();
    const [linear, cubic] = squared.ideal.distinctDegreeFactorization();
    expect(linear.ideal.generators.map(String)).toEqual(["y + 1"]);
    expect(cubic.ideal.equalDegreeFactorization(3).map(String)).toEqual(["⟨y^3 + y + 1⟩", "⟨y^3 + y^2 + 1⟩"]);
    expectRefusal(() => R.ideal("x"), "SYNTAX", /x/);
  });
});

describe.each([4, 13])("a function ring of the caller's own, over GF(%i)", (q) => {
  const R = coordinateRing(GF(q), "y^2 + y = x^3");
  const dice = new Dice(q);
  const own = {
    order: BigInt(q),
    one: R.element(1),
    coordinates: [R.element("x"), R.element("y")],
    sum: (a, b) => a.add(b),
    colon: (a, b) => a.colon(b),
    radical: (a) => a.radical(),
    isUnit: (a) => a.isUnit(),
    isZero: (a) => a.isZero(),
    degree: (a) => a.degree,
    adjoin: (a, elements) => a.add(elements),
    contains: (a, f) => a.contains(f),
    add: (f, g) => f.add(g),
    subtract: (f, g) => f.sub(g),
    powMod: (a, f, e) => a.powMod(f, e),
    randomResidue: (a) => a.reduce(dice.polynomial(R.field, a.degree, 1)),
  };
  const a = R.ideal("x^2 (y + x^5 + 1)(x + 1)");

  test("runs all four algorithms", () => {
    expect(summary(dedekind.factorization(own, a)).sort()).toEqual(summary(a.factor()).sort());
    const [part] = dedekind.distinctDegreeFactorization(own, a.radical());
    const primes = dedekind.equalDegreeFactorization(own, part.ideal, 1);
    expect(primes.map(String).sort()).toEqual(part.ideal.equalDegreeFactorization(1).map(String).sort());
  });

  test("has its preconditions checked", () => {
    expectRefusal(() => dedekind.radicalDecomposition(own, R.ideal()), "ZERO_IDEAL", /zero/);
    expectRefusal(() => dedekind.distinctDegreeFactorization(own, a), "BAD_REQUEST", /radical/);
    expectRefusal(() => dedekind.equalDegreeFactorization(own, a.radical(), 2), "BAD_REQUEST", /degree 2/);
    expectRefusal(() => dedekind.radicalDecomposition({ ...own, colon: 1 }, a), "BAD_REQUEST", /colon/);
    expectRefusal(() => dedekind.factorization({ ...own, order: q }, a), "BAD_REQUEST", /bigint/);
  });
});

test("a ring of the caller's own that is no Dedekind domain is refused", () => {
  // In GF(2)[x, y], with m = ⟨x, y⟩ and a = ⟨x², y²⟩: (a : m) = m², and (m² : m) = m. Only these ideals arise.
  const [unit, m, square, a] = [0, 1, 3, 4].map((degree) => ({ degree }));
  const quotients = new Map([
    [a, square],
    [square, m],
    [m, unit],
    [unit, unit],
  ]);
  const plane = {
    order: 2n,
    one: 1,
    coordinates: [0, 0],
    degree: (b) => b.degree,
    isUnit: (b) => b === unit,
    radical: () => m,
    sum: (b, c) => (b.degree < c.degree ? b : c),
    colon: (b, c) => (c === unit ? b : quotients.get(b)),
    adjoin: (b) => b,
    ...Object.fromEntries(
      ["contains", "add", "subtract", "powMod", "randomResidue"].map((name) => [name, () => 0]),
    ),
  };
  expectRefusal(() => dedekind.factorization(plane, a), "BAD_REQUEST", /not a Dedekind domain.*degree 4.*3/);
});

test("readRing reads what each ring writes, and the keys of a request", () => {
  const K = dedekind.functionField(GF(9, { modulus: "i^2 + 1", generator: "i" }), "w^2 = t^3", {
    variables: "t, w",
  });
  const rings = [
    ZZ,
    polynomialRing(dedekind.QQ),
    coordinateRing(GF(4), "y = x^2"),
    K.maximalOrder(),
    K.infiniteOrder(),
    dedekind.numberField("t^2 + 1").maximalOrder(),
  ];
  for (const R of rings) expect(rings.filter((S) => S.equals(dedekind.readRing(R.toJSON())))).toEqual([R]);
  expect(String(dedekind.readRing({ ring: "polynomial", field: 5, ideal: "x" }))).toBe("GF(5)[x]");
  expectRefusal(() => dedekind.readRing({ field: 5 }), "BAD_REQUEST", /"curve"/);
  expectRefusal(
    () => dedekind.readRing({ field: "QQ", curve: "y", ring: "maximal" }),
    "UNSUPPORTED",
    /finite field/,
  );
});
