/** Function fields from several equations, with denominators, or projective. The facts come from theory and PARI. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as dedekind from "../../src/index.ts";
import { checkFunctionField } from "../helpers/embeddings.js";
import { MODELS, randomFunctionField } from "../helpers/models.js";
import { Dice } from "../helpers/planting.js";
import { expectRefusal } from "../helpers/refusal.js";
import { checkOrders, checkRiemannRoch } from "../helpers/theorems.js";

const { GF, functionField, polynomialRing, readRing } = dedekind;
const CASES = readFileSync("test/function-field/towers.jsonl", "utf8").trim().split("\n").map(JSON.parse);
const TOWER = ["y^2 + y = x^2/(x + 1)", "z^2 + z = y^2/(y + 1)"];

const FACTS = {
  genus: (K) => K.genus(),
  constantFieldDegree: (K) => K.constantFieldDegree(),
  lPolynomial: (K) => K.lPolynomial().map(String),
  places: (K, counts) => counts.map((_, i) => [...K.places(i + 1)].length),
};

describe.each(["wasm", "js"])("%s", (backend) => {
  test.each(CASES)("$id", ({ field, modulus, curve, variables, expect: facts }) => {
    const K = functionField(GF(field, { modulus }), curve, { variables, backend });
    for (const [fact, value] of Object.entries(facts)) expect(FACTS[fact](K, value), fact).toEqual(value);
  });
});

test.each(Object.keys(MODELS))("a plane curve has the same field in space: %s", (kind) => {
  const dice = new Dice(kind.length);
  for (const order of [2, 9])
    checkFunctionField(dedekind, randomFunctionField(dedekind, GF(order), kind, dice, 3), dice);
});

test.each([
  [4, TOWER],
  [2, "y^2 + y = x, z^2 + z = x^3"],
  [3, "y^3 = x, z^2 = y^3 + y + 1"],
  [7, "y^2 - x z, z^2 - x^2 y, x^3 - y z"],
])("the theorems hold over GF(%i) for %s", (order, curve) => {
  const K = functionField(GF(order), curve);
  checkOrders(K, new Dice(order), "intrinsic");
  checkRiemannRoch(K, new Dice(order));
});

test("over GF(2), no sum of the variables need generate the field", () => {
  const K = functionField(GF(2), "y^2 + y = x, z^2 + z = x^3, w^2 + w = x^5", { variables: "x, y, z, w" });
  expect([K.degree, K.genus(), String(K.element("(y + w)^2 z"))]).toEqual([8, 10, "z*w + y*z + x^5*z + x*z"]);
});

test("elements, places and the field print in the user's variables, and read back", () => {
  const K = functionField(GF(4), "v^2 + v = u^2/(u + 1), w^2 + w = v^2/(v + 1)", { variables: "u, v, w" });
  expect(K.variables.map((name) => String(K.element(name)))).toEqual(["u", "v", "w"]);
  expect(String(K.element("w^2 + w"))).toBe("(u^2*v + u*v + v + u^2)/u^2");
  expect(K.equation).toBe("(u*v^2 + v^2 + u*v + v + u^2)/(u + 1), (v*w^2 + w^2 + v*w + w + v^2)/(v + 1)");
  const O = K.maximalOrder();
  for (const written of [O.toJSON(), String(O), O.toLatex()]) expect(readRing(written).equals(O)).toBe(true);
  const points = O.primesAbove(polynomialRing(GF(4)).ideal("x + a")).map(({ prime }) => prime.coordinates());
  expect(points.map(String).sort()).toEqual(["a,a + 1,a", "a,a + 1,a + 1", "a,a,a", "a,a,a + 1"]);
});

test("a projective curve is taken with its last variable 1, and a line through the origin as it stands", () => {
  const K = functionField(GF(5), "x^3 + y^3 + z^3");
  expect([String(K.element("(x + z)/z")), K.equation]).toEqual(["x + 1", "z^3 + y^3 + x^3, z + 4"]);
  expect(K.divisor("3*(0 : 4 : 1) - 3*(1 : 4 : 0)").isPrincipal()).toBe(true);
  expect(readRing(K.maximalOrder().toJSON()).equals(K.maximalOrder())).toBe(true);
  expect(String(functionField(GF(5), "y = x, z = 2x").element("z"))).toBe("2*x");
});

test("clearing denominators adds no component", () => {
  expect(String(functionField(GF(7), "(y^2 - x^2)/(y - x), z^2 = 1/x").element("y"))).toBe("6*x");
  expect(functionField(GF(7), "y^2 = x, z = (x + y)/y").element("z").equals("y + 1")).toBe(true);
});

test.each([
  ["x y = z + 1", /a surface, of dimension 2/],
  ["x^2 = 1, y = x, z^3 = y", /a finite set/],
  ["y^2 = x, z = 1/(y^2 - x)", /no common zero/],
  ["y^2 = x, z^2 = x", /reducible/],
  ["y^7 = x, z^7 = x", /reducible/],
  ["y^2 = x, y z = x + y", /reducible/],
  ["z (x^2 + y^2 + z^2)", /reducible/],
  ["x = 1, y^2 = z^3 + z", /first variable, x, is constant/],
  ["z", /last variable, z, is zero/],
])("%s has no function field", (curve, message) => {
  expectRefusal(() => functionField(GF(7), curve), "BAD_CURVE", message);
});

test("building a field reports its progress, and stops when it is told to", () => {
  const stages = new Set();
  functionField(GF(4), TOWER, { onProgress: ({ stage }) => stages.add(stage) });
  expect([...stages].sort()).toEqual(["groebner-basis", "linear-algebra"]);
  expectRefusal(() => functionField(GF(4), TOWER, { timeoutMs: 1e-6 }), "TIMEOUT", /stopped/);
});
