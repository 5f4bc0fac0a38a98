/** Times the kernels with each cut-off halved and doubled. Arguments, if any, name the cut-offs. */
import { Polynomials } from "../../src/finite/univariate.js";
import { measureInTurns } from "../measure.js";
import { geometricMean } from "../statistics.js";
import { compileAdjustable, scaledBackend } from "./adjustable.js";
import { type Trial, TRIALS } from "./trials.js";

const FACTORS = [1, 0.5, 2];
const EFFORT = { warmMs: 5, timeMs: 50, runs: 5 };

const names = process.argv.slice(2);
const trials = TRIALS.filter(({ cutoff }) => names.length === 0 || names.includes(cutoff));
if (trials.length === 0) throw new Error(`no cut-off is called ${names.join(" or ")}`);
const module = compileAdjustable();

/** The times with the cut-off halved and doubled, as multiples of the time with its present value. */
function run({ cutoff, spec, work, sizes }: Trial): number[] {
  const rings = FACTORS.map((factor) => new Polynomials(spec, scaledBackend(module, cutoff, factor)));
  const rows = sizes.map((size) =>
    measureInTurns(
      rings.map((P) => work(P, size)),
      EFFORT,
    ),
  );
  return [1, 2].map((i) => geometricMean(rows.map((row) => row[i].ms / row[0].ms)));
}

console.log(`${"".padEnd(34)}halved  doubled`);
for (const trial of trials.sort((a, b) => a.cutoff.localeCompare(b.cutoff))) {
  const ratios = run(trial).map((ratio) => ratio.toFixed(2).padEnd(8));
  console.log(`${trial.cutoff.padEnd(18)}${trial.field.padEnd(16)}${ratios.join("")}`);
}
