/** Pollard's rho method, with Teske's adding walks and the distinguished points of van Oorschot and Wiener. */
import { inverse, modulo } from "../integers/euclid.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { Random } from "../support/random.js";
import { reportShare } from "../support/watch.js";
import type { Group, Position } from "./group.js";
import { sumOfMultiples } from "./order.js";
import { JUMPS, MARKS_PER_WALKER, WALK_STEPS, WALKERS } from "./tuning.js";

/** An element, with its coefficients of the base and of the target. */
interface Known<E> {
  readonly element: E;
  readonly weights: readonly bigint[];
}

/** The logarithm of a multiple of the base, which has this prime order. */
export function rho<E>(G: Group<E>, target: E, base: E, prime: bigint): bigint {
  const expected = Math.sqrt((Math.PI / 2) * Number(prime));
  checkLimit("the group operations of a discrete logarithm", expected, LIMITS.groupOperations);
  const random = new Random(0);
  const residue = (): bigint =>
    ((BigInt(random.word()) << 64n) + BigInt(random.word()) * BigInt(random.word())) % prime;
  const fresh = (): Known<E> => {
    const weights = [residue(), residue()];
    return { element: sumOfMultiples(G, weights, [base, target]), weights };
  };
  const jumps = Array.from({ length: JUMPS }, fresh);
  let walkers = Array.from({ length: WALKERS }, fresh);
  const moved = ({ walker, element, taken }: Position<E>): Known<E> => ({
    element,
    weights: walkers[walker].weights.map(
      (start, k) => taken.reduce((sum, times, j) => sum + BigInt(times) * jumps[j].weights[k], start) % prime,
    ),
  });

  const rarity = Math.max(Math.floor(Math.log2(expected / (WALKERS * MARKS_PER_WALKER))), 0);
  const steps = Math.min(4 * 2 ** rarity, WALK_STEPS);
  const elementsOf = (list: readonly Known<E>[]): E[] => list.map(({ element }) => element);
  const seen = new Map<string, readonly bigint[]>();
  for (let done = 0; ; done += steps * WALKERS) {
    reportShare(1 - Math.exp((-done * done) / (2 * Number(prime))));
    const { marks, ends } = G.walk(elementsOf(walkers), elementsOf(jumps), steps, rarity);
    const followers = new Set<number>();
    for (const mark of marks) {
      const [key, { weights }] = [G.key(mark.element), moved(mark)];
      const other = seen.get(key);
      if (!other) seen.set(key, weights);
      else if (other[1] === weights[1]) followers.add(mark.walker);
      else return modulo((weights[0] - other[0]) * inverse(other[1] - weights[1], prime), prime);
    }
    walkers = ends.map((end) => (followers.has(end.walker) ? fresh() : moved(end)));
  }
}
