// Puts random plane curves into space, and compares their factorizations and their function fields.
// Usage, after a build: node scripts/soak-space.mjs [count] [first seed]
import * as dedekind from "../dist/index.js";
import * as embeddings from "../test/helpers/embeddings.js";
import { MODELS, randomFunctionField } from "../test/helpers/models.js";
import { CURVES, Dice, FIELDS, Garden } from "../test/helpers/planting.js";

const TINY = ["2", "2", "3", "4", "5"].map((order) => ({ order }));

const [count = 1000, first = 1] = process.argv.slice(2).map(Number);
if (!Number.isSafeInteger(count) || count < 1 || !Number.isSafeInteger(first)) {
  console.error("usage: node scripts/soak-space.mjs [count] [first seed]");
  process.exit(2);
}

function checkRing(field, dice, options, method) {
  const garden = new Garden(dedekind, field, dice.pick(Object.keys(CURVES)), dice);
  const { ring: R } = garden;
  const embedded = embeddings.embedRing(dedekind, R, dice, options);
  embeddings.checkFactors(
    R,
    embedded,
    garden.plant().generators,
    R.field.order < 2n ** 17n ? method : "fast",
  );
  if (R.field.order < 6n) embeddings.checkPrimesOfDegree(R, embedded, dice.between(1, 3));
}

function checkField({ order, modulus }, dice, options) {
  const k = dedekind.GF(order, { modulus });
  const K = randomFunctionField(dedekind, k, dice.pick(Object.keys(MODELS)), dice, 3, options);
  embeddings.checkFunctionField(dedekind, K, dice, options);
}

const start = performance.now();
let failures = 0;
for (let seed = first; seed < first + count; seed++) {
  const dice = new Dice(seed);
  const field = dice.pick(dice.below(3) > 0 ? TINY : FIELDS);
  const [backend, method] = [seed % 7 === 0 ? "js" : "wasm", seed % 3 === 0 ? "intrinsic" : "fast"];
  try {
    dedekind.withTimeout(120_000, () =>
      (seed % 2 ? checkRing : checkField)(field, dice, { backend }, method),
    );
  } catch (error) {
    console.error(`seed ${seed}, over GF(${field.order}):`, error);
    failures++;
  }
}
const seconds = ((performance.now() - start) / 1000).toFixed(0);
console.log(`${count} curves in space in ${seconds} s: ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
