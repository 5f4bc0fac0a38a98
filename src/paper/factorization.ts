import { distinctDegreeFactorization } from "./distinct-degree.js";
import type { DegreePart, Factor, FunctionRing, RadicalPart } from "./domain.js";
import { equalDegreeFactorization } from "./equal-degree.js";
import { radicalDecomposition } from "./radical-decomposition.js";

/** The paper's first three algorithms, or any others that return the same. */
export interface Stages<I> {
  radicalDecomposition(a: I): readonly RadicalPart<I>[];
  distinctDegree(a: I): readonly DegreePart<I>[];
  equalDegree(a: I, d: number): readonly I[];
}

export function intrinsicStages<I, E>(R: FunctionRing<I, E>): Stages<I> {
  return {
    radicalDecomposition: (a) => radicalDecomposition(R, a),
    distinctDegree: (a) => distinctDegreeFactorization(R, a),
    equalDegree: (a, d) => equalDegreeFactorization(R, a, d),
  };
}

/**
 * The paper's fourth algorithm: the primes of a ≠ 0 with their exponents. The numbers are its lines.
 * Line 5 is lifted out of the loop, so that each stage ends before the next begins.
 */
export function factorization<I>(stages: Stages<I>, a: I): Factor<I>[] {
  const factors: Factor<I>[] = []; // 1
  const G = stages.radicalDecomposition(a); // 2
  const H = G.map((g) => stages.distinctDegree(g.ideal)); // 4–5
  for (let j = 0; j < G.length; j++) {
    for (const h of H[j]) {
      const P = stages.equalDegree(h.ideal, h.degree); // 7–8
      for (const prime of P) factors.push({ prime, exponent: G[j].exponent }); // 9
    }
  }
  return factors;
}
