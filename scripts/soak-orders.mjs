// Checks the theorems of test/helpers/theorems.js on random function fields and number fields.
// Usage, after a build: node scripts/soak-orders.mjs [count] [first seed]
import * as dedekind from "../dist/index.js";
import { MODELS, randomFunctionField, randomNumberField } from "../test/helpers/models.js";
import { Dice, FIELDS } from "../test/helpers/planting.js";
import * as theorems from "../test/helpers/theorems.js";

const KINDS = Object.keys(MODELS);
const TINY = ["2", "2", "3", "4", "5", "9"].map((order) => ({ order }));

const [count = 1000, first = 1] = process.argv.slice(2).map(Number);
if (!Number.isSafeInteger(count) || count < 1 || !Number.isSafeInteger(first)) {
  console.error("usage: node scripts/soak-orders.mjs [count] [first seed]");
  process.exit(2);
}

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

const start = performance.now();
let failures = 0;
for (let seed = first; seed < first + count; seed++) {
  const check = seed % 4 === 0 ? checkNumberField : checkFunctionField;
  const [backend, method] = [seed % 7 === 0 ? "js" : "wasm", seed % 3 === 0 ? "intrinsic" : "fast"];
  try {
    dedekind.withTimeout(120_000, () => check(new Dice(seed), { backend }, method));
  } catch (error) {
    console.error(`seed ${seed}, ${K}:`, error);
    failures++;
  }
}
const seconds = ((performance.now() - start) / 1000).toFixed(0);
console.log(`${count} global fields in ${seconds} s: ${failures} failed; reached:`, reached);
process.exitCode = failures > 0 ? 1 : 0;
