/** The lists of traces that agree with what is known: congruences, the Weil bounds, and an integral L-polynomial. */
import { lcm, modulo } from "../../integers/euclid.js";
import { integerRoot } from "../../integers/primality.js";
import { checkDeadline } from "../../support/watch.js";
import { newtonSum } from "./weil.js";

/** A trace is `residue` up to a multiple of `modulus`. For one that is known exactly, the modulus is 0. */
export interface TraceResidue {
  readonly residue: bigint;
  readonly modulus: bigint;
}

/** Candidates that differ only in their last trace, which rises by `step`. The lists are those of the first. */
export interface Run {
  readonly traces: readonly bigint[];
  /** The L-polynomial, as far as the traces give it. */
  readonly coefficients: readonly bigint[];
  readonly step: bigint;
  readonly count: number;
}

/** The true traces are among these. There is one congruence for each of the first few. */
export function candidates(q: bigint, genus: number, congruences: readonly TraceResidue[]): Run[] {
  let runs: Run[] = [{ traces: [], coefficients: [1n], step: 0n, count: 1 }];
  congruences.forEach(({ residue, modulus: given }, i) => {
    const m = BigInt(i + 1);
    const bound = integerRoot(BigInt(2 * genus) ** 2n * q ** m, 2);
    const modulus = given || 2n * bound + 1n;
    const step = lcm(modulus, m);
    const longer: Run[] = [];
    for (const run of runs) {
      for (let k = 0; k < run.count; k++) {
        checkDeadline();
        const { traces, coefficients } = member(run, k);
        const sum = newtonSum(coefficients, traces);
        let trace = modulo(residue + bound, modulus) - bound;
        for (let tried = 1n; tried < m && (trace + sum) % m !== 0n; tried++) trace += modulus;
        if (trace > bound || (trace + sum) % m !== 0n) continue;
        longer.push({
          traces: [...traces, trace],
          coefficients: [...coefficients, -(trace + sum) / m],
          step,
          count: Number((bound - trace) / step) + 1,
        });
      }
    }
    runs = longer;
  });
  return runs;
}

/** Candidate k of a run, as a run of its own. */
export function member(run: Run, k: number): Run {
  if (k === 0) return { ...run, count: 1 };
  const [traces, coefficients] = [[...run.traces], [...run.coefficients]];
  const m = traces.length;
  traces[m - 1] += BigInt(k) * run.step;
  coefficients[m] -= (BigInt(k) * run.step) / BigInt(m);
  return { traces, coefficients, step: run.step, count: 1 };
}
