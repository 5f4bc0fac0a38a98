/** Gauss–Jordan elimination by halving the rows, so that nearly all its work is products of matrices. */
import { allocate, copy, loadInt, mark, release, storeInt, storeWord, trimZeros } from "machine";
import { Field } from "../field/field";
import { least } from "../integers";
import { Matrix, allocateMatrix, zeroMatrix } from "./matrix";

/**
 * The reduced row echelon form of a matrix, and so the space of its rows. The columns of the pivots form an
 * identity matrix, so only the others, the free columns, are kept.
 */
export class Echelon {
  /** The free columns of the nonzero rows, in the order of their pivots. */
  readonly free: Matrix;
  /** For each row, in 32 bits each: the column of its pivot, and its `source`. */
  private readonly places: i32;
  /** The product of the pivots before they were made 1. */
  readonly scale: i32;

  /** The zero space, with room for so many rows. */
  constructor(
    readonly field: Field,
    readonly width: i32,
    capacity: i32,
  ) {
    const free = allocateMatrix(field, capacity, width);
    free.height = 0;
    this.free = free;
    this.places = allocate(capacity, 8);
    this.scale = field.one();
  }

  get rank(): i32 {
    return this.free.height;
  }

  /** The column of the pivot of row i. They rise with i. */
  pivot(i: i32): i32 {
    return loadInt(this.places + 8 * i);
  }

  /** The row of the matrix that brought this pivot. These are the rows that do not depend on earlier ones. */
  source(i: i32): i32 {
    return loadInt(this.places + 8 * i + 4);
  }

  /** The free columns, rising, in 32 bits each. */
  freeColumns(): i32 {
    const columns = allocate(this.free.width, 4);
    for (let j = 0, i = 0; j < this.width; j++) {
      if (i < this.rank && this.pivot(i) == j) i++;
      else storeInt(columns + 4 * (j - i), j);
    }
    return columns;
  }

  /** The free columns of the rows of a, after these have been reduced modulo the space. */
  reduce(a: Matrix): Matrix {
    const rest = allocateMatrix(this.field, a.height, this.free.width);
    const start = mark();
    const multipliers = allocateMatrix(this.field, a.height, this.rank);
    // Each turn copies a run of free columns, and the run of pivots after it.
    for (let i = 0, j = 0; j < this.width;) {
      const next = i < this.rank ? this.pivot(i) : this.width;
      let run = 0;
      while (i + run < this.rank && this.pivot(i + run) == next + run) run++;
      rest.copyColumns(j - i, a, j, next - j);
      multipliers.copyColumns(i, a, next, run);
      i += run;
      j = next + run;
    }
    this.field.subtract(rest.data, rest.data, multipliers.times(this.free).data, rest.height * rest.width);
    release(start);
    return rest;
  }

  /** The nonzero rows, with all their columns. */
  basis(): Matrix {
    const rows = zeroMatrix(this.field, this.rank, this.width);
    for (let i = 0, j = 0; i <= this.rank; i++) {
      const next = i < this.rank ? this.pivot(i) : this.width;
      rows.copyColumns(j, this.free, j - i, next - j);
      if (i < this.rank) storeWord(rows.at(i, next), 1);
      j = next + 1;
    }
    return rows;
  }

  /** A basis of the vectors orthogonal to all rows. Row k of it is 1 at the k-th free column, and 0 at the others. */
  nullSpace(): Matrix {
    const vectors = zeroMatrix(this.field, this.free.width, this.width);
    const start = mark();
    const negated = this.free.transposed();
    this.field.negate(negated.data, negated.data, negated.height * negated.width);
    for (let i = 0; i < this.rank; i++) vectors.copyColumns(this.pivot(i), negated, i, 1);
    const columns = this.freeColumns();
    for (let k = 0; k < vectors.height; k++) storeWord(vectors.at(k, loadInt(columns + 4 * k)), 1);
    release(start);
    return vectors;
  }

  /** Becomes the span of one row that is not zero. */
  spanRow(row: i32): void {
    const field = this.field;
    const size = field.size;
    let j = 0;
    while (trimZeros(row + j * size, size) == 0) j++;
    const inverse = allocate(1, size);
    field.invert(inverse, row + j * size);
    copy(this.scale, row + j * size, size);
    this.free.width--;
    this.append(j, 0, row);
    const tail = this.width - j - 1;
    if (tail > 0) field.scale(this.free.at(0, j), row + (j + 1) * size, tail, inverse);
  }

  /**
   * Becomes the sum of two spaces. The lower one lies in the free columns of the upper one, and its sources are
   * counted from `offset`.
   */
  spanBoth(upper: Echelon, lower: Echelon, offset: i32): void {
    const upperRows = lower.reduce(upper.free);
    const columns = upper.freeColumns();
    this.free.width = lower.free.width;
    for (let i = 0, k = 0; i < upper.rank || k < lower.rank;) {
      const next = k < lower.rank ? loadInt(columns + 4 * lower.pivot(k)) : this.width;
      if (i < upper.rank && upper.pivot(i) < next) {
        this.append(upper.pivot(i), upper.source(i), upperRows.row(i));
        i++;
      } else {
        this.append(next, offset + lower.source(k), lower.free.row(k));
        k++;
      }
    }
    this.field.scale(this.scale, upper.scale, 1, lower.scale);
  }

  private append(pivot: i32, source: i32, row: i32): void {
    const i = this.free.height++;
    storeInt(this.places + 8 * i, pivot);
    storeInt(this.places + 8 * i + 4, source);
    copy(this.free.row(i), row, this.free.stride);
  }
}

/** Leaves a as it is. A square matrix of size n takes n³/3 products of elements. */
export function echelonOf(a: Matrix): Echelon {
  const result = new Echelon(a.field, a.width, least(a.height, a.width));
  if (a.isZero()) return result;
  const start = mark();
  if (a.height == 1) {
    result.spanRow(a.data);
  } else {
    const half = (a.height + 1) >> 1;
    const upper = echelonOf(a.rows(0, half));
    result.spanBoth(upper, echelonOf(upper.reduce(a.rows(half, a.height))), half);
  }
  release(start);
  return result;
}
