/** Reduced bases of lattices over k[x]. */
import { weakPopov as reduceRows } from "../../assembly/linalg/popov.js";
import { as32Bits } from "../backend/words.js";
import { type Poly, type Polynomials, ZERO } from "../finite/univariate.js";
import type { Matrix, Vector } from "../rings/ring.js";

const TWINS = { weakPopov: reduceRows };

/** A nonzero row of a weak Popov form. */
export interface ReducedRow {
  /** The greatest degree of its entries. */
  readonly degree: number;
  /** The last column whose entry has that degree. This entry is monic. */
  readonly pivot: number;
  /** Those of the columns that were asked for. */
  readonly entries: Vector<Poly>;
}

/**
 * A basis of the lattice of these rows whose pivots lie in distinct columns, by rising pivot. Such a basis has the
 * least degrees, and the degree of Σ cᵢ·rowᵢ is the greatest deg cᵢ + deg rowᵢ. Only the `wanted` first columns
 * are brought back.
 */
export function weakPopov(P: Polynomials, rows: Matrix<Poly>, width: number, wanted = width): ReducedRow[] {
  const operands: Poly[] = [as32Bits([rows.length, width, wanted])];
  for (const row of rows) for (let j = 0; j < width; j++) operands.push(row[j] ?? ZERO);
  const { results, tags } = P.runTagged(P.backend.kernels(TWINS).weakPopov, operands);
  const reduced: ReducedRow[] = [];
  for (let i = 0; i < results.length; i += wanted + 1) {
    const entries = results.slice(i + 1, i + 1 + wanted);
    reduced.push({ degree: Math.floor(tags[i] / width), pivot: tags[i] % width, entries });
  }
  return reduced;
}
