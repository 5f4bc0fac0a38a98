/**
 * Reduction of lattices whose rows are independent vectors of integers, held exactly in doubles. Rounded arithmetic
 * chooses the steps, but each step is exact, so the lattice never changes. A row is dropped only with a proof.
 */
import { checkDeadline } from "../support/watch.js";

export type LatticeRow = Float64Array;

/** While rows stay below this size, each product in a step is a safe integer. */
const EXACT = 2 ** 52;

/** Lovász's constant, and the bound on the coefficients of a reduced basis, which leaves room for rounding. */
export const DELTA = 0.9;
export const ETA = 0.51;

/** Reductions that are tried until their Gram–Schmidt coefficients are good enough for a proof. */
const PASSES = 4;

function dot(u: LatticeRow, v: LatticeRow): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

export const norm = (v: LatticeRow): number => Math.sqrt(dot(v, v));

/** Takes q · v from u, and returns the sum of the sizes of the new entries. */
function subtract(u: LatticeRow, q: number, v: LatticeRow, length = v.length): number {
  let size = 0;
  for (let i = 0; i < length; i++) size += Math.abs((u[i] -= q * v[i]));
  return size;
}

/** rows = mu · (orthogonal rows, whose squared norms are `squares`), up to rounding. */
export interface GramSchmidt {
  readonly mu: LatticeRow[];
  readonly squares: LatticeRow;
}

/** By the modified method, which is the stabler one. */
function orthogonalize(rows: readonly LatticeRow[]): GramSchmidt {
  const squares = new Float64Array(rows.length);
  const stars = rows.map((row) => row.slice());
  const mu = stars.map((star, k) => {
    checkDeadline();
    const line = new Float64Array(rows.length);
    for (let j = 0; j < k; j++) subtract(star, (line[j] = dot(star, stars[j]) / squares[j]), stars[j]);
    squares[k] = dot(star, star);
    line[k] = 1;
    return line;
  });
  return { mu, squares };
}

/**
 * The algorithm of Lenstra, Lenstra and Lovász, in place. Undefined if the entries outgrew doubles, which spoils the
 * rows. The coefficients are updated with each step, and so gather errors: after a long way, a second call polishes.
 */
export function reduceLattice(rows: LatticeRow[]): GramSchmidt | undefined {
  const { mu, squares } = orthogonalize(rows);
  let exact = rows.every((row) => norm(row) < EXACT);
  function shorten(k: number, j: number): void {
    if (Math.abs(mu[k][j]) < ETA) return;
    const q = Math.round(mu[k][j]);
    subtract(mu[k], q, mu[j], j + 1);
    exact &&= subtract(rows[k], q, rows[j]) < EXACT;
  }
  let exchanges = 0;
  for (let k = 1; exact && k < rows.length;) {
    const row = rows[k];
    const line = mu[k];
    shorten(k, k - 1);
    const old = line[k - 1];
    const square = squares[k] + old * old * squares[k - 1];
    if (!(square < DELTA * squares[k - 1])) {
      for (let j = k - 2; j >= 0; j--) shorten(k, j);
      k++;
      continue;
    }
    if (exchanges++ % 256 === 0) checkDeadline();
    const fresh = (old * squares[k - 1]) / square;
    squares[k] *= squares[k - 1] / square;
    squares[k - 1] = square;
    rows[k] = rows[k - 1];
    rows[k - 1] = row;
    mu[k] = mu[k - 1];
    mu[k - 1] = line;
    line[k - 1] = mu[k][k] = 1;
    mu[k][k - 1] = fresh;
    for (let i = k + 1; i < rows.length; i++) {
      const below = mu[i];
      const t = below[k];
      below[k] = below[k - 1] - old * t;
      below[k - 1] = t + fresh * below[k];
    }
    if (k > 1) k--;
  }
  return exact ? { mu, squares } : undefined;
}

/**
 * Proved lower bounds on the norms of the orthogonal rows, whatever the errors in mu; none if it is too poor.
 *
 * A unitriangular X, here near the inverse of mu, leaves the orthogonal rows of C = X · rows unchanged. Each of
 * the d rows of C is computed to within d · 2^−52 · Σ |Xⱼ| · ‖rowⱼ‖. If those errors, relative to the norms, and
 * the cosines between the rows are below 1/64d, then by Gershgorin's theorem the normalized Gram matrix of C has
 * no eigenvalue below 0.95. So each row keeps nine tenths of its norm away from the span of the others.
 */
export function provedNorms(rows: readonly LatticeRow[], mu: readonly LatticeRow[]): number[] | undefined {
  const tolerance = 1 / (64 * rows.length);
  const norms = rows.map(norm);
  const X: LatticeRow[] = [];
  const directions: LatticeRow[] = [];
  let sound = true;
  const bounds = rows.map((row, k) => {
    checkDeadline();
    const x = new Float64Array(k + 1);
    const c = new Float64Array(row.length);
    let size = 0;
    X.forEach((above, j) => subtract(x, mu[k][j], above));
    x[k] = 1;
    x.forEach((weight, j) => {
      subtract(c, weight, rows[j]);
      size += Math.abs(weight) * norms[j];
    });
    const length = norm(c);
    sound &&=
      rows.length * 2 ** -52 * size < tolerance * length &&
      directions.every((other) => Math.abs(dot(c, other)) < tolerance * length);
    X.push(x);
    directions.push(c.map((entry) => entry / length));
    return 0.9 * length;
  });
  return sound ? bounds : undefined;
}

/**
 * A reduced basis of a sublattice that holds every vector of norm up to `bound`, of which there is one.
 * Undefined if the entries outgrew doubles on the way. It takes over the rows.
 */
export function shortPart(rows: LatticeRow[], bound: number): LatticeRow[] | undefined {
  for (let pass = 0; pass < PASSES; pass++) {
    const reduced = reduceLattice(rows);
    if (!reduced) return undefined;
    if (reduced.squares[rows.length - 1] <= bound * bound) break;
    // A vector that involves a row, and no later one, is no shorter than that row's orthogonal part.
    const norms = provedNorms(rows, reduced.mu);
    if (norms) return rows.slice(0, norms.findLastIndex((least) => least <= bound) + 1);
  }
  return rows;
}
