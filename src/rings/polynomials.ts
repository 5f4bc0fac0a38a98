import { expand, firstDigits, multiplyMatrices } from "../../assembly/order/index.js";
import { as32Bits } from "../backend/words.js";
import { LIMITS, pastLimit } from "../support/limits.js";
import { checkDeadline } from "../support/watch.js";
import { vectorCount } from "../finite/count.js";
import { factor } from "../finite/factor.js";
import type { FiniteScalars } from "../finite/scalars.js";
import { squareFree } from "../finite/square-free.js";
import { type Poly, type Polynomials, ZERO } from "../finite/univariate.js";
import {
  type Digits,
  type EuclideanRing,
  type Matrix,
  type Power,
  type ResidueField,
  type Vector,
  widthOf,
} from "./ring.js";

const TWINS = { expand, firstDigits, multiplyMatrices };

/** k[x] for a finite field k. All work on vectors and matrices is one call of the kernels. */
export class PolynomialBase implements EuclideanRing<Poly> {
  readonly zero = ZERO;
  readonly one: Poly;
  readonly P: Polynomials;

  constructor(readonly scalars: FiniteScalars) {
    this.P = scalars.polynomials;
    this.one = this.P.one;
  }

  integer(n: number | bigint): Poly {
    return this.scalars.integer(n);
  }

  isZero(a: Poly): boolean {
    return a.length === 0;
  }

  isOne(a: Poly): boolean {
    return this.P.isOne(a);
  }

  compare(a: Poly, b: Poly): number {
    return this.P.compare(a, b);
  }

  size(a: Poly): number {
    return this.P.degree(a);
  }

  /** An array takes 48 bytes, each of its words 8, and so does the pointer to it. */
  bytes(a: Poly): number {
    return 56 + 8 * a.length;
  }

  checkSize(what: string, size: number): void {
    const limit = Math.min(LIMITS.degree, Math.floor(LIMITS.polynomialWords / this.P.words));
    if (size > limit) throw pastLimit(`the degree of ${what}`, size, limit);
  }

  add(a: Poly, b: Poly): Poly {
    return this.P.add(a, b);
  }

  subtract(a: Poly, b: Poly): Poly {
    return this.P.subtract(a, b);
  }

  multiply(a: Poly, b: Poly): Poly {
    return this.P.multiply(a, b);
  }

  divide(a: Poly, b: Poly): Poly {
    return this.P.divide(a, b);
  }

  remainder(a: Poly, m: Poly): Poly {
    return this.P.remainder(a, m);
  }

  unit(a: Poly): Poly {
    return this.P.coefficient(a, this.P.degree(a));
  }

  gcd(a: Poly, b: Poly): Poly {
    return this.P.gcd(a, b);
  }

  extendedGcd(a: Poly, m: Poly): readonly [Poly, Poly] {
    return a.length === 0 ? [m, ZERO] : this.P.extendedGcd(a, m);
  }

  isPrime(a: Poly): boolean {
    return this.P.isIrreducible(a);
  }

  factor(a: Poly): Power<Poly>[] {
    return this.size(a) > 0 ? factor(this.P, a) : [];
  }

  factorPartly(a: Poly): { factors: Power<Poly>[]; rest: Poly } {
    return { factors: this.factor(a), rest: this.one };
  }

  repeatedPart(a: Poly): Poly {
    return this.P.gcd(a, this.P.derivative(a));
  }

  radical(a: Poly): Poly {
    return squareFree(this.P, a).reduce((u, { factor }) => this.P.multiply(u, factor), this.one);
  }

  residueCount(a: Poly): bigint {
    return vectorCount(this.P, this.size(a));
  }

  residueField(p: Poly): ResidueField<Poly> {
    return new PolynomialResidues(this, p);
  }

  /** a·x^k. */
  shifted(a: Poly, k: number): Poly {
    return a.length === 0 || k === 0 ? a : new Array<number>(k * this.P.words).fill(0).concat(a);
  }

