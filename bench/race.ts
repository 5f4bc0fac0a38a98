/** One task, timed for each contender in turns. */
import { median } from "./statistics.js";

const ROUNDS = 3;
/** A run that takes this long is not repeated. */
const LONG_MS = 1000;
/** How long a peer repeats a task in each round, and when its first run is stopped. */
export const PEER_MS = 150;
export const PEER_LIMIT_MS = 5000;

export interface Time {
  readonly ms: number;
  /** The run was stopped, and `ms` is a lower bound. */
  readonly stopped?: boolean;
  /** Which program it was, where the contender is the fastest of several. */
  readonly by?: string;
}

export interface Run extends Time {
  /** A digest of the result. All contenders that give one must agree. */
  readonly answer?: string;
}

export type Contender = "wasm" | "js" | "singular" | "native" | "sage" | "smooth";

export interface Row extends Partial<Record<Contender, Time>> {
  readonly task: string;
  readonly wasm: Time;
}

/** A peer is stopped if it has no answer after `limitMs`. */
export type Runner = (limitMs: number) => Run;

/** The first round tries all of a contender's programs, and the later ones only the fastest. */
export function race(
  task: string,
  contenders: Partial<Record<Contender, readonly Runner[]>> & { wasm: readonly [Runner] },
  rounds = ROUNDS,
): Row {
  let first: string | undefined;
  function checked(runner: Runner, limitMs = PEER_LIMIT_MS): Run {
    const run = runner(limitMs);
    first ??= run.answer;
    if (run.answer === undefined || run.answer === first) return run;
    throw new Error(`${task}: ${run.by ?? "a contender"} answers ${run.answer}, and another ${first}`);
  }
  const lanes = Object.entries(contenders).flatMap(([name, runners]) => {
    let best: { name: string; runner: Runner; runs: Run[] } | undefined;
    for (const runner of runners) {
      const toBeat = best?.runs[0].ms ?? Infinity;
      const run = checked(runner, Math.min(PEER_LIMIT_MS, 2 * toBeat));
      if (run.ms < toBeat) best = { name, runner, runs: [run] };
    }
    return best ?? [];
  });
  for (let round = 1; round < rounds; round++) {
    for (const { runner, runs } of lanes) if (runs[0].ms < LONG_MS) runs.push(checked(runner));
  }
  const times = lanes.map(({ name, runs }): [string, Time] => [
    name,
    { ms: median(runs.map(({ ms }) => ms)), stopped: runs[0].stopped, by: runs[0].by },
  ]);
  const { wasm, ...others } = Object.fromEntries(times);
  return { task, wasm, ...others };
}
