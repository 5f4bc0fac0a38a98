/** A first reading that computes only how large each polynomial can get, so that a refusal comes before the work. */
import { DedekindError } from "../support/errors.js";
import { bitLength } from "../integers/primality.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { power } from "../support/power.js";
import type { Algebra } from "./algebra.js";
import { box } from "./dense.js";
import { ExponentVectors } from "./exponents.js";
import type { Role } from "./names.js";
import type { Literal } from "./scanner.js";

export interface Size {
  /** Bounds on the degree in each variable, on the total degree, and on the terms before like ones are collected. */
  readonly degrees: readonly number[];
  readonly total: number;
  readonly terms: number;
  /** Over the rationals: log₂ of the sum of the coefficients' heights, which is an estimate. */
  readonly bits: number;
}

/** A coefficient or an exponent vector of up to this many words costs about as much as the term that holds it. */
const WORDS_PER_TERM = 16;
const WORDS_PER_EXPONENT = 2;

/** A bound on the terms once like ones are collected. In n variables, (d + n choose n) have a total degree up to d. */
function distinct({ degrees, total, terms }: Size): number {
  if (terms <= 1) return terms;
  let [n, simplex] = [0, 1];
  for (const degree of degrees) if (degree > 0) simplex = (simplex * (total + ++n)) / n;
  return Math.min(terms, box(degrees), simplex);
}

export class Sizes implements Algebra<Size> {
  readonly one: Size;
  private readonly words: number | undefined;
  private readonly vectors: ExponentVectors;
  /** The words in one exponent vector. */
  private readonly vectorWords: number;
  /** The terms that the operations so far would make. */
  work = 0;

  /** `words` is the size of a coefficient, as `Scalars` gives it, and `count` the number of variables. */
  constructor(words: number | undefined, count: number) {
    this.words = words;
    this.vectors = new ExponentVectors(count);
    this.vectorWords = WORDS_PER_EXPONENT * count;
    this.one = { degrees: this.vectors.zero, total: 0, terms: 1, bits: 0 };
  }

  integer(literal: Literal): Size {
    if (this.words !== undefined) return this.one;
    const bits =
      typeof literal === "number"
        ? Math.log2(literal || 1)
        : literal.length * Math.log2(literal[1] === "x" ? 16 : 10);
    return this.checked(this.vectors.zero, 0, 1, bits);
  }

  name(role: Role): Size {
    return role === "generator"
      ? this.one
      : { degrees: this.vectors.unit(role), total: 1, terms: 1, bits: 0 };
  }

  add(f: Size, g: Size): Size {
    const terms = f.terms + g.terms;
    this.checkTerms(terms);
    const bits = this.words ? 0 : Math.max(f.bits, g.bits) + Math.log2(1 + 2 ** -Math.abs(f.bits - g.bits));
    return {
      degrees: this.vectors.max(f.degrees, g.degrees),
      total: Math.max(f.total, g.total),
      terms,
      bits,
    };
  }

  negate(f: Size): Size {
    this.spend(f.terms - 1, f.bits);
    return f;
  }

  multiply(f: Size, g: Size): Size {
    const degrees = this.vectors.add(f.degrees, g.degrees);
    const pairs = distinct(f) * distinct(g);
    const terms = pairs > 1 ? Math.min(pairs, box(degrees)) : pairs;
    const product = this.checked(degrees, f.total + g.total, terms, f.bits + g.bits);
    this.spend(Math.max(terms, f.terms, g.terms) - 1, product.bits);
    return product;
  }

  invert(f: Size): Size {
    if (f.total === 0) return { ...f, terms: 1 };
    throw new DedekindError(
      "SYNTAX",
      "this is no polynomial: expected a constant in a divisor or under a negative power",
    );
  }

  power(f: Size, exponent: bigint): Size {
    if (exponent === 0n) return this.integer(1);
    const n = Math.min(Number(exponent), Number.MAX_VALUE);
    const monomial = this.checked(this.vectors.scale(f.degrees, n), f.total * n, 1, f.bits * n);
    if (distinct(f) > 1) return power(f, exponent, (g, h) => this.multiply(g, h));
    this.spend(f.terms - 1 + (n > LIMITS.degree ? bitLength(exponent) : 0), f.bits);
    return monomial;
  }

  vanishes(): boolean {
    return true;
  }

  /** For the terms of one value, or of all the values of a text together. */
  checkTerms(terms: number): void {
    checkLimit("the number of terms", terms, LIMITS.terms);
    const words = Math.max(this.words ?? 0, this.vectorWords);
    checkLimit("the words in the terms", terms * words, LIMITS.polynomialWords);
  }

  private checked(degrees: readonly number[], total: number, terms: number, bits: number): Size {
    if (total > LIMITS.degree) for (const degree of degrees) checkLimit("the degree", degree, LIMITS.degree);
    this.checkTerms(terms);
    if (this.words === undefined) {
      checkLimit("the bits in a rational number", bits, LIMITS.rationalBits);
      checkLimit("the bits in a polynomial over the rationals", terms * bits, LIMITS.rationalPolynomialBits);
    }
    return { degrees, total, terms, bits };
  }

  /** Counts the terms that an operation makes beyond the one that its own text pays for. */
  spend(terms: number, bits: number): void {
    this.work += terms * Math.max(1, Math.max(this.words ?? bits / 16, this.vectorWords) / WORDS_PER_TERM);
    checkLimit("the work of multiplying out", this.work, LIMITS.expansion);
  }
}
