/** What the soaks share. Each takes a count and a first seed as its arguments. */
import { withTimeout } from "../dist/index.js";
import { Dice } from "../test/helpers/planting.js";

/**
 * Calls `check` with seeded dice, `{ backend }`, a method and the seed, and fails the process if any call throws.
 * `subject` says what the last call was working on, and `reached` counts the checks that not every seed gets to.
 */
export function runSeeds({ name, count: usual, check, subject, reached }) {
  const [count = usual, first = 1] = process.argv.slice(2).map(Number);
  if (!Number.isSafeInteger(count) || count < 1 || !Number.isSafeInteger(first)) {
    console.error("the arguments are a count and a first seed, both integers");
    process.exit(2);
  }
  const start = performance.now();
  let failures = 0;
  for (let seed = first; seed < first + count; seed++) {
    const [backend, method] = [seed % 7 === 0 ? "js" : "wasm", seed % 3 === 0 ? "intrinsic" : "fast"];
    try {
      withTimeout(120_000, () => check(new Dice(seed), { backend }, method, seed));
    } catch (error) {
      console.error(`seed ${seed}, ${subject()}:`, error);
      failures++;
    }
  }
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  console.log(
    `${count} ${name} in ${seconds} s: ${failures} failed`,
    ...(reached ? ["and reached", reached] : []),
  );
  if (failures > 0) process.exitCode = 1;
}
