/** The fast maximal order against a plain one, and number rings against a change of generator. */
import { describe, expect, test } from "vitest";
import { Frame } from "../../src/order/ideals/frame.ts";
import { powerLattice } from "../../src/order/ideals/lattice.ts";
import { MaximalOrder } from "../../src/order/order.ts";
import { multipliers } from "../../src/order/numbers/round-two.ts";
import * as dedekind from "../../src/index.ts";
import { randomFunction, randomFunctionField, randomNumberField } from "../helpers/models.js";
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
  expect(order.orderOf(order.closureAtPrimesOf(p))).toEqual(roundTwo(order, p));
}

const SEEDS = Array.from({ length: 8 }, (_, i) => i + 1);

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

test("very close roots are parted", () => {
  const degrees = (f, p) => splitting(numberField(f).maximalOrder().primesAbove(p));
  expect(degrees("(x^2 - 2x + 4)^3 + 7^1000", 7)).toEqual(["3,1,3", "3,1,3"]);
  expect(degrees("(3x - 1)^2 - 2*7^400", 7)).toEqual(["1,1,1", "1,1,1"]);
  expect(degrees("(3x - 1)^2 - 5*2^400", 2)).toEqual(["1,2,1"]);
});
