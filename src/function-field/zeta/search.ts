/**
 * Tells candidates for the L-polynomial apart in the Jacobian, which has L(1) elements, and in that of the quadratic
 * twist, which has L(−1) (Kedlaya and Sutherland, 2008). A candidate is dropped only when an element or a subgroup
 * disproves it.
 */
import type { Backend } from "../../backend/backend.js";
import type { Group } from "../../groups/group.js";
import { HashTable } from "../../groups/hash-table.js";
import { primaryParts } from "../../groups/order.js";
import { PrimarySubgroup } from "../../groups/primary.js";
import { gcd } from "../../integers/euclid.js";
import { factorInteger } from "../../integers/factor.js";
import { orderOf } from "../../linalg/smith.js";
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
/** Subgroups are built only for an exponent that is quick to factor, and while their logarithms are quick. */
const LARGEST_EXPONENT = 2n ** 96n;
const LARGEST_SOCLE = 2n ** 40n;
/** Giant steps are taken so many at a time. */
const BATCH = 4096;

/** L(sign), for the first candidate of a run. */
function groupOrder(q: bigint, { coefficients }: Run, sign: bigint): bigint {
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

/** Among them are all candidates whose order annihilates a. Undefined if they are too many. */
function sift<E>(q: bigint, runs: readonly Run[], G: Group<E>, a: E, sign: bigint): Run[] | undefined {
  const total = runs.reduce((sum, { count }) => sum + count, 0);
  const sides = G.hashIgnoresSign ? [1, -1] : [1];
  const babies = Math.ceil(Math.min(Math.sqrt(total / sides.length), (runs[0].count + 1) / sides.length)) + 1;
  // A giant step covers the candidates from `reach` before its own to babies − 1 after it.
  const reach = G.hashIgnoresSign ? babies - 1 : 0;
  const stride = reach + babies;
  const unit = G.multiply(a, groupOrder(q, member(runs[0], 1), sign) - groupOrder(q, runs[0], sign));
  const table = new HashTable(babies);
  table.append(G.progression(G.zero, G.negate(unit), babies).hashes);
  const giant = G.multiply(unit, BigInt(stride));
  const times = multiplesOf(G, a);
  const survivors: Run[] = [];
  let done = 0;
  for (const run of runs) {
    const start = times(groupOrder(q, member(run, reach), sign));
    for (let first = 0, position = start; first < run.count; first += BATCH * stride) {
      const steps = Math.min(BATCH, Math.ceil((run.count - first) / stride));
      const { hashes, next } = G.progression(position, giant, steps);
      for (let i = 0; i < steps; i++) {
        const matches = table.find(hashes[i]);
        if (!matches) continue;
        for (const j of matches) {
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

function annihilating<E>(q: bigint, runs: readonly Run[], G: Group<E>, a: E, sign: bigint): Run[] {
  const times = multiplesOf(G, a);
  return runs.filter((run) => G.isZero(times(groupOrder(q, run, sign))));
}

/**
 * Where the group is far from cyclic, as on a supersingular curve, several orders annihilate all of it. But the true
 * one is also a multiple of the order of each subgroup. These are built one prime at a time, the smallest first.
 */
function holdingSubgroups<E>(
  q: bigint,
  runs: readonly Run[],
  { sign, group }: Witness<E>,
  backend: Backend,
): readonly Run[] {
  const [G, random] = [group(), new Random(1)];
  const elements = Array.from({ length: TRIALS }, () => G.random(random));
  for (const a of elements) runs = annihilating(q, runs, G, a, sign);
  const exponent = runs.reduce((common, run) => gcd(common, groupOrder(q, run, sign)), 0n);
  if (runs.length < 2 || exponent > LARGEST_EXPONENT) return runs;
  const powers = factorInteger(exponent, backend);
  const parts = elements.map((a) => primaryParts(G, a, powers));
  for (const [i, { factor: prime }] of powers.entries()) {
    let subgroup = new PrimarySubgroup(G, prime, []);
    for (const part of parts) {
      if (runs.length < 2 || prime ** BigInt(subgroup.basis.length) > LARGEST_SOCLE) break;
      subgroup = subgroup.with(part[i]);
      const size = orderOf(subgroup);
      runs = runs.filter((run) => groupOrder(q, run, sign) % size === 0n);
    }
  }
  return runs;
}

/** The candidates that the groups cannot refute. They are runs of g traces over GF(q). */
export function search<E>(
  q: bigint,
  runs: readonly Run[],
  witnesses: readonly Witness<E>[],
  backend: Backend,
): readonly Run[] {
  const random = new Random(0);
  const isSifted = (): boolean => runs.length <= MOST_SURVIVORS && runs.every(({ count }) => count === 1);
  for (let trial = 0; trial < TRIALS; trial++) {
    for (const { sign, group } of witnesses) {
      if (runs.length < 2 && isSifted()) return runs;
      const G = group();
      const a = G.random(random);
      runs = isSifted() ? annihilating(q, runs, G, a, sign) : (sift(q, runs, G, a, sign) ?? runs);
    }
  }
  for (const witness of witnesses)
    if (runs.length > 1 && isSifted()) runs = holdingSubgroups(q, runs, witness, backend);
  return runs;
}
