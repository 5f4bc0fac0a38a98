/** The typical sum in genus 2, written out after Harley (2000) and Lange (2005): one composition, one reduction. */
import { allocate, copy } from "machine";
import { Natural } from "../integers";
import { Poly } from "../poly/poly";
import { ExplicitLaw, part, setPart } from "./explicit";
import { compareWords } from "./law";
import { WorkingField } from "./working-field";

export class GenusTwoLaw extends ExplicitLaw {
  private hs: i32 = 0;
  private fs: i32 = 0;

  constructor(working: WorkingField, h: Poly, f: Poly) {
    super(working, h, f, 2);
    this.hs = this.coefficients(h, 4);
    this.fs = this.coefficients(f, 6);
  }

  private at(coefficients: i32, i: i32): i32 {
    return coefficients + i * this.k.field.size;
  }

  /** Allocates the four coefficients of v + h, for a v of this length. */
  private plusH(v: i32, length: i32): i32 {
    const field = this.k.field;
    const sum = allocate(4, field.size);
    copy(sum, this.hs, 4 * field.size);
    field.add(sum, sum, v, length);
    return sum;
  }

  /** Divides in place by the monic quadratic with these lower coefficients, down to the coefficient of x^lowest. */
  private divide(f: i32, length: i32, u: i32, lowest: i32): i32 {
    const k = this.k;
    for (let i = length - 1; i >= 2; i--) {
      if (k.isZero(this.at(f, i))) continue;
      for (let j = 1; j >= 0 && i - 2 + j >= lowest; j--)
        k.subtractProduct(this.at(f, i - 2 + j), this.at(f, i), this.at(u, j));
    }
    return f;
  }

  /** Allocates the coefficients of f − v·(v + h) up to x⁶, of which those from x^lowest on are right. */
  private excess(v: i32, length: i32, plusH: i32, lowest: i32): i32 {
    const k = this.k;
    const result = k.field.zeros(7);
    copy(result, this.fs, 6 * k.field.size);
    for (let j = 3; j >= 0; j--) {
      if (k.isZero(this.at(plusH, j))) continue;
      for (let i = length - 1; i >= 0 && i + j >= lowest; i--)
        k.subtractProduct(this.at(result, i + j), this.at(v, i), this.at(plusH, j));
    }
    return result;
  }

  override hashed(a: i32): Natural {
    if (!this.isFull(a)) return super.hashed(a);
    const lesser = allocate(1, this.bytes);
    copy(lesser, a, this.bytes);
    this.k.field.negate(this.v(lesser, 0), this.divide(this.plusH(this.v(a, 0), 2), 4, this.u(a, 0), 0), 2);
    this.keepLesser(lesser, a);
    return new Natural(lesser, this.bytes, 0);
  }

  /**
   * The composition is v₁ + s·u₁, with s = top/bottom modulo u₂. The parts are a denominator, the resultant r of
   * the bottom and u₂, and r·s. The denominator also holds the leading coefficient s₁·(s₁ + h₃) of the new u.
   */
  prepare(parts: i32, a: i32, b: i32): void {
    const k = this.k;
    const field = k.field;
    const u = this.u(b, 0);
    const v = this.v(a, 0);
    let top = allocate(2, field.size);
    let bottom = allocate(2, field.size);
    if (compareWords(a, b, this.bytes) != 0) {
      field.subtract(top, this.v(b, 0), v, 2);
      field.subtract(bottom, this.u(a, 0), u, 2);
    } else {
      bottom = this.plusH(v, 2);
      top = this.divide(this.at(this.divide(this.excess(v, 2, bottom, 2), 6, u, 2), 2), 4, u, 0);
      field.add(bottom, bottom, v, 2);
      this.divide(bottom, 4, u, 0);
    }
    const top1 = this.at(top, 1);
    const bottom1 = this.at(bottom, 1);
    // The inverse of the bottom is (constant − bottom₁·x)/r, and x² leaves the constant term −u₀.
    const constant = k.minus(bottom, k.times(this.at(u, 1), bottom1));
    const carried = k.times(u, bottom1);
    const r = k.plus(k.times(bottom, constant), k.times(bottom1, carried));
    const s1 = k.minus(k.times(top1, bottom), k.times(top, bottom1));
    const lead = k.times(s1, this.isSplit ? k.plus(s1, k.times(r, this.at(this.hs, 3))) : s1);
    setPart(parts, 0, k.times(r, lead));
    setPart(parts, 1, r);
    setPart(parts, 2, k.plus(k.times(top, constant), k.times(top1, carried)));
    setPart(parts, 3, s1);
    setPart(parts, 4, lead);
  }

  complete(target: i32, parts: i32, inverse: i32, a: i32, b: i32): void {
    const k = this.k;
    const field = k.field;
    const r = part(parts, 1);
    const overR = k.times(inverse, part(parts, 4));
    const overLead = k.times(k.times(inverse, r), k.square(r));
    const s0 = k.times(part(parts, 2), overR);
    const s1 = k.times(part(parts, 3), overR);
    const a0 = this.u(a, 0);
    const a1 = this.u(a, 1);
    const v = allocate(4, field.size);
    k.store(v, k.plus(this.v(a, 0), k.times(s0, a0)));
    k.store(this.at(v, 1), k.plus(this.v(a, 1), k.plus(k.times(s0, a1), k.times(s1, a0))));
    k.store(this.at(v, 2), k.plus(s0, k.times(s1, a1)));
    k.store(this.at(v, 3), s1);
    const plusH = this.plusH(v, 4);
    // The new u is (f − v·(v + h))/(u₁·u₂), made monic. Only the top three coefficients count.
    const excess = this.excess(v, 4, plusH, 4);
    const sum = k.plus(a1, this.u(b, 1));
    const middle = k.plus(k.plus(a0, this.u(b, 0)), k.times(a1, this.u(b, 1)));
    const minusU1 = k.plus(k.times(this.at(excess, 5), overLead), sum);
    const u0 = k.minus(k.times(minusU1, sum), k.plus(k.times(this.at(excess, 4), overLead), middle));
    copy(target, a, this.bytes);
    k.store(this.u(target, 0), u0);
    field.negate(this.u(target, 1), minusU1, 1);
    field.negate(this.v(target, 0), this.divide(plusH, 4, this.u(target, 0), 0), 2);
  }
}
