/** Chords and tangents on y² + (a₁x + a₃)·y = x³ + a₂x² + a₄x + a₆. */
import { allocate, copy, mark, release } from "machine";
import { Natural } from "../integers";
import { Poly } from "../poly/poly";
import { power } from "../residue/power";
import { ExplicitLaw, part, setPart } from "./explicit";
import { compareWords } from "./law";
import { ProjectivePoints } from "./projective";
import { WorkingField } from "./working-field";

/** The point (x, y) is the pair u = X − x and v = y, so it is −x that is stored. */
export class EllipticLaw extends ExplicitLaw {
  private a1: i32 = 0;
  private a2: i32 = 0;
  private a3: i32 = 0;
  private a4: i32 = 0;

  constructor(working: WorkingField, h: Poly, f: Poly) {
    super(working, h, f, 1);
    this.a3 = this.coefficients(h, 2);
    this.a1 = this.a3 + f.field.size;
    this.a4 = this.coefficients(f, 4) + f.field.size;
    this.a2 = this.a4 + f.field.size;
  }

  /** The two points over x are each other's negatives. */
  override hashed(a: i32): Natural {
    return new Natural(a, this.v(a, 0) - a, 0);
  }

  /** y + h(x). */
  private plusH(minusX: i32, y: i32): i32 {
    const k = this.k;
    return this.h.length == 0 ? y : k.minus(k.plus(y, this.a3), k.times(this.a1, minusX));
  }

  /** The parts are the run and the rise of the line. */
  prepare(parts: i32, a: i32, b: i32): void {
    const k = this.k;
    const minusX = this.u(a, 0);
    const y = this.v(a, 0);
    if (compareWords(minusX, this.u(b, 0), k.field.size) != 0) {
      setPart(parts, 0, k.minus(minusX, this.u(b, 0)));
      setPart(parts, 1, k.minus(this.v(b, 0), y));
    } else {
      const derivative = k.plus(k.times(minusX, k.plus(minusX, k.twice(k.minus(minusX, this.a2)))), this.a4);
      setPart(parts, 0, k.plus(this.v(b, 0), this.plusH(minusX, y)));
      setPart(parts, 1, k.minus(derivative, k.times(this.a1, y)));
    }
  }

  complete(target: i32, parts: i32, inverse: i32, a: i32, b: i32): void {
    const k = this.k;
    const slope = k.times(part(parts, 1), inverse);
    const others = k.minus(this.a2, k.plus(this.u(a, 0), this.u(b, 0)));
    const minusX = k.minus(others, k.times(slope, k.plus(slope, this.a1)));
    const y = k.minus(k.times(slope, k.minus(minusX, this.u(a, 0))), this.plusH(minusX, this.v(a, 0)));
    this.setPoint(target, a, minusX, y);
  }

  /** The rest of the class is as in any other point. */
  private setPoint(target: i32, other: i32, minusX: i32, y: i32): void {
    copy(target, other, this.bytes);
    this.k.store(this.u(target, 0), minusX);
    this.k.store(this.v(target, 0), y);
  }

  /** Where the curve has a short form y² = x³ + A·x + B, in projective coordinates: they need one inversion in all. */
  override times(target: i32, a: i32, n: Natural): void {
    const start = mark();
    const k = this.k;
    const three = k.plus(k.one, k.twice(k.one));
    if (this.h.length > 0 || k.isZero(three) || !this.isFull(a)) {
      power(this, target, a, n);
    } else {
      const shift = k.times(this.a2, k.inverse(three));
      const points = new ProjectivePoints(k, k.minus(this.a4, k.times(this.a2, shift)));
      const point = allocate(1, points.bytes);
      points.set(point, k.minus(shift, this.u(a, 0)), this.v(a, 0), k.one);
      power(points, point, point, n);
      if (k.isZero(points.z(point))) {
        this.writeZero(target);
      } else {
        const scale = k.inverse(points.z(point));
        const square = k.square(scale);
        const y = k.times(points.y(point), k.times(square, scale));
        this.setPoint(target, a, k.minus(shift, k.times(point, square)), y);
      }
    }
    release(start);
  }
}
