/** Times the kernels with each cut-off halved and doubled. Arguments, if any, name the cut-offs. */
import { Polynomials } from "../../src/poly/univariate.js";
import { measure } from "../measure.js";
import { geometricMean } from "../statistics.js";
import { compileAdjustable, scaledBackend } from "./adjustable.js";
import { type Trial, TRIALS } from "./trials.js";

const FACTORS = [1, 0.5, 2];
const ROUNDS = 6;

const names = process.argv.slice(2);
const trials = TRIALS.filter(({ cutoff }) => names.length === 0 || names.includes(cutoff));
if (trials.length === 0) throw new Error(`no cut-off is called ${names.join(" or ")}`);
const module = compileAdjustable();

/** Short turns, so that all meet the same changes in the machine's speed. */
function bestInTurns(works: readonly (() => unknown)[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () =>
    works.map((work) => measure(work, { warmMs: 1, timeMs: 4, runs: 1 }).ms),
  );
  return works.map((_, i) => Math.min(...rounds.map((round) => round[i])));
}

/** The times with the cut-off halved and doubled, as multiples of the time with its present value. */
function run({ cutoff, spec, work, sizes }: Trial): number[] {
  const rings = FACTORS.map((factor) => new Polynomials(spec, scaledBackend(module, cutoff, factor)));
  const rows = sizes.map((size) => bestInTurns(rings.map((P) => work(P, size))));
  return [1, 2].map((i) => geometricMean(rows.map((row) => row[i] / row[0])));
}

console.log(`${"".padEnd(34)}halved  doubled`);
for (const trial of trials.sort((a, b) => a.cutoff.localeCompare(b.cutoff))) {
  const ratios = run(trial).map((ratio) => ratio.toFixed(2).padEnd(8));
  console.log(`${trial.cutoff.padEnd(18)}${trial.field.padEnd(16)}${ratios.join("")}`);
}
