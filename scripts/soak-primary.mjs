// Plants primary ideals in several variables and finds them again, and decomposes random systems.
// Usage, after a build: node scripts/soak-primary.mjs [count] [first seed]
import * as dedekind from "../dist/index.js";
import { FIELDS } from "../test/helpers/planting.js";
import { checkPlanted, checkSystem, plant } from "../test/helpers/primary.js";
import { runSeeds } from "./seeds.mjs";

const COMMON = ["2", "2", "3", "4", "QQ"].map((order) => ({ order }));

let k;
/** The random systems that had finitely many zeros. */
const reached = { systems: 0 };

function check(dice, options, method) {
  const { order, modulus } = dice.pick(dice.below(2) ? COMMON : FIELDS);
  k = dedekind.readField(order, { modulus });
  checkPlanted(
    plant(dedekind, k, dice.between(2, 4), dice, options),
    dice,
    k.order > 2n ** 64n ? "fast" : method,
  );
  if (checkSystem(dedekind, k, dice.between(2, 4), dice, options)) reached.systems++;
}

runSeeds({ name: "planted ideals", count: 3000, check, subject: () => k, reached });
