/** The cut-offs of Gröbner bases and finite algebras. They affect speed only. */

/** Rows that a sparse matrix reduces at once. Modulo a word, the lines of some thousand columns then stay in the cache. */
export const PANEL: i32 = 64;

/** The standard monomials that are listed, over all degrees, before the Hilbert function is given up as a guide. */
export const COUNTED_MONOMIALS: i32 = 1 << 18;

/** Over a field of fewer than 2^SURE_BITS elements, random combinations of rows get SPARE_ROWS more than their rank. */
export const SURE_BITS: i32 = 8;
export const SPARE_ROWS: i32 = 8;

/** From this degree on, a lexicographic basis is first sought from one sequence. Below it, elimination costs no more. */
export const WIEDEMANN_DEGREE: i32 = 96;
/** The same over a field of fewer than 2^TINY_BITS elements, where one sequence often misses a factor. */
export const TINY_BITS: i32 = 2;
export const TINY_WIEDEMANN_DEGREE: i32 = 384;
