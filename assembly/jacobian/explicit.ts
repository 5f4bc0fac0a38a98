import { allocate, loadInt, mark, release, storeInt } from "machine";
import { Poly } from "../poly/poly";
import { spend } from "../work";
import { CantorLaw } from "./cantor";
import { LawScalars, scalarsOf } from "./scalars";
import { LANES } from "./tuning";
import { WorkingField } from "./working-field";

/** What `prepare` hands to `complete`: the addresses of up to five elements. The first is to be inverted. */
const PARTS_BYTES: i32 = 20;

export function setPart(parts: i32, i: i32, element: i32): void {
  storeInt(parts + 4 * i, element);
}

export function part(parts: i32, i: i32): i32 {
  return loadInt(parts + 4 * i);
}

/**
 * A law with formulas for the typical sum, which take one inversion. All other sums are Cantor's. The coefficients
 * of a class are in the form of `Scalars`.
 */
export abstract class ExplicitLaw extends CantorLaw {
  constructor(
    working: WorkingField,
    h: Poly,
    f: Poly,
    genus: i32,
    readonly k: LawScalars = scalarsOf(f.field),
  ) {
    super(working, h, f, genus);
    this.lanes = LANES;
  }

  /** The work before the inversion, for two classes with deg u = g. The sum is typical if the first part is not 0. */
  abstract prepare(parts: i32, a: i32, b: i32): void;

  /** The work after it. */
  abstract complete(target: i32, parts: i32, inverse: i32, a: i32, b: i32): void;

  override store(target: i32, f: Poly, length: i32): void {
    f.writePadded(target, length);
    this.k.enter(target, length);
  }

  override load(source: i32, length: i32): Poly {
    return super.load(this.k.leave(source, length), length);
  }

  /** Allocates this many coefficients of f in the form of `Scalars`. */
  coefficients(f: Poly, length: i32): i32 {
    const data = allocate(length, f.field.size);
    this.store(data, f, length);
    return data;
  }

  /** Whether deg u = g. */
  isFull(a: i32): bool {
    return !this.k.isZero(this.u(a, this.genus));
  }

  override add(target: i32, a: i32, b: i32): void {
    const start = mark();
    const parts = allocate(1, PARTS_BYTES);
    if (this.isTypical(parts, a, b)) this.complete(target, parts, this.k.inverse(part(parts, 0)), a, b);
    else super.add(target, a, b);
    release(start);
    spend(8 * this.bytes);
  }

  /** All typical sums share one inversion, of the product of their denominators (Montgomery's trick). */
  override addEach(classes: i32, addends: i32, count: i32): void {
    const start = mark();
    const k = this.k;
    const all = allocate(count, PARTS_BYTES);
    // For each typical sum, the address of the product of the denominators before it; else 0.
    const earlier = allocate(count, 4);
    let product = k.one;
    for (let i = 0; i < count; i++) {
      const a = classes + i * this.bytes;
      const b = loadInt(addends + 4 * i);
      const isTypical = this.isTypical(all + i * PARTS_BYTES, a, b);
      setPart(earlier, i, isTypical ? product : 0);
      if (isTypical) product = k.times(product, part(all + i * PARTS_BYTES, 0));
      else super.add(a, a, b);
    }
    let inverse = k.inverse(product);
    for (let i = count - 1; i >= 0; i--) {
      if (!part(earlier, i)) continue;
      const a = classes + i * this.bytes;
      const parts = all + i * PARTS_BYTES;
      const next = k.times(inverse, part(parts, 0));
      const step = mark();
      this.complete(a, parts, k.times(inverse, part(earlier, i)), a, loadInt(addends + 4 * i));
      release(step);
      inverse = next;
    }
    release(start);
  }

  private isTypical(parts: i32, a: i32, b: i32): bool {
    if (!this.isFull(a) || !this.isFull(b)) return false;
    this.prepare(parts, a, b);
    return !this.k.isZero(part(parts, 0));
  }
}
