/** Exact division by a monic basis over Q, in integers. */
import { checkSize, gcd, height } from "../../integers/euclid.js";
import { bitLength } from "../../integers/primality.js";
import { inLowestTerms, type Univariate } from "../../rational/univariate.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { checkDeadline } from "../../support/watch.js";
import { type BasisMonomials, splitMonomials } from "./basis.js";
import { compareMonomials, divides, type Exponents, minimalBy, totalDegree } from "./monomials.js";

/** A monomial, of which a `Division` makes each once. */
export interface Column {
  readonly exponents: Exponents;
  /** Linear in the exponents, so that a product is found without being made. */
  readonly hash: number;
  readonly sameHash: Column | undefined;
  /** The first polynomial whose leading monomial divides it, or −1. */
  readonly divisor: number;
  /** The monomials of the multiple of that polynomial's tail, once it has been used. */
  tail: Column[] | undefined;
  /** Its coefficient in the sum whose number is `sum`. */
  value: bigint;
  sum: number;
}

/** (Σ numerators[i]·columns[i]) / denominator. A column may occur more than once. */
export interface Combination extends Univariate {
  readonly columns: readonly Column[];
}

const HASH_MASK = 2 ** 30 - 1;

export class Division {
  private readonly columns = new Map<number, Column>();
  private readonly leads: readonly Exponents[];
  /** The tails without their zero terms. */
  private readonly tails: Combination[];
  private sums = 0;

  constructor(
    private readonly shape: BasisMonomials,
    tails: readonly Univariate[],
  ) {
    this.leads = splitMonomials(shape.leadWords, shape.variables);
    const support = this.columnsOf(shape.supportWords);
    this.tails = tails.map(({ numerators, denominator }) => ({
      columns: support.filter((_, j) => numerators[j]),
      numerators: numerators.filter(Boolean),
      denominator,
    }));
  }

  columnsOf(words: readonly number[]): Column[] {
    return splitMonomials(words, this.shape.variables).map((m) => this.column(m));
  }

  /** The normal form, whose columns are distinct and whose numerators are not zero. */
  remainder(f: Combination): Combination {
    const sum = ++this.sums;
    const { order } = this.shape;
    // The columns that no leading monomial divides, and the others, rising.
    const kept: Column[] = [];
    const pending: Column[] = [];
    const add = (column: Column, value: bigint): void => {
      if (column.sum === sum) return void (column.value += value);
      column.sum = sum;
      column.value = value;
      if (column.divisor < 0) return void kept.push(column);
      let [low, high] = [0, pending.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (compareMonomials(order, pending[middle].exponents, column.exponents) < 0) low = middle + 1;
        else high = middle;
      }
      pending.splice(low, 0, column);
    };
    f.numerators.forEach((c, i) => c && add(f.columns[i], c));
    let { denominator } = f;
    for (let steps = 1, column; (column = pending.pop()); steps++) {
      const tail = this.tails[column.divisor];
      let { value } = column;
      if (value === 0n) continue;
      if (steps % 16 === 0) this.checkGrowth(kept.length + pending.length, value, denominator);
      const common = value % tail.denominator === 0n ? tail.denominator : gcd(value, tail.denominator);
      if (common !== tail.denominator) {
        const growth = tail.denominator / common;
        denominator *= growth;
        for (const other of kept) other.value *= growth;
        for (const other of pending) other.value *= growth;
      }
      value = -value / common;
      const columns = (column.tail ??= this.multiple(column, column.divisor));
      for (let j = 0; j < columns.length; j++) add(columns[j], value * tail.numerators[j]);
    }
    const columns = kept.filter(({ value }) => value !== 0n);
    return { columns, numerators: columns.map(({ value }) => value), denominator };
  }

