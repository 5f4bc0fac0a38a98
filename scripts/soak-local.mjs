// Checks the theorems of test/helpers/local.js on random function fields.
// Usage, after a build: node scripts/soak-local.mjs [count] [first seed]
import * as dedekind from "../dist/index.js";
import { checkCode, checkDifferentials, checkGaps, checkSeries } from "../test/helpers/local.js";
import { MODELS, randomFunctionField } from "../test/helpers/models.js";
import { FIELDS } from "../test/helpers/planting.js";
import { runSeeds } from "./seeds.mjs";

const SMALL = ["2", "2", "3", "4", "5", "9", "16", "25", "31"].map((order) => ({ order }));

let K;
/** How many fields had Weierstrass places to check, and how many a code that corrects errors. */
const reached = { gaps: 0, decoding: 0 };

function check(dice, options) {
  const { order, modulus } = dice.pick(dice.below(4) > 0 ? SMALL : FIELDS);
  const k = dedekind.GF(order, { modulus });
  K = randomFunctionField(dedekind, k, dice.pick(Object.keys(MODELS)), dice, k.order < 10n ? 7 : 4, options);
  checkSeries(K, dice);
  checkDifferentials(K, dice);
  if (K.genus() <= 5 && k.order < 2n ** 64n) {
    checkGaps(K, dice);
    if (K.genus() > 1) reached.gaps++;
  }
  if (k.order < 2n ** 53n && K.constantFieldDegree() === 1 && checkCode(K, dice) > 0) reached.decoding++;
}

runSeeds({ name: "function fields", count: 1000, check, subject: () => K, reached });
