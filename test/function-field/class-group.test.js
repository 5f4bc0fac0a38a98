import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FactorBase } from "../../src/function-field/class-group/factor-base.ts";
import * as dedekind from "../../src/index.ts";
import * as checks from "../helpers/class-groups.js";
import { MODELS, randomFunctionField } from "../helpers/models.js";
import { Dice } from "../helpers/planting.js";
import { expectRefusal } from "../helpers/refusal.js";

const { GF, functionField } = dedekind;

const CASES = readFileSync(new URL("groups.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(CASES)("$id", ({ field, modulus, curve, expect: { classGroup } }) => {
  expect(functionField(GF(field, { modulus }), curve).classGroup().toJSON()).toMatchObject(classGroup);
});

const byCounting = (K) => K.lPolynomial().reduce((sum, a) => sum + a);

const FIELDS = [
  ["an elliptic curve with full torsion", 37, "y^2 = x^3 + 1"],
  ["genus 2 with two places at infinity", 7, "y^2 = x^6 + x + 3"],
  ["Klein's quartic", 2, "x^3 y + y^3 + x"],
  ["a Hermitian curve", 9, "y^3 + y = x^4"],
  ["a quartic without rational places", 5, "x^4 + y^4 + 1"],
  ["an inert place at infinity", 3, "y^2 = 2x^10 + x + 1"],
  ["a singular curve over GF(4)", 4, "y^3 = x^2 (x^4 + a x + 1)"],
  ["a curve inseparable in y", 2, "y^4 + x y^2 + x^5 + x^2 + x + 1"],
  ["a larger constant field", 3, "(y^2 - x^7 - x - 1)^2 + x^2"],
];

describe.each(FIELDS)("%s", (_, q, equation) => {
  const K = functionField(GF(q), equation);
  test("has the structure that the group law and the zeta function show", () => {
    K.classGroup();
    checks.checkStructure(K, new Dice(q), byCounting(K));
    checks.checkLogarithms(K, new Dice(q));
  });
  test("has ideal classes and units that fit", () => checks.checkIdealClasses(K, new Dice(q)));
  test("keeps its invariants in another model", () => checks.checkExchange(dedekind, K));
});

test.each(Object.keys(MODELS))("the order on random %s models is that of the zeta function", (kind) => {
  const dice = new Dice(kind.length);
  for (const q of [2, 3, 5]) {
    const K = randomFunctionField(dedekind, GF(q), kind, dice, 4);
    expect(K.classGroup().order).toBe(byCounting(K));
  }
});

test("the fields of genus 3 and 4 with class number 1 have the trivial group", () => {
  for (const equation of [
    "y^4 + x y^3 + (x^2 + x) y^2 + (x^3 + 1) y + x^4 + x + 1",
    "(x^4 + x + 1)^2 (y^5 + y^3 + (x^3 + x^2 + x) y^2) + (x^4 + x + 1)(x^7 + x^5 + x^4 + x^3 + x) y + x^13 + x^12 + x^8 + x^6 + x^2 + x + 1",
  ]) {
    const G = functionField(GF(2), equation).classGroup();
    expect([G.order, G.generators]).toEqual([1n, []]);
  }
});

test("the factor base holds each place once, and names it", () => {
  for (const [q, equation] of [
    [4, "y^3 = x^2 (x^4 + a x + 1)"],
    [11, "y^4 + x y = (x^2 + 1)^2 x"],
  ]) {
    const K = functionField(GF(q), equation);
    const base = new FactorBase(K.curve);
    for (const d of [1, 2]) {
      base.grow();
      expect(BigInt(base.layers[d - 1].size)).toBe(K.countPlaces(d));
    }
    const columns = [...base.degrees.keys()];
    expect(columns.map((column) => base.columnOf(base.place(column)))).toEqual(columns);
    expect(base.isGeneratedBy(columns.filter((column) => column % 2 === 0))).toBe(false);
    const ratio = Number(byCounting(K)) / Math.exp(base.logOfLeastOrder());
    expect(ratio > 1 && ratio < 2).toBe(true);
  }
});

const GENUS_4 = "y^3 + x y = x^5 + 3x^2 + 7x + 1";

test("neither the backend nor earlier calls change the generators", () => {
  for (const equation of [GENUS_4, "y^2 = x^5 + 3x + 1"]) {
    const fields = ["wasm", "js", "wasm"].map((backend) => functionField(GF(13), equation, { backend }));
    fields[2].lPolynomial();
    const [first, ...others] = fields.map((K) => String(K.classGroup().generators));
    expect(others).toEqual([first, first]);
  }
});

