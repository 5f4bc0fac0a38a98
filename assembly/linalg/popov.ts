/**
 * Weak Popov forms of matrices over K[x] (Mulders and Storjohann).
 *
 * A row is held as one polynomial, with the term x^d of column j at the place d·width + j. Its last place then
 * names both its degree and its pivot, and subtracting a multiple of another row is one `combine`.
 */
import {
  allocate,
  clear,
  emit,
  loadInt,
  loadWord,
  mark,
  release,
  report,
  storeInt,
  storeWord,
} from "machine";
import { longest, sizeAt } from "../bivariate/entries";
import { Field } from "../field/field";
import { ceilingQuotient } from "../integers";
import { operand } from "../operands";
import { makeMonic } from "../poly/arithmetic";
import { Poly, emitPoly, viewPoly } from "../poly/poly";
import { spend } from "../work";

/** Monic rows whose pivots lie in distinct columns. They stay in the memory in which they were inserted. */
export class WeakPopov {
  /** For each column, the address and the length of the row that has its pivot there. */
  private readonly pivots: i32;
  private readonly scalar: i32;

  constructor(
    private readonly field: Field,
    private readonly width: i32,
  ) {
    const pivots = allocate(width, 8);
    clear(pivots, 8 * width);
    this.pivots = pivots;
    this.scalar = allocate(1, field.size);
  }

  /** The row whose pivot lies in this column, or zero. */
  row(column: i32): Poly {
    const slot = this.pivots + 8 * column;
    return new Poly(this.field, loadInt(slot), loadInt(slot + 4));
  }

  /** Adds a row to the lattice. Rows are reduced in place, and never grow. */
  insert(added: Poly): void {
    const field = this.field;
    let data = added.data;
    let length = added.length;
    while (length > 0) {
      const start = mark();
      const row = new Poly(field, data, length);
      const slot = this.pivots + 8 * (row.degree % this.width);
      const pivot = loadInt(slot);
      const pivotLength = loadInt(slot + 4);
      if (pivotLength == 0 || pivotLength > length) {
        storeInt(slot, makeMonic(row).data);
        storeInt(slot + 4, length);
        data = pivot;
        length = pivotLength;
      } else {
        const target = row.at(length - pivotLength);
        field.negate(this.scalar, row.at(row.degree), 1);
        field.combine(target, pivotLength, target, this.scalar, pivot, 0, 1);
        length = row.trim(length).length;
      }
      release(start);
      spend(pivotLength * field.size);
    }
  }
}

/** Copies n elements, from one stride in bytes to another. */
function copyStrided(
  size: i32,
  n: i32,
  target: i32,
  targetStride: i32,
  source: i32,
  sourceStride: i32,
): void {
  for (let i = 0; i < n; i++)
    for (let k = 0; k < size; k += 2)
      storeWord(target + i * targetStride + k, loadWord(source + i * sourceStride + k));
}

/** The row whose entries are the operands from `first` on. */
function readRow(field: Field, operands: i32, first: i32, width: i32): Poly {
  const size = field.size;
  const length = longest(field, operands, first, width) * width;
  const data = field.zeros(length);
  const start = mark();
  for (let j = 0; j < width; j++) {
    const entry = operand(field, operands, first + j);
    copyStrided(size, entry.length, data + j * size, width * size, entry.data, size);
  }
  release(start);
  spend(length * size);
  return viewPoly(field, data, length);
}

/**
 * Sizes: the height, the width, and how many columns are wanted. Operands: the entries by rows. For each nonzero row
 * of a weak Popov form, by the column of its pivot, emits an empty result tagged with its last place, and those columns.
 */
export function weakPopov(field: Field, operands: i32, _: i32): void {
  const height = sizeAt(operands, 0);
  const width = sizeAt(operands, 1);
  const size = field.size;
  const form = new WeakPopov(field, width);
  for (let i = 0; i < height; i++) {
    form.insert(readRow(field, operands, 1 + i * width, width));
    // Each row is reduced against all those before it.
    const rows: f64 = i + 1;
    report((rows * rows) / height / height);
  }
  for (let column = 0; column < width; column++) {
    const start = mark();
    const row = form.row(column);
    if (row.length > 0) {
      emit(row.data, 0, row.degree);
      const entry = allocate(ceilingQuotient(row.length, width), size);
      for (let j = 0; j < sizeAt(operands, 2); j++) {
        const length = ceilingQuotient(row.length - j, width);
        copyStrided(size, length, entry, size, row.at(j), width * size);
        emitPoly(viewPoly(field, entry, length), 0);
      }
      spend(row.length * size);
    }
    release(start);
  }
}
