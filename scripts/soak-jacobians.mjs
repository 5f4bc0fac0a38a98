// Checks the group laws of test/helpers/jacobians.js on random function fields.
// Usage, after a build: node scripts/soak-jacobians.mjs [count] [first seed]
import assert from "node:assert/strict";
import * as dedekind from "../dist/index.js";
import { checkCanonicalText, checkClassesOfDivisors, checkGroupLaws } from "../test/helpers/jacobians.js";
import { MODELS, randomFunctionField } from "../test/helpers/models.js";
import { FIELDS, unless } from "../test/helpers/planting.js";
import { runSeeds } from "./seeds.mjs";

const TINY = ["2", "2", "3", "3", "4", "5", "9"].map((order) => ({ order }));

/** A double cover with any places at infinity, now and then in coordinates that hide it; or a dense plane curve. */
function randomEquation(k, dice) {
  if (dice.below(3) === 0) return dice.polynomial(k, dice.between(2, 3), dice.between(3, 4));
  const equation = `y^2 + ${dice.polynomial(k, dice.below(5))}*y + ${dice.polynomial(k, dice.between(3, 9))}`;
  const [x, y] = dice.pick([
    ["x", "y"],
    ["x", "y"],
    ["y", "x"],
    ["(x*y + y)", "(x + 1)"],
    ["(x^2 + 1)", "y"],
  ]);
  return equation.replace(/[xy]/g, (name) => (name === "x" ? x : y));
}

function randomField(dice, options) {
  const { order, modulus } = dice.pick(dice.below(5) > 0 ? TINY : FIELDS);
  const k = dedekind.GF(order, { modulus });
  const K =
    dice.below(3) > 0 &&
    unless(["BAD_CURVE"], () => dedekind.functionField(k, randomEquation(k, dice), options));
  return (
    K ||
    randomFunctionField(dedekind, k, dice.pick(Object.keys(MODELS)), dice, k.order < 10n ? 6 : 3, options)
  );
}

function check(K, dice) {
  checkGroupLaws(K.jacobian().model, dice);
  checkClassesOfDivisors(K, dice);
  checkCanonicalText(K, dedekind.functionField(K.field, K.equation), dice);
  if (Number(K.field.order) ** (K.genus() * K.constantFieldDegree()) < 5000)
    assert(K.jacobian().random({ seed: 1 }).mul(K.classNumber()).isZero());
}

let K;
const reached = { "positive genus": 0 };

function checkRandom(dice, options) {
  K = randomField(dice, options);
  check(K, dice);
  if (K.genus() > 0) reached["positive genus"]++;
}

runSeeds({ name: "Jacobians", count: 1000, check: checkRandom, subject: () => K, reached });
