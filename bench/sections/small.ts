/** Small ideals in each way that they may be sent, all beside the same runs of Singular. */
import { isolated } from "../isolate.js";
import type { Peers } from "../peers/index.js";
import { workloadRunners } from "../peers/singular.js";
import { PEER_LIMIT_MS } from "../race.js";
import { median } from "../statistics.js";
import { load } from "../workloads.js";
import { type CoresRow, measureBatch } from "./cores.js";

const WORKLOAD = "relations";
const LINES = 200_000;
/** New processes in each round. */
const STARTS = 5;

export interface SmallIdeals {
  /** The ideals that the three times below are for. */
  readonly count: number;
  readonly singular?: number;
  readonly warm: number;
  readonly first: number;
  readonly batch: CoresRow;
}

export function measureSmall(peers: Peers): SmallIdeals {
  const requests = load(WORKLOAD);
  const [singular, warm, first]: number[][] = [[], [], []];
  const batch = measureBatch(WORKLOAD, LINES / requests.length, () => {
    const ours = isolated("timeWorkload", WORKLOAD, "wasm");
    warm.push(ours.ms);
    for (let i = 0; i < STARTS; i++) first.push(isolated("timeFirstIdeals", WORKLOAD).ms);
    for (const runner of workloadRunners(peers("Singular"), requests)) {
      const { ms, answer, stopped } = runner(PEER_LIMIT_MS);
      if (stopped) continue;
      if (answer !== ours.answer) throw new Error(`Singular finds ${answer} primes, not ${ours.answer}`);
      singular.push(ms);
    }
  });
  return {
    count: requests.length,
    singular: singular.length > 0 ? median(singular) : undefined,
    warm: median(warm),
    first: median(first),
    batch,
  };
}
