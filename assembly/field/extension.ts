import { allocate, copyRows, mark, release } from "machine";
import { ceilingQuotient, least } from "../integers";
import { transpose } from "../linalg/matrix";
import { gcdWithCofactor } from "../poly/gcd";
import { Poly, allocatePoly, viewPoly } from "../poly/poly";
import { modulusOf } from "../residue/choose";
import { Modulus } from "../residue/modulus";
import { TableModulus } from "../residue/table";
import { extensionCutoffs } from "../tuning";
import { Field } from "./field";

/**
 * base[a]/(m) for any base field, also another extension: an element is its k coordinates. Products go by
 * Kronecker substitution, with a slot of 2k − 1 coordinates for each coefficient.
 */
export class Extension extends Field {
  readonly base: Field;
  readonly modulus: Modulus;
  private readonly slot: i32;
  /** For a small k, line j holds coordinate j of a^k, …, a^(2k−2). */
  private columns: i32 = 0;

  /** For a monic irreducible m of degree 2 or more. */
  constructor(m: Poly) {
    super(m.degree * m.field.size, m.field.characteristic, m.degree * m.field.degree, extensionCutoffs());
    this.base = m.field;
    this.modulus = modulusOf(m.clone());
    this.slot = 2 * m.degree - 1;
    if (this.modulus instanceof TableModulus) {
      const k = m.degree;
      this.columns = allocate(k * (k - 1), m.field.size);
      transpose(this.columns, (this.modulus as TableModulus).table, k - 1, k, m.field.size);
    }
  }

  add(target: i32, a: i32, b: i32, n: i32): void {
    this.base.add(target, a, b, n * this.modulus.degree);
  }

  subtract(target: i32, a: i32, b: i32, n: i32): void {
    this.base.subtract(target, a, b, n * this.modulus.degree);
  }

  randomize(target: i32, n: i32): void {
    this.base.randomize(target, n * this.modulus.degree);
  }

  /** An element as a polynomial over the base. */
  coordinates(element: i32): Poly {
    return viewPoly(this.base, element, this.modulus.degree);
  }

  invert(target: i32, a: i32): void {
    const start = mark();
    const inverse = allocatePoly(this.base, this.modulus.degree + 1);
    gcdWithCofactor(this.coordinates(a), this.modulus.poly, inverse);
    inverse.writePadded(target, this.modulus.degree);
    release(start);
  }

  /** Allocates n slots that hold these elements. */
  private spread(elements: i32, n: i32): i32 {
    const slots = this.base.zeros(n * this.slot);
    copyRows(slots, this.slot * this.base.size, elements, this.size, this.size, n);
    return slots;
  }

  /** The coordinates up to the last one that n spread elements can have. */
  private span(n: i32): i32 {
    return (n - 1) * this.slot + this.modulus.degree;
  }

  /** Reduces n slots to elements. Many short slots go as a matrix, so that the base works along them all. */
  private gather(target: i32, slots: i32, n: i32): void {
    const size = this.base.size;
    const k = this.modulus.degree;
    if (!this.columns || n < k) {
      for (let i = 0; i < n; i++) this.modulus.reduce(target + i * this.size, slots + i * this.slot * size);
      return;
    }
    const rows = allocate(n * this.slot, size);
    transpose(rows, slots, n, this.slot, size);
    this.gatherRows(target, rows, n);
  }

  /** The same from 2k − 1 rows, each with one coordinate of all slots. Spoils them. */
  private gatherRows(target: i32, rows: i32, n: i32): void {
    const size = this.base.size;
    const k = this.modulus.degree;
    const table = this.columns;
    for (let j = 0; j < k; j++) {
      const row = rows + j * n * size;
      this.base.combine(row, n, row, table + j * (k - 1) * size, rows + k * n * size, n * size, k - 1);
    }
    transpose(target, rows, k, n, size);
  }

  multiply(target: i32, a: i32, aLength: i32, b: i32, bLength: i32, from: i32, to: i32): void {
    const start = mark();
    const aSlots = this.spread(a, aLength);
    const bSlots = a == b && aLength == bLength ? aSlots : this.spread(b, bLength);
    const product = allocate((to - from) * this.slot, this.base.size);
    this.base.multiply(
      product,
      aSlots,
      this.span(aLength),
      bSlots,
      this.span(bLength),
      from * this.slot,
      to * this.slot,
    );
    this.gather(target, product, to - from);
    release(start);
  }

  /** Allocates k lines of scalars of the base for each of so many lines: one for each coordinate. */
  private byCoordinate(scalars: i32, height: i32, count: i32): i32 {
    const bytes = count * this.size;
    const lines = allocate(height, bytes);
    for (let at = 0; at < height * bytes; at += bytes)
      transpose(lines + at, scalars + at, count, this.modulus.degree, this.base.size);
    return lines;
  }

  /** target = Σ a^j·part_j over j < k, on n elements. */
  private join(target: i32, parts: i32, n: i32): void {
    const start = mark();
    const base = this.base;
    const k = this.modulus.degree;
    const bytes = n * base.size;
    // Row i·k + j of these holds coordinate i of part j, which belongs to a^(i+j).
    const rows = allocate(k * k, bytes);
    const sums = base.zeros(n * this.slot);
    transpose(rows, parts, k * n, k, base.size);
    for (let i = 0; i < k; i++) base.add(sums + i * bytes, sums + i * bytes, rows + i * k * bytes, k * n);
    this.gatherRows(target, sums, n);
    release(start);
  }

  /** Each coordinate of the scalars meets the rows as they lie, as vectors over the base. */
  override multiplyMatrices(target: i32, n: i32, scalars: i32, height: i32, rows: i32, count: i32): void {
    if (!this.columns) {
      super.multiplyMatrices(target, n, scalars, height, rows, count);
      return;
    }
    const k = this.modulus.degree;
    const bytes = n * this.size;
    const batch = ceilingQuotient(16, k);
    for (let first = 0; first < height; first += batch) {
      const start = mark();
      const lines = least(batch, height - first);
      const parts = allocate(lines * k, bytes);
      const coordinates = this.byCoordinate(scalars + first * count * this.size, lines, count);
      this.base.multiplyMatrices(parts, n * k, coordinates, lines * k, rows, count);
      for (let i = 0; i < lines; i++) this.join(target + (first + i) * bytes, parts + i * k * bytes, n);
      release(start);
    }
  }

  combine(target: i32, n: i32, addend: i32, scalars: i32, rows: i32, stride: i32, count: i32): void {
    if (n == 0) return;
    const start = mark();
    if (this.columns && count > 3 && stride == n * this.size) {
      // The rows form a matrix, and none of them is the target.
      const combination = addend ? allocate(n, this.size) : target;
      this.multiplyMatrices(combination, n, scalars, 1, rows, count);
      if (addend) this.add(target, addend, combination, n);
      release(start);
      return;
    }
    const length = n * this.slot;
    const sum = addend ? this.spread(addend, n) : this.base.zeros(length);
    const product = allocate(length, this.base.size);
    for (let i = 0; i < count; i++) {
      const step = mark();
      const row = this.spread(rows + i * stride, n);
      this.base.multiply(product, row, this.span(n), scalars + i * this.size, this.modulus.degree, 0, length);
      this.base.add(sum, sum, product, length);
      release(step);
    }
    this.gather(target, sum, n);
    release(start);
  }
}
