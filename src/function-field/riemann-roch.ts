/** Riemann–Roch spaces, by reducing the basis of a finite ideal against that of an infinite one (Hess, 2002). */
import { divideRows, scalarMatrix } from "../linalg/hermite.js";
import { as32Bits } from "../backend/words.js";
import type { PolynomialBase } from "../rings/polynomials.js";
import type { Matrix } from "../rings/ring.js";
import { height, scale } from "../rings/vectors.js";
import type { Poly, Polynomials } from "../finite/univariate.js";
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
  return weakPopov(A, rows, width)
    .map((row) => ({
      count: 1 - offset - Math.floor(A.P.degree(row) / width),
      f: () =>
        finite.elements.canonical(
          finite.elements.of(scale(A, lattice.numerator, columnsOf(A.P, row, width, n)), lattice.denominator),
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

/** The rows go in and come out interleaved, as assembly/order/popov.ts describes. */
function weakPopov(A: PolynomialBase, rows: Matrix<Poly>, width: number): Poly[] {
  const { words } = A.P;
  const interleaved = rows.map((row) => {
    const length = Math.max(
      ...row.map((c, j) => (c.length > 0 ? (c.length - words) * width + (j + 1) * words : 0)),
    );
    const flat = new Array<number>(length).fill(0);
    row.forEach((c, j) => {
      for (let i = 0; i < c.length; i += words)
        for (let k = 0; k < words; k++) flat[i * width + j * words + k] = c[i + k];
    });
    return flat;
  });
  return A.run("weakPopov", [as32Bits([width]), ...interleaved], rows.length);
}

function columnsOf(P: Polynomials, flat: Poly, width: number, count: number): Poly[] {
  const { words } = P;
  return Array.from({ length: count }, (_, j) => {
    const c: number[] = [];
    for (let i = j * words; i < flat.length; i += width * words)
      for (let k = 0; k < words; k++) c.push(flat[i + k]);
    return P.slice(c, 0, c.length);
  });
}
