import type { BackendName } from "../../src/backend/names.js";
import { isolated } from "../isolate.js";
import { buildDriver, type NativeTime, timeNative } from "../peers/native.js";
import { type SingularTime, singularVersion, timeSingular } from "../peers/singular.js";
import { hasFloor, load, type Workload } from "../workloads.js";

const ROUNDS = 3;
/** How long a peer repeats a workload in each round. */
const PEER_MS = 500;
const SINGULAR_LIMIT_MS = 60_000;

export interface WorkloadRow {
  readonly workload: Workload;
  readonly wasm: number;
  readonly js: number;
  readonly singular?: SingularTime;
  /** The faster library first. */
  readonly native?: readonly NativeTime[];
}

export interface Peers {
  /** The version, if it is installed. */
  readonly singular?: string;
  readonly native?: boolean;
}

export function findPeers(): Peers {
  const [singular, native] = [singularVersion(), buildDriver()];
  if (!singular) console.error("Singular is skipped: it is not installed (Debian: singular).");
  if (!native)
    console.error(
      "NTL and FLINT are skipped: the driver does not build (Debian: g++ libntl-dev libflint-dev).",
    );
  return { singular, native };
}

function quickest<T>(items: readonly T[], ms: (item: T) => number): T {
  return items.reduce((best, item) => (ms(item) < ms(best) ? item : best));
}

/** The contenders take turns and each keeps its best round, since a shared machine changes speed by the second. */
export function measureWorkload(workload: Workload, peers: Peers): WorkloadRow {
  const requests = load(workload);
  const ours: Record<BackendName, number>[] = [];
  const native: NativeTime[][] = [];
  const singular: SingularTime[] = [];
  const singularMs = (time: SingularTime): number => (time.outcome === "refused" ? Infinity : time.ms);
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(isolated("timeWorkload", workload));
    if (peers.native && hasFloor(workload)) native.push(timeNative(requests[0], PEER_MS));
    if (peers.singular && singular.every(({ outcome }) => outcome === "finished")) {
      singular.push(timeSingular(requests, PEER_MS, SINGULAR_LIMIT_MS));
    }
  }
  return {
    workload,
    ...quickest(ours, ({ wasm, js }) => wasm * js),
    native: native.length > 0 ? quickest(native, ([{ ms }]) => ms) : undefined,
    singular: singular.length > 0 ? quickest(singular, singularMs) : undefined,
  };
}
