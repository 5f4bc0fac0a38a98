import { describe, expect, test } from "vitest";
import { coordinateRing, GF, METHODS, polynomialRing, QQ, withTimeout } from "../../src/index.js";
import { nthPrime } from "../../src/algebra/plane-rational/reduction.js";
import { Dice } from "../helpers/planting.js";

/** The first primes that the library works modulo, for inputs that go wrong at exactly those. */
const [p, q] = [nthPrime(0), nthPrime(1)];

const ring = (curve, options) => coordinateRing(QQ, curve, options);
const basis = (a) => a.generators.join(", ");
const parts = (a, options) =>
  Array.from(a.radicalDecomposition(options), ({ ideal, exponent }) => [basis(ideal), exponent]);
const refusal = (code) => expect.objectContaining({ name: "DedekindError", code });

/** Smooth curves, each with rational points. None ramifies over x = ±√2 or x = ±√−7. */
const CURVES = {
  "y^2 + y = x^3 - x": ["x, y", "x, y + 1", "x - 1, y", "x - 1/4, y + 5/8"],
  "y^2 = x^5 - x/3 + 1": ["x, y - 1", "x - 1, y^2 - 5/3"],
  "x^3 y + y^3 + x = 0": ["x, y"],
  "3x^2 y^2 + x y + y = 5": ["x, y - 5", "x - 1, y - 1", "x - 1, y + 5/3"],
  "(x y - 1)(x y - 2)": ["x - 1, y - 1", "x - 1, y - 2", "x - 2, y - 1"],
  "x (x y - 1)": ["x, y", "x, y - 1/2", "x - 2, y - 1/2"],
};
const FIBRES = ["x^2 - 2", "x^2 + 7"];

describe("planted decompositions", () => {
  test.each(Object.entries(CURVES))("%s", (curve, points) => {
    const dice = new Dice(curve.length);
    for (const backend of ["wasm", "js"]) {
      const R = ring(curve, { backend });
      const planted = [dice.pick(FIBRES), ...points].map((text) => ({
        ideal: R.ideal(text),
        exponent: dice.pick(backend === "js" ? [1, 2] : [1, 2, 3, 5]),
      }));
      // ⟨f, g⟩ⁿ = ⟨fⁿ, gⁿ⟩, so the generators are made with no ideal arithmetic.
      const generators = planted
        .map(({ ideal, exponent }) => ideal.generators.map((f) => f.pow(exponent)))
        .reduce((fs, gs) => fs.flatMap((f) => gs.map((g) => f.mul(g))));
      const expected = [1, 2, 3, 5].flatMap((n) => {
        const ideals = planted.filter(({ exponent }) => exponent === n).map(({ ideal }) => ideal);
        return ideals.length > 0 ? [[basis(ideals.reduce((a, b) => a.intersect(b))), n]] : [];
      });
      for (const method of METHODS) expect(parts(R.ideal(generators), { method })).toEqual(expected);
    }
  });

  test("a curve without y", () => {
    expect(parts(ring("x^2 - 2").ideal("(y - x)^2 (y - 1/2)"))).toEqual([
      ["x^2 - 2, y - 1/2", 1],
      ["x^2 - 2, y - x", 2],
    ]);
  });

  test("ramified primes", () => {
    expect(parts(ring("y^2 = x^3 - x").ideal("x y"))).toEqual([
      ["x^2 - 1, y", 1],
      ["x, y", 3],
    ]);
  });

  test("an exponent of 400", () => {
    expect(parts(ring("y = x^2").ideal("(x - 1/2)^2 y^200"))).toEqual([
      ["x - 1/2, y - 1/4", 2],
      ["x, y", 400],
    ]);
  });
});

