/** Each misuse is named, and no fault leaves a ring the worse. */
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as dedekind from "../../src/index.ts";
import {
  DedekindError,
  GF,
  METHODS,
  QQ,
  ZZ,
  coordinateRing,
  polynomialRing,
  withTimeout,
} from "../../src/index.ts";
import { Dice } from "../helpers/planting.js";
import { expectRefusal } from "../helpers/refusal.js";

const R = coordinateRing(GF(13), "y^2 = x^3 + x");
const other = coordinateRing(GF(13), "y^2 = x^3 + 2");
const lines = coordinateRing(GF(7), "y^2 = 1");
const rational = coordinateRing(QQ, "y^2 = x^3 + 1");
const a = R.ideal("x (x - 1)");

const REFUSALS = {
  BAD_CURVE: [[() => coordinateRing(GF(13), "13x + 1"), /constant/]],
  SINGULAR_CURVE: [
    [() => coordinateRing(GF(13), "(y - 2)^2 = (x - 5)^3"), /\(x, y\) = \(5, 2\)/],
    [() => coordinateRing(GF(7), "y^2 = (x^2 + 1)^2 (x + 3)"), /⟨x\^2 \+ 1, y⟩/],
    [() => coordinateRing(GF(3), "x^3 + y^3 + 1"), /repeated factor/],
    [() => coordinateRing(QQ, "y^2 = (x - 1/2)^2 x"), /\(1\/2, 0\)/],
    [() => coordinateRing(QQ, "y^2 = x^3"), /⟨x\^2, y⟩/],
  ],
  ZERO_IDEAL: [
    [() => R.ideal().factor(), /is zero/],
    [() => R.ideal("y^2 - x^3 - x").radicalDecomposition(), /is zero/],
    [() => R.ideal(0).norm(), /is zero/],
    [() => R.element(0).valuation("x, y"), /is zero.*infinite/],
    [() => lines.ideal("y - 1").factor({ method: "intrinsic" }), /component/],
    [() => lines.element("y - 1").valuation("x, y - 1"), /component.*infinite/],
    [() => rational.ideal(0).radicalDecomposition(), /is zero/],
    [() => ZZ.ideal(0).factor(), /is zero/],
  ],
  BAD_REQUEST: [
    [() => coordinateRing(GF(13)), /the curve must be/],
    [() => coordinateRing({}, "y"), /field/],
    [() => coordinateRing(GF(13), "y", { backend: "gpu" }), /"wasm", "js"/],
    [() => coordinateRing(GF(13), "y", { varibles: "t, w" }), /varibles/],
    [() => polynomialRing(GF(13)).element([[1], [1]]), /one row/],
    [() => a.add(other.ideal("x")), /different ring/],
    [() => a.reduce(other.element("x")), /different ring/],
    [() => a.mul(ZZ.ideal(2)), /different ring/],
    [() => ZZ.ideal(2).mul(a), /different ring/],
    [() => a.add(), /not undefined/],
    [() => R.ideal(null), /not null/],
    [() => R.ideal(["x", 1]), /list of generators/],
    [() => R.element([0.5]), /integer/],
    [() => R.element(2 ** 53), /bigint/],
    [() => a.pow(-1), /at least 0/],
    [() => a.powMod("x", 1.5), /integer/],
    [() => a.valuation("x"), /not prime/],
    [() => a.valuation(1), /not prime/],
    [() => a.point(), /degree 4/],
    [() => a.isSmooth("2"), /the bound/],
    [() => R.primesOfDegree(0), /at least 1/],
    [() => a.factor(7), /options/],
    [() => a.factor({ timeout: 5 }), /timeoutMs/],
    [() => a.factor({ timeoutMs: NaN }), /timeoutMs/],
    [() => a.factor({ seed: 0.5 }), /seed/],
    [() => a.factor({ method: "slow" }), /"fast", "intrinsic"/],
    [() => a.factor({ onProgress: true }), /function/],
    [() => a.factor().format("maple"), /"singular"/],
    [() => withTimeout(5), /function/],
    ...METHODS.flatMap((method) => [
      [() => a.distinctDegreeFactorization({ method }), /radical.*exponent 2/],
      [() => R.ideal("x").equalDegreeFactorization(1, { method }), /radical/],
      [() => R.ideal("y").equalDegreeFactorization(3, { method }), /degree 3.*degree 1/],
      [() => R.ideal("y").equalDegreeFactorization(2 ** 50, { method }), /degree 1$/],
      [() => R.ideal("x - 1").equalDegreeFactorization(1, { method }), /all have degree 1/],
      [() => a.radical().equalDegreeFactorization(2, { method }), /all have degree 2/],
    ]),
  ],
  UNSUPPORTED: [
    [() => rational.ideal("x").distinctDegreeFactorization(), /finite field/],
    [() => polynomialRing(QQ).ideal("x").equalDegreeFactorization(1), /finite field/],
    [() => rational.primesOfDegree(1), /finite field/],
    [() => ZZ.ideal(6).distinctDegreeFactorization(), /finite field/],
  ],
  LIMIT: [
    [() => a.pow(10n ** 400n), /limit/],
    [() => R.element("x").pow(2n ** 64n), /limit/],
    [() => R.randomPrime(2 ** 40), /limit/],
    [() => R.element(new Uint8Array(2_000_000)), /limit/],
    [() => ZZ.ideal(3).pow(10 ** 9), /limit/],
  ],
};

