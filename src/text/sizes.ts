/** A first reading that computes only how large each polynomial can get, so that a refusal comes before the work. */
import { DedekindError } from "../support/errors.js";
import { bitLength } from "../integers/primality.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { power } from "../support/power.js";
import type { Algebra } from "./algebra.js";
import type { Role } from "./names.js";
import type { Literal } from "./scanner.js";

export interface Size {
  /** Bounds on the degrees, and on the terms before like ones are collected. */
  readonly x: number;
  readonly y: number;
  readonly terms: number;
  /** Over the rationals: log₂ of the sum of the coefficients' heights, which is an estimate. */
  readonly bits: number;
}

/** A coefficient of up to this many words costs about as much as the term that holds it. */
const WORDS_PER_TERM = 16;

const box = (x: number, y: number): number => (x + 1) * (y + 1);
const distinct = ({ x, y, terms }: Size): number => Math.min(terms, box(x, y));

export class Sizes implements Algebra<Size> {
  private readonly words: number | undefined;
  /** The terms that the operations so far would make. */
  work = 0;

  /** `words` is the size of a coefficient, as `Scalars` gives it. */
  constructor(words: number | undefined) {
    this.words = words;
  }

  integer(literal: Literal): Size {
    if (this.words !== undefined) return { x: 0, y: 0, terms: 1, bits: 0 };
    if (typeof literal === "number") return this.checked(0, 0, 1, Math.log2(literal || 1));
    const bits = literal.length * Math.log2(literal[1] === "x" ? 16 : 10);
    return this.checked(0, 0, 1, bits);
  }

  name(role: Role): Size {
    return { x: Number(role === "x"), y: Number(role === "y"), terms: 1, bits: 0 };
  }

  add(f: Size, g: Size): Size {
    const terms = f.terms + g.terms;
    checkLimit("the number of terms", terms, LIMITS.terms);
    if (this.words !== undefined)
      checkLimit("the words in the terms", terms * this.words, LIMITS.polynomialWords);
    const bits = this.words ? 0 : Math.max(f.bits, g.bits) + Math.log2(1 + 2 ** -Math.abs(f.bits - g.bits));
    return { x: Math.max(f.x, g.x), y: Math.max(f.y, g.y), terms, bits };
  }

  negate(f: Size): Size {
    this.spend(f.terms - 1, f.bits);
    return f;
  }

  multiply(f: Size, g: Size): Size {
    const x = f.x + g.x;
    const y = f.y + g.y;
    const product = this.checked(x, y, Math.min(distinct(f) * distinct(g), box(x, y)), f.bits + g.bits);
    this.spend(Math.max(product.terms, f.terms, g.terms) - 1, product.bits);
    return product;
  }

  invert(f: Size): Size {
    if (f.x + f.y === 0) return { ...f, terms: 1 };
    throw new DedekindError(
      "SYNTAX",
      "this is no polynomial: expected a constant in a divisor or under a negative power",
    );
  }

  power(f: Size, exponent: bigint): Size {
    if (exponent === 0n) return this.integer(1);
    const n = Math.min(Number(exponent), Number.MAX_VALUE);
    const monomial = this.checked(f.x * n, f.y * n, 1, f.bits * n);
    if (distinct(f) > 1) return power(f, exponent, (g, h) => this.multiply(g, h));
    this.spend(f.terms - 1 + (n > LIMITS.degree ? bitLength(exponent) : 0), f.bits);
    return monomial;
  }

  vanishes(): boolean {
    return true;
  }

  private checked(x: number, y: number, terms: number, bits: number): Size {
    checkLimit("the degree", Math.max(x, y), LIMITS.degree);
    checkLimit("the number of terms", terms, LIMITS.terms);
    if (this.words !== undefined) {
      checkLimit("the words in the terms", terms * this.words, LIMITS.polynomialWords);
    } else {
      checkLimit("the bits in a rational number", bits, LIMITS.rationalBits);
      checkLimit("the bits in a polynomial over the rationals", terms * bits, LIMITS.rationalPolynomialBits);
    }
    return { x, y, terms, bits };
  }

  /** Counts the terms that an operation makes beyond the one that its own text pays for. */
  spend(terms: number, bits: number): void {
    this.work += terms * Math.max(1, (this.words ?? bits / 16) / WORDS_PER_TERM);
    checkLimit("the work of multiplying out", this.work, LIMITS.expansion);
  }
}
