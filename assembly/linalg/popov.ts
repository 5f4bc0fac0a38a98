/**
 * Weak Popov forms of matrices over K[x] (Mulders and Storjohann).
 *
 * A row is held as one polynomial, with the term x^d of column j at the place d·width + j. Its last place then
 * names both its degree and its pivot, and subtracting a multiple of another row is one `combine`.
 */
import { allocate, clear, loadInt, mark, release, storeInt } from "machine";
import { Field } from "../field/field";
import { operand } from "../operands";
import { makeMonic } from "../poly/arithmetic";
import { Poly, emitPoly } from "../poly/poly";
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

/** Operands: the width, and `height` rows. Emits the nonzero rows of a weak Popov form, by the column of their pivot. */
export function weakPopov(field: Field, operands: i32, height: i32): void {
  const width = loadInt(loadInt(operands));
  const form = new WeakPopov(field, width);
  for (let i = 1; i <= height; i++) form.insert(operand(field, operands, i));
  for (let column = 0; column < width; column++) {
    const row = form.row(column);
    if (row.length > 0) emitPoly(row, 0);
  }
}
