/** Additions that share an inversion. It costs up to 100 products, and a shared addition at least 6. */
export const LANES: i32 = 128;

/**
 * Random sections of an ideal that a colon tries before it goes through the basis. Over GF(2) each settles half of
 * the rational places that are left, where a member of the basis may settle only one.
 */
export const MIXTURES: i32 = 16;
