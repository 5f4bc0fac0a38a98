/** The three stages where a domain factors by other means, and their progress. */
import { productOf } from "../support/product.js";
import type { Factor } from "../paper/domain.js";
import type { Stages } from "../paper/factorization.js";
import { step } from "../support/watch.js";

interface Factoring<I> {
  factor(a: I, options: object): Factor<I>[];
  product(a: I, b: I): I;
  degree(a: I): number;
}

/** Each stage gathers the primes that it would have left together. */
export function stagesByFactoring<I>(R: Factoring<I>): Stages<I> {
  function gather(a: I, keyOf: (factor: Factor<I>) => number): [key: number, ideal: I][] {
    const groups = new Map<number, I[]>();
    for (const factor of R.factor(a, {})) {
      const key = keyOf(factor);
      (groups.get(key) ?? groups.set(key, []).get(key)!).push(factor.prime);
    }
    return [...groups]
      .sort(([m], [n]) => m - n)
      .map(([key, primes]) => [key, productOf(primes, (b, c) => R.product(b, c))]);
  }
  return {
    radicalDecomposition: (a) =>
      gather(a, (f) => f.exponent).map(([exponent, ideal]) => ({ ideal, exponent })),
    distinctDegree: (a) => gather(a, (f) => R.degree(f.prime)).map(([degree, ideal]) => ({ ideal, degree })),
    equalDegree: (a) => R.factor(a, {}).map(({ prime }) => prime),
  };
}

/** The same stages, for one factorization that reports progress: each part counts by its degree. */
export function reporting<I>(R: Pick<Factoring<I>, "degree">, stages: Stages<I>): Stages<I> {
  let total = 0;
  const done = { "distinct-degree": 0, "equal-degree": 0 };
  function weighted<T>(stage: keyof typeof done, a: I, work: () => T): T {
    const start = done[stage];
    done[stage] += R.degree(a);
    return step(stage, work, start / total, done[stage] / total);
  }
  return {
    radicalDecomposition(a) {
      const parts = step("radical", () => stages.radicalDecomposition(a));
      for (const { ideal } of parts) total += R.degree(ideal);
      return parts;
    },
    distinctDegree: (a) => weighted("distinct-degree", a, () => stages.distinctDegree(a)),
    equalDegree: (a, d) => weighted("equal-degree", a, () => stages.equalDegree(a, d)),
  };
}
