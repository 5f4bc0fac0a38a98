/**
 * The graded ring ⊕ L(m·H), where H is the pole divisor of x. It has a basis b₀, …, bₙ₋₁ over k[x] with
 * degrees d₀ ≤ d₁ ≤ …, such that the x^e·bᵢ with e + dᵢ ≤ m are a basis of L(m·H).
 *
 * A section is a function together with an m for which it lies in L(m·H), so its divisor of zeros is effective, at
 * infinity too. It is stored as m in 32 bits, then m + 1 levels of n coefficients: that of x^e·bᵢ stands in level
 * e + dᵢ at place i. A list of sections stores one after the other.
 */
import { allocate, clear, copy, loadInt, mark, release, storeInt } from "machine";
import { Field } from "../field/field";
import { Poly } from "../poly/poly";
import { spend } from "../work";

export function degreeOf(section: i32): i32 {
  return loadInt(section);
}

export function coefficientsOf(section: i32): i32 {
  return section + 4;
}

export class Sections {
  /** The bytes of a level. */
  level: i32 = 0;
  /** The greatest of the dᵢ, and their sum. */
  top: i32 = 0;
  weight: i32 = 0;
  /** The address of the multiplier of each bᵢ. */
  private table: i32 = 0;

  /** `degrees` lists the dᵢ in 32 bits. */
  constructor(
    readonly field: Field,
    readonly n: i32,
    private readonly degrees: i32,
  ) {
    this.level = n * field.size;
    this.top = this.basisDegree(n - 1);
    for (let i = 0; i < n; i++) this.weight += this.basisDegree(i);
    this.table = allocate(n, 4);
  }

  basisDegree(i: i32): i32 {
    return loadInt(this.degrees + 4 * i);
  }

  /** The bytes of a section of this degree. */
  bytes(degree: i32): i32 {
    return 4 + (degree + 1) * this.level;
  }

  next(section: i32): i32 {
    return section + this.bytes(degreeOf(section));
  }

  member(list: i32, i: i32): i32 {
    for (; i > 0; i--) list = this.next(list);
    return list;
  }

  /** The bytes of n sections whose degrees have this sum. */
  listBytes(weight: i32): i32 {
    return 4 * this.n + (weight + this.n) * this.level;
  }

  /** Writes the section with these coefficients, and returns its end. */
  write(target: i32, degree: i32, coefficients: Poly): i32 {
    storeInt(target, degree);
    coefficients.writePadded(coefficientsOf(target), (degree + 1) * this.n);
    return this.next(target);
  }

  /** Allocates the section 0 of this degree. */
  zero(degree: i32): i32 {
    const section = allocate(1, this.bytes(degree));
    clear(section, this.bytes(degree));
    storeInt(section, degree);
    return section;
  }

  /** Adds c·x^shift·s to a section whose degree is high enough. */
  addMultiple(target: i32, c: i32, shift: i32, s: i32): void {
    const sum = coefficientsOf(target) + shift * this.level;
    this.field.combine(sum, (degreeOf(s) + 1) * this.n, sum, c, coefficientsOf(s), 0, 1);
  }

  /** Allocates x^shift·s as a section of this degree. */
  lifted(s: i32, shift: i32, degree: i32): i32 {
    const result = this.zero(degree);
    copy(coefficientsOf(result) + shift * this.level, coefficientsOf(s), (degreeOf(s) + 1) * this.level);
    return result;
  }

  setMultiplier(i: i32, multiplier: i32): void {
    storeInt(this.table + 4 * i, multiplier);
  }

  /** Allocates the multiplier of a: the list of the a·bⱼ·x^(top − dⱼ), which all have degree deg a + top. */
  multiplier(a: i32): i32 {
    const degree = degreeOf(a) + this.top;
    const bytes = this.bytes(degree);
    const rows = allocate(this.n, bytes);
    clear(rows, this.n * bytes);
    for (let j = 0, row = rows; j < this.n; j++, row += bytes) {
      storeInt(row, degree);
      const shift = (this.top - this.basisDegree(j)) * this.level;
      this.multiply(coefficientsOf(row) + shift, a, loadInt(this.table + 4 * j));
    }
    return rows;
  }

  /** Writes the coefficients of a·b, given the multiplier of b. Each level of a takes one `combine`. */
  multiply(target: i32, a: i32, multiplier: i32): void {
    const start = mark();
    const levels = degreeOf(multiplier) + 1;
    const stride = this.bytes(levels - 1);
    const shifted = this.field.zeros((degreeOf(a) + levels) * this.n);
    for (let at = 0; at <= degreeOf(a) * this.level; at += this.level) {
      const sum = shifted + at;
      this.field.combine(
        sum,
        levels * this.n,
        sum,
        coefficientsOf(a) + at,
        coefficientsOf(multiplier),
        stride,
        this.n,
      );
      spend(stride);
    }
    copy(target, shifted + this.top * this.level, (degreeOf(a) + levels - this.top) * this.level);
    release(start);
  }
}
