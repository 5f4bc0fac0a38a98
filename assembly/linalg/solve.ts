/** Systems of equations and determinants, read off an echelon form. */
import { allocate, copy, loadInt, mark, release, storeInt } from "machine";
import { Echelon, echelonOf } from "./echelon";
import { Matrix, allocateMatrix, zeroMatrix } from "./matrix";

/** An x with a·x = b, or null if there is none. Its rows at the free columns of a are zero. */
export function solutionOf(a: Matrix, b: Matrix): Matrix | null {
  const x = zeroMatrix(a.field, a.width, b.width);
  const start = mark();
  const both = allocateMatrix(a.field, a.height, a.width + b.width);
  both.copyColumns(0, a, 0, a.width);
  both.copyColumns(a.width, b, 0, b.width);
  const echelon = echelonOf(both);
  const rank = echelon.rank;
  const isSolvable = rank == 0 || echelon.pivot(rank - 1) < a.width;
  if (isSolvable) {
    for (let i = 0; i < rank; i++)
      copy(x.row(echelon.pivot(i)), echelon.free.at(i, a.width - rank), x.stride);
  }
  release(start);
  return isSolvable ? x : null;
}

/** Whether the sources of an echelon form of full rank are an odd permutation. */
export function isOdd(echelon: Echelon): bool {
  const images = allocate(echelon.rank, 4);
  for (let i = 0; i < echelon.rank; i++) storeInt(images + 4 * i, echelon.source(i));
  let swaps = 0;
  for (let i = 0; i < echelon.rank; i++) {
    for (let j = loadInt(images + 4 * i); j != i; j = loadInt(images + 4 * i), swaps++) {
      storeInt(images + 4 * i, loadInt(images + 4 * j));
      storeInt(images + 4 * j, j);
    }
  }
  return (swaps & 1) == 1;
}

/** Allocates the determinant of a square matrix. */
export function determinantOf(a: Matrix): i32 {
  const determinant = a.field.zeros(1);
  const start = mark();
  const echelon = echelonOf(a);
  if (echelon.rank == a.height) {
    if (isOdd(echelon)) a.field.negate(determinant, echelon.scale, 1);
    else copy(determinant, echelon.scale, a.field.size);
  }
  release(start);
  return determinant;
}
