/** Tables of the sections in which the library has rivals. A stopped run enters no mean. */
import type { Contender, Row, Time } from "../race.js";
import type { Results } from "../results.js";
import { geometricMean } from "../statistics.js";
import { duration, figure, table, times } from "./format.js";

type Rival = Exclude<Contender, "wasm">;

/** The rivals in a table, with the titles of their columns. */
export type Columns = readonly (readonly [Rival, string])[];

const over = (time: Time, wasm: Time): number => time.ms / wasm.ms;

/** How many times as long as WebAssembly the fastest of some rivals takes, on each task that one finished; least first. */
function ratios(rows: readonly Row[], rivals: readonly Rival[]): number[] {
  return rows
    .flatMap((row) => {
      const finished = rivals.flatMap((rival) => row[rival] ?? []).filter((time) => !time.stopped);
      return finished.length > 0 ? Math.min(...finished.map((time) => over(time, row.wasm))) : [];
    })
    .sort((a, b) => a - b);
}

const mean = (all: readonly number[]): string => times(geometricMean(all));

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
  function cells({ wasm, ...row }: Row, contender: Rival): string[] {
    const time = row[contender];
    if (!time || time.stopped) return [time ? "stopped" : "", ""];
    return [duration(time.ms), times(over(time, wasm))];
  }
  const hasNative = columns.some(([contender]) => contender === "native");
  const means = columns.map(([contender]) => ratios(rows, [contender]));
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
      row.js ? duration(row.js.ms) : "",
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

/** The number rings' tasks that were built to be hard for PARI. In a mean they would hide the others. */
const isHardForPari = ({ task }: Row): boolean => /^(close-roots|nested-)/.test(task);

type Headline = readonly [
  rows: readonly Row[] | undefined,
  rivals: readonly Rival[],
  work: string,
  name: string,
];

function headlines({ workloads, sweep, "number-rings": numbers, ...results }: Results): Headline[] {
  const native = "fastest of NTL, FLINT, PARI";
  return [
    [workloads, ["singular"], "Factoring ideals on plane curves", "Singular"],
    [workloads, ["native"], "The same, where the rival factors only the norm", native],
    [workloads, ["js"], "The same, without WebAssembly", "our TypeScript backend"],
    [sweep, ["native"], "Factoring polynomials over finite fields", native],
    [results.primary, ["singular"], "Primary decomposition", "Singular"],
    [results["function-fields"], ["sage"], "Genus, integral bases, divisors, Riemann–Roch", "Sage"],
    [results.multiples, ["native", "sage"], "Multiples in Jacobians", "PARI or Sage"],
    [results.zeta, ["native", "sage"], "L-polynomials", "PARI or Sage"],
    [results.codes, ["sage"], "Codes and series", "Sage"],
    [numbers?.filter((row) => !isHardForPari(row)), ["native"], "Number rings, and factoring over Q", "PARI"],
    [
      numbers?.filter(isHardForPari),
      ["native"],
      "Primes with close roots, built to be hard for PARI",
      "PARI",
    ],
  ];
}

export function headlineTable(results: Results): string | undefined {
  const rows = headlines(results).flatMap(([section = [], rivals, work, name]) => {
    const all = ratios(section, rivals);
    return all.length > 0 ? [[work, name, figure(all.length), mean(all), times(all[0])]] : [];
  });
  const header = ["work", "rival", "tasks", "our speed, geometric mean", "worst task"];
  return rows.length > 0 ? table(header, rows, 2) : undefined;
}

export function numberRingTables(rows: readonly Row[]): string {
  const groups = [rows.filter((row) => !isHardForPari(row)), rows.filter(isHardForPari)];
  return groups
    .flatMap((group) => (group.length > 0 ? raceTable(group, [["native", "PARI"]]) : []))
    .join("\n\n");
}
