/**
 * Van Hoeij's knapsack. A factor over Z is a vector of zeros and ones, which picks its p-adic factors. Each
 * column gives those factors fractions that add up to nearly an integer along the true vectors, but seldom along
 * others. Columns are fed a few bits at a time, as Hart, van Hoeij and Novocin do, so the lattice fits in doubles.
 */
import { DedekindError } from "../support/errors.js";
import type { Polynomials } from "../finite/univariate.js";
import { norm, type LatticeRow, shortPart } from "../linalg/lll.js";

/** A lattice that holds each true vector, followed by its sums in the columns fed so far. */
export class Knapsack {
  /** Undefined while it is `unit` times the identity. */
  private rows: LatticeRow[] | undefined;
  /** Bounds each entry of a true vector: one for each rounding, and one for the true sum. */
  private readonly unit: number;
  /** The new bits in one column. In a large lattice, doubles have room for fewer. */
  private step = 20;

  constructor(
    private readonly P: Polynomials,
    private readonly count: number,
  ) {
    this.unit = count + 1;
  }

  get rank(): number {
    return this.rows?.length ?? this.count;
  }

  /** The p-adic factors that no vector tells apart. Each class lies within one true factor. */
  classes(): number[][] {
    const classes: Record<string, number[]> = {};
    for (let i = 0; i < this.count; i++) (classes[`${this.rows?.map((row) => row[i]) ?? i}`] ??= []).push(i);
    return Object.values(classes);
  }

  /**
   * Takes fractions of `bits` bits, rounded down, that add up along each true vector to within 2^−bits of
   * an integer. For each stretch of their bits, from the top, it yields whether that told anything.
   */
  *feed(fractions: readonly bigint[], bits: number): Generator<boolean> {
    const { count, unit } = this;
    // While it is open, the last column takes the next bits too. A new one needs a row that wraps it around.
    for (let unread = bits, open = false; unread > 0;) {
      const rows = this.rows ?? fractions.map((_, i) => new Float64Array(count).fill(unit, i, i + 1));
      const longest = Math.max(...rows.map(norm));
      const width: number = open
        ? Math.min(this.step, unread)
        : Math.min(Math.ceil(Math.log2(longest)) + this.step + 2, bits);
      const shift = Math.max(0, Math.min(unread - this.step, bits - width));
      const digits = fractions.map((fraction) => BigInt.asUintN(width, fraction >> BigInt(shift)));
      const basis: LatticeRow[] = rows.map((row) => this.withDigits(row, digits, width, open));
      const { length } = basis[0];
      const tells = basis.some((row) => Math.abs(row[length - 1]) > longest);
      if (tells) {
        if (!open) basis.unshift(new Float64Array(length).fill(2 ** width, -1));
        const reduced = shortPart(this.P, basis, unit * Math.sqrt(length));
        if (!reduced) {
          if ((this.step -= 4) > 0) continue;
          throw new DedekindError("LIMIT", `${count} factors modulo a prime are too many to recombine`);
        }
        this.rows = reduced;
      }
      unread = shift;
      open = tells;
      yield tells;
    }
  }

  /** A copy of a row that has its sum of these digits: after the bits of its last entry, or as a new one. */
  private withDigits(row: LatticeRow, digits: readonly bigint[], width: number, open: boolean): LatticeRow {
    const sum = digits.reduce((s, digit, i) => (row[i] ? s + digit * BigInt(row[i] / this.unit) : s), 0n);
    const entry = open ? (BigInt(row[row.length - 1]) << BigInt(width)) + sum : BigInt.asIntN(width, sum);
    const next = new Float64Array(row.length + (open ? 0 : 1));
    next.set(row);
    return next.fill(Number(entry), -1);
  }
}
