/**
 * Every crossover of the kernels, as a length of polynomials. Both backends use the same ones. They affect
 * speed only. `npm run bench:cutoffs` times WebAssembly with those of products, gcds and the search halved
 * and doubled. test/kernel checks both sides of each change of algorithm.
 */

/** The crossovers that depend on the kind of field. */
export class Cutoffs {
  constructor(
    /** From this length of the shorter factor, products leave the schoolbook. */
    readonly product: i32,
    /** Below this degree a modulus keeps a table of x^(n+i); from it on, a reciprocal. */
    readonly table: i32,
    /** From this length gcds halve the degree by recursion; below it they take Euclid's steps. */
    readonly halfGcd: i32,
    /** The matrix product in a composition of degree n costs as much as n / this many modular products. */
    readonly matrix: f64,
  ) {}
}

/** GF(2): the packed comb is quadratic, but so quick that the transform wins late. */
export function bitCutoffs(): Cutoffs {
  return new Cutoffs(16384, 64, 16384, 60);
}

/** Primes below 2^16. The smallest keep their sums in 16-bit lanes, which favours the plain methods. */
export function wordCutoffs(bits: i32): Cutoffs {
  return bits <= 5 ? new Cutoffs(96, 160, 2048, 200) : new Cutoffs(56, 96, 1024, 200);
}

/** Primes below 2^32. */
export function intCutoffs(): Cutoffs {
  return new Cutoffs(32, 40, 512, 80);
}

/** Larger primes: a step of Euclid costs a full reduction for each coefficient, so recursion pays early. */
export function limbCutoffs(bits: i32): Cutoffs {
  return new Cutoffs(bits <= 128 ? 13 : 9, 16, 224, 50);
}

/**
 * GF(2^k), k ≤ 16: Karatsuba above the schoolbook, which the nibble tables make 16 times as wide. Euclid's
 * steps still win somewhat past `halfGcd`, which is kept where tests can reach both sides in seconds.
 */
export function binaryCutoffs(byTable: bool): Cutoffs {
  return byTable ? new Cutoffs(192, 384, 8192, 400) : new Cutoffs(32, 128, 4096, 100);
}

/** GF(2^k), k > 16: Karatsuba above the comb. */
export function wideBinaryCutoffs(k: i32): Cutoffs {
  return new Cutoffs(k <= 64 ? 128 : 48, 2, 256, 25);
}

/** Extensions with whole tables, which serve only short polynomials. */
export function tableCutoffs(): Cutoffs {
  return new Cutoffs(1024, 1024, 1024, 4);
}

/** Other extensions: every product is one product over the base field. */
export function extensionCutoffs(): Cutoffs {
  return new Cutoffs(0, 2, 128, 50);
}

/** From this length of the shorter factor, products over GF(2) pack their bits. */
export const PACKED_PRODUCT: i32 = 32;

/** Up to this length, a dividend over GF(2) is reduced bit by bit. */
export const PACKED_DIVISION: i32 = 2048;

/**
 * Over GF(2) these degrees bound, in turn: the moduli that reduce bit by bit; the polynomials that are factored
 * in one call; those whose search stays on packed bits to its end; and those that are packed at all.
 */
export const BITWISE_DEGREE: i32 = 64;
export const SMALL_BINARY_DEGREE: i32 = 256;
export const PACKED_SEARCH: i32 = 10000;
export const PACKED_DEGREE: i32 = 1 << 16;

/** Over a prime past 2^32, up to so many results go singly as dot products; more go together, in planes. */
export const DOT_COLUMNS: i32 = 12;

/**
 * Over such a prime, powers modulo a polynomial of lower degree than this are taken in Montgomery's form;
 * from it on, those of x go by Graeffe's steps, as they always do over GF(2^k) for k > 16.
 */
export function montgomeryDegree(bits: i32): i32 {
  return bits <= 64 ? 26 : bits <= 128 ? 16 : 12;
}

/**
 * Modulo p < 2^16, polynomials up to this length are worked on a coefficient at a time; in a product,
 * only if the two lengths multiply to at most the second number.
 */
export const SHORT_WORDS: i32 = 12;
export const SHORT_PRODUCT: i32 = 36;

/** Up to this length a quotient comes by long division, with no reciprocal. */
export const LONG_DIVISION: i32 = 12;

/** Coefficients of a long quotient by a short divisor that are found at a time. */
export const QUOTIENT_BLOCK: i32 = 32;

/** Coefficients of a schoolbook product that are computed together. A wider block multiplies more zeros. */
export const SCHOOLBOOK_BLOCK: i32 = 32;

/**
 * Over GF(2^k), from so many times the schoolbook's cut-off on, a product is cut into up to so many pieces. More
 * pieces would spend on their matrices what they save in products.
 */
export const TOOM_PRODUCTS: i32 = 12;
export const TOOM_PIECES: i32 = 16;

/** Over GF(2^k) up to this degree, a product past the schoolbook is made of products over GF(2). */
export const COORDINATE_DEGREE: i32 = 3;

/** The longest transform. Its roots take 18 bytes a point; Karatsuba takes over above it. */
export const MAX_TRANSFORM: i32 = 1 << 18;

/** A long sum of products goes in narrow floats only if so many terms can share an inverse transform. */
export const GROUP_TERMS: i32 = 4;

/** A product that overshoots a power of two by at most this part of it gets its top terms separately. */
export const OVERSHOOT: f64 = 0.25;

/** The most memory for one table of powers, and the part of it that is worked on at a time. */
export const TABLE_BYTES: i32 = 48 << 20;
export const CACHE_BYTES: i32 = 256 << 10;

/** From this size in each direction, products of matrices in characteristic 2 go by tables of sums of rows. */
export const BIT_MATRIX_SIDE: i32 = 16;

/** Rows of a product of matrices that are computed between two looks at the deadline. They share their set-up. */
export const PRODUCT_ROWS: i32 = 128;

/** The most memory for the transforms that Graeffe's steps keep for their way back. */
export const GRAEFFE_BYTES: i32 = 16 << 20;

/** In modular products: a product by a prepared residue, one more term in a sum of products, and a gcd. */
export const SCALER_COST: f64 = 0.6;
export const TERM_COST: f64 = 0.22;
export const GCD_COST: f64 = 10;

/** Compositions with up to so many coefficients in all go by Horner's rule. */
export const HORNER_TERMS: i32 = 5;

/** Up to this degree a polynomial is factored in one call, with a gcd for each degree of factors. */
export const SMALL_DEGREE: i32 = 24;

/** So many roots or more are found among all values, in a field with at most so many elements for each. */
export const EVALUATION_DEGREE: i32 = 16;
export const EVALUATION_RATIO: i32 = 32;

/** Degrees that one gcd of the distinct-degree search covers, at least. */
export const GCD_BATCH: i32 = 32;

/** The search moves to a smaller modulus once the degree has fallen to this share. */
export const SHRINK: f64 = 0.75;
