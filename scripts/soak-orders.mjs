// Checks the theorems of test/helpers/theorems.js on random function fields and number fields.
// Usage, after a build: node scripts/soak-orders.mjs [count] [first seed]
import * as dedekind from "../dist/index.js";
import { MODELS, randomFunctionField, randomNumberField } from "../test/helpers/models.js";
import { FIELDS } from "../test/helpers/planting.js";
import * as theorems from "../test/helpers/theorems.js";
import { runSeeds } from "./seeds.mjs";

const KINDS = Object.keys(MODELS);
const TINY = ["2", "2", "3", "4", "5", "9"].map((order) => ({ order }));

let K;
/** How many fields were small enough for each of the dearer checks. */
const reached = { classes: 0, reduce: 0, birational: 0 };

function checkFunctionField(dice, options, method) {
  const { order, modulus } = dice.pick(dice.below(4) > 0 ? TINY : FIELDS);
  const k = dedekind.GF(order, { modulus });
  K = randomFunctionField(dedekind, k, dice.pick(KINDS), dice, k.order < 10n ? 8 : 4, options);
  theorems.checkOrders(K, dice, k.order < 2n ** 17n ? method : "fast");
  theorems.checkRiemannRoch(K, dice);
  theorems.checkFreshness(dedekind, K);
  if (k.order < 30n && Number(k.order) ** (K.genus() * K.constantFieldDegree()) < 5000) {
    reached.classes++;
    if (theorems.checkClasses(K, dice)) reached.reduce++;
  }
  if (K.equation.length < 300) {
    reached.birational++;
    theorems.checkBirational(dedekind, K);
  }
}

function checkNumberField(dice, options, method) {
  const p = dice.pick([2, 2, 3, 5, 7, 65537]);
  K = randomNumberField(dedekind, p, dice, 10, options);
  theorems.checkNumberRing(dedekind, K, p, dice, method);
}

const check = (dice, options, method, seed) =>
  (seed % 4 === 0 ? checkNumberField : checkFunctionField)(dice, options, method);

runSeeds({ name: "global fields", count: 1000, check, subject: () => K, reached });
