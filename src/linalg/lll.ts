/** The short vectors of lattices whose rows are independent vectors of integers. A row is dropped only with a proof. */
import * as kernels from "../../assembly/linalg/lll.js";
import { toFloats } from "../backend/words.js";
import type { Polynomials } from "../finite/univariate.js";

const TWINS = { provedNorms: kernels.provedNorms, reduceLattice: kernels.reduceLattice };

/** Its entries are exact. */
export type LatticeRow = Float64Array;

/** Reductions that are tried until their Gram–Schmidt coefficients are good enough for a proof. */
const PASSES = 4;

export const norm = (v: LatticeRow): number => Math.sqrt(v.reduce((sum, entry) => sum + entry * entry, 0));

/** Runs a kernel on matrices of one height, and returns the rows that it emits. */
function run(P: Polynomials, name: keyof typeof TWINS, ...matrices: (readonly LatticeRow[])[]): LatticeRow[] {
  const operands = matrices.map((rows) => {
    const stride = rows[0].length + (rows[0].length % 2);
    const entries = new Float64Array(rows.length * stride);
    rows.forEach((row, i) => entries.set(row, i * stride));
    return new Uint16Array(entries.buffer);
  });
  const results = P.run(P.backend.kernels(TWINS)[name], operands, matrices[0].length);
  return results.map(toFloats);
}

/** rows = mu · (orthogonal rows, whose squared norms are `squares`), up to rounding. */
interface Reduced {
  readonly rows: LatticeRow[];
  readonly mu: LatticeRow[];
  readonly squares: LatticeRow;
}

/** For one row or more. Undefined if the entries outgrew doubles. `P` serves only to reach the kernels. */
export function reduceLattice(P: Polynomials, given: readonly LatticeRow[]): Reduced | undefined {
  const results = run(P, "reduceLattice", given);
  if (results.length === 0) return undefined;
  const rows = given.map(({ length }, i) => results[i].subarray(0, length));
  return { rows, mu: results.slice(given.length, -1), squares: results[2 * given.length] };
}

/** Proved lower bounds on the norms of the orthogonal rows, whatever the errors in mu; none if it is too poor. */
export function provedNorms(
  P: Polynomials,
  rows: readonly LatticeRow[],
  mu: readonly LatticeRow[],
): LatticeRow | undefined {
  return run(P, "provedNorms", rows, mu)[0];
}

/**
 * A reduced basis of a sublattice that holds every vector of norm up to `bound`, of which there is one.
 * Undefined if the entries outgrew doubles on the way.
 */
export function shortPart(P: Polynomials, rows: LatticeRow[], bound: number): LatticeRow[] | undefined {
  for (let pass = 0; pass < PASSES; pass++) {
    const reduced = reduceLattice(P, rows);
    if (!reduced) return undefined;
    rows = reduced.rows;
    if (reduced.squares[rows.length - 1] <= bound * bound) break;
    // A vector that involves a row, and no later one, is no shorter than that row's orthogonal part.
    const norms = provedNorms(P, rows, reduced.mu);
    if (norms) return rows.slice(0, norms.findLastIndex((least) => least <= bound) + 1);
  }
  return rows;
}
