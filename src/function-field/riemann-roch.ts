/** Riemann–Roch spaces, by reducing the basis of a finite ideal against that of an infinite one (Hess, 2002). */
import { divideRows, scalarMatrix } from "../linalg/hermite.js";
import { weakPopov } from "../linalg/popov.js";
import { matrixMeter, scale } from "../rings/vectors.js";
import type { Poly } from "../finite/univariate.js";
import type { AlgebraicElement } from "../order/elements.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { checkDeadline, portion, step } from "../support/watch.js";
import type { Curve } from "./curve.js";
import { type DivisorTerms, multiple } from "./divisor.js";

/** A coefficient that is zero is shared by all the multiples of an element. */
const POINTER_BYTES = 8;

/** L(D) has the basis x^j·f for each of these, and each j below its count. */
export interface Generator {
  readonly count: number;
  f(): AlgebraicElement<Poly>;
}

/** Without `wantsElements`, only the counts may be used. Its shares are those of the running step. */
export function generatorsOf(curve: Curve, D: DivisorTerms, wantsElements = true): Generator[] {
  const { base: A, finite, infinite, n } = curve;
  const ideal = multiple(-1, D);
  const { singular } = finite.closure();
  const lattice = portion(0, 0.3, () => finite.lattice(ideal.finite, singular));
  const local = portion(0.3, 0.5, () => infinite.lattice(ideal.infinite, [infinite.atInfinity]));
  // Row j holds the coordinates of θ^j in the basis at infinity, up to one power of x.
  const [[top]] = local.rows;
  const { quotients } = divideRows(A, scalarMatrix(A, top, n), local.rows);
  const meter = matrixMeter(A);
  const powers = quotients.map((row, j) =>
    meter(row.map((c) => A.shifted(A.reversed(c, A.size(top)), infinite.weight * j))),
  );
  const offset = [lattice, local].reduce(
    (sum, { numerator, denominator }) => sum + A.size(numerator) - A.size(denominator),
    0,
  );
  // The first n columns hold the element itself, so that the row operations apply to it too. They never hold a
  // pivot, since its degree never passes that of its coordinates.
  const rows = A.multiplyMatrices(lattice.rows, powers).map((coordinates, i) =>
    wantsElements
      ? [...lattice.rows[i], ...new Array<Poly>(n - i - 1).fill(A.zero), ...coordinates]
      : coordinates,
  );
  return portion(0.6, 1, () => weakPopov(A.P, rows, rows[0].length, wantsElements ? n : 0))
    .map(({ degree, entries }) => ({
      count: 1 - offset - degree,
      f: () =>
        finite.elements.canonical(
          finite.elements.of(scale(A, lattice.numerator, entries), lattice.denominator),
        ),
    }))
    .filter(({ count }) => count > 0);
}

/** Runs work on Riemann–Roch spaces as a step of its own, after the one at the singular points. */
export function solving<T>(curve: Curve, work: () => T): T {
  // It needs the singular points, at infinity too.
  void curve.eulerCharacteristic;
  return step("linear-algebra", work);
}

export function dimensionOf(generators: readonly Generator[]): number {
  return generators.reduce((sum, { count }) => sum + count, 0);
}

export function basisOf(curve: Curve, D: DivisorTerms): AlgebraicElement<Poly>[] {
  const { base: A } = curve;
  let bytes = 0;
  const generators = solving(curve, () => generatorsOf(curve, D)).map(({ count, f }) => {
    const element = f();
    // The coefficients of x^j·f are longer by j terms, which is (count − 1)/2 on average.
    const growth = ((A.bytes(A.P.x) - A.bytes(A.one)) * (count - 1)) / 2;
    for (const c of element.numerator) bytes += count * (A.isZero(c) ? POINTER_BYTES : A.bytes(c) + growth);
    checkLimit("the bytes in a basis", bytes, LIMITS.spaceBytes);
    return { count, ...element };
  });
  return generators.flatMap(({ count, numerator, denominator }) =>
    Array.from({ length: count }, (_, j) => {
      checkDeadline();
      return { numerator: numerator.map((c) => A.shifted(c, j)), denominator };
    }),
  );
}