describe("primes", () => {
  const primes = (factors) => factors.map(({ prime, exponent }) => [basis(prime), exponent]);

  test.each(Object.entries(CURVES))("planted points are found again on %s", (curve, points) => {
    const dice = new Dice(curve.length);
    const R = ring(curve);
    const planted = points.map((text) => [R.ideal(text), dice.pick([1, 2, 3])]);
    const a = planted.reduce((b, [prime, n]) => b.mul(prime.pow(n)), R.ideal(FIBRES[0]));
    const factors = a.factor();
    expect(factors.verify()).toBe(true);
    for (const [prime, n] of planted) expect(primes(factors)).toContainEqual([basis(prime), n]);
    for (const { prime, exponent } of factors) expect(a.valuation(prime)).toBe(exponent);
    expect(primes(a.factor({ method: "intrinsic" }))).toEqual(primes(factors));
    expect(primes(a.steps().factorization)).toEqual(primes(factors));
  });

  test.each([
    // Neither y nor y + x separates these points.
    ["y^2 = 2", "x^2 - 2", ["x^2 - 2, y - x", "x^2 - 2, y + x"]],
    ["y^2 = 3", "x^2 - 2", ["x^2 - 2, y^2 - 3"]],
    ["y^3 = 1/4", "x^3 - 2", ["x^3 - 2, y - 1/2*x", "x^3 - 2, y^2 + 1/2*x*y + 1/4*x^2"]],
    ["y^4 + 1", "x^4 + 1", ["y - x^3", "y - x", "y + x", "y + x^3"].map((g) => `x^4 + 1, ${g}`)],
    ["y^3 - y = x", "x", ["x, y - 1", "x, y", "x, y + 1"]],
    ["x y^2 + y = 1", "x^2 - 2x", ["x - 2, y - 1/2", "x - 2, y + 1", "x, y - 1"]],
  ])("on %s, the fibre %s", (curve, fibre, expected) => {
    for (const backend of ["wasm", "js"]) {
      const a = ring(curve, { backend }).ideal(fibre);
      expect(primes(a.factor())).toEqual(expected.map((text) => [text, 1]));
      expect(a.isPrime()).toBe(expected.length === 1);
    }
  });

  test("a power of a prime is no prime, though its first polynomial is irreducible", () => {
    const R = ring("y^2 = x^3 - 2");
    expect(["x^3 - 2", "y", "1"].map((text) => R.ideal(text).isPrime())).toEqual([false, true, false]);
    expect(primes(R.primesAbove("x^3 - 2"))).toEqual([["x^3 - 2, y", 2]]);
    expect(R.element("(x^3 - 2)^2 y").valuation("y")).toBe(5);
    for (const text of ["x^2 - 1", "x^2", "3", "0", "y"]) {
      expect(() => R.primesAbove(text)).toThrow(refusal("BAD_REQUEST"));
    }
  });

  test("polynomials in one variable", () => {
    const a = polynomialRing(QQ).ideal("(2x - 1)^3 (x^4 + 4) (x + 5) / 7");
    expect(primes(a.factor())).toEqual([
      ["x + 5", 1],
      ["x - 1/2", 3],
      ["x^2 - 2*x + 2", 1],
      ["x^2 + 2*x + 2", 1],
    ]);
    expect([a.isSmooth(1), a.isSmooth(2), a.ring.ideal("3").factor().length]).toEqual([false, true, 0]);
    expect(primes(a.factor({ onProgress() {} }))).toEqual(primes(a.factor()));
  });
});

test("generators that are a basis already are reduced, however long their numbers", () => {
  const c = 7n ** 50_000n;
  expect(basis(ring("y^2 = x^3 + 1").ideal(`2x - ${2n * c}`, `x^2 - ${c}x`))).toBe(
    `x - ${c}, y^2 - ${c ** 3n + 1n}`,
  );
});

test.each([70, 80, 333])("y^%i is reduced alike row by row and by halves", (n) => {
  const R = ring("y^2 = x^3/2 + y");
  const [f, a] = [R.element(`y^${n} - x y^${n >> 1} + y/3`), R.ideal("x^2 + y - 3")];
  const y = R.element("y");
  const stepwise = y
    .pow(n)
    .sub(y.pow(n >> 1).mul("x"))
    .add("y/3");
  expect(String(f)).toBe(String(stepwise));
  expect(String(a.reduce(`y^${n}`))).toBe(String(a.powMod(y, n)));
});

test("the norm counts each prime with its degree over the x-axis", () => {
  expect(String(ring("y^2 = x^3 + 1").ideal("(2x - 1) (y - 1)").norm())).toBe("x^5 - x^4 + 1/4*x^3");
});

