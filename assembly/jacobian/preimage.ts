/** The one step of linear algebra that ideal arithmetic needs: a kernel over k[x], by an order basis. */
import { allocate, clear, copy, loadInt, loadWord, quotient, storeInt, trimZeros } from "machine";
import { greatest } from "../integers";
import { Poly } from "../poly/poly";
import { spend } from "../work";
import { Sections, coefficientsOf, degreeOf } from "./sections";

/**
 * Finds a basis of the sections s of one ideal for which a·s lies in another. A row holds a·s − t and then s, for s in
 * the first ideal and t in the second; its degree is that of s. The coefficients of a·s − t are cancelled from the
 * lowest up, each by the row of least degree that has it, and that row is then multiplied by x. So the rows stay a
 * basis of least degrees (Beckermann and Labahn, 1994). As the degrees are those of sections, and not of
 * polynomials, the places at infinity need no step of their own.
 */
export class Preimage {
  /** The address and the degree of each row, in 32 bits. */
  private rows: i32 = 0;
  private count: i32 = 0;
  /** Where s starts in a row. */
  private offset: i32 = 0;
  private rowBytes: i32 = 0;
  private spare: i32 = 0;
  private scalar: i32 = 0;
  /** Room for the addresses of the nonzero entries of one column. */
  private entries: i32 = 0;

  /** No member of the basis may have a degree above `bound`. Rows that pass it are dropped. */
  constructor(
    private readonly ring: Sections,
    private readonly degreeOfA: i32,
    private readonly bound: i32,
  ) {
    this.offset = (bound + degreeOfA + 1) * ring.level;
    this.rowBytes = this.offset + (bound + 2) * ring.level;
    this.rows = allocate(2 * ring.n, 8);
    this.entries = allocate(2 * ring.n, 4);
    this.scalar = allocate(1, ring.field.size);
    this.spare = this.emptyRow();
  }

  /** Allocates the basis, as a list by rising degree. */
  of(within: i32, multiplier: i32, target: i32): i32 {
    const ring = this.ring;
    for (let i = 0, s = within; i < ring.n && degreeOf(s) <= this.bound; i++, s = ring.next(s)) {
      const row = this.addRow(degreeOf(s));
      ring.multiply(row, s, multiplier);
      copy(row + this.offset, coefficientsOf(s), (degreeOf(s) + 1) * ring.level);
    }
    for (
      let i = 0, t = target;
      i < ring.n && degreeOf(t) - this.degreeOfA <= this.bound;
      i++, t = ring.next(t)
    )
      copy(this.addRow(degreeOf(t) - this.degreeOfA), coefficientsOf(t), (degreeOf(t) + 1) * ring.level);
    // A row of degree m belongs to the basis once the levels up to m + deg a are cancelled.
    let level = 0;
    for (; this.countUpTo(level - this.degreeOfA - 1) < ring.n; level++) {
      for (let i = 0; i < ring.n && ring.basisDegree(i) <= level; i++)
        this.cancel(level * ring.level + i * ring.field.size);
    }
    return this.basis(level - this.degreeOfA - 1);
  }

  private emptyRow(): i32 {
    const row = allocate(1, this.rowBytes);
    clear(row, this.rowBytes);
    return row;
  }

  private addRow(degree: i32): i32 {
    const row = this.emptyRow();
    this.setRow(this.count++, row, degree);
    return row;
  }

  private setRow(i: i32, row: i32, degree: i32): void {
    storeInt(this.rows + 8 * i, row);
    storeInt(this.rows + 8 * i + 4, degree);
  }

  private row(i: i32): i32 {
    return loadInt(this.rows + 8 * i);
  }

  private degree(i: i32): i32 {
    return loadInt(this.rows + 8 * i + 4);
  }

  private countUpTo(degree: i32): i32 {
    let count = 0;
    for (let i = 0; i < this.count; i++) if (this.degree(i) <= degree) count++;
    return count;
  }

  /** Cancels the coefficient at this offset. It is not written as zero, and nothing before it is read again. */
  private cancel(at: i32): void {
    const field = this.ring.field;
    const size = field.size;
    const level = this.ring.level;
    let pivot = -1;
    let found = 0;
    for (let i = 0; i < this.count; i++) {
      const entry = this.row(i) + at;
      if (size == 2 ? loadWord(entry) == 0 : trimZeros(entry, size) == 0) continue;
      storeInt(this.entries + 4 * found++, entry);
      if (pivot < 0 || this.degree(i) < this.degree(pivot)) pivot = i;
    }
    if (pivot < 0) return;
    const old = this.row(pivot);
    const degree = this.degree(pivot);
    const end = this.offset + greatest(degree + 1, 0) * level;
    const length = quotient(end - at, size);
    // The spare row becomes x times the pivot, scaled to start with −1.
    const raised = this.spare;
    field.invert(this.scalar, old + at);
    field.negate(this.scalar, this.scalar, 1);
    field.scale(raised + at + level, old + at, length, this.scalar);
    clear(raised + at, level);
    clear(raised + end + level, this.rowBytes - end - level);
    const tail = raised + at + level + size;
    for (let i = 0; i < found; i++) {
      const entry = loadInt(this.entries + 4 * i);
      if (entry == old + at) continue;
      if (size == 2 && loadWord(entry) == 1) field.add(entry + size, entry + size, tail, length - 1);
      else field.combine(entry + size, length - 1, entry + size, entry, tail, 0, 1);
    }
    this.spare = old;
    if (degree < this.bound) this.setRow(pivot, raised, degree + 1);
    else this.setRow(pivot, this.row(--this.count), this.degree(this.count));
    spend(this.count * (end - at));
  }

  private basis(highest: i32): i32 {
    const ring = this.ring;
    const list = allocate(ring.n, ring.bytes(highest));
    for (let degree = 0, end = list; degree <= highest; degree++) {
      for (let i = 0; i < this.count; i++) {
        if (this.degree(i) == degree)
          end = ring.write(
            end,
            degree,
            new Poly(ring.field, this.row(i) + this.offset, (degree + 1) * ring.n),
          );
      }
    }
    return list;
  }
}
