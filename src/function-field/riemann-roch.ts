/** Riemann–Roch spaces, by reducing the basis of a finite ideal against that of an infinite one (Hess, 2002). */
import { divideRows, scalarMatrix } from "../linalg/hermite.js";
import { weakPopov } from "../linalg/popov.js";
import { height, scale } from "../rings/vectors.js";
import type { Poly } from "../finite/univariate.js";
import type { AlgebraicElement } from "../order/elements.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import type { Curve } from "./curve.js";
import { type DivisorTerms, multiple } from "./divisor.js";

/** L(D) has the basis x^j·f for each of these, and each j below its count. */
export interface Generator {
  readonly count: number;
  f(): AlgebraicElement<Poly>;
}

export function generatorsOf(curve: Curve, D: DivisorTerms, wantsElements = true): Generator[] {
  const { base: A, finite, infinite, n } = curve;
  const ideal = multiple(-1, D);
  const lattice = finite.lattice(ideal.finite, finite.closure().singular);
  const local = infinite.lattice(ideal.infinite, [infinite.completion]);
  // Row j holds the coordinates of θ^j in the basis at infinity, up to one power of x.
  const [[top]] = local.rows;
  const { quotients } = divideRows(A, scalarMatrix(A, top, n), local.rows);
  const powers = quotients.map((row, j) =>
    row.map((c) => A.shifted(A.reversed(c, A.size(top)), infinite.weight * j)),
  );
  const offset = [lattice, local].reduce(
    (sum, { numerator, denominator }) => sum + A.size(numerator) - A.size(denominator),
    0,
  );
  // The element rides along in the lower columns. Its degree never passes that of its coordinates.
  const rows = A.multiplyMatrices(lattice.rows, powers).map((coordinates, i) =>
    wantsElements
      ? [...lattice.rows[i], ...new Array<Poly>(n - i - 1).fill(A.zero), ...coordinates]
      : coordinates,
  );
  const width = rows[0].length;
  checkLimit(
    "the size of a matrix in 16-bit words",
    n * width * height(A, rows.flat()) * A.P.words,
    8 * LIMITS.polynomialWords,
  );
  return weakPopov(A.P, rows, width)
    .map((row) => ({
      count: 1 - offset - row.degree,
      f: () =>
        finite.elements.canonical(
          finite.elements.of(scale(A, lattice.numerator, row.entries(n)), lattice.denominator),
        ),
    }))
    .filter(({ count }) => count > 0);
}

export function dimensionOf(generators: readonly Generator[]): number {
  return generators.reduce((sum, { count }) => sum + count, 0);
}

export function basisOf(curve: Curve, D: DivisorTerms): AlgebraicElement<Poly>[] {
  return generatorsOf(curve, D).flatMap(({ count, f }) => {
    const { numerator, denominator } = f();
    const size = numerator.reduce((sum, c) => sum + c.length + count * curve.base.P.words, 0);
    checkLimit("the size of a basis in 16-bit words", count * size, 8 * LIMITS.polynomialWords);
    return Array.from({ length: count }, (_, j) => ({
      numerator: numerator.map((c) => curve.base.shifted(c, j)),
      denominator,
    }));
  });
}
