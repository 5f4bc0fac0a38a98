/** Chords and tangents on y² + (a₁x + a₃)·y = x³ + a₂x² + a₄x + a₆. */
import { allocate, clear, copy, loadInt, mark, release, storeInt } from "machine";
import { Natural } from "../integers";
import { Poly, allocatePoly, viewPoly } from "../poly/poly";
import { power } from "../residue/power";
import { spend } from "../work";
import { CantorLaw, Mumford } from "./cantor";
import { compareWords } from "./law";
import { ProjectivePoints } from "./projective";
import { Scalars } from "./scalars";
import { ELLIPTIC_LANES } from "./tuning";
import { WorkingField } from "./working-field";

function coefficient(k: Scalars, f: Poly, i: i32): i32 {
  return k.enter(i < f.length ? f.at(i) : f.field.zeros(1));
}

/** A point is a 1 in 32 bits, then x and y. Zero is all zeros. */
export class EllipticLaw extends CantorLaw {
  private a1: i32 = 0;
  private a2: i32 = 0;
  private a3: i32 = 0;
  private a4: i32 = 0;

  constructor(
    working: WorkingField,
    h: Poly,
    f: Poly,
    private readonly k: Scalars,
  ) {
    super(working, h, f, 1, 4 + 2 * f.field.size);
    this.lanes = ELLIPTIC_LANES;
    this.a1 = coefficient(k, h, 1);
    this.a2 = coefficient(k, f, 2);
    this.a3 = coefficient(k, h, 0);
    this.a4 = coefficient(k, f, 1);
  }

  private x(a: i32): i32 {
    return a + 4;
  }

  private y(a: i32): i32 {
    return a + 4 + this.k.field.size;
  }

  private isZero(a: i32): bool {
    return loadInt(a) == 0;
  }

  private setPoint(target: i32, x: i32, y: i32): void {
    storeInt(target, 1);
    this.k.store(this.x(target), x);
    this.k.store(this.y(target), y);
  }

  override unpack(a: i32): Mumford {
    const k = this.k;
    const field = k.field;
    if (this.isZero(a)) return new Mumford(new Poly(field, field.one(), 1), allocatePoly(field, 0), 0);
    const u = new Poly(field, allocate(2, field.size), 2);
    field.negate(u.data, k.leave(this.x(a)), 1);
    k.store(u.at(1), field.one());
    return new Mumford(u, viewPoly(field, k.leave(this.y(a)), 1), 0);
  }

  override pack(target: i32, D: Mumford): void {
    const k = this.k;
    if (D.u.degree == 0) clear(target, this.bytes);
    else this.setPoint(target, k.minus(k.field.zeros(1), coefficient(k, D.u, 0)), coefficient(k, D.v, 0));
  }

  override hashed(a: i32): Natural {
    return new Natural(a, this.y(a) - a, 0);
  }

  /** y + h(x), which is minus the other y over x. */
  private plusH(x: i32, y: i32): i32 {
    const k = this.k;
    return this.h.length == 0 ? y : k.plus(k.plus(y, this.a3), k.times(this.a1, x));
  }

  override negate(target: i32, a: i32): void {
    const start = mark();
    copy(target, a, this.bytes);
    if (!this.isZero(a)) this.k.field.negate(this.y(target), this.plusH(this.x(a), this.y(a)), 1);
    release(start);
  }

  private haveChord(a: i32, b: i32): bool {
    return !this.isZero(a) && !this.isZero(b) && compareWords(this.x(a), this.x(b), this.k.field.size) != 0;
  }

  /** The sum of two points on a line of this slope. */
  private addAlong(target: i32, a: i32, b: i32, slope: i32): void {
    const k = this.k;
    const others = k.plus(k.plus(this.x(a), this.x(b)), this.a2);
    const x = k.minus(k.times(slope, k.plus(slope, this.a1)), others);
    this.setPoint(target, x, k.minus(k.times(slope, k.minus(this.x(a), x)), this.plusH(x, this.y(a))));
  }

  override add(target: i32, a: i32, b: i32): void {
    const start = mark();
    const k = this.k;
    const x = this.x(a);
    const y = this.y(a);
    if (this.haveChord(a, b)) {
      this.addAlong(target, a, b, k.times(k.minus(this.y(b), y), k.inverse(k.minus(this.x(b), x))));
    } else if (this.isZero(a) || this.isZero(b)) {
      copy(target, this.isZero(a) ? b : a, this.bytes);
    } else {
      const run = k.plus(this.y(b), this.plusH(x, y));
      const rise = k.plus(k.times(x, k.plus(x, k.twice(k.plus(x, this.a2)))), this.a4);
      if (k.isZero(run)) clear(target, this.bytes);
      else this.addAlong(target, a, b, k.times(k.minus(rise, k.times(this.a1, y)), k.inverse(run)));
    }
    release(start);
    spend(8 * this.bytes);
  }

  /** All chords share one inversion, of the product of their runs (Montgomery's trick). */
  override addEach(classes: i32, addends: i32, count: i32): void {
    const start = mark();
    const k = this.k;
    // For each chord, the addresses of its run and of the product of the runs before it.
    const runs = allocate(count, 8);
    let product = k.enter(k.field.one());
    for (let i = 0; i < count; i++) {
      const a = classes + i * this.bytes;
      const b = loadInt(addends + 4 * i);
      const run = this.haveChord(a, b) ? k.minus(this.x(b), this.x(a)) : 0;
      storeInt(runs + 8 * i, run);
      storeInt(runs + 8 * i + 4, product);
      if (run) product = k.times(product, run);
      else this.add(a, a, b);
    }
    let inverse = k.inverse(product);
    for (let i = count - 1; i >= 0; i--) {
      const run = loadInt(runs + 8 * i);
      if (!run) continue;
      const a = classes + i * this.bytes;
      const b = loadInt(addends + 4 * i);
      const overRun = k.times(inverse, loadInt(runs + 8 * i + 4));
      this.addAlong(a, a, b, k.times(k.minus(this.y(b), this.y(a)), overRun));
      inverse = k.times(inverse, run);
    }
    release(start);
  }

  /** Where h = 0, in projective coordinates, which leave one inversion for the end. */
  override times(target: i32, a: i32, n: Natural): void {
    if (this.h.length > 0 || this.isZero(a)) {
      power(this, target, a, n);
      return;
    }
    const start = mark();
    const k = this.k;
    const points = new ProjectivePoints(k, this.a2, this.a4);
    const point = allocate(1, points.bytes);
    points.set(point, this.x(a), this.y(a), k.enter(k.field.one()));
    power(points, point, point, n);
    if (k.isZero(points.z(point))) {
      clear(target, this.bytes);
    } else {
      const scale = k.inverse(points.z(point));
      const square = k.square(scale);
      this.setPoint(target, k.times(point, square), k.times(points.y(point), k.times(square, scale)));
    }
    release(start);
  }
}