  /** Before any other use: reduces each tail by the polynomials before it, which are reduced by then. Returns them. */
  interreduce(): readonly Combination[] {
    this.tails.forEach((tail, i) => {
      const { columns, numerators, denominator } = this.remainder(tail);
      this.tails[i] = { columns, ...inLowestTerms(numerators, denominator) };
    });
    return this.tails;
  }

  /** Whether m(t) reduces to zero, by Horner's rule. */
  annihilates(m: readonly bigint[], t: Combination): boolean {
    const one = this.column(new Array<number>(this.shape.variables).fill(0));
    let value: Combination = { columns: [], numerators: [], denominator: 1n };
    for (let i = m.length - 1; i >= 0; i--) {
      const denominator = value.denominator * t.denominator;
      const [columns, numerators] = [[one], [m[i] * denominator]];
      t.numerators.forEach((c, k) => {
        for (let j = 0; c !== 0n && j < value.columns.length; j++) {
          columns.push(this.product(t.columns[k], value.columns[j]));
          numerators.push(c * value.numerators[j]);
        }
      });
      value = this.remainder({ columns, numerators, denominator });
      checkSize(value.columns.length, height(value.numerators));
      checkDeadline();
    }
    return value.columns.length === 0;
  }

  /**
   * Buchberger's criterion. The syzygies of the leading monomials are generated by those that each has with earlier
   * ones at a minimal common multiple, and those of coprime ones need no test.
   */
  isGroebner(): boolean {
    return this.leads.every((lead, j) => {
      const pairs = this.leads
        .slice(0, j)
        .map((other, i) => ({ i, lcm: other.map((e, k) => Math.max(e, lead[k])) }));
      return minimalBy(pairs, ({ lcm }) => lcm).every(
        ({ i, lcm }) =>
          totalDegree(lcm) === totalDegree(lead) + totalDegree(this.leads[i]) ||
          this.remainder(this.sPolynomial(this.column(lcm), i, j)).columns.length === 0,
      );
    });
  }

  /** Up to a constant. */
  private sPolynomial(lcm: Column, i: number, j: number): Combination {
    const [f, g] = [this.tails[i], this.tails[j]];
    checkDeadline();
    return {
      columns: this.multiple(lcm, i).concat(this.multiple(lcm, j)),
      numerators: f.numerators
        .map((c) => c * g.denominator)
        .concat(g.numerators.map((c) => -c * f.denominator)),
      denominator: 1n,
    };
  }

  private checkGrowth(count: number, value: bigint, denominator: bigint): void {
    checkDeadline();
    checkSize(count, Math.max(bitLength(value), bitLength(denominator)));
    checkLimit("the monomials in a division over the rationals", this.columns.size, LIMITS.terms);
  }

  /** The monomials of the tail of the multiple of polynomial i that leads with a column. */
  private multiple({ exponents }: Column, i: number): Column[] {
    const multiplier = this.column(exponents.map((e, k) => e - this.leads[i][k]));
    return this.tails[i].columns.map((column) => this.product(multiplier, column));
  }

  private product(a: Column, b: Column): Column {
    const [u, v] = [a.exponents, b.exponents];
    for (let column = this.columns.get((a.hash + b.hash) & HASH_MASK); column; column = column.sameHash) {
      let k = 0;
      while (k < u.length && column.exponents[k] === u[k] + v[k]) k++;
      if (k === u.length) return column;
    }
    return this.column(u.map((e, k) => e + v[k]));
  }

  private column(exponents: Exponents): Column {
    const hash = exponents.reduce((sum, e) => (Math.imul(sum, 1000003) + e) & HASH_MASK, 0);
    const sameHash = this.columns.get(hash);
    for (let column = sameHash; column; column = column.sameHash) {
      if (column.exponents.every((e, k) => e === exponents[k])) return column;
    }
    const divisor = this.leads.findIndex((lead) => divides(lead, exponents));
    const column = { exponents, hash, sameHash, divisor, tail: undefined, value: 0n, sum: 0 };
    this.columns.set(hash, column);
    return column;
  }
}