describe.each(Object.keys(REFUSALS))("%s", (code) => {
  test.each(REFUSALS[code])("%s", (work, message) => expectRefusal(work, code, message));
});

test("no argument of any type gets another kind of error", () => {
  const junk = [
    ...[undefined, null, true, NaN, -1, 0, 2, 0.5, 1e308, -(10n ** 30n), "", "?", Symbol("s"), () => {}],
    ...[
      {},
      Object.create(null),
      [],
      [[]],
      [[[]]],
      [[[[1]]]],
      [null],
      Array(2),
      [[1], 2],
      Float64Array.of(0.5),
    ],
    ...[R, a, ZZ, ZZ.ideal(6), other.element("y"), R.ideal(), a.factor(), GF(4), GF(4).element("a")],
  ];
  const methodsOf = (value) =>
    value === Object.prototype
      ? []
      : [...Object.getOwnPropertyNames(value), ...methodsOf(Object.getPrototypeOf(value))];
  const declared = readdirSync("dist/types/src/api", { recursive: true })
    .filter((name) => name.endsWith(".d.ts"))
    .map((name) => readFileSync(`dist/types/src/api/${name}`, "utf8"))
    .join("");
  const isPublic = (name) =>
    name !== "constructor" && new RegExp(`^ +(get |abstract )*${name}[(<]`, "m").test(declared);
  const arityOf = (name) =>
    [",", "[^)]"].filter((mark) =>
      new RegExp(`^ +(abstract )?${name}(<.*>)?\\([^)]*${mark}`, "m").test(declared),
    ).length;
  const k = GF(5);
  const K = dedekind.functionField(GF(7), "y^2 = x^3 + x^2");
  const L = dedekind.numberField("x^2 + 5");
  const orders = [K.maximalOrder(), K.infiniteOrder(), L.maximalOrder()];
  const global = [
    K,
    L,
    K.element("y").divisor(),
    ...orders.flatMap((O) => [O, O.ideal("1/x"), O.element("x")]),
  ];
  junk.push(...global.slice(0, 6));
  const values = [
    R,
    a,
    R.ideal("x, y"),
    R.element("y"),
    a.factor(),
    lines.ideal("y - 1"),
    R.ideal(),
    ZZ,
    ZZ.ideal(12),
    ZZ.ideal(13),
    GF(4),
    GF(4).element("a"),
    [...K.places(1)][0],
  ];
  const calls = [
    ...Object.entries(dedekind)
      .filter(([, f]) => typeof f === "function" && f !== DedekindError)
      .map(([name, f]) => [name, f, 2]),
    ...[...values, ...global, rational, rational.ideal("x")].flatMap((value) =>
      methodsOf(Object.getPrototypeOf(value))
        .filter(isPublic)
        .map((name) => [
          `${value}.${name}`,
          (...args) => value[name] instanceof Function && value[name](...args),
          arityOf(name),
        ]),
    ),
  ];
  const strays = new Set();
  const single = junk.map((value) => [value]);
  const double = junk.flatMap((value) => [
    [1, value],
    [k, value],
  ]);
  for (const [name, call, arity] of calls) {
    for (const args of arity > 1 ? [...single, ...double] : arity > 0 ? single : [[]]) {
      try {
        call(...args);
      } catch (error) {
        if (!(error instanceof DedekindError)) strays.add(`${name}: ${error}`);
      }
    }
  }
  expect(calls.length).toBeGreaterThan(400);
  expect([...strays]).toEqual([]);
});