  /** x^degree · a(1/x), for a of at most that degree. */
  reversed(a: Poly, degree: number): Poly {
    if (a.length === 0) return a;
    const { words } = this.P;
    const reversed = new Array<number>((degree + 1) * words).fill(0);
    for (let i = 0, at = degree * words; i < a.length; i += words, at -= words) {
      for (let j = 0; j < words; j++) reversed[at + j] = a[i + j];
    }
    return this.P.slice(reversed, 0, reversed.length);
  }

  product(f: Vector<Poly>, g: Vector<Poly>, modulus = ZERO): Poly[] {
    return this.scalars.bivariates.product(f, g, modulus);
  }

  expand(f: Vector<Poly>, keys: Matrix<Poly>, length: number, modulus = this.exactFor(f, keys[0])): Poly[] {
    const operands = [as32Bits([f.length, length, ...keys.map((key) => key.length - 1)]), modulus, ...f];
    for (const key of keys) for (let i = 0; i < key.length - 1; i++) operands.push(key[i]);
    return this.P.run(this.P.backend.kernels(TWINS).expand, operands, keys.length);
  }

  multiplyMatrices(S: Matrix<Poly>, R: Matrix<Poly>, modulus = ZERO, C: Matrix<Poly> = []): Poly[][] {
    const [height, depth, width] = [S.length, R.length, Math.max(widthOf(R), widthOf(C))];
    const operands = [as32Bits([height, depth, width]), modulus];
    checkDeadline();
    const append = (rows: Matrix<Poly>, count: number, length: number): void => {
      for (let i = 0; i < count; i++) {
        const row = i < rows.length ? rows[i] : [];
        for (let j = 0; j < length; j++) operands.push(j < row.length ? row[j] : ZERO);
      }
    };
    append(S, height, depth);
    append(R, depth, width);
    append(C, height, width);
    const entries = this.P.run(this.P.backend.kernels(TWINS).multiplyMatrices, operands);
    return S.map((_, i) => entries.slice(i * width, (i + 1) * width));
  }

  divideEach(f: Vector<Poly>, c: Poly): Poly[] {
    return this.scalars.bivariates.divide(f, c);
  }

  remainderEach(f: Vector<Poly>, m: Poly): Poly[] {
    return this.scalars.bivariates.remainders(f, m);
  }

  /** A power of x past every degree that arises when f is divided by the key. */
  private exactFor(f: Vector<Poly>, key: Vector<Poly>): Poly {
    const m = key.length - 1;
    const weight = key.reduce((most, c, j) => (j < m ? Math.max(most, this.size(c) / (m - j)) : most), 0);
    const degree = f.reduce((most, c, i) => Math.max(most, this.size(c) + weight * i), 0);
    this.checkSize("an element", degree);
    return this.shifted(this.one, Math.ceil(degree) + 1);
  }
}

class PolynomialResidues implements ResidueField<Poly> {
  readonly degree: number;
  #polynomials: Polynomials | undefined;

  constructor(
    private readonly base: PolynomialBase,
    readonly prime: Poly,
  ) {
    this.degree = base.size(prime);
  }

  get polynomials(): Polynomials {
    return (this.#polynomials ??= this.base.P.over(this.prime));
  }

  reduce(f: Vector<Poly>): Poly {
    return this.polynomials.fromCoefficients(this.base.remainderEach(f, this.prime));
  }

  lift(f: Poly): Poly[] {
    return this.base.P.split(f, this.polynomials.words);
  }

  firstDigits(entries: Vector<Poly>): Digits {
    const { P } = this.base;
    if (P.compare(this.prime, P.x) === 0) {
      const places = entries.map((a) =>
        a.length === 0 ? Infinity : Math.floor(a.findIndex((word) => word > 0) / P.words),
      );
      return { places, at: (i) => P.coefficient(entries[i], places[i]) };
    }
    const nonzero = entries.filter((a) => a.length > 0);
    const { results: found, tags } = P.runTagged(
      P.backend.kernels(TWINS).firstDigits,
      [this.prime, ...nonzero],
      nonzero.length,
    );
    let next = 0;
    const indices = entries.map((a) => (a.length > 0 ? next++ : -1));
    return { places: indices.map((k) => (k < 0 ? Infinity : tags[k])), at: (i) => found[indices[i]] };
  }
}
