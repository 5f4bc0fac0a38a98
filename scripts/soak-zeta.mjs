// Checks the L-polynomials of random curves, mostly past counting, against their places, Jacobians and other models.
// Usage, after a build: node scripts/soak-zeta.mjs [count] [first seed]
import assert from "node:assert/strict";
import * as dedekind from "../dist/index.js";
import { disguised, randomCurve, ZETA_CURVES } from "../test/helpers/zeta.js";
import { runSeeds } from "./seeds.mjs";

const SMALL = ["2", "3", "4", "5", "7", "8", "9", "11", "13", "23", "31"];
const MIDDLING = ["25", "27", "61", "101", "125", "251"];
const LARGE = ["2^10", "3^7", "1009", "10007", "65521"];
const HUGE = ["2^20", "3^12", "251^2", "2^31 - 1", "2^32 + 15", "2^61 - 1"];

/** The fields for each kind of curve, beyond the small ones. */
const FIELDS = {
  elliptic: [...MIDDLING, ...LARGE, ...HUGE],
  "j = 0 or 1728": [...MIDDLING, ...LARGE, ...HUGE],
  hyperelliptic: [...MIDDLING, "1009", "10007"],
  "cyclic cover": ["61", "101", "251"],
  "cover with several exponents": ["61", "101"],
  quartic: MIDDLING,
  "singular quintic": ["61", "101"],
};

let current;

function check(dice, backend) {
  const kind = dice.pick(Object.keys(ZETA_CURVES));
  const k = dedekind.GF(dice.pick(dice.below(3) > 0 && backend === "wasm" ? (FIELDS[kind] ?? SMALL) : SMALL));
  const { K, equation } = randomCurve(dedekind, k, () => ZETA_CURVES[kind](dice, k), { backend });
  current = K;
  // Covers in characteristic p and wild curves of high genus are past the limits.
  if (k.order < 32n && Number(k.order) ** K.genus() > 2 ** 30) return false;
  const L = K.lPolynomial();
  const order = L.reduce((sum, a) => sum + a);
  assert(K.jacobian().random({ seed: 1 }).mul(order).isZero(), "L(1) annihilates the Jacobian");
  for (let d = 1; Number(k.order) ** d < 1000; d++)
    assert.equal(K.countPlaces(d), BigInt([...K.places(d)].length), `the places of degree ${d}`);
  if (K.genus() <= 4 && K.equation.length < 300)
    assert.deepEqual(dedekind.functionField(k, disguised(equation)).lPolynomial(), L, "another model");
  return true;
}

/** The other curves are too large. */
const reached = { checked: 0 };

function tally(dice, { backend }) {
  if (check(dice, backend)) reached.checked++;
}

runSeeds({ name: "curves", count: 1000, check: tally, subject: () => current, reached });
if (reached.checked === 0) process.exitCode = 1;
