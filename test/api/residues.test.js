import { describe, expect, test } from "vitest";
import { GF, QQ, ZZ, coordinateRing, functionField, numberField, polynomialRing } from "../../src/index.ts";
import { Dice } from "../helpers/planting.js";
import { expectRefusal } from "../helpers/refusal.js";

const WIDE_BINARY = GF(2n ** 33n, { modulus: "a^33 + a^13 + 1" });
const LARGE_SQUARE = GF((2n ** 61n - 1n) ** 2n, { modulus: "a^2 + 1" });
const primesOf = (...ideals) => ideals.flatMap((a) => a.factor().map(({ prime }) => prime));

describe("the elements of a finite field", () => {
  test("are numbered as in Python's galois", () => {
    expect([...GF(9).elements()].join()).toBe("0,1,2,a,a + 1,a + 2,2*a,2*a + 1,2*a + 2");
    const aes = GF(256, { modulus: "a^8 + a^4 + a^3 + a + 1" });
    expect(aes.fromInteger(0x57).mul(aes.fromInteger(0x83)).toInteger()).toBe(0xc1);
    expect(aes.fromInteger(0x53).inverse().toInteger()).toBe(0xca);
    expect(LARGE_SQUARE.element("a + 2").toInteger()).toBe(2n ** 61n + 1n);
  });

  test.each(
    [GF(2), GF(65537), GF("2^255 - 19"), GF(27), GF(2 ** 16), GF(2 ** 20), WIDE_BINARY, LARGE_SQUARE].map(
      (k) => [String(k), k],
    ),
  )("of %s agree with the constants of a ring", (_, k) => {
    const R = polynomialRing(k);
    for (const n of [1n, k.order - 1n, k.order / 2n, (k.order * 5n) / 7n]) {
      const [c, d] = [k.fromInteger(n), k.fromInteger((n * 7n + 1n) % k.order)];
      expect(BigInt(c.toInteger())).toBe(n);
      for (const form of [String(c), c.coefficients(), c]) expect(k.element(form).equals(c)).toBe(true);
      for (const name of ["add", "sub", "mul"]) expect(R.element(c)[name](d).equals(c[name](d))).toBe(true);
      expect([
        d.div(c).mul(c).equals(d),
        c.pow(-3).mul(c).equals(c.mul(c).inverse()),
        c.pow(k.order).equals(c),
      ]).toEqual([true, true, true]);
      expect(R.element([c, 0, d]).equals(`${c} + (${d}) x^2`)).toBe(true);
    }
    expect([k.element(0).pow(0), k.element(0).pow(k.order - 1n), k.element(-1).add(1)].join()).toBe("1,0,0");
  });

  test("stay in their own field, or come from the prime field", () => {
    const a = GF(9).element("a");
    expect(String(a.add(GF(3).element(2)))).toBe("a + 2");
    expect(String(functionField(GF(9), "y^2 = x").element([[GF(3).element(2)], [0, a]]))).toBe("a*x*y + 2");
    expectRefusal(() => GF(9, { modulus: "a^2 + 1" }).element(a), "BAD_REQUEST", /different field/);
    expectRefusal(() => polynomialRing(GF(27)).element(a), "BAD_REQUEST", /not the field of this ring/);
    expectRefusal(() => ZZ.element(GF(3).element(1)), "BAD_REQUEST", /lift/);
    expectRefusal(() => GF(9).fromInteger(9), "BAD_REQUEST", /below the order/);
    expectRefusal(() => GF(9).element("x"), "BAD_REQUEST", /constant/);
    expectRefusal(() => a.div(0), "BAD_REQUEST", /division by zero/);
  });
});

/** The maps are a homomorphism whose kernel is the prime, and a section of it. */
function expectResidueField(P, elements) {
  const F = P.residueField();
  const R = P.ring;
  expect(F.order).toBe(P.residueRingSize());
  expect(P.generators.every((g) => P.residue(g).isZero())).toBe(true);
  expect(String(P.residue(1))).toBe("1");
  expect(P.uniformizer().valuation(P)).toBe(1);
  const lifts = [F.order - 1n, F.order / 2n, 0n].map((n) => {
    const f = P.lift(F.fromInteger(n));
    expect([BigInt(P.residue(f).toInteger()), R.ideal(f).isIntegral()]).toEqual([n, true]);
    return f;
  });
  const all = [...lifts, ...elements.map((f) => R.element(f))];
  all.forEach((f, i) => {
    const g = all.at(i - 1);
    for (const name of ["add", "mul"])
      expect(String(P.residue(f[name](g)))).toBe(String(P.residue(f)[name](P.residue(g))));
  });
}

