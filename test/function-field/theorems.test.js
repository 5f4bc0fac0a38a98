import { describe, expect, test } from "vitest";
import * as dedekind from "../../src/index.ts";
import { MODELS, randomFunctionField } from "../helpers/models.js";
import { Dice, unless } from "../helpers/planting.js";
import {
  checkBirational,
  checkClasses,
  checkFreshness,
  checkOrders,
  checkRiemannRoch,
} from "../helpers/theorems.js";

const { GF, coordinateRing, functionField } = dedekind;

const SETTINGS = [
  [2, "wasm", "intrinsic"],
  [3, "js", "fast"],
  [4, "wasm", "fast"],
];

describe.each(Object.keys(MODELS))("a random model: %s", (kind) => {
  test.each(SETTINGS)("over GF(%i), on %s, by the %s method", (q, backend, method) => {
    const dice = new Dice(q * kind.length);
    const K = randomFunctionField(dedekind, GF(q), kind, dice, 4, { backend });
    checkOrders(K, dice, method);
    checkRiemannRoch(K, dice);
    checkFreshness(dedekind, K);
    checkBirational(dedekind, K);
  });

  test("has the classes that its class number says", () => {
    const dice = new Dice(kind.length);
    const draw = () => randomFunctionField(dedekind, GF(dice.pick([2, 3, 4])), kind, dice, 4);
    let K = draw();
    const isLarger = kind === "larger constant field";
    const isFit = () =>
      Number(K.field.order) ** (K.genus() * K.constantFieldDegree()) < 5000 &&
      K.countPlaces(1) > 0n !== isLarger;
    while (!isFit()) K = draw();
    expect(checkClasses(K, dice)).toBe(!isLarger);
  });
});

test.each(["65521", "2^61 - 1"])("a random model over GF(%s)", (order) => {
  const dice = new Dice(order.length);
  const K = randomFunctionField(dedekind, GF(order), "nested", dice, 3);
  checkOrders(K, dice, "fast");
  checkRiemannRoch(K, dice);
});

describe.each([2, 3, 9, 101])("a smooth curve over GF(%i)", (q) => {
  const [k, dice] = [GF(q), new Dice(q)];
  let R;
  while (!R)
    R = unless(["SINGULAR_CURVE"], () => coordinateRing(k, `y^3 + ${dice.polynomial(k, 2, 1)} + x^4`));
  const curve = String(R.equation);
  const ideals = [0, 1, 2].map(() => `(x^2 + x) ${dice.polynomial(k, 2, 2)}^2 ${dice.polynomial(k, 1, 1)}`);

  test("has the same primes in its maximal order, in the same order", () => {
    const O = functionField(k, curve).maximalOrder();
    const shown = (a) => a.factor().map(({ prime, exponent }) => [prime.toJSON(), prime.degree, exponent]);
    for (const a of ideals) expect(shown(O.ideal(a))).toEqual(shown(R.ideal(a)));
  });

  test("has the same factorizations when it is disguised", () => {
    // The new coordinate is u·y + v, so the new model is singular over the zeros of u.
    const [u, v] = [`(x^2 (x + 1)^3)`, dice.polynomial(k, 3)];
    const disguise = (text) => text.replaceAll("y", `((y - ${v})/${u})`);
    const line = dedekind.polynomialRing(k);
    const rows = R.equation
      .coefficients()
      .map((row, j) => `(${line.element([row])}) (y - ${v})^${j} ${u}^${3 - j}`);
    const K = functionField(k, rows.join(" + "));
    expect(K.genus()).toBe(3);
    for (const a of ideals) {
      const [expected, found] = [R.ideal(a).factor(), K.maximalOrder().ideal(disguise(a)).factor()];
      expect(found.length).toBe(expected.length);
      for (const { prime, exponent } of expected) {
        const image = K.maximalOrder().ideal(prime.toJSON().map(disguise));
        const same = [...found].filter((factor) => factor.prime.equals(image));
        expect(same.map((factor) => [factor.prime.degree, factor.exponent])).toEqual([
          [prime.degree, exponent],
        ]);
      }
    }
  });
});
