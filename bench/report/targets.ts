import type { Results } from "../results.js";
import type { Growth } from "../sections/growth.js";
import type { WorkloadRow } from "../sections/workloads.js";
import { geometricMean } from "../statistics.js";
import { ALL_WORKLOADS } from "../workloads.js";
import { megabytes, times } from "./format.js";
import { type Contender, ratios } from "./ratios.js";

/** Memory counts as flat if no later sample passes the first by this factor. */
const FLAT = 1.1;

export interface Verdict {
  readonly target: string;
  readonly bound: string;
  readonly measured: string;
  readonly met: boolean;
}

function atLeast(target: string, value: number, bound: number): Verdict {
  return { target, bound: `≥ ${times(bound)}`, measured: times(value), met: value >= bound };
}

function atMost(target: string, value: number, bound: number, show = times): Verdict {
  return { target, bound: `≤ ${show(bound)}`, measured: show(value), met: value <= bound };
}

function speedTargets(rows: readonly WorkloadRow[]): Verdict[] {
  const scope = rows.length < ALL_WORKLOADS.length ? " of those selected" : "";
  function against(number: number, contender: Contender, least: number, mean: number): Verdict[] {
    const all = ratios(rows, contender);
    if (all.length === 0) return [];
    return [
      atLeast(`${number}. Speed over ${contender}, worst workload${scope}`, Math.min(...all), least),
      atLeast(`${number}. Speed over ${contender}, geometric mean${scope}`, geometricMean(all), mean),
    ];
  }
  const relations = rows.filter(({ workload }) => workload === "relations");
  return [
    ...against(1, "Singular", 5, 30),
    ...against(2, "native floor", 1 / 3, 1),
    ...against(3, "TypeScript", 1, 4),
    ...ratios(relations, "Singular").map((ratio) =>
      atLeast("4. Speed over Singular on `relations`", ratio, 100),
    ),
  ];
}

function growthTargets({ small, large, memory }: Growth): Verdict[] {
  const rise = Math.max(...memory.map(({ bytes }) => bytes)) / memory[0].bytes;
  return [
    atMost("5. Time at degree 10,000 over degree 1,000", large.ms / small.ms, 150),
    atMost("5. Peak memory at degree 10,000", large.peakBytes, 400e6, megabytes),
    atMost("5. Rise in memory over a million small ideals", rise, FLAT),
  ];
}

/** A verdict on each target that the run has measured. */
export function verdicts({ workloads, growth, start, cores = [] }: Results): Verdict[] {
  return [
    ...(workloads ? speedTargets(workloads) : []),
    ...(growth ? growthTargets(growth) : []),
    ...(start ? [atMost("6. Import and first example, over bare Node", start.example / start.bare, 2)] : []),
    ...cores.map(({ workload, one, two }) =>
      atLeast(`7. Two jobs over one on \`${workload}\``, one / two, 1.7),
    ),
  ];
}
