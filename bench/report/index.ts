/** The figures as Markdown, for the terminal and for the manual alike. */
import { KERNELS } from "../kernels.js";
import type { Row } from "../race.js";
import type { Results } from "../results.js";
import type { CoresRow } from "../sections/cores.js";
import type { Growth } from "../sections/growth.js";
import type { KernelRow } from "../sections/kernels.js";
import type { SmallIdeals } from "../sections/small.js";
import type { Start } from "../sections/start.js";
import { RIVALLED, TASKS, type TaskSection } from "../tasks/index.js";
import { duration, figure, megabytes, table, times } from "./format.js";
import {
  type Columns,
  headlineTable,
  numberRingTables,
  ordersTable,
  raceTable,
  scalingTable,
} from "./races.js";

function smallTable({ count, singular, warm, first, batch }: SmallIdeals): string {
  const lines = figure(batch.lines);
  const ways = [
    ["the library, warm", warm / count],
    [`the first ${figure(count)} of a new process, ring included`, first / count],
    [`\`dedekind batch\` on ${lines} lines, start-up included`, batch.one / batch.lines],
    ["the same with `--jobs 2`", batch.two / batch.lines],
  ] as const;
  const rows = ways.map(([way, ms]) => [way, duration(ms), singular ? times(singular / count / ms) : ""]);
  if (singular) rows.push(["Singular, without its start-up", duration(singular / count), ""]);
  return table(["way", "time for one ideal", "speed over Singular"], rows);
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

function startTables({ bare, example, curvesBytes, wholeBytes }: Start): string {
  const processes = table(
    ["process", "time"],
    [
      ["`node -e 0`", duration(bare)],
      ["import, factor and print the paper's first example", duration(example)],
    ],
  );
  const bundles = table(
    ["bundle", "minified and gzipped"],
    [
      ["`GF` and `coordinateRing`", `${figure(curvesBytes / 1000)} KB`],
      ["the whole library", `${figure(wholeBytes / 1000)} KB`],
    ],
  );
  return `${processes}\n\n${bundles}`;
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

const TWIN = ["js", "TypeScript"] as const;
const RIVALS: Columns = [TWIN, ["singular", "Singular"], ["native", "PARI"], ["sage", "Sage"]];

function taskTable(section: TaskSection, rows: readonly Row[] | undefined): string | undefined {
  if (!rows) return undefined;
  if (!(section in RIVALLED)) return scalingTable(rows);
  return raceTable(
    rows,
    RIVALS.filter(([rival]) => rows.some((row) => row[rival])),
  );
}

/** Each part by name; undefined where there are no figures for it. */
export function report(results: Results): Record<string, string | undefined> {
  const { machine, peers, workloads, sweep, orders, small, cores, kernels, growth, start } = results;
  const { "number-rings": numberRings } = results;
  const sections = Object.keys(TASKS) as TaskSection[];
  const batches = [small?.batch ?? [], cores ?? []].flat();
  return {
    machine: `Measured on ${[machine, ...peers].join(", ")}.`,
    workloads: workloads && raceTable(workloads, [TWIN, ["singular", "Singular"], ["native", "norm only"]]),
    small: small && smallTable(small),
    sweep: sweep && raceTable(sweep, [["native", "NTL, FLINT or PARI"]]),
    ...Object.fromEntries(sections.map((name) => [name, taskTable(name, results[name])])),
    orders: orders && ordersTable(orders),
    "number-rings": numberRings && numberRingTables(numberRings),
    kernels: kernels && kernelTable(kernels),
    growth: growth && growthTables(growth),
    start: start && startTables(start),
    cores: batches.length > 0 ? coresTable(batches) : undefined,
    headline: headlineTable(results),
  };
}
