/** Smooth curves in any number of variables. */
import { describe, expect, test } from "vitest";
import * as dedekind from "../../src/index.ts";
import { checkFactors, checkPrimesOfDegree, embedRing } from "../helpers/embeddings.js";
import { CURVES, Dice, Garden } from "../helpers/planting.js";
import { expectRefusal } from "../helpers/refusal.js";

const { GF, QQ, coordinateRing, polynomialRing, readFactorization, readRing } = dedekind;
const ORDERS = ["2", "3", "4", "65521", "2^127 - 1"];

describe.each(Object.keys(CURVES))("a plane curve, put into space: %s", (kind) => {
  test.each(ORDERS)("has the same primes over GF(%s)", (order) => {
    const dice = new Dice(100 * kind.length + ORDERS.indexOf(order));
    const garden = new Garden(dedekind, { order }, kind, dice);
    const embedded = embedRing(dedekind, garden.ring, dice, { backend: order === "3" ? "js" : "wasm" });
    checkFactors(garden.ring, embedded, garden.plant().generators, order === "2" ? "intrinsic" : "fast");
    if (order.length === 1) checkPrimesOfDegree(garden.ring, embedded, dice.between(1, 2));
  });
});

test.each(["fast", "intrinsic"])(
  "a curve over QQ has the same primes in space, by the %s method",
  (method) => {
    const R = coordinateRing(QQ, "y^2 = x^3 + 1");
    checkFactors(R, embedRing(dedekind, R, new Dice(method.length)), ["(y - 1) (x - 1/2)"], method);
  },
);

describe("the toolkit", () => {
  const R = coordinateRing(GF(13), ["y^2 = x^2 + 1", "z^2 = x^2 + 2x + 5"]);

  test("the ring, its elements and its results read back", () => {
    for (const written of [R.toJSON(), String(R), R.toLatex()])
      expect(readRing(written).equals(R)).toBe(true);
    expect(coordinateRing(R.field, R.equations).equals(R)).toBe(true);
    const f = R.element("x^3 z^3 + y");
    expect([String(f), R.element(f.coefficients()).equals(f)]).toEqual([
      "x^5*z + 2*x^4*z + 5*x^3*z + y",
      true,
    ]);
    expect(readFactorization(JSON.stringify(R.ideal(f).factor())).verify()).toBe(true);
  });

  test("norms, fibres and points", () => {
    expect(String(R.ideal("y (x + 1)").norm())).toBe(String(R.element("(x^2 + 1)^2 (x + 1)^4")));
    const fibre = R.primesAbove(polynomialRing(GF(13)).ideal("x - 5"));
    expect(fibre.map(({ prime, exponent }) => `${prime.coordinates()}^${exponent}`)).toEqual([
      "5,0,12^2",
      "5,0,1^2",
    ]);
    expect(R.ideal("x - 5").points().map(String)).toEqual(["5,0,12", "5,0,1"]);
    expectRefusal(() => R.primesAbove("x^2 + 1"), "BAD_REQUEST", /irreducible polynomial in x/);
  });

  test("residue fields", () => {
    const P = R.randomPrime(3, { seed: 1 });
    const [x, y] = ["x", "y"].map((name) => P.residue(name));
    expect([P.residueField().order, y.pow(2).equals(x.pow(2).add(1))]).toEqual([13n ** 3n, true]);
    expect(P.contains(P.lift(y).sub("y"))).toBe(true);
  });

  test("the stages by degree agree by both methods", () => {
    const a = R.ideal("x^13 - x").radical();
    const [intrinsic, fast] = ["intrinsic", "fast"].map((method) =>
      a
        .distinctDegreeFactorization({ method })
        .map(({ ideal, degree }) => ideal.equalDegreeFactorization(degree, { method }).map(String)),
    );
    expect(intrinsic).toEqual(fast);
    expect(fast[0].sort()).toEqual(Array.from(R.primesOfDegree(1), String).sort());
  });

  test("factoring reports its progress, and stops when it is told to", () => {
    const reports = [];
    R.ideal("(x + y + z)^2 x").factor({ onProgress: (progress) => reports.push(progress) });
    expect([reports[0].stage, reports.at(-1)]).toEqual(["basis", { stage: "equal-degree", done: 1 }]);
    expectRefusal(() => R.ideal("z^9 + y").factor({ timeoutMs: 1e-6 }), "TIMEOUT", /stopped/);
    expectRefusal(() => coordinateRing(R.field, R.equations, { timeoutMs: 1e-6 }), "TIMEOUT", /stopped/);
  });
});

test("on a reducible curve an ideal may vanish on one component, and primes are found on each", () => {
  const R = coordinateRing(GF("2^61 - 1"), "z^2 = z, z (x - 1), (z - 1) y");
  expectRefusal(() => R.ideal("z").factor(), "ZERO_IDEAL", /whole component/);
  expectRefusal(() => R.element("y").valuation("x, y, z"), "ZERO_IDEAL", /infinite/);
  expect(R.element("y^3").valuation("x - 1, y, z - 1")).toBe(3);
  const heights = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => String(R.randomPrime(1, { seed }).coordinates()[2]));
  expect(new Set(heights)).toEqual(new Set(["0", "1"]));
});

test("a rational normal curve is found smooth without its 18,018 minors", () => {
  const names = ["1", "x1", "x2", "x3", "x4", "x5", "x6"];
  const equations = names
    .slice(0, 6)
    .flatMap((u, i) =>
      names.slice(i + 1, 6).map((v, j) => `${u}*${names[i + j + 2]} - ${v}*${names[i + 1]}`),
    );
  expect(coordinateRing(GF(2), equations).ideal("x6 + x1 + 1").isPrime()).toBe(true);
});

describe.each([GF(7), QQ])("over %s", (k) => {
  test.each([
    ["x y = z + 1", "BAD_CURVE", /a surface, of dimension 2/],
    ["x^2 = 1, y = x, z^3 = y", "BAD_CURVE", /a finite set, of dimension 0/],
    ["x = 0, x = 1, z = 0", "BAD_CURVE", /no common zero/],
    ["y (y - 1), x y, z", "BAD_CURVE", /isolated zero/],
    ["y^2 - x z, z^2 - x^2 y, x^3 - y z", "SINGULAR_CURVE", /singular at \(x, y, z\) = \(0, 0, 0\)/],
    ["y^2 = 0, z = x", "SINGULAR_CURVE", /a component more than once/],
    ["y = x^2, z = w", "SYNTAX", /unknown name "w"/],
  ])("%s is refused", (curve, code, message) => {
    expectRefusal(() => coordinateRing(k, curve), code, message);
  });
});