test.each(Object.keys(CURVES))("ideal operations on %s agree with those modulo another prime", (curve) => {
  const dice = new Dice(curve.length);
  const [R, S] = [ring(curve), coordinateRing(GF("2^61 - 1"), curve)];
  const random = () =>
    `(y^2 + ${dice.between(1, 9)}x y - x^2/${dice.between(1, 9)} + ${dice.between(3, 99)})`;
  const [f, g, h] = [random(), random(), random()];
  const [a, b] = [`${f}^2 ${g}`, `${f} ${h}`];
  for (const operation of ["add", "mul", "colon", "intersect", "radical"]) {
    const [exact, modular] = [R, S].map((T) => T.ideal(a)[operation](T.ideal(b)));
    expect(exact.generators.map((g) => String(S.element(String(g))))).toEqual(modular.generators.map(String));
  }
});

describe.each(METHODS)("unlucky primes, by the %s method", (method) => {
  const decompose = (curve, ...generators) => parts(ring(curve).ideal(generators), { method });

  test("points that meet", () => {
    expect(decompose("y", `x (x - ${p * q})`)).toEqual([[`x^2 - ${p * q}*x, y`, 1]]);
    expect(decompose("y", `x^2 (x - ${p * q})`)).toEqual([
      [`x - ${p * q}, y`, 1],
      ["x, y", 2],
    ]);
  });

  test("a common zero that exists only modulo the primes", () => {
    expect(decompose("y = x", "x", `y - ${p * q}`)).toEqual([]);
    expect(decompose("y = x", "x + y", `x y + x + ${p * q}`)).toEqual([]);
  });

  test("a coefficient that looks small", () => {
    expect(decompose("y", `(x - ${p * q + 1n})^2`)).toEqual([[`x - ${p * q + 1n}, y`, 2]]);
  });

  test("denominators", () => {
    expect(decompose("y", `(${p}x - 1)^3`)).toEqual([[`x - 1/${p}, y`, 3]]);
    expect(decompose(`y = x/${p}`, "(x - 1)^2")).toEqual([[`x - 1, y - 1/${p}`, 2]]);
  });

  test("a point that escapes to infinity", () => {
    expect(decompose("x y = 1", `y - ${p * q}`)).toEqual([[`x - 1/${p * q}, y - ${p * q}`, 1]]);
    expect(decompose("x y = 1", `(x - ${p * q})^2`)).toEqual([[`x - ${p * q}, y - 1/${p * q}`, 2]]);
  });

  test("a function that vanishes on a component only modulo the primes", () => {
    expect(decompose("y^2 = y", `y + ${p * q}x`)).toEqual([[`x^2 + 1/${p * q}*x, y + ${p * q}*x`, 1]]);
  });

  test("a curve that is singular only modulo the primes", () => {
    expect(decompose(`y^2 = x^3 + ${p * q}`, "x^2")).toEqual([[`x, y^2 - ${p * q}`, 2]]);
  });
});

describe("refusals", () => {
  test.each(["y^2 = x^3", "y^2 = (x^2 + 1)^2 (x - 3)", "(y - x)^2", "x y", "x^2", `y^2 = x (${p}x - 1)^2`])(
    "%s is singular",
    (curve) => expect(() => ring(curve)).toThrow(refusal("SINGULAR_CURVE")),
  );

  test.each([
    ["y^2 = x^3 + 1", "0"],
    ["y^2 = x^3 + 1", "(y^2 - x^3 - 1) x/2"],
    ["(x y - 1)(x y - 2)", "x y - 1"],
    ["x (x y - 1)", "x y, x^2"],
  ])("on %s, ⟨%s⟩ has no decomposition", (curve, generators) => {
    expect(() => ring(curve).ideal(generators).radicalDecomposition()).toThrow(refusal("ZERO_IDEAL"));
  });

  test("a number past the limit", () => {
    const R = ring("y");
    expect(() => R.ideal("x^2 - 3").powMod("x", 2n ** 40n)).toThrow(refusal("LIMIT"));
    expect(() => ring("y = 1000").element("y^200000")).toThrow(refusal("LIMIT"));
    expect(() => R.ideal("x - 3^2000000")).toThrow(refusal("LIMIT"));
  });

  test("a time-out leaves the ring in order", () => {
    const R = ring("y^2 = x^3 + 2");
    const endless = R.ideal("x^900 y - 12345 x^899 y + 7 y + (x - 3)^901");
    expect(() => endless.radicalDecomposition({ timeoutMs: 50 })).toThrow(refusal("TIMEOUT"));
    expect(() => withTimeout(50, () => endless.degree)).toThrow(refusal("TIMEOUT"));
    expect(parts(R.ideal("y - 1", "(x + 1)^2"))).toEqual([["x + 1, y - 1", 1]]);
  });
});
