import type { Backend, Operand, Operation, Output, Words } from "../backend/backend.js";
import type { FieldSpec } from "../support/scalars.js";
import type { Random } from "../support/random.js";
import { extensionLayout, type Layout, layoutOf } from "./layout.js";
import { toWords } from "../backend/words.js";

/** The words of its coefficients, lowest first, without leading zero coefficients. Zero is empty. */
export type Poly = Words;

export const ZERO: Poly = [];

export interface PolyDegreePart {
  readonly factor: Poly;
  /** The degree of each irreducible factor, or Infinity where they lie past the bound of the search. */
  readonly degree: number;
}

export interface DegreeSplit {
  readonly parts: readonly PolyDegreePart[];
  /** The image of x under Frobenius, for `equalDegree`; zero if it was not needed. */
  readonly image: Poly;
}

/** The ring K[x] over a finite field K. An element of K is a constant polynomial. */
export class Polynomials {
  readonly layout: Layout;
  /** The words of one coefficient. */
  readonly words: number;
  readonly one: Poly;
  readonly x: Poly;

  constructor(
    field: FieldSpec | Layout,
    readonly backend: Backend,
  ) {
    this.layout = "words" in field ? field : layoutOf(field);
    this.words = this.layout.words;
    this.one = toWords(1n, this.words);
    this.x = toWords(0n, this.words).concat(this.one);
  }

  /** The order of K. */
  get order(): bigint {
    return this.layout.characteristic ** BigInt(this.layout.degree);
  }

  /** Polynomials over K[x]/(p), for a monic irreducible p. Their coefficients are padded residues. */
  over(p: Poly): Polynomials {
    return this.degree(p) === 1 ? this : new Polynomials(extensionLayout(this.layout, p), this.backend);
  }

  /** −1 for zero. */
  degree(f: Poly): number {
    return f.length / this.words - 1;
  }

  isOne(f: Poly): boolean {
    return this.compare(f, this.one) === 0;
  }

  /** The polynomial that these words of f spell. */
  slice(f: Words, from: number, to: number): Poly {
    let end = Math.min(to, f.length);
    while (end > from && f[end - 1] === 0) end--;
    return end > from ? f.slice(from, from + Math.ceil((end - from) / this.words) * this.words) : ZERO;
  }

  coefficient(f: Poly, i: number): Poly {
    return this.slice(f, i * this.words, (i + 1) * this.words);
  }

  /** The parts, each padded to `width` words but the last, which is padded to a whole coefficient. */
  concatenate(parts: readonly Words[], width: number): Poly {
    let count = parts.length;
    while (count > 0 && parts[count - 1].length === 0) count--;
    if (count === 0) return ZERO;
    const f = new Array<number>(
      (count - 1) * width + Math.ceil(parts[count - 1].length / this.words) * this.words,
    ).fill(0);
    for (let i = 0; i < count; i++) {
      const part = parts[i];
      for (let j = 0; j < part.length; j++) f[i * width + j] = part[j];
    }
    return f;
  }

  /** The inverse of `concatenate`. */
  split(f: Words, width: number): Poly[] {
    const parts: Poly[] = [];
    for (let from = 0; from < f.length; from += width) parts.push(this.slice(f, from, from + width));
    return parts;
  }

  fromCoefficients(coefficients: readonly Poly[]): Poly {
    return this.concatenate(coefficients, this.words);
  }

  /** A fixed total order: by degree, then by coefficients from the top. */
  compare(f: Poly, g: Poly): number {
    if (f.length !== g.length) return f.length - g.length;
    for (let i = f.length - 1; i >= 0; i--) if (f[i] !== g[i]) return f[i] - g[i];
    return 0;
  }

  add(f: Poly, g: Poly): Poly {
    if (f.length === 0 || g.length === 0) return f.length > 0 ? f : g;
    return this.run(this.backend.kernel.add, [f, g])[0];
  }

  subtract(f: Poly, g: Poly): Poly {
    return g.length === 0 ? f : this.run(this.backend.kernel.subtract, [f, g])[0];
  }

  multiply(f: Poly, g: Poly): Poly {
    if (f.length === 0 || this.isOne(g)) return f;
    if (g.length === 0 || this.isOne(f)) return g;
    return this.run(this.backend.kernel.multiply, [f, g])[0];
  }

