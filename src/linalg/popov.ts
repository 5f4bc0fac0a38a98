/** Reduced bases of lattices over k[x]. */
import { weakPopov as reduceRows } from "../../assembly/linalg/popov.js";
import { as32Bits } from "../backend/words.js";
import type { Poly, Polynomials } from "../finite/univariate.js";
import type { Matrix, Vector } from "../rings/ring.js";

const TWINS = { weakPopov: reduceRows };

/** A nonzero row of a weak Popov form. */
export interface ReducedRow {
  /** The greatest degree of its entries. */
  readonly degree: number;
  /** The last column whose entry has that degree. This entry is monic. */
  readonly pivot: number;
  /** The entries of the first `count` columns, or of all. */
  entries(count?: number): Poly[];
}

/**
 * A basis of the lattice of these rows whose pivots lie in distinct columns, by rising pivot. Such a basis has the
 * least degrees, and the degree of Σ cᵢ·rowᵢ is the greatest deg cᵢ + deg rowᵢ.
 */
export function weakPopov(P: Polynomials, rows: Matrix<Poly>, width: number): ReducedRow[] {
  const operands = [as32Bits([width]), ...rows.map((row) => interleave(P, row, width))];
  return P.run(P.backend.kernels(TWINS).weakPopov, operands, rows.length).map((flat) => ({
    degree: Math.floor(P.degree(flat) / width),
    pivot: P.degree(flat) % width,
    entries: (count = width) => Array.from({ length: count }, (_, j) => column(P, flat, width, j)),
  }));
}

/** A row as the kernel holds it: the term x^d of column j stands at the place d·width + j. */
function interleave({ words }: Polynomials, row: Vector<Poly>, width: number): Poly {
  const length = row.reduce(
    (most, c, j) => (c.length > 0 ? Math.max(most, (c.length - words) * width + (j + 1) * words) : most),
    0,
  );
  const flat = new Array<number>(length).fill(0);
  row.forEach((c, j) => {
    for (let i = 0; i < c.length; i += words)
      for (let k = 0; k < words; k++) flat[i * width + j * words + k] = c[i + k];
  });
  return flat;
}

function column(P: Polynomials, flat: Poly, width: number, j: number): Poly {
  const { words } = P;
  const c: number[] = [];
  for (let i = j * words; i < flat.length; i += width * words)
    for (let k = 0; k < words; k++) c.push(flat[i + k]);
  return P.slice(c, 0, c.length);
}
