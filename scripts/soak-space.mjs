// Puts random plane curves into space, and compares their factorizations and their function fields.
// Usage, after a build: node scripts/soak-space.mjs [count] [first seed]
import * as dedekind from "../dist/index.js";
import * as embeddings from "../test/helpers/embeddings.js";
import { MODELS, randomFunctionField } from "../test/helpers/models.js";
import { CURVES, FIELDS, Garden } from "../test/helpers/planting.js";
import { runSeeds } from "./seeds.mjs";

const TINY = ["2", "2", "3", "4", "5"].map((order) => ({ order }));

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

let field;

function check(dice, options, method, seed) {
  field = dice.pick(dice.below(3) > 0 ? TINY : FIELDS);
  (seed % 2 ? checkRing : checkField)(field, dice, options, method);
}

runSeeds({ name: "curves in space", count: 1000, check, subject: () => `over GF(${field.order})` });
