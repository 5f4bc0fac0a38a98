import { SCRATCH } from "./isolate.js";
import type { CoresRow } from "./sections/cores.js";
import type { Growth } from "./sections/growth.js";
import type { KernelRow } from "./sections/kernels.js";
import type { Start } from "./sections/start.js";
import type { Peers, WorkloadRow } from "./sections/workloads.js";

export const SECTIONS = ["workloads", "kernels", "growth", "start", "cores"] as const;

/** The figures of one run. A section that was not selected is missing. */
export interface Results {
  readonly machine: string;
  readonly peers: Peers;
  readonly workloads?: WorkloadRow[];
  readonly kernels?: KernelRow[];
  readonly growth?: Growth;
  readonly start?: Start;
  readonly cores?: CoresRow[];
}

export const RESULTS_FILE = `${SCRATCH}/results.json`;
