/** Additions that share an inversion. It costs up to 100 products, and a shared addition costs 6. */
export const ELLIPTIC_LANES: i32 = 128;
