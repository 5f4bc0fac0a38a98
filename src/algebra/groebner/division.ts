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
  tail: readonly Column[] | undefined;
  /** Its coefficient in the sum whose number is `sum`. */
  value: bigint;
  sum: number;
}

/** (Σ numerators[i]·columns[i]) / denominator. A column may occur more than once. */
export interface Combination extends Univariate {
  readonly columns: readonly Column[];
}

const HASH_MASK = 2 ** 30 - 1;

function hashOf(m: Exponents): number {
  let hash = 0;
  for (let k = 0; k < m.length; k++) hash = (Math.imul(hash, 1000003) + m[k]) & HASH_MASK;
  return hash;
}

function lcmOf(a: Exponents, b: Exponents): Exponents {
  const lcm = a.slice();
  for (let k = 0; k < b.length; k++) if (b[k] > a[k]) lcm[k] = b[k];
  return lcm;
}

export class Division {
  private readonly columns = new Map<number, Column>();
  private readonly leads: readonly Exponents[];
  private readonly one: Column;
  /** The tails without their zero terms. */
  private readonly tails: Combination[];
  /** The number of the sum in hand, its columns that no leading monomial divides, and its others, rising. */
  private sum = 0;
  private kept: Column[] = [];
  private pending: Column[] = [];

  constructor(
    private readonly shape: BasisMonomials,
    tails: readonly Univariate[],
  ) {
    this.leads = splitMonomials(shape.leadWords, shape.variables);
    this.one = this.newColumn(new Array<number>(shape.variables).fill(0), 0);
    const support = this.columnsOf(shape.supportWords);
    this.tails = tails.map((tail) => {
      const columns: Column[] = [];
      const numerators: bigint[] = [];
      for (let j = 0; j < tail.numerators.length; j++) {
        if (tail.numerators[j] === 0n) continue;
        columns.push(support[j]);
        numerators.push(tail.numerators[j]);
      }
      return { columns, numerators, denominator: tail.denominator };
    });
  }

  column(m: Exponents): Column {
    return this.product(m, hashOf(m), this.one);
  }

  columnsOf(words: readonly number[]): Column[] {
    return splitMonomials(words, this.shape.variables).map((m) => this.column(m));
  }

  /** The normal form, whose columns are distinct and whose numerators are not zero. */
  remainder({ columns, numerators, denominator }: Combination): Combination {
    this.startSum();
    this.add(columns, numerators, 1n);
    return this.reduceSum(denominator);
  }

  private startSum(): void {
    this.sum++;
    this.kept = [];
    this.pending = [];
  }

  /** Adds scale·Σ numerators[j]·columns[j] to the sum. */
  private add(columns: readonly Column[], numerators: readonly bigint[], scale: bigint): void {
    for (let j = 0; j < numerators.length; j++) {
      const column = columns[j];
      const value = scale * numerators[j];
      if (column.sum === this.sum) {
        column.value += value;
        continue;
      }
      column.sum = this.sum;
      column.value = value;
      if (column.divisor < 0) this.kept.push(column);
      else this.enqueue(column);
    }
  }

  private enqueue(column: Column): void {
    const { pending } = this;
    let low = 0;
    for (let high = pending.length; low < high;) {
      const middle = (low + high) >> 1;
      if (compareMonomials(this.shape.order, pending[middle].exponents, column.exponents) < 0)
        low = middle + 1;
      else high = middle;
    }
    if (low === pending.length) pending.push(column);
    else pending.splice(low, 0, column);
  }

  /** The normal form of the sum over a denominator. */
  private reduceSum(denominator: bigint): Combination {
    const { kept, pending } = this;
    for (let steps = 1, column; (column = pending.pop()); steps++) {
      const tail = this.tails[column.divisor];
      const { value } = column;
      if (value === 0n) continue;
      if (steps % 16 === 0) this.checkGrowth(kept.length + pending.length, value, denominator);
      const common = value % tail.denominator === 0n ? tail.denominator : gcd(value, tail.denominator);
      if (common !== tail.denominator) {
        const growth = tail.denominator / common;
        denominator *= growth;
        for (const other of kept) other.value *= growth;
        for (const other of pending) other.value *= growth;
      }
      this.add(
        (column.tail ??= this.multiple(column.exponents, column.divisor)),
        tail.numerators,
        -value / common,
      );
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
    let value: Combination = { columns: [], numerators: [], denominator: 1n };
    for (let i = m.length - 1; i >= 0; i--) {
      const denominator = value.denominator * t.denominator;
      const [columns, numerators] = [[this.one], [m[i] * denominator]];
      t.numerators.forEach((c, k) => {
        for (let j = 0; c !== 0n && j < value.columns.length; j++) {
          columns.push(this.product(t.columns[k].exponents, t.columns[k].hash, value.columns[j]));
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
    const { leads } = this;
    return leads.every((lead, j) => {
      const pairs = leads.slice(0, j).map((other, i) => ({ i, lcm: lcmOf(other, lead) }));
      return minimalBy(pairs, ({ lcm }) => lcm).every(
        ({ i, lcm }) =>
          totalDegree(lcm) === totalDegree(lead) + totalDegree(leads[i]) || this.pairVanishes(lcm, i, j),
      );
    });
  }

  /** Whether the S-polynomial of polynomials i and j reduces to zero. */
  private pairVanishes(lcm: Exponents, i: number, j: number): boolean {
    checkDeadline();
    this.startSum();
    this.add(this.multiple(lcm, i), this.tails[i].numerators, this.tails[j].denominator);
    this.add(this.multiple(lcm, j), this.tails[j].numerators, -this.tails[i].denominator);
    return this.reduceSum(1n).columns.length === 0;
  }

  private checkGrowth(count: number, value: bigint, denominator: bigint): void {
    checkDeadline();
    checkSize(count, Math.max(bitLength(value), bitLength(denominator)));
    checkLimit("the monomials in a division over the rationals", this.columns.size, LIMITS.terms);
  }

  /** The monomials of the tail of the multiple of polynomial i that leads with m. */
  private multiple(m: Exponents, i: number): readonly Column[] {
    const { columns } = this.tails[i];
    const multiplier = m.slice();
    for (let k = 0; k < m.length; k++) multiplier[k] -= this.leads[i][k];
    if (totalDegree(multiplier) === 0) return columns;
    const hash = hashOf(multiplier);
    const products: Column[] = [];
    for (let j = 0; j < columns.length; j++) products.push(this.product(multiplier, hash, columns[j]));
    return products;
  }

  /** The column of u times another, given the hash of u. */
  private product(u: Exponents, hashOfU: number, other: Column): Column {
    const v = other.exponents;
    const hash = (hashOfU + other.hash) & HASH_MASK;
    for (let column = this.columns.get(hash); column; column = column.sameHash) {
      let k = 0;
      while (k < u.length && column.exponents[k] === u[k] + v[k]) k++;
      if (k === u.length) return column;
    }
    const exponents = u.slice();
    for (let k = 0; k < v.length; k++) exponents[k] += v[k];
    return this.newColumn(exponents, hash);
  }

  private newColumn(exponents: Exponents, hash: number): Column {
    const { leads } = this;
    let divisor = -1;
    for (let i = 0; divisor < 0 && i < leads.length; i++) if (divides(leads[i], exponents)) divisor = i;
    const sameHash = this.columns.get(hash);
    const column = { exponents, hash, sameHash, divisor, tail: undefined, value: 0n, sum: 0 };
    this.columns.set(hash, column);
    return column;
  }
}
