/**
 * What the algorithms of Darkey-Mensah and Koprowski ask of a ring. Ideals are values of any type `I`,
 * and no operation may change its arguments.
 */

/** A Dedekind domain with computable ideal arithmetic: enough for the radical decomposition. */
export interface DedekindDomain<I> {
  /** a + b, the greatest common divisor. */
  sum(a: I, b: I): I;
  /** (a : b) = { x | xb ⊆ a }. The radical decomposition asks for it only where b divides a. */
  colon(a: I, b: I): I;
  /** The product of the primes that divide a. */
  radical(a: I): I;
  /** Whether a is the whole ring. */
  isUnit(a: I): boolean;
  /** With this, the zero ideal is refused; without it, the caller must not pass one. */
  isZero?(a: I): boolean;
}

/** A Dedekind domain that is a finitely generated algebra over GF(q), with elements of type `E`. */
export interface FunctionRing<I, E> extends DedekindDomain<I> {
  /** The order q of the field. */
  readonly order: bigint;
  /** Elements that generate the ring as an algebra: x and y on a plane curve. */
  readonly coordinates: readonly E[];
  readonly one: E;

  /** The dimension of R/a over GF(q). */
  degree(a: I): number;
  /** a + ⟨elements⟩. */
  adjoin(a: I, elements: readonly E[]): I;
  contains(a: I, f: E): boolean;
  add(f: E, g: E): E;
  subtract(f: E, g: E): E;
  /** A small representative of f^exponent modulo a. */
  powMod(a: I, f: E, exponent: bigint): E;
  /** An element whose class in R/a is uniformly random. */
  randomResidue(a: I): E;
}

/** The product of all primes that have this exponent. */
export interface RadicalPart<I> {
  readonly ideal: I;
  readonly exponent: number;
}

/** The product of all primes that have this residual degree. */
export interface DegreePart<I> {
  readonly ideal: I;
  readonly degree: number;
}

export interface Factor<I> {
  readonly prime: I;
  readonly exponent: number;
}
