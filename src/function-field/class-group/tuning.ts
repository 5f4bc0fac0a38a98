/** The cut-offs and costs of class groups. They affect speed, and which generators are found, but no invariant. */

/** Over residue fields up to this order, the sieve looks for multiple zeros. Each costs about a Riemann–Roch space. */
export const TINY_RESIDUE_FIELD = 9;
/** It goes so deep that about this share of all functions has a deeper zero at some place of one degree. */
export const LOST_TO_MULTIPLES = 1 / 4;

/** The zeros that a round fixes are one of so many times as many choices as there have been rounds. */
export const CHOICES_PER_ROUND = 8;
/** With fewer rounds, a place that is fixed in all of them could not be told from the others. */
export const LEAST_ROUNDS = 16;
/** One call of the kernel runs rounds of about so many steps at most, between reports of progress. */
export const BATCH_STEPS = 2e8;
/** The functions of a round, which take 200 bytes each at most. */
export const MOST_CELLS = 2 ** 18;
/** The 16-bit words in the conditions of all places. They exist four times, once as numbers of 8 bytes. */
export const MOST_CONDITION_WORDS = 2 ** 23;

/** A factor base has so many places for each of its degrees, and once more. With fewer, rounds find too few zeros to fix. */
export const LEAST_PLACES = 12;
/** Beside a place of the highest degree, the divisors of a round must have room for so many different rests. */
export const LEAST_COFACTORS = 64;
/** Each place is in so many relations on average, which leaves out one in 150. */
export const LEAST_OCCURRENCES = 5;
/** The first elimination has at least so many relations for each place, and each later one so many times more. */
export const FIRST_EXCESS = 2;
export const GROWTH = 1.6;
/** They take about 200 bytes each. */
export const MOST_RELATIONS = 2 ** 19;
/** The share of the factor base that elimination must reach, so that logarithms can use most relations. */
export const LEAST_REACHED = 0.9;
/** Rows of the dense core beyond its width. Each halves the chance that the order comes out twice too large. */
export const SPARE_ROWS = 12;
/** A core of this width is never worth more relations. */
export const SMALL_CORE = 32;

/** After so many times the expected rounds, or so many eliminations that prove nothing, the factor base grows. */
export const PATIENCE = 24;
export const MOST_FAILURES = 8;

/** Steps, of about a nanosecond: to choose a method for the zeta function and set up a Jacobian, beyond genus 2, and for one operation in it. */
export const JACOBIAN_STEPS = 2e8;
export const OPERATION_STEPS = 3e3;
/** A zeta function that takes no more than this is not worth the planning of index calculus. */
export const GLANCE_STEPS = 5e7;
/** A class group may never be asked for a logarithm, so the choice of a method counts at most so much for one. */
export const LOGARITHM_STEPS = 5e9;
/** To keep a relation, and to take it through the elimination. */
export const RELATION_STEPS = 1500;
/** Up to this class number, generic methods win, and the sieve would find few divisors. */
export const FEW_CLASSES = 2 ** 6;
/** Up to this class number, counting points is quick for every curve. */
export const COUNTED_CLASSES = 2 ** 18;
/** Up to this degree of its zeros and poles, an ideal is searched for a short generator before the class group is. */
export const SMALL_IDEAL = 512;
/** Over constant fields up to this order, the rational places are listed before any cost is estimated. */
export const FIRST_LAYER = 1024;
