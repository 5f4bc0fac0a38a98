/** Shanks's baby steps and giant steps, in a sum of cyclic groups of one prime order. */
import { modulo } from "../integers/euclid.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { checkDeadline, reportShare } from "../support/watch.js";
import type { Group } from "./group.js";
import { HashTable } from "./hash-table.js";
import { sumOfMultiples } from "./order.js";
import { BATCH, MOST_BABY_STEPS } from "./tuning.js";

/** One edge of a box: so many multiples of `stride` times the element `index` of the basis. */
interface Edge {
  readonly index: number;
  readonly stride: number;
  readonly count: number;
}

const volume = (box: readonly Edge[]): number => box.reduce((product, { count }) => product * count, 1);

/** About the steps of either kind for a basis of this size. */
export function searchOperations(prime: bigint, rank: number): number {
  const size = Number(prime) ** rank;
  return Math.max(Math.sqrt(size), size / MOST_BABY_STEPS);
}

/** Every combination of the basis is the sum of one in a box of baby steps and one in a box of giant steps. */
export class BabySteps<E> {
  private readonly babies: Edge[] = [];
  private readonly giants: Edge[] = [];
  private readonly table: HashTable;

  /** For independent elements of this prime order. */
  constructor(
    private readonly G: Group<E>,
    private readonly basis: readonly E[],
    private readonly prime: bigint,
  ) {
    const order = Number(prime);
    let room = Math.min(order ** (basis.length / 2), MOST_BABY_STEPS);
    basis.forEach((_, index) => {
      const count = Math.min(order, Math.max(Math.round(room), 1));
      if (count > 1) this.babies.push({ index, stride: 1, count });
      if (count < order) this.giants.unshift({ index, stride: count, count: Math.ceil(order / count) });
      room /= count;
    });
    checkLimit("the group operations of a search by baby steps", volume(this.giants), LIMITS.groupOperations);
    this.table = new HashTable(volume(this.babies));
    for (const hashes of this.hashesIn(this.babies, G.zero, 1)) this.table.append(hashes);
  }

  /** The coordinates of an element, or undefined if the basis does not span it. */
  log(target: E): bigint[] | undefined {
    const { G, basis, babies, giants } = this;
    let giant = 0;
    for (const hashes of this.hashesIn(giants, target, -1)) {
      for (let i = 0; i < hashes.length; i++, giant++) {
        const matches = this.table.find(hashes[i]);
        if (!matches) continue;
        for (const baby of matches) {
          const [near, far] = [this.vectorAt(babies, baby), this.vectorAt(giants, giant)];
          const log = near.map((n, k) => modulo(n + far[k], this.prime));
          if (G.equals(sumOfMultiples(G, log, basis), target)) return log;
        }
      }
      reportShare(giant / volume(giants));
    }
    return undefined;
  }

  private vectorAt(box: readonly Edge[], position: number): bigint[] {
    const vector = this.basis.map(() => 0n);
    for (const { index, stride, count } of box) {
      vector[index] = BigInt(stride) * BigInt(position % count);
      position = Math.floor(position / count);
    }
    return vector;
  }

  /** Of start ± each element of a box, in batches. Its first edge runs fastest. */
  private hashesIn(box: readonly Edge[], start: E, sign: number): Iterable<Float64Array> {
    const { G, basis } = this;
    if (box.length === 0) return [Float64Array.of(G.hash(start))];
    const steps = box.map(({ index, stride }) => G.multiply(basis[index], BigInt(sign * stride)));
    function* along(edge: number, position: E): Generator<Float64Array> {
      for (let left = box[edge].count; left > 0; left -= edge > 0 ? 1 : BATCH) {
        checkDeadline();
        if (edge > 0) {
          yield* along(edge - 1, position);
          position = G.add(position, steps[edge]);
        } else {
          const { hashes, next } = G.progression(position, steps[0], Math.min(left, BATCH));
          yield hashes;
          position = next;
        }
      }
    }
    return along(box.length - 1, start);
  }
}
