/** The structure of a group whose order is known, and discrete logarithms, one prime at a time. */
import { gcd, inverse, modulo } from "../integers/euclid.js";
import { divideOut, type PrimePower } from "../integers/factor.js";
import { orderOf } from "../linalg/smith.js";
import { LIMITS, pastLimit } from "../support/limits.js";
import { Random } from "../support/random.js";
import { checkDeadline, mapPortions } from "../support/watch.js";
import { searchOperations } from "./baby-steps.js";
import type { Group } from "./group.js";
import { orderDividing, primaryParts, productOfPowers } from "./order.js";
import { PrimarySubgroup } from "./primary.js";
import { RANK_ODDS } from "./tuning.js";

/** A finite abelian group as a sum of cyclic ones. */
export interface Structure<E> {
  /** Their orders: all above 1, each dividing the next. */
  readonly invariants: readonly bigint[];
  generators(): E[];
  /** The least coordinates that are not negative. */
  log(a: E): bigint[];
}

/**
 * Refuses a Sylow subgroup of this rank if it is out of reach, where a group operation takes so many steps. Its last
 * generator is proved new by a search through the span of the others.
 */
export function checkRank(prime: bigint, rank: number, operationSteps: number): void {
  const steps = searchOperations(prime, rank - 1) * operationSteps;
  if (steps <= LIMITS.indexCalculusSteps) return;
  throw pastLimit(
    `the steps of the search in a Sylow subgroup of rank about ${rank} for the prime ${prime}`,
    steps,
    LIMITS.indexCalculusSteps,
  );
}

/**
 * The generators that a subgroup still lacks, from the exponent of its order at the start and after each random
 * element. No later element is likely to add more than the best of the last few did. It is 0 until those can tell.
 */
function missingRank({ factor, exponent }: PrimePower, reached: readonly number[]): number {
  const few = Math.ceil(Math.log(RANK_ODDS) / Math.log(Number(factor))) || 1;
  if (reached.length <= few) return 0;
  const last = reached.slice(-few - 1);
  const gain = Math.max(...last.slice(1).map((e, i) => e - last[i]));
  return gain > 0 ? Math.ceil((exponent - last[few]) / gain) : 0;
}

/** Random elements are drawn until they span the whole order, which proves the result. */
export function structureOf<E>(G: Group<E>, order: readonly PrimePower[], operationSteps = 1): Structure<E> {
  const random = new Random(0);
  const sizes = order.map((power) => productOfPowers([power]));
  const whole = productOfPowers(order);
  const sylows = order.map(({ factor }) => new PrimarySubgroup(G, factor, []));
  const reached = order.map(() => [0]);
  const isFull = (sylow: PrimarySubgroup<E>, i: number): boolean => orderOf(sylow) === sizes[i];
  while (!sylows.every(isFull)) {
    checkDeadline();
    primaryParts(G, G.random(random), order).forEach((part, i) => {
      if (isFull(sylows[i], i)) return;
      const { factor } = order[i];
      const cyclic = new PrimarySubgroup(G, factor, [part]);
      sylows[i] = isFull(cyclic, i) ? cyclic : sylows[i].with(part);
      reached[i].push(divideOut(orderOf(sylows[i]), factor).exponent);
      const missing = missingRank(order[i], reached[i]);
      if (missing > 0) checkRank(factor, sylows[i].basis.length + missing, operationSteps);
    });
  }

  // The bases are aligned at their ends, where the largest orders stand.
  const rank = Math.max(0, ...sylows.map(({ basis }) => basis.length));
  const columns = <T>(lists: readonly (readonly T[])[]): T[][] =>
    Array.from({ length: rank }, (_, k) =>
      lists.filter(({ length }) => length >= rank - k).map((list) => list[list.length - rank + k]),
    );
  return {
    invariants: columns(sylows.map(({ invariants }) => invariants)).map((invariants) =>
      orderOf({ invariants }),
    ),
    generators: () =>
      columns(sylows.map(({ basis }) => basis)).map((parts) => parts.reduce((a, b) => G.add(a, b))),
    log(a) {
      const parts = primaryParts(G, a, order);
      const congruences = mapPrimes(order, (i) =>
        sylows[i]
          .log(parts[i], true)!
          .map((value, k) => ({ multiplier: whole / sizes[i], value, modulus: sylows[i].invariants[k] })),
      );
      return columns(congruences).map((column) => leastSolution(column)!);
    },
  };
}

/** The least n ≥ 0 with n·base = a, if there is one, given the factors of the order of the group. */
export function discreteLog<E>(
  G: Group<E>,
  a: E,
  base: E,
  groupOrder: readonly PrimePower[],
): bigint | undefined {
  const order = orderDividing(G, base, groupOrder);
  if (!G.isZero(G.multiply(a, productOfPowers(order)))) return undefined;
  const [parts, bases] = [a, base].map((element) => primaryParts(G, element, order));
  const congruences = mapPrimes(order, (i) => {
    const { factor, exponent } = order[i];
    const isWhole = groupOrder.some((power) => power.factor === factor && power.exponent === exponent);
    const value = new PrimarySubgroup(G, factor, [bases[i]]).log(parts[i], isWhole)?.[0];
    return value === undefined ? undefined : { multiplier: 1n, value, modulus: productOfPowers([order[i]]) };
  });
  return congruences.every((congruence) => congruence !== undefined) ? leastSolution(congruences) : undefined;
}

/** The largest prime comes first, so that a logarithm out of reach is refused at once. */
function mapPrimes<T>(order: readonly PrimePower[], work: (i: number) => T): T[] {
  const falling = order.map((_, i) => order.length - 1 - i);
  return mapPortions(falling, (i) => Math.sqrt(Math.min(Number(order[i].factor), 2 ** 128)), work).reverse();
}

/** multiplier·n ≡ value. */
export interface LinearCongruence {
  readonly multiplier: bigint;
  readonly value: bigint;
  readonly modulus: bigint;
}

/** The least n ≥ 0 that satisfies them all, if there is one. */
export function leastSolution(congruences: readonly LinearCongruence[]): bigint | undefined {
  let [n, period] = [0n, 1n];
  for (const { multiplier, value, modulus } of congruences) {
    const common = gcd(multiplier * period, modulus);
    const [missing, rest] = [value - multiplier * n, modulus / common];
    if (missing % common !== 0n) return undefined;
    if (rest > 1n)
      n += period * modulo((missing / common) * inverse((multiplier * period) / common, rest), rest);
    period *= rest;
  }
  return n;
}
