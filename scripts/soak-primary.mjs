// Plants primary ideals in several variables and finds them again, and decomposes random systems.
// Usage, after a build: node scripts/soak-primary.mjs [count] [first seed]
import * as dedekind from "../dist/index.js";
import { Dice, FIELDS } from "../test/helpers/planting.js";
import { checkPlanted, checkSystem, plant } from "../test/helpers/primary.js";

const COMMON = ["2", "2", "3", "4", "QQ"].map((order) => ({ order }));

const [count = 3000, first = 1] = process.argv.slice(2).map(Number);
if (!Number.isSafeInteger(count) || count < 1 || !Number.isSafeInteger(first)) {
  console.error("usage: node scripts/soak-primary.mjs [count] [first seed]");
  process.exit(2);
}

const start = performance.now();
let failures = 0;
/** The random systems that had finitely many zeros. */
let systems = 0;
for (let seed = first; seed < first + count; seed++) {
  const dice = new Dice(seed);
  const { order, modulus } = dice.pick(dice.below(2) ? COMMON : FIELDS);
  const k = dedekind.readField(order, { modulus });
  const options = { backend: seed % 7 === 0 ? "js" : "wasm" };
  const method = seed % 3 === 0 && !(k.order > 2n ** 64n) ? "intrinsic" : "fast";
  try {
    dedekind.withTimeout(120_000, () => {
      checkPlanted(plant(dedekind, k, dice.between(2, 4), dice, options), dice, method);
      if (checkSystem(dedekind, k, dice.between(2, 4), dice, options)) systems++;
    });
  } catch (error) {
    console.error(`seed ${seed}, ${k}:`, error);
    failures++;
  }
}
const seconds = ((performance.now() - start) / 1000).toFixed(0);
console.log(`${count} planted ideals and ${systems} systems in ${seconds} s: ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
