import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { SCRATCH } from "./isolate.js";
import type { Row } from "./race.js";
import type { CoresRow } from "./sections/cores.js";
import type { Growth } from "./sections/growth.js";
import type { KernelRow } from "./sections/kernels.js";
import type { RaceName } from "./sections/races.js";
import type { SmallIdeals } from "./sections/small.js";
import type { Start } from "./sections/start.js";

/** The latest figures of each section. Every ratio is between times from one run. */
export interface Results extends Partial<Record<RaceName, Row[]>> {
  readonly machine: string;
  /** The names and versions of the peers that were timed. */
  peers: string[];
  small?: SmallIdeals;
  cores?: CoresRow;
  kernels?: KernelRow[];
  growth?: Growth;
  start?: Start;
}

const FILE = `${SCRATCH}/results.json`;

export function noResults(): Results {
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, Node ${process.versions.node}`;
  return { machine, peers: [] };
}

/** What earlier runs on this machine have stored. */
export function storedResults(): Results {
  const none = noResults();
  const stored = existsSync(FILE) ? (JSON.parse(readFileSync(FILE, "utf8")) as Results) : none;
  return stored.machine === none.machine && Array.isArray(stored.peers) ? stored : none;
}

export const storeResults = (results: Results): void => writeFileSync(FILE, JSON.stringify(results));