function expectRemainders(R, ideals, elements) {
  const f = R.crt(ideals.map((ideal, i) => ({ ideal, element: elements[i % elements.length] })));
  expect(R.ideal(f).isIntegral()).toBe(true);
  ideals.forEach((a, i) =>
    expect(a.contains(f.sub(elements[i % elements.length])), `${f} modulo ${a}`).toBe(true),
  );
}

const withPowers = (primes) => primes.map((P, i) => P.pow(1 + (i % 3)));

describe.each(["wasm", "js"])("residues and remainders on %s", (backend) => {
  test.each([GF(2), GF(4), GF(9), GF(65537), GF("2^127 - 1"), WIDE_BINARY].map((k) => [String(k), k]))(
    "of a coordinate ring over %s",
    (_, k) => {
      const R = coordinateRing(k, "y^2 + y = x^3 + x", { backend });
      const dice = new Dice(1);
      const elements = [dice.polynomial(k, 5, 1), dice.polynomial(k, 7, 1), "x"];
      const primes = primesOf(R.ideal(`(y + ${dice.polynomial(k, 4)}) (x^2 + x + 1) x`));
      for (const P of primes) expectResidueField(P, elements);
      expectRemainders(R, withPowers(primes), elements);
    },
  );

  test.each([
    [3, "y^2 = (x^2 + 1)^2 (x^3 + 2x + 2) x^4"],
    [2, "(y^2 + y + 1)^2 + x^2 (y^2 + y + 1) y + x^4 y + x^7"],
    [4, "y^3 = x^3 (x + a) (x^2 + x + a)^3"],
    [2, "y^4 = x^5 + x^2"],
    [5, "x y^3 = x^4 + 2x^2 y + 1"],
    [7, "(y^2 - x^2) (y - 2x) = x^5"],
  ])("of a function field over GF(%i): %s", (q, curve) => {
    const K = functionField(GF(q), curve, { backend });
    const [O, infinite] = [K.maximalOrder(), K.infiniteOrder()];
    for (const [R, f] of [
      [O, "x (x^2 + 1) (x^2 + x + 1)"],
      [infinite, "1/x"],
    ]) {
      const primes = primesOf(R.ideal(f));
      for (const P of primes) expectResidueField(P, R.basis());
      expectRemainders(R, withPowers(primes), R.basis());
    }
  });

  test.each(["x^3 - x^2 - 2x - 8", "x^4 + 16x^2 + 256 * 3", "3x^2 + 49", "x^6 + 108"])(
    "of the integers of %s",
    (f) => {
      const O = numberField(f, { backend }).maximalOrder();
      const primes = primesOf(O.ideal(2 * 3 * 7 * 65539));
      for (const P of primes) expectResidueField(P, O.basis());
      expectRemainders(O, withPowers(primes), O.basis());
    },
  );
});

describe("a residue field", () => {
  test("is the ring's own field in degree 1, and takes functions without a pole there", () => {
    const K = functionField(GF(7), "y^2 = x^3 + x^2");
    const nodal = primesOf(K.maximalOrder().ideal("x"));
    expect(nodal[0].residueField()).toBe(K.field);
    expect(nodal.map((P) => P.residue("y/x").toInteger()).sort()).toEqual([1, 6]);
    expect(nodal[0].residue(K.element("x + 3").div("y + 1")).toInteger()).toBe(3);
    expectRefusal(() => nodal[0].residue("1/x"), "BAD_REQUEST", /pole of order 1/);
  });

  test("has Conway's modulus up to 2^20, and holds the constants in Conway's way", () => {
    for (const P of polynomialRing(GF(4)).primesOfDegree(2)) {
      expect(P.residueField().equals(GF(16, { generator: "b" }))).toBe(true);
      expect(P.residue("a").equals("b^5")).toBe(true);
    }
    expect(String(polynomialRing(GF(2)).ideal("x^4 + x + 1").residue("x"))).toBe("a");
    expect(polynomialRing(GF(2)).ideal("x^127 + x + 1").residueField().modulus).toBe("a^127 + a + 1");
  });

  test("of ZZ is a prime field", () => {
    const p = ZZ.ideal(13);
    expect([String(p.residueField()), p.residue(-1).toInteger(), p.lift(-2), p.uniformizer()]).toEqual([
      "GF(13)",
      12,
      11n,
      13n,
    ]);
  });

  test("needs a prime, and finitely many residues", () => {
    expectRefusal(() => ZZ.ideal(4).residueField(), "BAD_REQUEST", /not prime/);
    expectRefusal(() => polynomialRing(GF(2)).ideal("x^2").uniformizer(), "BAD_REQUEST", /not prime/);
    expectRefusal(() => polynomialRing(QQ).ideal("x").residue(1), "UNSUPPORTED", /finite field/);
  });
});