  /** For g ≠ 0. */
  divideWithRemainder(f: Poly, g: Poly): readonly [quotient: Poly, remainder: Poly] {
    if (f.length < g.length) return [ZERO, f];
    if (this.isOne(g)) return [f, ZERO];
    if (this.compare(f, g) === 0) return [this.one, ZERO];
    const results = this.run(this.backend.kernel.divide, [f, g], 1);
    return [results[1], results[0]];
  }

  divide(f: Poly, g: Poly): Poly {
    return this.divideWithRemainder(f, g)[0];
  }

  remainder(f: Poly, g: Poly): Poly {
    return f.length < g.length ? f : this.run(this.backend.kernel.divide, [f, g])[0];
  }

  /** The remainder of f by each modulus in turn. */
  remainders(f: Poly, moduli: readonly Poly[]): Poly[] {
    if (moduli.every((m) => f.length < m.length)) return moduli.map(() => f);
    return this.run(this.backend.kernel.remainders, [f, ...moduli], moduli.length);
  }

  isMonic(f: Poly): boolean {
    const top = f.length - this.words;
    for (let i = 1; i < this.words; i++) if (f[top + i] !== 0) return false;
    return f[top] === 1;
  }

  /** Zero stays zero. */
  monic(f: Poly): Poly {
    return f.length === 0 || this.isMonic(f) ? f : this.run(this.backend.kernel.monic, [f])[0];
  }

  derivative(f: Poly): Poly {
    return this.run(this.backend.kernel.derivative, [f])[0];
  }

  /** Monic, or zero. */
  gcd(f: Poly, g: Poly): Poly {
    if (f.length === 0 || g.length === 0) return this.monic(f.length > 0 ? f : g);
    if (f.length === this.words || g.length === this.words) return this.one;
    return this.run(this.backend.kernel.gcd, [f, g])[0];
  }

  /** For deg f < deg m: their monic gcd, and a cofactor whose product with f is congruent to it modulo m. */
  extendedGcd(f: Poly, m: Poly): readonly [gcd: Poly, cofactor: Poly] {
    if (f.length === this.words) return [this.one, this.divide(this.one, f)];
    const results = this.run(this.backend.kernel.extendedGcd, [f, m]);
    return [results[0], results[1]];
  }

  /** For exponent ≥ 0 and m ≠ 0. */
  powMod(f: Poly, exponent: bigint, m: Poly): Poly {
    if (m.length === this.words) return ZERO;
    return exponent === 0n ? this.one : this.run(this.backend.kernel.powMod, [f, toWords(exponent), m])[0];
  }

  /** Of degree below `length`. */
  random(length: number, random: Random): Poly {
    return this.run(this.backend.kernel.random, [], length, random)[0];
  }

  /** For a monic square-free f ≠ 1: the products of its factors of each degree up to `bound`, rising. */
  distinctDegree(f: Poly, bound = Infinity): DegreeSplit {
    const n = this.degree(f);
    if (n === 1 || bound < 1)
      return { parts: [{ factor: f, degree: bound < 1 ? Infinity : 1 }], image: ZERO };
    const { results, tags } = this.runTagged(this.backend.kernel.distinctDegree, [f], Math.min(bound, n));
    const parts: PolyDegreePart[] = [];
    for (let i = 1; i < results.length; i++) {
      parts.push({ factor: results[i], degree: tags[i] > 0 && tags[i] <= bound ? tags[i] : Infinity });
    }
    return { parts, image: results[0] };
  }

  /** The factors of a monic square-free f, given that they all have this degree. */
  equalDegree(f: Poly, degree: number, random: Random, image: Poly = ZERO): readonly Poly[] {
    if (this.degree(f) === degree) return [f];
    return this.run(this.backend.kernel.equalDegree, [f, image], degree, random);
  }

  isIrreducible(f: Poly): boolean {
    const n = this.degree(f);
    if (n < 1 || this.degree(this.gcd(f, this.derivative(f))) > 0) return false;
    // Most polynomials have a small factor, which a short search finds.
    for (let bound = 4; ; bound *= 16) {
      const { degree } = this.distinctDegree(this.monic(f), bound).parts[0];
      if (degree < Infinity) return degree === n;
    }
  }

  /** Runs an operation of the kernels over K. */
  run(operation: Operation, operands: readonly Operand[], parameter?: number, random?: Random): Poly[] {
    return this.runTagged(operation, operands, parameter, random).results;
  }

  /** The same, with the number that goes with each result. */
  runTagged(operation: Operation, operands: readonly Operand[], parameter?: number, random?: Random): Output {
    return this.backend.run(this.layout, operation, operands, parameter, random);
  }
}
