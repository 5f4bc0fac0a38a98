import type { RingArithmetic } from "./arithmetic.js";

/**
 * The least order of some elements at a prime p of a curve. With a for their ideal, the powers a + p, a + p², a + p⁴, …
 * of p stop growing at that order. If their degree passes Bézout's bound, a vanishes on the component of p.
 */
export function orderBySquaring<E, I>(
  R: RingArithmetic<E, I>,
  elements: readonly E[],
  p: I,
  bezoutBound: number,
): number | undefined {
  let common = R.adjoin(p, elements);
  for (let n = 1; R.degree(common) === n * R.degree(p); n *= 2) {
    if (R.degree(common) > bezoutBound) return undefined;
    common = R.adjoin(R.product(common, common), elements);
  }
  return R.degree(common) / R.degree(p);
}