test("the unit ideal passes every stage with no factors", () => {
  const one = R.ideal(1);
  for (const method of METHODS) {
    expect(one.factor({ method })).toHaveLength(0);
    expect(one.distinctDegreeFactorization({ method })).toEqual([]);
    expect(one.equalDegreeFactorization(2, { method })).toEqual([]);
  }
});

describe.each(["wasm", "js"])("faults on %s", (backend) => {
  const S = coordinateRing(GF(65521), "y^2 = x^5 + 3x + 1", { backend });
  const dice = new Dice(1);
  const small = `(x - 1)^2 (y + ${dice.polynomial(S.field, 20)})`;
  const large = `y + ${dice.polynomial(S.field, 5000)}`;
  const expected = String(S.ideal(small).factor());

  test.each(METHODS)("after a timeout by the %s method, the ring still works", (method) => {
    for (const timeoutMs of [0, 10]) {
      expect(() => S.ideal(large).factor({ method, timeoutMs })).toThrow(
        expect.objectContaining({ code: "TIMEOUT" }),
      );
      expect(String(S.ideal(small).factor({ method }))).toBe(expected);
    }
  });

  test("withTimeout covers any call, and the earlier deadline holds", () => {
    expectRefusal(() => withTimeout(2, () => S.ideal(large).isSmooth(4000)), "TIMEOUT", /2 ms/);
    expectRefusal(() => withTimeout(2, () => S.ideal(large).factor({ timeoutMs: 1e6 })), "TIMEOUT", /2 ms/);
    expectRefusal(() => withTimeout(2, () => [...S.primesOfDegree(3)]), "TIMEOUT", /2 ms/);
  });

  test("a listener may throw at any of its calls, and the same ideal then factors", () => {
    let calls = 0;
    S.ideal(small).factor({ onProgress: () => calls++ });
    for (let stop = 0; stop < calls; stop += Math.ceil(calls / 8)) {
      const b = S.ideal(small);
      let seen = 0;
      const onProgress = () => {
        if (seen++ === stop) throw new RangeError("the caller's own");
      };
      expect(() => b.factor({ onProgress })).toThrow("the caller's own");
      expect(String(b.factor())).toBe(expected);
    }
  });

  test("a listener may use this ring and others", () => {
    const medium = `y + ${dice.polynomial(S.field, 150)}`;
    const inner = [
      () => coordinateRing(GF(256), "y^2 + xy = x^3 + a", { backend }).ideal("y + x^9 + a").factor(),
      () => polynomialRing(GF("2^127 - 1"), { backend }).ideal("x^6 + x + 1").factor(),
      () => S.ideal(small).factor(),
    ];
    const answers = inner.map((work) => String(work()));
    let calls = 0;
    const onProgress = () => {
      if (calls < 12) expect(String(inner[calls % 3]())).toBe(answers[calls++ % 3]);
    };
    expect(String(S.ideal(medium).factor({ onProgress }))).toBe(String(S.ideal(medium).factor()));
    expect(calls).toBeGreaterThan(3);
  });

  test.each(METHODS)("progress by the %s method goes through the stages in order, from 0 to 1", (method) => {
    const reports = [];
    S.ideal(small).factor({ method, onProgress: (report) => reports.push(report) });
    const stages = ["basis", "radical", "distinct-degree", "equal-degree"];
    const positions = reports.map(({ stage, done }) => 2 * stages.indexOf(stage) + done);
    expect(positions).toEqual(positions.toSorted((s, t) => s - t));
    expect(positions).toEqual(expect.arrayContaining([0, 1, 2, 3, 4, 5, 6, 7]));
  });
});
