import { allocate, clear, copy, loadInt, storeInt, storeWord, trimZeros } from "machine";
import { Field } from "../field/field";
import { ceilingQuotient, least } from "../integers";
import { spend } from "../work";
import { Matrix } from "./matrix";
import { addScattered, copyElement, isZeroElement } from "./scattered";

/** The rows of a block. More would make reductions quicker, and insertions slower. */
const BLOCK: i32 = 16;

/**
 * The span of vectors that come one at a time, for work in which the next depends on the fate of the last.
 *
 * A row is −1 at its pivot, and 0 at the pivots of earlier blocks and of the other rows of its own. So one sum
 * reduces a vector by a whole block. Past its `width`, a row says which combination of the recorded vectors it is.
 */
export class Span {
  rank: i32 = 0;
  /** How many of the vectors that raised the rank were recorded. They come after all others. */
  recorded: i32 = 0;
  private readonly pivots: i32;
  private readonly scalars: i32;
  private readonly offsets: i32;
  private readonly field: Field;

  /** The rows are room for one more vector than can be independent, and for as many more columns. */
  constructor(
    private readonly rows: Matrix,
    private readonly width: i32,
  ) {
    this.field = rows.field;
    this.pivots = allocate(rows.height, 4);
    this.scalars = allocate(BLOCK, rows.field.size);
    this.offsets = allocate(BLOCK, 4);
  }

  /** One of `rank` vectors that span the space. A later insertion may add a multiple of itself to it. */
  vector(i: i32): i32 {
    return this.rows.row(i);
  }

  /**
   * After a recorded vector v has not raised the rank: the `recorded` scalars cᵢ for which v + Σ cᵢ·vᵢ lies in the
   * span of the vectors that were not recorded.
   */
  relation(): i32 {
    return this.rows.at(this.rank, this.width);
  }

  /** Returns whether the vector raises the rank. */
  insert(vector: i32, isRecorded: bool): bool {
    const size = this.field.size;
    const row = this.rows.row(this.rank);
    copy(row, vector, this.width * size);
    clear(this.relation(), this.rows.stride - this.width * size);
    this.reduce(row);
    const pivot = ceilingQuotient(trimZeros(row, this.width * size), size) - 1;
    if (pivot < 0) return false;
    if (isRecorded) storeWord(this.relation() + size * this.recorded++, 1);
    this.adopt(row, pivot);
    return true;
  }

  private reduce(row: i32): void {
    const rows = this.rows;
    const size = this.field.size;
    for (let first = 0; first < this.rank; first += BLOCK) {
      const end = least(first + BLOCK, this.rank);
      let count = 0;
      for (let i = first; i < end; i++) {
        const entry = row + loadInt(this.pivots + 4 * i) * size;
        if (isZeroElement(entry, size)) continue;
        copyElement(this.scalars + count * size, entry, size);
        storeInt(this.offsets + 4 * count++, i * rows.stride);
      }
      const n = this.width + least(this.recorded, end);
      if (count > 0) addScattered(this.field, row, n, this.scalars, rows.data, this.offsets, count);
    }
  }

  private adopt(row: i32, pivot: i32): void {
    const field = this.field;
    const scalar = this.scalars;
    const n = this.width + this.recorded;
    field.invert(scalar, row + pivot * field.size);
    field.negate(scalar, scalar, 1);
    field.scale(row, row, n, scalar);
    for (let i = this.rank & -BLOCK; i < this.rank; i++) {
      const earlier = this.rows.row(i);
      copyElement(scalar, earlier + pivot * field.size, field.size);
      if (!isZeroElement(scalar, field.size)) field.combine(earlier, n, earlier, scalar, row, 0, 1);
    }
    storeInt(this.pivots + 4 * this.rank++, pivot);
    spend(n * field.size);
  }
}
