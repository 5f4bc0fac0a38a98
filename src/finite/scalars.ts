import { Bivariates } from "./bivariate.js";
import { BINARY_DEGREE } from "./layout.js";
import { type Poly, type Polynomials, ZERO } from "./univariate.js";
import { fromWords, toWords } from "../backend/words.js";
import type { FieldSize, Scalars, Spelling, Term } from "../support/scalars.js";

/** The elements of a finite field, as constant polynomials. */
export class FiniteScalars implements Scalars<Poly> {
  readonly bivariates: Bivariates;
  readonly words: number;
  readonly one: Poly;
  readonly generator: Poly | undefined;
  /** Whether the coordinates of an element are bits. */
  private readonly packed: boolean;
  /** The words of one coordinate, otherwise. */
  private readonly width: number;
  /** The characteristic, if it is a safe integer; else 0. */
  private readonly p: number;
  /** Whether an element is a residue in one word, for which a call of the kernels would cost most. */
  private readonly isWordPrime: boolean;

  constructor(readonly polynomials: Polynomials) {
    const { characteristic, degree, words } = polynomials.layout;
    this.bivariates = new Bivariates(polynomials);
    this.words = words;
    this.one = polynomials.one;
    this.packed = characteristic === 2n && degree <= BINARY_DEGREE;
    this.width = words / degree;
    this.p = characteristic < 2n ** 53n ? Number(characteristic) : 0;
    this.isWordPrime = degree === 1 && words === 1;
    if (degree > 1) this.generator = this.powerOfGenerator(1n);
  }

  get field(): FieldSize {
    return this.polynomials.layout;
  }

  integer(n: number | bigint): Poly {
    if (typeof n === "number" && n >= 0) {
      let residue = this.p > 0 && n >= this.p ? n % this.p : n;
      if (residue === 0) return ZERO;
      if (this.words === 1) return [residue | 0];
      const c = new Array<number>(this.words);
      for (let i = 0; i < c.length; i++, residue = Math.floor(residue / 65536)) c[i] = residue & 65535;
      return c;
    }
    const p = this.polynomials.layout.characteristic;
    const residue = BigInt(n) % p;
    return residue === 0n ? ZERO : toWords(residue < 0n ? residue + p : residue, this.words);
  }

  isZero(c: Poly): boolean {
    return c.length === 0;
  }

  add(c: Poly, d: Poly): Poly {
    if (this.isWordPrime && c.length > 0 && d.length > 0) return this.integer(c[0] + d[0]);
    if (!this.packed || this.words > 1 || c.length === 0 || d.length === 0) return this.polynomials.add(c, d);
    return c[0] === d[0] ? ZERO : [c[0] ^ d[0]];
  }

  negate(c: Poly): Poly {
    if (this.p === 2 || c.length === 0) return c;
    return this.words === 1 ? [this.p - c[0]] : this.polynomials.subtract(ZERO, c);
  }

  multiply(c: Poly, d: Poly): Poly {
    if (this.isWordPrime && c.length > 0 && d.length > 0) return this.integer(c[0] * d[0]);
    return this.polynomials.multiply(c, d);
  }

  invert(c: Poly): Poly {
    return this.polynomials.divide(this.one, c);
  }

  power(c: Poly, exponent: bigint): Poly {
    if (c === this.generator && exponent < this.polynomials.layout.degree)
      return this.powerOfGenerator(exponent);
    return this.polynomials.powMod(c, exponent, this.polynomials.x);
  }

  /** For an exponent below the degree. */
  private powerOfGenerator(exponent: bigint): Poly {
    return toWords(1n << (this.packed ? exponent : exponent * BigInt(16 * this.width)), this.words);
  }

  product(f: readonly Term<Poly>[], g: readonly Term<Poly>[]): Term<Poly>[] {
    const B = this.bivariates;
    return B.terms(B.multiply(B.fromTerms(f), B.fromTerms(g)));
  }

  spell(c: Poly): Spelling {
    const numerators: (number | bigint)[] = [];
    if (this.packed) {
      for (let i = 0; i < 16 * c.length; i++) numerators.push((c[i >> 4] >> (i & 15)) & 1);
      numerators.length = numerators.lastIndexOf(1) + 1;
    } else
      for (let at = 0; at < c.length; at += this.width) numerators.push(fromWords(c, at, at + this.width));
    return { numerators, denominator: 1 };
  }
}
