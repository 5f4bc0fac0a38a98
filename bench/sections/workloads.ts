import { isolated } from "../isolate.js";
import { buildDriver, type NativeTime, timeNative } from "../peers/native.js";
import { type SingularTime, singularVersion, timeSingular } from "../peers/singular.js";
import { hasFloor, load, type Workload } from "../workloads.js";

/** How long a peer repeats a workload. */
const PEER_MS = 1000;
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

export function measureWorkload(workload: Workload, peers: Peers): WorkloadRow {
  const requests = load(workload);
  return {
    workload,
    wasm: isolated("timeWorkload", workload, "wasm"),
    js: isolated("timeWorkload", workload, "js"),
    native: peers.native && hasFloor(workload) ? timeNative(requests[0], PEER_MS) : undefined,
    singular: peers.singular ? timeSingular(requests, PEER_MS, SINGULAR_LIMIT_MS) : undefined,
  };
}
