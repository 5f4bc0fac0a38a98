import type { WorkloadRow } from "../sections/workloads.js";

/** The ms of each contender, or undefined where it has none. For a stopped run it is a lower bound. */
export const CONTENDERS = {
  WebAssembly: ({ wasm }) => wasm,
  TypeScript: ({ js }) => js,
  Singular: ({ singular }) => (singular?.outcome === "refused" ? undefined : singular?.ms),
  "native floor": ({ native }) => native?.[0].ms,
} satisfies Record<string, (row: WorkloadRow) => number | undefined>;

export type Contender = keyof typeof CONTENDERS;

export const isStopped = (row: WorkloadRow, contender: Contender): boolean =>
  contender === "Singular" && row.singular?.outcome === "stopped";

/** How many times as long as WebAssembly the contender takes, on each workload where it has a time. */
export function ratios(rows: readonly WorkloadRow[], contender: Contender): number[] {
  return rows.flatMap((row) => {
    const ms = CONTENDERS[contender](row);
    return ms === undefined ? [] : [ms / row.wasm];
  });
}
