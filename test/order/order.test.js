/** The fast maximal order against a plain one, and number rings against a change of generator. */
import { describe, expect, test } from "vitest";
import { Frame } from "../../src/order/ideals/frame.ts";
import { powerLattice } from "../../src/order/ideals/lattice.ts";
import { MaximalOrder } from "../../src/order/order.ts";
import { multipliers } from "../../src/order/local/round-two.ts";
import * as dedekind from "../../src/index.ts";
import {
  characteristicPolynomial,
  randomFunction,
  randomFunctionField,
  randomNumberField,
} from "../helpers/models.js";
import { Dice } from "../helpers/planting.js";
import { checkNumberRing, splitting } from "../helpers/theorems.js";

const { GF, numberField } = dedekind;

/** Zassenhaus's Round 2: the multipliers of the p-radical, until they are the order itself. */
function roundTwo({ model }, p) {
  for (let basis = powerLattice(model); ;) {
    const frame = new Frame(model, basis);
    const larger = multipliers(frame, frame.radicalOfPrime(p), p);
    if (String(larger.rows) === String(basis.rows)) return basis;
    basis = larger;
  }
}

function expectPlainOrder(order, p) {
  expect(order.orderOf(order.closure(p))).toEqual(roundTwo(order, p));
}

const SEEDS = Array.from({ length: 12 }, (_, i) => i + 1);

describe.each(SEEDS)("seed %i", (seed) => {
  const dice = new Dice(seed);

  test("a function field has the order of Round 2, at x and at infinity", () => {
    const K = randomFunctionField(
      dedekind,
      GF(dice.pick([2, 3, 4, 5])),
      dice.pick(["nested", "pinched", "inseparable"]),
      dice,
      6,
    );
    for (const order of [K.curve.finite, K.curve.infinite]) expectPlainOrder(order, K.curve.base.P.x);
  });

  test("the zeros that the plane curve finds are those that norms find", () => {
    const K = randomFunctionField(
      dedekind,
      GF(dice.pick([2, 3, 4])),
      dice.pick(["nested", "pinched"]),
      dice,
      4,
    );
    const shown = (order, f) =>
      order.factor([f]).map(({ prime, exponent }) => [prime.at.prime, prime.psi, prime.index, exponent]);
    const { value } = randomFunction(K, dice);
    expect(shown(K.curve.finite, value)).toEqual(shown(new MaximalOrder(K.curve.finite.model), value));
  });

  test("a number field has the order of Round 2, and splits alike in another generator", () => {
    const p = dice.pick([2, 2, 3, 5]);
    const K = randomNumberField(dedekind, p, dice, 7, { backend: seed % 3 ? "wasm" : "js" });
    expectPlainOrder(K.maximalOrder().arithmetic.order, BigInt(p));
    checkNumberRing(dedekind, K, p, dice, seed % 2 ? "intrinsic" : "fast");
  });

  test("another generator, whose index is large, gives the same discriminant", () => {
    const K = numberField(
      `x^${dice.between(3, 5)} + ${2 * dice.between(1, 9)}x^2 - ${4 * dice.between(1, 9)}x + 6`,
    );
    const L = checkNumberRing(dedekind, K, 2, dice, "fast");
    expect(L.discriminant()).toBe(K.discriminant());
  });
});

describe("a discriminant that cannot be factored", () => {
  const hard = (2n ** 521n - 1n) * (2n ** 607n - 1n);

  test("is no obstacle if it is all index", () => {
    const O = numberField(`x^3 - 2*${hard}^3`).maximalOrder();
    expect([O.discriminant(), O.basis().map(String)]).toEqual([
      -108n,
      ["1", `1/${hard}*x`, `1/${hard ** 2n}*x^2`],
    ]);
    expect(splitting(O.ideal(O.basis()[1]).factor())).toEqual(["3,1,1"]);
  });

  test("nor if it is the distance between two roots", () => {
    const K = numberField("x^3 - x - 1");
    const L = numberField(characteristicPolynomial(K, K.element(`${2n ** 127n}*x^2 + ${3n ** 80n}*x`)));
    expect([
      L.discriminant(),
      L.maximalOrder()
        .basis()
        .every((w) => L.maximalOrder().ideal(w).isIntegral()),
    ]).toEqual([-23n, true]);
  });

  test("does not hold up factoring, by either method", () => {
    const O = numberField(`x^2 - 4*${hard}`).maximalOrder();
    for (const method of dedekind.METHODS) {
      const factors = O.ideal(6).factor({ method });
      expect([factors.product().norm(), factors.verify()]).toEqual([36n, true]);
    }
  });

  test("nor does a hard norm hold up arithmetic", () => {
    const O = numberField("x^2 + 5").maximalOrder();
    const a = O.ideal(`${hard}*(x + 1)`);
    expect([String(a.div(hard)), a.mul(a).norm(), a.isPrime(), a.contains(6n * hard)]).toEqual([
      "⟨6, x + 1⟩",
      36n * hard ** 4n,
      false,
      true,
    ]);
  });
});

test("very close roots are parted", () => {
  const degrees = (f, p) => splitting(numberField(f).maximalOrder().primesAbove(p));
  expect(degrees("(x^2 - 2x + 4)^3 + 7^1000", 7)).toEqual(["3,1,3", "3,1,3"]);
  expect(degrees("(3x - 1)^2 - 2*7^400", 7)).toEqual(["1,1,1", "1,1,1"]);
  expect(degrees("(3x - 1)^2 - 5*2^400", 2)).toEqual(["1,2,1"]);
});
