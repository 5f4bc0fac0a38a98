/** The medians of several whole runs. No ratio is taken between times from different runs. */
import type { Row, Time } from "./race.js";
import type { Results } from "./results.js";
import { type RaceName, RACES } from "./sections/races.js";
import { geometricMean, median, sum } from "./statistics.js";

const RIVALS = ["js", "singular", "native", "sage", "smooth"] as const;
/** The table of scaling compares rows with each other, so it must come from one run. */
const BY_TASK = (Object.keys(RACES) as RaceName[]).filter((name) => name !== "scaling");

/** Of an even number, the slower. Undefined if a run lacks the figure. */
function middle<T>(figures: readonly (T | undefined)[], speed: (figure: T) => number): T | undefined {
  const present = figures.filter((figure) => figure !== undefined);
  if (present.length < figures.length) return undefined;
  return present.toSorted((a, b) => speed(a) - speed(b))[(present.length - 1) >> 1];
}

/** A rival that was stopped in any run counts as stopped. */
function middleTime(rows: readonly Row[], rival: (typeof RIVALS)[number]): Time | undefined {
  const times = rows.map((row) => row[rival]);
  const time = times.find((time) => time?.stopped) ?? middle(times, ({ ms }) => -ms);
  return (
    time && {
      ...time,
      ratio: median(rows.flatMap(({ wasm, [rival]: own }) => (own ? own.ms / wasm.ms : []))),
    }
  );
}

/** A task that some run lacks is left out. */
function middleRows(tables: readonly (readonly Row[] | undefined)[]): Row[] | undefined {
  return tables[0]?.flatMap(({ task }) => {
    const rows = tables.flatMap((table) => table?.find((row) => row.task === task) ?? []);
    if (rows.length < tables.length) return [];
    const rivals = Object.fromEntries(RIVALS.map((rival) => [rival, middleTime(rows, rival)]));
    return { ...rivals, task, wasm: { ms: median(rows.map(({ wasm }) => wasm.ms)) } };
  });
}

export function middleOf(runs: readonly Results[]): Results {
  const all = <K extends keyof Results>(key: K): Results[K][] => runs.map((run) => run[key]);
  const [{ machine, peers }] = runs;
  if (
    runs.some((run) => run.machine !== machine || String(run.peers.toSorted()) !== String(peers.toSorted()))
  )
    throw new Error("the runs differ in their machine or their peers");
  const results: Results = {
    machine,
    peers,
    scaling: middle(all("scaling"), (rows) => -sum(rows.map(({ wasm }) => wasm.ms))),
    small: middle(
      all("small"),
      ({ singular = 1, warm, first, batch }) => singular / geometricMean([warm, first, batch.one, batch.two]),
    ),
    cores: middle(all("cores"), ({ one, two }) => one / two),
    kernels: middle(all("kernels"), (rows) =>
      geometricMean(rows.flatMap(({ times }) => times.map(({ wasm, js }) => js / wasm))),
    ),
    growth: middle(all("growth"), ({ small, large }) => small.ms / large.ms),
    start: middle(all("start"), ({ bare, example }) => bare / example),
  };
  for (const name of BY_TASK) results[name] = middleRows(all(name));
  return results;
}