describe("crt", () => {
  const congruences = (...pairs) => pairs.map(([ideal, element]) => ({ ideal, element }));

  test("gives the normal form", () => {
    expect([ZZ.crt(congruences([3, 2], [5, 3], [1, 9], [7, 2])), ZZ.crt([])]).toEqual([23n, 0n]);
    expect(String(polynomialRing(GF(5)).crt(congruences(["x", 0], ["x - 1", 1], ["x - 2", 4])))).toBe("x^2");
  });

  test("works over QQ", () => {
    expect(String(polynomialRing(QQ).crt(congruences(["x", 0], ["x - 1", 0], ["x - 2", 1])))).toBe(
      "1/2*x^2 - 1/2*x",
    );
    const R = coordinateRing(QQ, "y^2 = x^3 + 1");
    expectRemainders(R, withPowers(primesOf(R.ideal("x (x - 2) (x - 1)"))), ["y", "x/3", 7]);
  });

  test("factors no integer", () => {
    const N = (10n ** 30n + 57n) * (10n ** 31n + 33n);
    const O = numberField("x^2 + 1").maximalOrder();
    expectRemainders(O, [O.ideal(`x + ${N}`), O.ideal(N)], ["x", 5]);
  });

  test("needs coprime integral ideals", () => {
    const O = numberField("x^2 + 1").maximalOrder();
    expectRefusal(() => ZZ.crt(congruences([6, 1], [5, 1], [4, 1])), "BAD_REQUEST", /coprime/);
    expectRefusal(() => O.crt(congruences(["1/2", 1])), "BAD_REQUEST", /integral/);
    expectRefusal(() => O.crt(congruences([0, 1])), "ZERO_IDEAL", /zero/);
  });
});

test("coefficients are read back, in function fields and number fields", () => {
  const K = functionField(GF(5), "x y^2 = x^3 + 1");
  const L = numberField("2x^3 - 3");
  expect(K.element("x + 2y").coefficients()).toEqual([[0n, 1n], [2n]]);
  expect(K.element("y/(x + 1)").coefficients()).toEqual({ numerator: [[], [1n]], denominator: [[1n, 1n]] });
  expect(L.element("x^2/3 - 4").coefficients()).toEqual([[-4n, 0n, "1/3"]]);
  for (const F of [K, L])
    for (const f of ["0", "1/(x + 2)", F === K ? "1/(y + 1)" : "x^7"])
      expect(F.element(F.element(f).coefficients()).equals(f)).toBe(true);
});

describe("places", () => {
  const K = functionField(GF(3), "y^2 = x^3 + x^2");
  const places = [...K.places(1)];

  test("in either order are told apart, and have their multiplicities", () => {
    expect(places.map((P) => places.filter((Q) => Q.equals(P)).length)).toEqual([1, 1, 1, 1]);
    const D = K.element("x").divisor();
    expect(places.map((P) => D.multiplicity(P))).toEqual(places.map((P) => K.element("x").valuation(P)));
  });

  test("come at random, those over singular points and at infinity too", () => {
    const drawn = Array.from({ length: 80 }, (_, seed) => String(K.randomPlace(1, { seed })));
    expect([...new Set(drawn)].sort()).toEqual(places.map(String).sort());
    expect(functionField(GF("2^61 - 1"), "y^3 = x^4 + x^2").randomPlace(5).degree).toBe(5);
    expect(functionField(GF(2), "y^2 + y = x^3 + x + 1").randomPlace(1).ring.isInfinite).toBe(true);
    expectRefusal(
      () => functionField(GF(3), "y^2 + 1").randomPlace(3),
      "BAD_REQUEST",
      /no place of degree 3/,
    );
  });
});
