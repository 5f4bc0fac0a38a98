/** The cut-offs of the generic algorithms. They affect speed only. */

/** A table of baby steps takes 16 bytes for each. */
export const MOST_BABY_STEPS = 2 ** 22;
/** Steps in one call of the group: enough to hide its cost. */
export const BATCH = 4096;

/** A rank is estimated from enough random elements that all fall short of the exponent only once in so many times. */
export const RANK_ODDS = 256;

/** From this prime order on, a table would outgrow the caches, and walks take its place. */
export const RHO_FROM = 2 ** 40;
/** With so many jumps, an adding walk is within 2% of a random one. */
export const JUMPS = 32;
/** They share the cost of an inversion. */
export const WALKERS = 64;
/** A collision shows only at the next distinguished point, which costs one part in so many. */
export const MARKS_PER_WALKER = 32;
/** Steps of each walker between two reports of progress. */
export const WALK_STEPS = 2048;
