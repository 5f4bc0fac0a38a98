/** The base ring of a maximal order: k[x] or Z, on plain immutable values of type `A`. */
import type { Poly, Polynomials } from "../finite/univariate.js";

/** A row of a matrix, or a polynomial by rising power. Entries past the end are zero. */
export type Vector<A> = readonly A[];
export type Matrix<A> = readonly Vector<A>[];

export interface Power<A> {
  readonly factor: A;
  readonly exponent: number;
}

/** The first nonzero p-adic digit of each entry of a vector. */
export interface Digits {
  /** Their places, which are the valuations of the entries: Infinity for zero. */
  readonly places: readonly number[];
  at(i: number): Poly;
}

/** A/⟨p⟩ for a prime p. */
export interface ResidueField<A> {
  readonly prime: A;
  /** Over k, or over the prime field. */
  readonly degree: number;
  readonly polynomials: Polynomials;
  reduce(f: Vector<A>): Poly;
  lift(f: Poly): A[];
  firstDigits(entries: Vector<A>): Digits;
}

/** An element is normal if it is monic or positive. A modulus is normal, and with none the result is exact. */
export interface EuclideanRing<A> {
  readonly zero: A;
  readonly one: A;

  integer(n: number | bigint): A;
  isZero(a: A): boolean;
  isOne(a: A): boolean;
  /** A total order, in which smaller elements come first. */
  compare(a: A, b: A): number;
  /** The degree, or about the number of bits. */
  size(a: A): number;
  /** The bytes of the heap that it takes as an entry of a matrix. */
  bytes(a: A): number;
  /** Refuses a result of this size, if it is past the limits. */
  checkSize(what: string, size: number): void;

  add(a: A, b: A): A;
  subtract(a: A, b: A): A;
  multiply(a: A, b: A): A;
  /** The quotient that goes with `remainder`, for b ≠ 0. */
  divide(a: A, b: A): A;
  /** Of least degree, or from 0 to m − 1. */
  remainder(a: A, m: A): A;
  /** The unit by which a ≠ 0 differs from a normal element. */
  unit(a: A): A;
  /** Normal, or zero. */
  gcd(a: A, b: A): A;
  /** For a reduced modulo m: their gcd, and a cofactor whose product with a is congruent to it. */
  extendedGcd(a: A, m: A): readonly [gcd: A, cofactor: A];

  /** For normal elements. */
  isPrime(a: A): boolean;
  factor(a: A): Power<A>[];
  /** The primes that are cheap to find. What is left has only large ones, and is no power of a prime. */
  factorPartly(a: A): { factors: Power<A>[]; rest: A };
  /** A divisor of a that is a multiple of each prime whose square divides a. */
  repeatedPart(a: A): A;
  /** The product of the primes of a. */
  radical(a: A): A;
  /** The number of elements of A/⟨a⟩. */
  residueCount(a: A): bigint;
  residueField(p: A): ResidueField<A>;

  /** The product of two polynomials. */
  product(f: Vector<A>, g: Vector<A>, modulus?: A): A[];
  /**
   * The first `length` entries of the expansion of f in monic keys: its digits in the first key, each as its
   * digits in the next, and so on. The degree of each key divides that of the one before.
   */
  expand(f: Vector<A>, keys: Matrix<A>, length: number, modulus?: A): A[];
  /** C + S·R, as wide as the widest row of R and C. */
  multiplyMatrices(S: Matrix<A>, R: Matrix<A>, modulus?: A, C?: Matrix<A>): A[][];
  /** The quotient of each entry. */
  divideEach(f: Vector<A>, c: A): A[];
  /** The remainder of each entry. */
  remainderEach(f: Vector<A>, m: A): A[];
}

/** The length of the longest row. */
export function widthOf<A>(rows: Matrix<A>): number {
  return rows.reduce((width, row) => Math.max(width, row.length), 0);
}
