/** The figures of a run as Markdown, for the terminal and for docs/performance.md alike. */
import { KERNELS } from "../kernels.js";
import type { Results } from "../results.js";
import type { CoresRow } from "../sections/cores.js";
import type { Growth } from "../sections/growth.js";
import type { KernelRow } from "../sections/kernels.js";
import type { Start } from "../sections/start.js";
import type { WorkloadRow } from "../sections/workloads.js";
import { geometricMean } from "../statistics.js";
import { duration, figure, megabytes, table, times } from "./format.js";
import { type Contender, CONTENDERS, isStopped, ratios } from "./ratios.js";
import { verdicts } from "./targets.js";

function machine({ machine, peers, workloads = [] }: Results): string {
  const libraries = workloads.flatMap(({ native = [] }) => native.map(({ library }) => library));
  const versions = [...(peers.singular ? [`Singular ${peers.singular}`] : []), ...new Set(libraries.sort())];
  return `Measured on ${[machine, ...versions].join(", ")}.`;
}

function workloadTable(rows: readonly WorkloadRow[]): string {
  function cells(row: WorkloadRow, contender: Contender): string[] {
    const ms = CONTENDERS[contender](row);
    if (ms === undefined) return [contender === "Singular" && row.singular ? "refuses" : "", ""];
    const sign = isStopped(row, contender) ? "> " : "";
    return [sign + figure(ms), sign + times(ms / row.wasm)];
  }
  const others = ["TypeScript", "Singular", "native floor"] as const;
  return table(
    ["workload", "WebAssembly", ...others.flatMap((name) => [name, "ratio"]), "floor set by"],
    rows.map((row) => [
      `\`${row.workload}\``,
      figure(row.wasm),
      ...others.flatMap((contender) => cells(row, contender)),
      row.native ? `${row.native[0].library.split(" ")[0]} \`${row.native[0].type}\`` : "",
    ]),
  );
}

/** For the README, from a run with all peers. */
export function headlineTable(rows: readonly WorkloadRow[]): string {
  const others = ["Singular", "native floor", "TypeScript"] as const;
  return table(
    ["WebAssembly's speed over", "workloads", "geometric mean", "worst"],
    others.map((contender) => {
      const all = ratios(rows, contender);
      return [contender, String(all.length), times(geometricMean(all)), times(Math.min(...all))];
    }),
  );
}

function kernelTable(rows: readonly KernelRow[]): string {
  return table(
    ["field", "degree", ...KERNELS],
    rows.map((row) => [
      row.field,
      figure(row.degree),
      ...row.times.map(({ wasm, js }) => `${duration(wasm)} (${times(js / wasm)})`),
    ]),
  );
}

function growthTables({ small, large, memory }: Growth): string {
  const byDegree = table(
    ["degree", "ideals", "mean time", "peak memory"],
    [small, large].map((at) => [
      figure(at.degree),
      figure(at.count),
      duration(at.ms),
      megabytes(at.peakBytes),
    ]),
  );
  const byCount = table(
    ["small ideals", ...memory.map(({ ideals }) => figure(ideals))],
    [["memory", ...memory.map(({ bytes }) => megabytes(bytes))]],
  );
  return `${byDegree}\n\n${byCount}`;
}

function startTable({ bare, example }: Start): string {
  return table(
    ["process", "time"],
    [
      ["`node -e 0`", duration(bare)],
      ["import, factor and print the paper's first example", duration(example)],
    ],
  );
}

function coresTable(rows: readonly CoresRow[]): string {
  return table(
    ["workload", "lines", "`--jobs 1`", "`--jobs 2`", "ratio", "two processes", "ratio"],
    rows.map(({ workload, lines, one, two, apart }) => [
      `\`${workload}\``,
      figure(lines),
      duration(one),
      duration(two),
      times(one / two),
      duration(apart),
      times(one / apart),
    ]),
  );
}

function targetTable(results: Results): string | undefined {
  const rows = verdicts(results).map(({ target, bound, measured, met }) => [
    target,
    bound,
    measured,
    met ? "met" : "**missed**",
  ]);
  return rows.length > 0 ? table(["target", "bound", "measured", "verdict"], rows) : undefined;
}

/** Each part by name; undefined where the run has nothing for it. */
export function report(results: Results): Record<string, string | undefined> {
  const { workloads, kernels, growth, start, cores } = results;
  return {
    machine: machine(results),
    workloads: workloads && workloadTable(workloads),
    kernels: kernels && kernelTable(kernels),
    growth: growth && growthTables(growth),
    start: start && startTable(start),
    cores: cores && coresTable(cores),
    targets: targetTable(results),
  };
}
