/**
 * Lattices of full rank, as Hermite forms: row i has i + 1 entries and ends in a normal one, modulo which the
 * entries below it are reduced.
 */
import { checkDeadline } from "../support/watch.js";
import type { EuclideanRing, Matrix, Vector } from "../rings/ring.js";
import { divides, matrixMeter, monomial, negate } from "../rings/vectors.js";

/** Rows fill up as columns are cleared. Their memory is counted again after so many columns. */
const METERED_COLUMNS = 8;

/** c times the identity. */
export function scalarMatrix<A>(A: EuclideanRing<A>, c: A, n: number): A[][] {
  return Array.from({ length: n }, (_, i) => monomial(A, c, i));
}

export function determinant<A>(A: EuclideanRing<A>, H: Matrix<A>): A {
  return H.reduce((product, row, i) => A.multiply(product, row[i]), A.one);
}

/** Takes from each row, in place, the multiple of the pivot that reduces its entry j. Returns the multiples. */
function eliminate<A>(A: EuclideanRing<A>, rows: A[][], pivot: Vector<A>, j: number, modulus?: A): A[] {
  checkDeadline();
  if (j % METERED_COLUMNS === METERED_COLUMNS - 1) rows.forEach(matrixMeter(A));
  const quotients = A.divideEach(
    rows.map((row) => row[j] ?? A.zero),
    pivot[j],
  );
  const changed = rows.filter((_, i) => !A.isZero(quotients[i]));
  if (changed.length === 0) return quotients;
  const scalars = quotients.filter((q) => !A.isZero(q)).map((q) => [q]);
  const negated = A.multiplyMatrices([[negate(A, A.one)]], [pivot]);
  const results = A.multiplyMatrices(
    scalars,
    negated,
    modulus,
    changed.map((row) => row.slice(0, j + 1)),
  );
  changed.forEach((row, i) => results[i].forEach((entry, k) => (row[k] = entry)));
  return quotients;
}

/**
 * rows = quotients·H + remainders, with each remainder the normal form of its row modulo the lattice. With a
 * modulus of the lattice nothing grows, but only the remainders are right.
 */
export function divideRows<A>(
  A: EuclideanRing<A>,
  rows: Matrix<A>,
  H: Matrix<A>,
  modulus?: A,
): { quotients: A[][]; remainders: A[][] } {
  const remainders = rows.map((row) => [...row]);
  const quotients = rows.map(() => new Array<A>(H.length).fill(A.zero));
  const meter = matrixMeter(A);
  for (let j = H.length - 1; j >= 0; j--)
    meter(eliminate(A, remainders, H[j], j, modulus)).forEach((q, i) => (quotients[i][j] = q));
  return { quotients, remainders };
}

/** The Hermite form of a triangular basis whose lattice holds the modulus times every unit vector. */
export function reduceTriangular<A>(A: EuclideanRing<A>, basis: Matrix<A>, modulus: A): A[][] {
  const H = basis.map((row) => [...row]);
  for (let j = H.length - 2; j >= 0; j--) eliminate(A, H.slice(j + 1), H[j], j, modulus);
  return H;
}

/** The Hermite form of the lattice of these rows and the modulus times each of the n unit vectors. */
export function hermite<A>(A: EuclideanRing<A>, generators: Matrix<A>, n: number, modulus: A): A[][] {
  if (A.isOne(modulus)) return scalarMatrix(A, modulus, n);
  let rows = generators.map((row) => A.remainderEach(row, modulus));
  const basis: Vector<A>[] = [];
  for (let j = n - 1; j >= 0; j--) {
    let [tail, lead]: [Vector<A>, A] = [new Array<A>(j).fill(A.zero), modulus];
    rows = rows.map((row) => {
      if (row.length <= j || A.isOne(lead) || divides(A, lead, row[j])) return row;
      checkDeadline();
      // A unimodular change of the pivot and this row, which leaves their gcd in the pivot.
      const [g, s] = A.extendedGcd(A.remainder(row[j], lead), lead);
      const t = A.divide(A.subtract(g, A.multiply(s, row[j])), lead);
      const change = [
        [s, t],
        [A.divide(lead, g), negate(A, A.divide(row[j], g))],
      ];
      const [pivot, rest] = A.multiplyMatrices(change, [row.slice(0, j), tail], modulus);
      [tail, lead] = [pivot, g];
      return rest;
    });
    basis[j] = [...tail, lead];
    eliminate(A, rows, basis[j], j, modulus);
    rows = rows.filter((row) => row.some((entry) => !A.isZero(entry)));
  }
  return reduceTriangular(A, basis, modulus);
}

/** The members of a lattice whose images lie in the target. Both hold the modulus times every unit vector. */
export function preimage<A>(
  A: EuclideanRing<A>,
  lattice: Matrix<A>,
  images: Matrix<A>,
  target: Matrix<A>,
  modulus: A,
): A[][] {
  const n = lattice.length;
  const pair = (member: Vector<A>, image: Vector<A>): A[] => [
    ...member,
    ...new Array<A>(n - member.length).fill(A.zero),
    ...image,
  ];
  const rows = [...target.map((row) => pair([], row)), ...lattice.map((row, i) => pair(row, images[i]))];
  return hermite(A, rows, 2 * n, modulus).slice(0, n);
}
