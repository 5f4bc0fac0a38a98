/** Towers of number fields, against the same fields on one generator. */
import { describe, expect, test } from "vitest";
import { METHODS, numberField, readFactorization, readRing } from "../../src/index.ts";
import { Dice } from "../helpers/planting.js";
import { checkIdeal, checkPrimesAbove, splitting } from "../helpers/theorems.js";

const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });

// The discriminants and the absolute polynomials are PARI's.
describe.each([
  [["x^2 + 5", "y^2 + 1"], "x^4 + 3x^2 + 1", 400n, "wasm"],
  [["x^3 - 2", "y^2 + x*y + x^2"], "x^6 + 108", -34992n, "js"],
  [["x^2 - 2", "y^2 - x - 2", "z^2 - y - 2"], "x^8 - 8x^6 + 20x^4 - 16x^2 + 2", 2n ** 31n, "wasm"],
  [["2x^2 - 3", "3y^3 - x*y + 3"], "6x^6 + 12x^3 - x^2 + 6", 13059366912n, "js"],
  [["x*y = 1", "2x^2 + 2y^2 = 2x + 5"], "2x^4 - 2x^3 - 5x^2 + 2", -15584n, "wasm"],
  [["x^2 - 2", "y - 3x", "z^2 - 3"], "x^4 - 10x^2 + 1", 2304n, "wasm"],
  [["x - 2", "y - 3"], "x", 1n, "wasm"],
])("%s", (equations, absolute, discriminant, backend) => {
  const K = numberField(equations, { backend });
  const O = K.maximalOrder();
  const dice = new Dice(absolute.length);
  const term = () => `(${dice.between(-4, 4)})*${dice.pick(K.variables)}*${dice.pick(K.variables)}`;
  const f = K.element(`(${term()} + ${term()} + y + 7)/6`);

  test("has the degree, the discriminant and the primes of its absolute field", () => {
    const L = numberField(absolute);
    expect([K.degree, K.discriminant()]).toEqual([L.degree, discriminant]);
    for (const p of [2, 3, 5, 7])
      expect(splitting(checkPrimesAbove(O, p, K.degree))).toEqual(splitting(L.maximalOrder().primesAbove(p)));
  });

  test("satisfies its equations, and reads what it prints", () => {
    for (const equation of K.polynomial.split(", ")) expect(String(K.element(equation))).toBe("0");
    for (const g of [f, f.inverse(), f.pow(9)]) expect(K.element(String(g)).equals(g)).toBe(true);
    expect(K.element("(x + y)^40/(x + y)^39").equals("x + y")).toBe(true);
    expect([numberField(String(K)).equals(K), readRing(O.toJSON()).equals(O)]).toEqual([true, true]);
    const stored = readFactorization(O.ideal(f).factor().format("json"));
    expect([String(stored), stored.verify()]).toEqual([String(O.ideal(f).factor()), true]);
  });

  test("has a basis of integers that starts with 1", () => {
    const basis = O.basis();
    expect([basis.length, String(basis[0])]).toEqual([K.degree, "1"]);
    expect(basis.every((w) => O.ideal(w).isIntegral())).toBe(true);
  });

  test.each(METHODS)("factors by the %s method", (method) => checkIdeal(O, [f, K.element(210)], method));
});

test("elements, bases and primes show only the user's variables", () => {
  const K = numberField("i^2 + 1, r^2 = 5", { variables: ["i", "r"] });
  const O = K.maximalOrder();
  expect([String(K), K.variables]).toEqual(["QQ[i, r]/⟨i^2 + 1, r^2 - 5⟩", ["i", "r"]]);
  expect(O.basis().map(String)).toEqual(["1", "i", "1/2*r + 1/2", "1/2*i*r + 1/2*i"]);
  expect([K.element("1/(r + i)"), K.element("r + i").norm()].map(String)).toEqual(["1/6*r - 1/6*i", "36"]);
  expect(K.element(K.element("r/2 + i").coefficients()).equals("r/2 + i")).toBe(true);
  expect(O.primesAbove(2).at(0).prime.equals(O.ideal("i + 1"))).toBe(true);
});

test("a compositum of degree 32 needs no hard factoring", () => {
  const K = numberField("Q(sqrt(2), sqrt(3), sqrt(5), sqrt(7), sqrt(11))");
  expect(K.discriminant()).toBe(2n ** 64n * 1155n ** 16n);
  expect(K.maximalOrder().ideal("x1 + x5").factor().product().norm()).toBe(9n ** 16n);
});

test("known primes serve a tower", () => {
  const [P, Q] = [10n ** 30n + 57n, 10n ** 31n + 33n];
  const K = numberField([`x^2 - ${P * Q}`, "y^2 + 1"], { primes: [P] });
  expect(K.discriminant()).toBe(16n * (P * Q) ** 2n);
});

test.each([
  [["x^2 - 2", "y^2 - 8"], undefined, "BAD_FIELD", "4 divides zero"],
  [["x^2 - 1", "y^2 - 3"], undefined, "BAD_FIELD", "divides zero"],
  [["x^2 - 2", "(y - x)^2"], undefined, "BAD_FIELD", "divides zero"],
  [["x^2", "y^2 - 3"], undefined, "BAD_FIELD", "divides zero"],
  [["x^2 - 2", "y", "x - 1"], undefined, "BAD_FIELD", "contradict"],
  [["x^2 - 2"], ["x", "y"], "BAD_FIELD", "dimension 1"],
  [["0", "0"], ["x", "y"], "BAD_FIELD", "dimension 2"],
  [["x^40 - 2", "y^40 - 3"], undefined, "LIMIT", "degree of the field"],
  [["x^2 - 2", "w^2 - 3"], ["x", "y"], "SYNTAX", "w"],
  [[], undefined, "BAD_REQUEST", "at least one"],
  [["x^2 - 2", 3], undefined, "BAD_REQUEST", "text"],
])("%j in %j is refused", (equations, variables, code, words) => {
  expect(() => numberField(equations, { variables })).toThrow(refusal(code, words));
});

test("coefficients have one level for each variable, and are read back", () => {
  const K = numberField(["x^2 - 2", "y^2 - x", "z^2 + 1"]);
  expect(K.element("y*z/2 + 3x").coefficients()).toEqual([[[0n, 3n]], [[], ["1/2"]]]);
  const f = K.element("1/(x + y + z)");
  expect(K.element(f.coefficients()).equals(f)).toBe(true);
});
