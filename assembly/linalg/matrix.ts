import { allocate, clear, copyRows, storeWord, trimZeros } from "machine";
import { Field } from "../field/field";
import { ceilingQuotient } from "../integers";
import { operand } from "../operands";
import { emitPoly, viewPoly } from "../poly/poly";
import { spend } from "../work";

/**
 * A dense matrix over a field, row after row in raw memory. A function that returns one allocates it, and it
 * lives until the caller's next `release`. Either dimension may be 0.
 */
export class Matrix {
  constructor(
    readonly field: Field,
    readonly data: i32,
    public height: i32,
    public width: i32,
  ) {}

  /** The bytes of one row. */
  get stride(): i32 {
    return this.width * this.field.size;
  }

  row(i: i32): i32 {
    return this.data + i * this.stride;
  }

  at(i: i32, j: i32): i32 {
    return this.row(i) + j * this.field.size;
  }

  /** The rows from `from` up to `to`, in the same memory. */
  rows(from: i32, to: i32): Matrix {
    return new Matrix(this.field, this.row(from), to - from, this.width);
  }

  isZero(): bool {
    return trimZeros(this.data, this.height * this.stride) == 0;
  }

  /** Takes `count` columns of a matrix of the same height, from its column `from` on, as those from `to` on. */
  copyColumns(to: i32, source: Matrix, from: i32, count: i32): void {
    if (count == 0) return;
    const bytes = count * this.field.size;
    copyRows(this.at(0, to), this.stride, source.at(0, from), source.stride, bytes, this.height);
  }

  transposed(): Matrix {
    const result = allocateMatrix(this.field, this.width, this.height);
    transpose(result.data, this.data, this.height, this.width, this.field.size);
    spend(this.height * this.stride);
    return result;
  }

  /** The product with b, whose height is this width. */
  times(b: Matrix): Matrix {
    const field = this.field;
    if (this.width == 0 || b.width == 0) return zeroMatrix(field, this.height, b.width);
    const result = allocateMatrix(field, this.height, b.width);
    field.multiplyMatrices(result.data, b.width, this.data, this.height, b.data, b.height);
    spend(result.height * result.stride);
    return result;
  }

  /** target = vector·this, for a row of `height` elements. For a column on the right, transpose first. */
  combineRows(target: i32, vector: i32): void {
    const size = this.field.size;
    const used = ceilingQuotient(trimZeros(vector, this.height * size), size);
    this.field.combine(target, this.width, 0, vector, this.data, this.stride, used);
    spend(used * this.stride);
  }
}

/** Copies the transpose of a `height` × `width` matrix whose entries take `size` bytes. */
export function transpose(target: i32, source: i32, height: i32, width: i32, size: i32): void {
  if (height > width) {
    for (let j = 0; j < width; j++)
      copyRows(target + j * height * size, size, source + j * size, width * size, size, height);
  } else {
    for (let i = 0; i < height; i++)
      copyRows(target + i * size, height * size, source + i * width * size, size, size, width);
  }
}

/** Its entries are not cleared. */
export function allocateMatrix(field: Field, height: i32, width: i32): Matrix {
  return new Matrix(field, allocate(height, width * field.size), height, width);
}

export function zeroMatrix(field: Field, height: i32, width: i32): Matrix {
  const result = allocateMatrix(field, height, width);
  clear(result.data, height * result.stride);
  return result;
}

export function identityMatrix(field: Field, n: i32): Matrix {
  const result = zeroMatrix(field, n, n);
  for (let i = 0; i < n; i++) storeWord(result.at(i, i), 1);
  return result;
}

/** The matrix whose rows are the operands from `first` on. A row may lack its trailing zeros. */
export function readMatrix(field: Field, operands: i32, first: i32, height: i32, width: i32): Matrix {
  const result = allocateMatrix(field, height, width);
  for (let i = 0; i < height; i++) operand(field, operands, first + i).writePadded(result.row(i), width);
  return result;
}

/** Hands each row to the caller of the kernel, without its trailing zeros. */
export function emitMatrix(a: Matrix): void {
  for (let i = 0; i < a.height; i++) emitPoly(viewPoly(a.field, a.row(i), a.width), 0);
}