test("a place of high degree has coordinates, and so has the text of a class", () => {
  const K = functionField(GF(31), GENUS_4);
  const [G, J] = [K.classGroup(), K.jacobian()];
  for (const d of [3, 7, 20]) {
    const D = K.divisor(K.randomPlace(d, { seed: d })).sub(K.divisor("infinity").mul(d));
    expect(checks.sumOf(J, G.log(D), G.generators).equals(J.classOf(D))).toBe(true);
    expect(G.log(String(J.classOf(D)))).toEqual(G.log(D));
  }
});

test("progress counts the relations, and work that was stopped can be done again", () => {
  const K = functionField(GF(101), GENUS_4);
  const stop = ({ found }) => {
    if (found > 1) throw new RangeError("stop");
  };
  expect(() => K.classGroup({ onProgress: stop })).toThrow(RangeError);
  const reports = [];
  const G = K.classGroup({ onProgress: (progress) => reports.push(progress) });
  expect(
    reports.some(({ stage, found, wanted }) => stage === "relations" && found > 1 && found <= wanted),
  ).toBe(true);
  expect(String(G.generators)).toBe(String(functionField(GF(101), GENUS_4).classGroup().generators));
  expectRefusal(() => functionField(GF(4001), GENUS_4).classGroup({ timeoutMs: 1 }), "TIMEOUT", /1 ms/);
});

test("what is out of reach is refused, with its size and the limit", () => {
  expectRefusal(
    () => functionField(GF("2^61 - 1"), GENUS_4).classGroup(),
    "LIMIT",
    /genus 4.*2\^244.*60000 places/,
  );
  const J = functionField(GF("2^255 - 19"), "y^2 = x^5 + x + 1").jacobian();
  expectRefusal(() => J.random({ seed: 1 }).order(), "LIMIT", /genus 2/);
});

test("one place at infinity needs no class group to tell principal ideals", () => {
  const O = functionField(GF("2^255 - 19"), "y^2 = x^5 + x + 1").maximalOrder();
  expect([O.ideal("x, y - 1").isPrincipal(), O.ideal("x^2 y, y^2").isPrincipal()]).toEqual([false, true]);
});

test("a generator that is short, or was given, needs no class group", () => {
  const K = functionField(GF("2^255 - 19"), "y^2 = x^6 + x + 1");
  const O = K.maximalOrder();
  for (const f of ["x", "y - x", "(y - x)/(x^2 + 5)"]) {
    const [given, plain] = [O.ideal(f), O.ideal(`(${f}) x`, `(${f}) (x + 1)`)];
    expect([given.isPrincipal(), plain.isPrincipal()]).toEqual([true, true]);
    expect(O.ideal(plain.generator()).equals(given)).toBe(true);
    expect(String(given.generator())).toBe(String(plain.generator()));
  }
  const lopsided = O.ideal("(y - x^3)^9");
  expect([lopsided.degree, lopsided.isPrincipal()]).toEqual([9, true]);
  expect(O.ideal(lopsided.generator()).equals(lopsided)).toBe(true);
  expectRefusal(() => O.ideal("x, y - 1").isPrincipal(), "LIMIT", /genus 2/);
  expectRefusal(() => O.ideal(0).isPrincipal(), "ZERO_IDEAL", /zero/);
});

test("within reach of the class group, equal ideals have one generator", () => {
  const K = functionField(GF(7), "y^2 = x^6 + x + 3");
  const O = K.maximalOrder();
  const [unit] = K.relations(
    K.element("x")
      .divisor()
      .poles()
      .map(({ place }) => place),
  );
  for (const f of ["x", "(y - x^3)^5"].map((text) => K.element(text)))
    expect(String(O.ideal(f.mul(unit.generator())).generator())).toBe(String(O.ideal(f).generator()));
});

test.each([
  [81, "y^9 + y = x^10", "(Z/10)^72", /rank about 72 for the prime [25]/],
  [64, "y^8 + y = x^9", "(Z/9)^56", /rank about 56 for the prime 3/],
])(
  "the Hermitian curve over GF(%s) has its invariants, but no generators in reach",
  (q, curve, group, why) => {
    const K = functionField(GF(q), curve);
    const G = K.classGroup();
    expect(String(G)).toBe(group);
    expectRefusal(() => G.generators, "LIMIT", why);
    expectRefusal(() => G.log(K.divisor("point(0, 0) - infinity")), "LIMIT", why);
  },
);

test("bad arguments are refused", () => {
  const K = functionField(GF(7), "y^2 = x^3 + 1");
  const [P, Q] = K.places(1);
  expectRefusal(() => K.classGroup().log(P), "BAD_REQUEST", /degree 1/);
  expectRefusal(() => K.relations(5), "BAD_REQUEST", /places/);
  expectRefusal(() => K.relations([P.mul(Q)]), "BAD_REQUEST", /prime/);
  expectRefusal(() => K.jacobian().zero.log(5), "BAD_REQUEST", /class/);
  expect([K.relations([]), K.relations([P, P])]).toEqual([[], []]);
  expect(String(K.infiniteOrder().classGroup())).toBe("0");
});
