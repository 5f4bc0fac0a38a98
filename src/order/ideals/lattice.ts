/** Modules of full rank in the field, by their Hermite form in the powers of θ. */
import { splitByExponent } from "../../finite/square-free.js";
import { hermite, reduceTriangular, scalarMatrix } from "../../linalg/hermite.js";
import type { EuclideanRing, Matrix } from "../../rings/ring.js";
import { content, matrixMeter, scale } from "../../rings/vectors.js";
import { productOf } from "../../support/product.js";
import type { Localization } from "../local/localization.js";
import type { AlgebraicElement } from "../elements.js";
import { MaxMin, type Target } from "../local/max-min.js";
import { branchesAt } from "../local/montes.js";
import { type Factors, merge, type Prime } from "../local/prime.js";
import type { Model } from "../model.js";

/** The span of numerator·row(θ)/denominator. The rows span the first entry of the first row times every unit vector. */
export interface Lattice<A> {
  readonly rows: Matrix<A>;
  readonly numerator: A;
  readonly denominator: A;
}

/** An order that differs from A[θ] only at the primes of a modulus that has not been factored. */
export interface CompositeOrder<A> {
  readonly modulus: A;
  /** That of A[θ] in it. */
  readonly index: A;
  /** Whether it is proved maximal at those primes. */
  readonly isMaximal: boolean;
  lattice(): Lattice<A>;
}

export function powerLattice<A>({ base: A, n }: Model<A>): Lattice<A> {
  return { rows: scalarMatrix(A, A.one, n), numerator: A.one, denominator: A.one };
}

/**
 * The ideal of these factors at one prime of the base ring, given the primes over the multiple factors of f there.
 * The simple factors of f that the ideal avoids act as one unramified branch, and stay unfactored.
 */
export function latticeAt<A>(
  at: Localization<A>,
  multiple: readonly Prime<A>[],
  factors: Factors<A>,
): Lattice<A> {
  const P = at.residues.polynomials;
  const listed = multiple.map((prime) => ({ prime, exponent: 1 }));
  const primes = merge(listed, factors, () => 1).map(({ prime }) => prime);
  const targets: Target<A>[] = primes.map((prime) => ({
    branch: prime.branch,
    exponent: factors.find((factor) => factor.prime.compare(prime) === 0)?.exponent ?? 0,
  }));
  const rest = primes.reduce(
    (f, { psi, index }) => (index > 0 ? f : splitByExponent(P, psi, f).rest),
    at.fibre,
  );
  if (P.degree(rest) > 0) targets.push({ branch: branchesAt(at, rest, 1)[0], exponent: 0 });
  const { numerators, exponents } = new MaxMin(at, targets).basis();
  const top = exponents[exponents.length - 1];
  const meter = matrixMeter(at.base);
  const rows = numerators.map((g, i) => meter(scale(at.base, at.power(top - exponents[i]), g)));
  return { rows, numerator: at.power(Math.max(-top, 0)), denominator: at.power(Math.max(top, 0)) };
}

/**
 * The lattice that agrees with each of these at its own primes, and with A[θ] elsewhere. Each row is a monic
 * polynomial times its last entry, and the monic polynomials are joined by the Chinese remainder theorem.
 */
export function glue<A>(model: Model<A>, parts: readonly Lattice<A>[]): Lattice<A> {
  if (parts.length === 0) return powerLattice(model);
  const A = model.base;
  const whole = productOf(parts, (a, b) => {
    const [m, n] = [a.rows[0][0], b.rows[0][0]];
    const modulus = A.multiply(m, n);
    const u = A.isOne(m) ? A.zero : A.multiply(n, A.extendedGcd(A.remainder(n, m), m)[1]);
    const v = A.subtract(A.one, u);
    const meter = matrixMeter(A);
    const rows = a.rows.map((row, i) => {
      const [p, q] = [row[i], b.rows[i][i]];
      const scalars = [A.multiply(u, q), A.multiply(v, p)];
      const [tail] = A.multiplyMatrices([scalars], [row.slice(0, i), b.rows[i].slice(0, i)], modulus);
      return meter([...tail, A.multiply(p, q)]);
    });
    return {
      rows,
      numerator: A.multiply(a.numerator, b.numerator),
      denominator: A.multiply(a.denominator, b.denominator),
    };
  });
  return { ...whole, rows: reduceTriangular(A, whole.rows, whole.rows[0][0]) };
}

/** The order that these rows over this denominator span together with A[θ]. */
export function orderOf<A>(
  A: EuclideanRing<A>,
  generators: Matrix<A>,
  n: number,
  denominator: A,
): Lattice<A> {
  const rows = hermite(A, generators, n, denominator);
  const common = content(A, rows.flat());
  return {
    rows: rows.map((row) => A.divideEach(row, common)),
    numerator: A.one,
    denominator: A.divide(denominator, common),
  };
}

/** The index of A[θ] in an order. */
export function indexIn<A>(A: EuclideanRing<A>, { rows, denominator }: Lattice<A>): A {
  return rows.reduce((index, row, i) => A.multiply(index, A.divide(denominator, row[i])), A.one);
}

export function elementsOf<A>(
  A: EuclideanRing<A>,
  { rows, numerator, denominator }: Lattice<A>,
): AlgebraicElement<A>[] {
  const meter = matrixMeter(A);
  return rows.map((row) => ({ numerator: meter(scale(A, numerator, row)), denominator }));
}
