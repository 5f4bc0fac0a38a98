import { DedekindError } from "./errors.js";

/** Sizes past which a request is refused before any work. docs/limits.md lists them. */
export const LIMITS = {
  /** Degree of a polynomial in either variable, and of an ideal. */
  degree: 1_000_000,
  /** Size of one polynomial written densely, in 16-bit words. */
  polynomialWords: 2 ** 25,
  /** Bits in the order of a finite field. */
  fieldBits: 4096,
  /** Bits in the numerator or the denominator of a rational number. */
  rationalBits: 2 ** 20,
  /** Bits in all coefficients of one polynomial over the rationals. */
  rationalPolynomialBits: 2 ** 28,
  /** Bits in an element of ZZ, and in any other integer that a text computes, such as an exponent. */
  integerBits: 2 ** 16,
  /** Bits in a composite divisor that ZZ always splits. A longer one gets a bounded effort. */
  integerFactorBits: 128,
  /** Factors modulo a prime that lattice reduction recombines, in factoring over the rationals. */
  modularFactors: 1024,
  /** q^d, where `randomPrime` must list all primes of degree d because random fibres showed none. */
  primeSearch: 2 ** 20,
  /** Degree of a function field over k(x), and of a number field. */
  fieldDegree: 1024,
  /** Bits in the integers of a number field's elements, norms and ideals. */
  orderBits: 2 ** 18,
  /** Elements of the largest field over which points are counted. */
  countedField: 2 ** 24,
  /** Expected steps, of about a nanosecond, in any other method for a zeta function. */
  zetaSteps: 2 ** 36,
  /** Places in the factor base of index calculus. */
  factorBase: 60_000,
  /** Steps, of about a nanosecond, that index calculus, or the search of a Sylow subgroup, is expected to take. */
  indexCalculusSteps: 2 ** 40,
  /** Group operations that one discrete logarithm by generic methods is expected to take. */
  groupOperations: 2 ** 32,
  /** Elements in a basis of a Riemann–Roch space. */
  spaceDimension: 2 ** 14,
  /** Bytes of the heap that such a basis takes. */
  spaceBytes: 2 ** 29,
  /** Bytes of the heap that one matrix of polynomials or integers takes. A computation holds a few at a time. */
  matrixBytes: 2 ** 28,
  /** Size of the table of products behind the Jacobian of a general curve, in 16-bit words. */
  jacobianWords: 2 ** 24,
  /** Size of one power series, in 16-bit words. */
  seriesWords: 2 ** 22,
  /** Genus of a field whose Weierstrass places are sought. */
  wronskianGenus: 64,
  /** Size of one matrix of a code, or of its decoder, in 16-bit words. */
  codeWords: 2 ** 25,
  /** Variables of a ring. */
  variables: 256,
  /** Minors of one size that some rows of a Jacobian matrix have, in the test of a curve for smoothness. */
  minors: 2 ** 16,
  /** Characters in a text. */
  textLength: 2 ** 26,
  /** Depth of brackets in a text. */
  nesting: 500,
  /** Digits in one number in a text. */
  digits: 1_000_000,
  /** Terms in a text, once its products are multiplied out. */
  terms: 2 ** 21,
  /** Bits in all the long integers that the exponents of one text compute. */
  exponentWork: 2 ** 25,
  /** Terms made on the way, in all products of a text together. */
  expansion: 2 ** 24,
} as const;

/** The refusal of a size that is past its limit. */
export function pastLimit(what: string, size: number | bigint, limit: number): DedekindError {
  const amount = size > Number.MAX_SAFE_INTEGER ? "over 2^53" : Math.ceil(Number(size));
  return new DedekindError("LIMIT", `${what} would be ${amount}, past the limit of ${limit}`);
}

export function checkLimit(what: string, size: number | bigint, limit: number): void {
  if (size > limit) throw pastLimit(what, size, limit);
}
