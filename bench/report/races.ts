/** Tables of the sections in which the library has rivals. A stopped run enters no mean. */
import type { Contender, Row, Time } from "../race.js";
import type { Results } from "../results.js";
import { geometricMean } from "../statistics.js";
import { duration, figure, table, times } from "./format.js";

/** The rivals in a table, with the titles of their columns. */
type Columns = readonly (readonly [Exclude<Contender, "wasm">, string])[];

const over = (time: Time, wasm: Time): number => time.ratio ?? time.ms / wasm.ms;

/** How many times as long as WebAssembly a contender takes, on each task that it finished; least first. */
function ratios(rows: readonly Row[], contender: Contender): { task: string; ratio: number }[] {
  return rows
    .flatMap(({ task, wasm, [contender]: time }) =>
      time && !time.stopped ? [{ task, ratio: over(time, wasm) }] : [],
    )
    .sort((a, b) => a.ratio - b.ratio);
}

const mean = (all: readonly { ratio: number }[]): string =>
  times(geometricMean(all.map(({ ratio }) => ratio)));

function lowerBounds(rows: readonly Row[], contender: Contender): string[] {
  const stopped = rows.filter((row) => row[contender]?.stopped);
  if (stopped.length === 0) return [];
  const { ms, by } = stopped[0][contender]!;
  const bounds = stopped.map((row) => `\`${row.task}\` (over ${times(over(row[contender]!, row.wasm))})`);
  return [
    `${by} was stopped after ${duration(ms)} on these tasks, which are in no mean: ${bounds.join(", ")}.`,
  ];
}

export function raceTable(rows: readonly Row[], columns: Columns): string {
  function cells({ wasm, ...row }: Row, contender: Exclude<Contender, "wasm">): string[] {
    const time = row[contender];
    if (!time || time.stopped) return [time ? "stopped" : "", ""];
    return [duration(time.ms), times(over(time, wasm))];
  }
  const hasNative = columns.some(([contender]) => contender === "native");
  const means = columns.map(([contender]) => ratios(rows, contender));
  const body = [
    ...rows.map((row) => [
      `\`${row.task}\``,
      duration(row.wasm.ms),
      ...columns.flatMap(([contender]) => cells(row, contender)),
      row.native?.by ?? "",
    ]),
    ["geometric mean", "", ...means.flatMap((all) => ["", all.length > 0 ? mean(all) : ""]), ""],
  ];
  const header = ["task", "WebAssembly", ...columns.flatMap(([, title]) => [title, "ratio"])];
  if (hasNative) header.push("fastest");
  const shown = body.map((row) => row.slice(0, header.length));
  return [table(header, shown), ...columns.flatMap(([contender]) => lowerBounds(rows, contender))].join(
    "\n\n",
  );
}

export function scalingTable(rows: readonly Row[]): string {
  const kindOf = (row: Row | undefined): string | undefined => row?.task.split(" ")[0];
  return table(
    ["task", "WebAssembly", "over the row above", "TypeScript"],
    rows.map((row, i) => [
      `\`${row.task}\``,
      duration(row.wasm.ms),
      kindOf(rows[i - 1]) === kindOf(row) ? times(row.wasm.ms / rows[i - 1].wasm.ms) : "",
      duration(row.js!.ms),
    ]),
  );
}

export function ordersTable(rows: readonly Row[]): string {
  return table(
    ["curve and degree of the ideals", "maximal order", "smooth curve", "cost of the order"],
    rows.map(({ task, wasm, smooth }) => [
      task,
      duration(wasm.ms),
      duration(smooth!.ms),
      times(1 / over(smooth!, wasm)),
    ]),
  );
}

const HEADLINES = [
  ["workloads", "singular", "Factoring ideals on curves", "Singular"],
  ["workloads", "native", "The same, where the rival factors only the norm", "fastest of NTL, FLINT, PARI"],
  ["workloads", "js", "The same, without WebAssembly", "our TypeScript backend"],
  ["sweep", "native", "Factoring polynomials over finite fields", "fastest of NTL, FLINT, PARI"],
  ["function-fields", "sage", "Genus, integral bases, divisors, Riemann–Roch", "Sage"],
  ["number-rings", "native", "Number rings, and factoring over Q", "PARI"],
] as const;

export function headlineTable(results: Results): string | undefined {
  const rows = HEADLINES.flatMap(([section, contender, work, rival]) => {
    const all = ratios(results[section] ?? [], contender);
    return all.length > 0 ? [[work, rival, figure(all.length), mean(all), times(all[0].ratio)]] : [];
  });
  const header = ["work", "rival", "tasks", "our speed, geometric mean", "worst task"];
  return rows.length > 0 ? table(header, rows, 2) : undefined;
}
