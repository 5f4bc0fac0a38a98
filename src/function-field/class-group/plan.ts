/** The cost model of index calculus, in steps of about a nanosecond. */
import { LIMITS } from "../../support/limits.js";
import type { FactorBase } from "./factor-base.js";
import {
  CHOICES_PER_ROUND,
  FIRST_EXCESS,
  GROWTH,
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
export interface Plan {
  /** The highest degree in the factor base. */
  readonly bound: number;
  /** The dimension of the affine space of a round. Its divisors have degree g more. */
  readonly dimension: number;
  /** The degree of the zeros that a round must be able to fix. */
  readonly fixed: number;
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
  { dimension, fixed }: Pick<Plan, "dimension" | "fixed">,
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
export function planFor(base: FactorBase, least: number): Plan | undefined {
  const { genus, order, layers } = base;
  if (base.curve.base.P.layout.characteristic > LARGEST_CHARACTERISTIC) return undefined;
  const counts: number[] = [];
  let best: Plan | undefined;
  for (let bound = 1, places = 0; ; bound++) {
    counts.push(layers[bound - 1]?.size ?? order ** bound / bound);
    places += counts[bound - 1];
    if (places > LIMITS.factorBase || order ** bound > LIMITS.countedField) return best;
    const generates =
      bound === layers.length
        ? base.slack >= places / 50 && base.unitDivisor()
        : order ** (bound / 2) > 2 * genus - 2;
    if (bound < least || places < LEAST_PLACES || !generates) continue;
    for (let dimension = 1; order ** dimension <= MOST_CELLS; dimension++) {
      const plan = estimate(base, counts, dimension);
      if (plan.steps < (best?.steps ?? Infinity)) best = plan;
    }
    if (best && best.bound < bound - 1) return best;
  }
}

function estimate(base: FactorBase, counts: readonly number[], dimension: number): Plan {
  const { genus, order, curve, unit } = base;
  const bound = counts.length;
  const digits = unit * curve.base.P.layout.degree;
  const places = counts.reduce((sum, count) => sum + count);
  const chance = smoothness(order, counts, genus + dimension);
  const relationsPerRound = Math.min(order ** dimension * chance, places / 4);
  let fixed = 2;
  const choicesNeeded = (CHOICES_PER_ROUND * 16 * places) / relationsPerRound;
  while (fixed < 2 * genus && (places / fixed) ** fixed < choicesNeeded) fixed++;
  fixed *= bound;

  const width = digits * (genus - 1 + (multiplierFor(base, { dimension, fixed }) * curve.n) / unit);
  const [height, unknowns] = [digits * bound, digits * dimension];
  const placeSteps = 30 + height * unknowns * (8 + Math.min(height, unknowns) / 2 + width / 16);
  const roundSteps = 5000 + 10 * width ** 2 + places * placeSteps + order ** dimension * (10 + 3 * unknowns);
  const listing = places * curve.n * (curve.n * (4 * Math.log2(order) * bound + curve.n * digits) + 300);

  let solving = Infinity;
  // The zeros of the highest degree in a relation, which are the hard ones to eliminate.
  const weight = Math.max((genus + dimension) / (bound + (bound > 1 ? 1 : 0)), 2.2);
  for (let excess = FIRST_EXCESS; excess * places <= MOST_RELATIONS; excess *= GROWTH) {
    const core = 20 + 0.3 * places * (excess * weight) ** (-1 / (weight - 2));
    const rounds = Math.max((excess * places) / relationsPerRound, LEAST_ROUNDS);
    const collecting = rounds * roundSteps + excess * places * RELATION_STEPS;
    if (collecting > solving) break;
    solving = Math.min(solving, collecting + denseSteps(core));
  }
  const fits = places * height * (width + digits * genus) <= MOST_CONDITION_WORDS;
  return {
    bound,
    dimension,
    fixed,
    relationsPerRound,
    roundSteps,
    steps: fits ? listing + solving : Infinity,
  };
}

/**
 * The share of the divisors of this degree that lie on so many places of each degree. Their zeta function is about
 * exp(Σ countᵈ·tᵈ), and that of all divisors has the same first terms.
 */
function smoothness(order: number, counts: readonly number[], degree: number): number {
  const weights = counts.map((count, i) => ((i + 1) * count) / order ** (i + 1));
  const terms = [1];
  for (let n = 1; n <= degree; n++)
    terms.push(weights.reduce((sum, weight, i) => (i < n ? sum + weight * terms[n - i - 1] : sum), 0) / n);
  return terms[degree] / Math.exp(weights.reduce((sum, weight, i) => sum + (weight - 1) / (i + 1), 0));
}
