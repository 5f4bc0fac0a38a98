// Checks class groups of random function fields: the order against the zeta function, the structure against the
// group law, and the invariants against those of another model.
// Usage, after a build: node scripts/soak-groups.mjs [count] [first seed]
import * as dedekind from "../dist/index.js";
import * as checks from "../test/helpers/class-groups.js";
import { MODELS, randomFunctionField } from "../test/helpers/models.js";
import { unless } from "../test/helpers/planting.js";
import { runSeeds } from "./seeds.mjs";

const ORDERS = [2, 2, 3, 3, 4, 5, 7, 8, 9, 13, 16, 25, 31, 101];
/** Up to this class number the zeta function is quick for every curve. */
const LARGEST = 2 ** 22;

function draw(dice, options) {
  const k = dedekind.GF(dice.pick(ORDERS));
  const plain = (equation) => unless(["BAD_CURVE"], () => dedekind.functionField(k, equation, options));
  const kind = dice.pick([
    ...Object.keys(MODELS),
    "dense",
    "dense",
    "double cover",
    "double cover",
    "conjugates",
  ]);
  if (kind === "dense") return plain(dice.polynomial(k, dice.between(2, 5), dice.between(2, 4)));
  if (kind === "double cover")
    return plain(`y^2 + ${dice.polynomial(k, 3)}*y + ${dice.polynomial(k, dice.between(5, 20))}`);
  if (kind !== "conjugates") return randomFunctionField(dedekind, k, kind, dice, 5, options);
  const [G, H] = [`(y^2 + x*y + y + ${dice.polynomial(k, dice.between(7, 9))})`, dice.polynomial(k, 2)];
  return plain(`${G}^2 + ${G}*${H} + ${dice.scalar(k)}*${H}^2`);
}

let K;
/** How many fields had each method. */
const reached = { generic: 0, "index calculus": 0 };

function check(dice, options) {
  do K = draw(dice, options);
  while (!K || Number(K.field.order) ** (K.genus() * K.constantFieldDegree()) > LARGEST);
  let method = "generic";
  K.classGroup({ onProgress: ({ stage }) => stage === "relations" && (method = "index calculus") });
  reached[method]++;
  const order = K.lPolynomial().reduce((sum, a) => sum + a);
  checks.checkStructure(K, dice, order);
  checks.checkLogarithms(K, dice);
  checks.checkIdealClasses(K, dice);
  if (K.equation.length < 300) checks.checkExchange(dedekind, K);
}

runSeeds({ name: "class groups", count: 500, check, subject: () => K, reached });
