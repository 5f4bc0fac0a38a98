/**
 * Tells candidates for the L-polynomial apart in the Jacobian, which has L(1) elements, and in that of the quadratic
 * twist, which has L(−1) (Kedlaya and Sutherland, 2008). A candidate is dropped only when an element disproves it.
 */
import type { Group } from "../../groups/group.js";
import { Random } from "../../support/random.js";
import { reportShare } from "../../support/watch.js";
import { member, type Run } from "./candidates.js";
import { completed } from "./weil.js";

/** A group whose order is L(sign). */
export interface Witness<E> {
  readonly sign: 1n | -1n;
  group(): Group<E>;
}

/** So many elements are tried in each group. */
const TRIALS = 6;
/** An element that leaves more candidates than this has too small an order to be of use. */
export const MOST_SURVIVORS = 2 ** 15;
/** Giant steps are taken so many at a time. */
const BATCH = 4096;

function orderOf(q: bigint, { coefficients }: Run, sign: bigint): bigint {
  return completed(q, coefficients).reduceRight((value, a) => value * sign + a);
}

/** n ↦ n·a, for numbers n that differ from the one before by one of a few amounts, as the orders of candidates do. */
function multiplesOf<E>(G: Group<E>, a: E): (n: bigint) => E {
  const shifts = new Map<bigint, E>();
  let [last, multiple] = [0n, G.zero];
  return (n) => {
    if (!shifts.has(n - last)) shifts.set(n - last, G.multiply(a, n - last));
    [last, multiple] = [n, G.add(multiple, shifts.get(n - last)!)];
    return multiple;
  };
}

/** The multiples 0, …, count − 1 of an element, by their hashes. */
class BabySteps {
  private readonly last = new Map<number, number>();
  /** The one before it with the same hash, or −1. */
  private readonly earlier: Int32Array;

  constructor(hashes: Float64Array) {
    this.earlier = new Int32Array(hashes.length);
    hashes.forEach((hash, j) => {
      this.earlier[j] = this.last.get(hash) ?? -1;
      this.last.set(hash, j);
    });
  }

  *matches(hash: number): Generator<number> {
    for (let j = this.last.get(hash) ?? -1; j >= 0; j = this.earlier[j]) yield j;
  }

  has(hash: number): boolean {
    return this.last.has(hash);
  }
}

/** Among them are all candidates whose order annihilates a. Undefined if they are too many. */
function sift<E>(q: bigint, runs: readonly Run[], G: Group<E>, a: E, sign: bigint): Run[] | undefined {
  const total = runs.reduce((sum, { count }) => sum + count, 0);
  const sides = G.hashIgnoresSign ? [1, -1] : [1];
  const babies = Math.ceil(Math.min(Math.sqrt(total / sides.length), (runs[0].count + 1) / sides.length)) + 1;
  // A giant step covers the candidates from `reach` before its own to babies − 1 after it.
  const reach = G.hashIgnoresSign ? babies - 1 : 0;
  const stride = reach + babies;
  const unit = G.multiply(a, orderOf(q, member(runs[0], 1), sign) - orderOf(q, runs[0], sign));
  const table = new BabySteps(G.progression(G.zero, G.negate(unit), babies).hashes);
  const giant = G.multiply(unit, BigInt(stride));
  const times = multiplesOf(G, a);
  const survivors: Run[] = [];
  let done = 0;
  for (const run of runs) {
    const start = times(orderOf(q, member(run, reach), sign));
    for (let first = 0, position = start; first < run.count; first += BATCH * stride) {
      const steps = Math.min(BATCH, Math.ceil((run.count - first) / stride));
      const { hashes, next } = G.progression(position, giant, steps);
      for (let i = 0; i < steps; i++) {
        if (!table.has(hashes[i])) continue;
        for (const j of table.matches(hashes[i])) {
          const found = new Set(sides.map((side) => first + i * stride + reach + side * j));
          for (const k of found) if (k < run.count) survivors.push(member(run, k));
        }
        if (survivors.length > MOST_SURVIVORS) return undefined;
      }
      position = next;
      reportShare((done + first) / total);
    }
    done += run.count;
  }
  return survivors;
}

/** The candidates that the groups cannot refute. They are runs of g traces over GF(q). */
export function search<E>(q: bigint, runs: readonly Run[], witnesses: readonly Witness<E>[]): readonly Run[] {
  const random = new Random(0);
  const isSifted = (): boolean => runs.length <= MOST_SURVIVORS && runs.every(({ count }) => count === 1);
  for (let trial = 0; trial < TRIALS; trial++) {
    for (const { sign, group } of witnesses) {
      if (runs.length === 1 && isSifted()) return runs;
      const G = group();
      const a = G.random(random);
      const times = multiplesOf(G, a);
      runs = isSifted()
        ? runs.filter((run) => G.isZero(times(orderOf(q, run, sign))))
        : (sift(q, runs, G, a, sign) ?? runs);
    }
  }
  return runs;
}
