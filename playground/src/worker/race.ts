/** Both backends do the same work, from the ideal's text to its factors, in one thread and in turns. */
import type { BackendName } from "dedekind";
import type { Input, Race, Report } from "../protocol.js";
import { problemOf } from "./problem.js";

/** Long enough for the engine to optimise the hot loops of either backend. */
const WARM_UP_MS = 500;

/** Browsers round the clock by as much as a millisecond, so a lap repeats quick work for this long. */
const LAP_MS = 60;

/** Rounds come in pairs, so that each backend goes first as often as the other. */
const FEWEST_ROUNDS = 4;
const MOST_ROUNDS = 12;
const RACE_MS = 4000;

interface Lap {
  readonly milliseconds: number;
  readonly answer: string;
}

function entrant(input: Input, backend: BackendName): (duration: number) => Lap {
  const { setting, ring } = problemOf(input, backend);
  return (duration) => {
    const start = performance.now();
    for (let runs = 1; ; runs++) {
      // With the same seeds, both make the same random choices.
      const factors =
        setting === "divisor"
          ? ring.element(input.function).divisor({ seed: runs })
          : setting === "system"
            ? ring.ideal(input.ideal).primaryDecomposition({ seed: runs })
            : ring.ideal(input.ideal).factor({ seed: runs });
      const elapsed = performance.now() - start;
      if (elapsed >= duration) return { milliseconds: elapsed / runs, answer: factors.format("json") };
    }
  };
}

export function race(input: Input, report: Report): Race {
  report("Warming up");
  const lap = { wasm: entrant(input, "wasm"), js: entrant(input, "js") };
  const expected = lap.wasm(WARM_UP_MS).answer;
  let identical = lap.js(WARM_UP_MS).answer === expected;

  const times: Record<BackendName, number[]> = { wasm: [], js: [] };
  const start = performance.now();
  for (let round = 0; ; round++) {
    const timeUsed = (performance.now() - start) / RACE_MS;
    const done = Math.max(round / MOST_ROUNDS, Math.min(round / FEWEST_ROUNDS, timeUsed));
    if (done >= 1 && round % 2 === 0) return { milliseconds: times, identical };
    report("Racing", done);
    const order: BackendName[] = round % 2 === 0 ? ["wasm", "js"] : ["js", "wasm"];
    for (const backend of order) {
      const { milliseconds, answer } = lap[backend](LAP_MS);
      times[backend].push(milliseconds);
      identical &&= answer === expected;
    }
  }
}
