// Checks the theorems of test/helpers/local.js on random function fields.
// Usage, after a build: node scripts/soak-local.mjs [count] [first seed]
import * as dedekind from "../dist/index.js";
import { checkCode, checkDifferentials, checkGaps, checkSeries } from "../test/helpers/local.js";
import { MODELS, randomFunctionField } from "../test/helpers/models.js";
import { Dice, FIELDS } from "../test/helpers/planting.js";

const SMALL = ["2", "2", "3", "4", "5", "9", "16", "25", "31"].map((order) => ({ order }));

const [count = 1000, first = 1] = process.argv.slice(2).map(Number);
if (!Number.isSafeInteger(count) || count < 1 || !Number.isSafeInteger(first)) {
  console.error("usage: node scripts/soak-local.mjs [count] [first seed]");
  process.exit(2);
}

let K;
/** How many fields had Weierstrass places to check, and how many a code that corrects errors. */
const reached = { gaps: 0, decoding: 0 };

function check(dice, backend) {
  const { order, modulus } = dice.pick(dice.below(4) > 0 ? SMALL : FIELDS);
  const k = dedekind.GF(order, { modulus });
  K = randomFunctionField(dedekind, k, dice.pick(Object.keys(MODELS)), dice, k.order < 10n ? 7 : 4, {
    backend,
  });
  checkSeries(K, dice);
  checkDifferentials(K, dice);
  if (K.genus() <= 5 && k.order < 2n ** 64n) {
    checkGaps(K, dice);
    if (K.genus() > 1) reached.gaps++;
  }
  if (k.order < 2n ** 53n && K.constantFieldDegree() === 1 && checkCode(K, dice) > 0) reached.decoding++;
}

const start = performance.now();
let failures = 0;
for (let seed = first; seed < first + count; seed++) {
  try {
    dedekind.withTimeout(120_000, () => check(new Dice(seed), seed % 7 === 0 ? "js" : "wasm"));
  } catch (error) {
    console.error(`seed ${seed}, ${K}:`, error);
    failures++;
  }
}
const seconds = ((performance.now() - start) / 1000).toFixed(0);
console.log(`${count} function fields in ${seconds} s: ${failures} failed; reached:`, reached);
process.exitCode = failures > 0 ? 1 : 0;
