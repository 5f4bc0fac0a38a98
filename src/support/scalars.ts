/** What reading and printing need of a coefficient field whose elements are values of type `C`. */

/** The term coefficient · x^x · y^y. */
export interface Term<C> {
  readonly x: number;
  readonly y: number;
  readonly coefficient: C;
}

/** The coefficient (Σ numerators[i] · a^i) / denominator, where a generates the field. */
export interface Spelling {
  readonly numerators: readonly (number | bigint)[];
  readonly denominator: number | bigint;
}

/** The p and k of GF(p^k). */
export interface FieldSize {
  readonly characteristic: bigint;
  readonly degree: number;
}

export interface Scalars<C> {
  /** Undefined for the rationals. */
  readonly field: FieldSize | undefined;
  readonly one: C;
  /** The generator of an extension field over its prime field. */
  readonly generator: C | undefined;
  /** The 16-bit words that one coefficient takes; undefined where coefficients grow without bound. */
  readonly words: number | undefined;

  /** The image of an integer of either sign; a `number` is a safe integer. */
  integer(n: number | bigint): C;
  isZero(c: C): boolean;
  add(c: C, d: C): C;
  negate(c: C): C;
  multiply(c: C, d: C): C;
  /** For c ≠ 0. */
  invert(c: C): C;
  /** For exponent ≥ 0. */
  power(c: C, exponent: bigint): C;
  /** The dense product. Terms go in in any order, each monomial once, and come out nonzero and falling. */
  product(f: readonly Term<C>[], g: readonly Term<C>[]): Term<C>[];
  spell(c: C): Spelling;
}

/** A finite field: GF(p), or GF(p)[a]/(modulus). */
export interface FieldSpec {
  readonly characteristic: bigint;
  /** Monic of degree 2 or more, by rising power, with coefficients from 0 to p − 1. */
  readonly modulus: readonly bigint[] | undefined;
}
