import { copy, mark, release } from "machine";
import { ResidueRing } from "../residue/ring";
import { spend } from "../work";
import { LawScalars } from "./scalars";

/** The points (X/Z², Y/Z³) of y² = x³ + A·x + B, each stored as X, Y, Z. Zero has Z = 0. */
export class ProjectivePoints extends ResidueRing {
  constructor(
    private readonly k: LawScalars,
    private readonly A: i32,
  ) {
    super(3 * k.field.size);
  }

  y(a: i32): i32 {
    return a + this.k.field.size;
  }

  z(a: i32): i32 {
    return a + 2 * this.k.field.size;
  }

  set(target: i32, x: i32, y: i32, z: i32): void {
    this.k.store(target, x);
    this.k.store(this.y(target), y);
    this.k.store(this.z(target), z);
  }

  /** The sum: `power` writes the group multiplicatively. */
  multiply(target: i32, a: i32, b: i32): void {
    const start = mark();
    if (this.k.isZero(this.z(a))) copy(target, b, this.bytes);
    else if (this.k.isZero(this.z(b))) copy(target, a, this.bytes);
    else if (a == b) this.double(target, a);
    else this.add(target, a, b);
    release(start);
    spend(8 * this.bytes);
  }

  private double(target: i32, a: i32): void {
    const k = this.k;
    const xx = k.square(a);
    const slope = k.plus(k.plus(k.twice(xx), xx), k.times(this.A, k.square(k.square(this.z(a)))));
    const twiceYY = k.twice(k.square(this.y(a)));
    const x = k.twice(k.times(a, twiceYY));
    this.addAlong(target, slope, x, x, k.twice(k.square(twiceYY)), k.twice(k.times(this.y(a), this.z(a))));
  }

  private add(target: i32, a: i32, b: i32): void {
    const k = this.k;
    const aSquare = k.square(this.z(a));
    const bSquare = k.square(this.z(b));
    const x1 = k.times(a, bSquare);
    const x2 = k.times(b, aSquare);
    const y1 = k.times(this.y(a), k.times(bSquare, this.z(b)));
    const rise = k.minus(k.times(this.y(b), k.times(aSquare, this.z(a))), y1);
    const run = k.minus(x2, x1);
    if (k.isZero(run) && k.isZero(rise)) {
      this.double(target, a);
      return;
    }
    const square = k.square(run);
    const z = k.times(k.times(this.z(a), this.z(b)), run);
    this.addAlong(
      target,
      rise,
      k.times(x1, square),
      k.times(x2, square),
      k.times(y1, k.times(square, run)),
      z,
    );
  }

  /** The sum of (x₁, y₁, z) and a point (x₂, ·, z) on a line whose slope is slope/z. */
  private addAlong(target: i32, slope: i32, x1: i32, x2: i32, y1: i32, z: i32): void {
    const k = this.k;
    const x = k.minus(k.square(slope), k.plus(x1, x2));
    this.set(target, x, k.minus(k.times(slope, k.minus(x1, x)), y1), z);
  }
}
