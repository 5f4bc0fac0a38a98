/** A finite abelian group, written additively, on plain immutable values of type `E`. */
import type { Random } from "../support/random.js";

/** The hashes of start + i·step for 0 ≤ i < count, and the next term, start + count·step. */
export interface Progression<E> {
  readonly hashes: Float64Array;
  readonly next: E;
}

/** Where a walker stands, and how often it has taken each jump since the call began. */
export interface Position<E> {
  readonly walker: number;
  readonly element: E;
  readonly taken: readonly number[];
}

export interface Walk<E> {
  /** The distinguished elements that were met after a step. */
  readonly marks: readonly Position<E>[];
  /** One for each walker, in order. */
  readonly ends: readonly Position<E>[];
}

export interface Group<E> {
  readonly zero: E;
  /** Whether a and −a always have the same hash, so that one baby step stands for two. */
  readonly hashIgnoresSign: boolean;

  isZero(a: E): boolean;
  equals(a: E, b: E): boolean;
  /** The same exactly for equal elements. */
  key(a: E): string;
  /** An integer below 2^48. Unequal elements may share one, so a match must be confirmed. */
  hash(a: E): number;

  add(a: E, b: E): E;
  negate(a: E): E;
  /** For any integer n. */
  multiply(a: E, n: bigint): E;
  /** Every element can occur, but they need not be equally likely. */
  random(random: Random): E;

  /** Many steps at the price of one call. It takes 8 bytes for each, so long searches go in pieces. */
  progression(start: E, step: E, count: number): Progression<E>;
  /**
   * Moves each walker `steps` times from a to a + jumps[j], where j depends on a alone. About one element in
   * 2^rarity is distinguished, for rarity ≤ 24. Some dozens of walkers share the cost of their inversions.
   */
  walk(starts: readonly E[], jumps: readonly E[], steps: number, rarity: number): Walk<E>;
}
