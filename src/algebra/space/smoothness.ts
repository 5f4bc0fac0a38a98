/** The Jacobian criterion: on a smooth curve in n variables, the gradients of the equations have rank n − 1 everywhere. */
import { checkLimit, LIMITS } from "../../support/limits.js";
import { checkDeadline } from "../../support/watch.js";
import type { GroebnerBasis, Multivariate } from "../groebner/basis.js";
import type { MultivariateRing } from "../groebner/ring.js";
import type { ZeroDimensionalIdeals } from "../zero-dimensional/ideals.js";
import type { SpaceCurve } from "./curve.js";

type Gradient<C> = readonly Multivariate<C>[];

/** The maximal minors of some gradients that are not zero. Bit k of a key is set if the minor has column k. */
type Minors<C> = ReadonlyMap<bigint, Multivariate<C>>;

/** The minors with one more row, by Laplace's expansion, modulo an ideal. */
function withRow<C>(
  ring: MultivariateRing<C>,
  minors: Minors<C>,
  row: Gradient<C>,
  modulo: GroebnerBasis<C>,
): Minors<C> {
  const sums = new Map<bigint, Multivariate<C>>();
  for (const [columns, minor] of minors) {
    checkDeadline();
    checkLimit("the minors of the Jacobian matrix", sums.size, LIMITS.minors);
    let signed = minor;
    row.forEach((entry, k) => {
      const key = columns | (1n << BigInt(k));
      if (key === columns) signed = ring.negate(signed);
      else if (entry.length > 0) sums.set(key, ring.add(sums.get(key) ?? [], ring.multiply(signed, entry)));
    });
  }
  const remainders = modulo.reduce([...sums.values()]);
  return new Map(
    [...sums.keys()].map((key, i) => [key, remainders[i]] as const).filter(([, f]) => f.length > 0),
  );
}

export interface Smoothness<B> {
  /** The ideal of the singular points. It is radical if they are finitely many. */
  readonly singular: B;
  /** Where there are none: whether the zeros have a point that lies on no curve. */
  readonly hasIsolatedPoint: boolean;
}

/**
 * Many equations have very many minors. So the points at which none has yet been found to be nonzero are narrowed as
 * the search goes, and it passes over all rows that are dependent at each of those points.
 */
export function smoothnessOf<C, B extends GroebnerBasis<C>>(
  ideals: ZeroDimensionalIdeals<C, B>,
  { ring, equations, basis }: SpaceCurve<C, B>,
): Smoothness<B> {
  const rank = ring.variables - 1;
  const gradients = equations.map((f) => Array.from({ length: rank + 1 }, (_, k) => ring.derivative(f, k)));
  const none: Minors<C> = new Map([[0n, ring.one]]);
  const charts: Gradient<C>[][] = [];
  let singular = basis;

  function narrow(minors: readonly Multivariate<C>[]): B {
    const isFinite = singular.degree < Infinity;
    const locus = isFinite
      ? ideals.adjoin(singular, minors)
      : ideals.generate([...singular.generators, ...minors]);
    return isFinite || locus.degree === Infinity ? locus : ideals.radical(locus);
  }

  function search(rows: Gradient<C>[], minors: Minors<C>, from: number): void {
    if (rows.length === rank) {
      singular = narrow([...minors.values()]);
      charts.push(rows);
      return;
    }
    for (let i = from; i + rank - rows.length <= gradients.length && singular.degree > 0; i++) {
      const larger = withRow(ring, minors, gradients[i], singular);
      if (larger.size > 0) search([...rows, gradients[i]], larger, i + 1);
    }
  }

  /** Near each point the rows of some chart cut out a smooth curve, along which no equation may vary. */
  function varies(rows: Gradient<C>[]): boolean {
    const others = gradients.filter((row) => !rows.includes(row));
    if (others.length === 0) return false;
    const minors = rows.reduce((smaller, row) => withRow(ring, smaller, row, basis), none);
    return others.some((row) => withRow(ring, minors, row, basis).size > 0);
  }

  search([], none, 0);
  return { singular, hasIsolatedPoint: singular.degree === 0 && charts.some(varies) };
}
