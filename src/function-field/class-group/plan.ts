/** The cost model of index calculus, in steps of about a nanosecond. */
import { LIMITS } from "../../support/limits.js";
import type { FactorBase } from "./factor-base.js";
import {
  CHOICES_PER_ROUND,
  FIRST_EXCESS,
  GROWTH,
  LEAST_COFACTORS,
  LEAST_OCCURRENCES,
  LEAST_PLACES,
  LEAST_ROUNDS,
  MOST_CELLS,
  MOST_CONDITION_WORDS,
  MOST_RELATIONS,
  RELATION_STEPS,
} from "./tuning.js";

/** The sieve multiplies two residues in 31 bits. */
const LARGEST_CHARACTERISTIC = 2 ** 15;

/** Degrees and dimensions are over the exact constant field. */
export interface SievePlan {
  /** The highest degree in the factor base. */
  readonly bound: number;
  /** The dimension of the affine space of a round. Its divisors have degree g more. */
  readonly dimension: number;
  /** The degree of the zeros that a round must be able to fix. */
  readonly fixed: number;
  /** How many the first elimination needs. */
  readonly relations: number;
  readonly relationsPerRound: number;
  readonly roundSteps: number;
  readonly steps: number;
}

/** For the minors and the Smith form of a dense core. */
export function denseSteps(width: number): number {
  return width ** 3 * (30 + width / 8);
}

/** The m of a linear system that has room for a round, and for one more zero of this degree. */
export function multiplierFor(
  { curve, genus, unit }: FactorBase,
  { dimension, fixed }: Pick<SievePlan, "dimension" | "fixed">,
  degree = 0,
): number {
  const n = curve.n / unit;
  // From degree 2g + 1 on, the functions of the system lie in no subfield.
  const roomy = Math.ceil(Math.max(dimension + 2 + fixed + degree - genus, 3) / n);
  // With a smaller m, the rounds on a hyperelliptic curve would be full of polynomials in x, which tell little.
  return Math.max(roomy, 1 + Math.floor((dimension + 1) / (n - 1)));
}

/**
 * The cheapest plan with a bound of at least this, if any fits the limits. The layers that the factor base has count
 * as they are, and the others as they are on average.
 */
export function planFor(base: FactorBase, least: number): SievePlan | undefined {
  const { genus, order, layers } = base;
  if (base.curve.base.P.layout.characteristic > LARGEST_CHARACTERISTIC) return undefined;
  const counts: number[] = [];
  let best: SievePlan | undefined;
  for (let bound = 1, places = 0; ; bound++) {
    counts.push(layers[bound - 1]?.size ?? order ** bound / bound);
    places += counts[bound - 1];
    if (places > LIMITS.factorBase || order ** bound > LIMITS.countedField) return best;
    const generates =
      bound === layers.length
        ? base.slack >= places / 50 && base.unitDivisor()
        : order ** (bound / 2) > 2 * genus - 2;
    if (bound < least || places < LEAST_PLACES * (bound + 1) || !generates) continue;
    for (let dimension = 1; order ** dimension <= MOST_CELLS; dimension++) {
      if (order ** (genus + dimension - bound) < LEAST_COFACTORS) continue;
      const plan = estimate(base, counts, dimension);
      if (plan.steps < (best?.steps ?? Infinity)) best = plan;
    }
    if (best && best.bound < bound - 1) return best;
  }
}

function estimate(base: FactorBase, counts: readonly number[], dimension: number): SievePlan {
  const { genus, order, curve, unit } = base;
  const bound = counts.length;
  const places = counts.reduce((sum, count) => sum + count);
  const degree = genus + dimension;
  const chances = smoothness(order, counts, degree);
  const relationsPerRound = Math.min(order ** dimension * chances[degree], places / 4);
  let fixed = 2;
  const choices = (CHOICES_PER_ROUND * 16 * places) / relationsPerRound;
  while (fixed < 2 * genus && (places / fixed) ** fixed < choices) fixed++;
  fixed *= bound;

  // Over the prime field: the sizes of the linear system, of the conditions at a place, and of a round.
  const digits = unit * curve.base.P.layout.degree;
  const width = digits * (genus - 1 + (multiplierFor(base, { dimension, fixed }) * curve.n) / unit);
  const [height, unknowns] = [digits * bound, digits * dimension];
  const placeSteps = 30 + height * unknowns * (8 + Math.min(height, unknowns) / 2 + width / 16);
  const roundSteps = 5000 + 10 * width ** 2 + places * placeSteps + order ** dimension * (10 + 3 * unknowns);
  const listing = places * curve.n * (curve.n * (4 * Math.log2(order) * bound + curve.n * digits) + 300);

  // A place of the highest degree is in one relation of so many.
  const rarity = (order ** bound * chances[degree]) / chances[degree - bound];
  const relations = Math.ceil(Math.max(LEAST_OCCURRENCES * rarity, FIRST_EXCESS * places));
  // Those places are the hard ones to eliminate. With w of them in each row, the core shrinks as this power.
  const weight = Math.max(degree / (bound > 1 ? bound + 1 : 1), 2.2);
  let solving = Infinity;
  for (let rows = relations; rows <= MOST_RELATIONS; rows *= GROWTH) {
    const collecting = Math.max(rows / relationsPerRound, LEAST_ROUNDS) * roundSteps + rows * RELATION_STEPS;
    if (collecting > solving) break;
    const core = 20 + 0.3 * places * ((rows / places) * weight) ** (-1 / (weight - 2));
    solving = Math.min(solving, collecting + denseSteps(core));
  }
  const fits = places * height * (width + digits * genus) <= MOST_CONDITION_WORDS;
  const steps = fits ? listing + solving : Infinity;
  return { bound, dimension, fixed, relations, relationsPerRound, roundSteps, steps };
}

/**
 * For each degree up to this, the share of the divisors that lie on so many places of each degree d. Their zeta
 * function is about exp(Σ count·tᵈ), and that of all divisors has the same first terms.
 */
function smoothness(order: number, counts: readonly number[], degree: number): number[] {
  const weights = counts.map((count, i) => ((i + 1) * count) / order ** (i + 1));
  const terms = [Math.exp(weights.reduce((sum, weight, i) => sum + (1 - weight) / (i + 1), 0))];
  for (let n = 1; n <= degree; n++)
    terms.push(weights.reduce((sum, weight, i) => (i < n ? sum + weight * terms[n - i - 1] : sum), 0) / n);
  return terms;
}
