/** The fixed random scalars from which the kernels mix sections: a prime number of them, so that mixtures differ. */
export const NOISE = 1021;

/**
 * From this multiplicity on, a place is multiplied in the group, for a Riemann–Roch space and a few sums. The others
 * share two spaces, whose cost grows with the square of their degree.
 */
export const LARGE_MULTIPLICITY = 32;

/** A random class looks for its places over this many polynomials at most: a tiny field may have none. */
export const RANDOM_ROUNDS = 64;

/** Over a small field it takes places for this many more bits than the genus asks, so that no subgroup is favoured much. */
export const SPARE_BITS = 48;
