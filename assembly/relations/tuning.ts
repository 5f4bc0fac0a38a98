/** The cut-offs of the sieve. They affect speed only. */

/** A function has about log(genus) + 2 zeros in the factor base, and more on a curve with many points over a tiny field. */
export const MARKS_PER_CELL: i32 = 24;
