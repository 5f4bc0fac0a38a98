import { allocate, copy, mark, release, storeWord } from "machine";
import { Field } from "../field/field";
import { remainder } from "../poly/divide";
import { PlanFactors, Plan } from "../poly/plan";
import { Poly, viewPoly } from "../poly/poly";
import { ResidueRing } from "./ring";

/** The ring K[x]/(m) for a monic m of degree n ≥ 1. A residue is the address of exactly n coefficients. */
export abstract class Modulus extends ResidueRing {
  readonly field: Field;
  readonly degree: i32;
  /** Of whole products of residues. */
  readonly plan: Plan;
  /** The residue of x^n. */
  protected readonly overflow: i32;

  constructor(readonly poly: Poly) {
    super(poly.degree * poly.field.size);
    const overflow = allocate(poly.degree, poly.field.size);
    poly.field.negate(overflow, poly.data, poly.degree);
    this.field = poly.field;
    this.degree = poly.degree;
    this.plan = new Plan(poly.field, poly.degree, poly.degree, 0, 2 * poly.degree - 1);
    this.overflow = overflow;
  }

  /** The residue of 2n − 1 coefficients. */
  abstract reduce(target: i32, source: i32): void;

  multiply(target: i32, a: i32, b: i32): void {
    const start = mark();
    const n = this.degree;
    const product = allocate(2, this.bytes);
    this.field.multiply(product, a, n, b, n, 0, 2 * n - 1);
    this.reduce(target, product);
    release(start);
  }

  /** target = x·a²; the target may be a. */
  squareAndShift(target: i32, a: i32): void {
    this.multiply(target, a, a);
    this.shift(target, target);
  }

  /** Σ a[k]·b[k] with one reduction, for the two sides of `plan`. */
  sumProducts(target: i32, a: PlanFactors, b: PlanFactors): void {
    const start = mark();
    const sum = allocate(2, this.bytes);
    this.plan.sum(sum, a, b);
    this.reduce(target, sum);
    release(start);
  }

  /** Allocates h^0, h^1, …, h^last, one after another. */
  powers(h: i32, last: i32): i32 {
    const bytes = this.bytes;
    const powers = allocate(last + 1, bytes);
    const start = mark();
    copy(powers, this.one(), bytes);
    if (last > 0) copy(powers + bytes, h, bytes);
    const byH = last > 2 ? this.scalerBy(h) : new Scaler(this, h);
    for (let i = 2; i <= last; i++) byH.apply(powers + i * bytes, powers + (i - 1) * bytes);
    release(start);
    return powers;
  }

  /** For many products by the residue b, which must stay as it is. */
  scalerBy(b: i32): Scaler {
    return new Scaler(this, b);
  }

  /** target = x·a; the target may be a. */
  shift(target: i32, a: i32): void {
    const start = mark();
    const size = this.field.size;
    const shifted = this.field.zeros(this.degree + 1);
    copy(shifted + size, a, this.bytes);
    this.field.combine(target, this.degree, shifted, shifted + this.bytes, this.overflow, 0, 1);
    release(start);
  }

  /** Allocates a residue whose value is not set. */
  allocate(): i32 {
    return allocate(1, this.bytes);
  }

  copyOf(residue: i32): i32 {
    const result = this.allocate();
    copy(result, residue, this.bytes);
    return result;
  }

  one(): i32 {
    const residue = this.field.zeros(this.degree);
    storeWord(residue, 1);
    return residue;
  }

  x(): i32 {
    if (this.degree == 1) return this.copyOf(this.overflow);
    const residue = this.field.zeros(this.degree);
    storeWord(residue + this.field.size, 1);
    return residue;
  }

  residueOf(f: Poly): i32 {
    const residue = this.allocate();
    const start = mark();
    remainder(f, this.poly).writePadded(residue, this.degree);
    release(start);
    return residue;
  }

  /** A residue as a polynomial, in the same memory. */
  view(residue: i32): Poly {
    return viewPoly(this.field, residue, this.degree);
  }
}

/** Multiplication by a fixed residue. */
export class Scaler {
  constructor(
    protected readonly modulus: Modulus,
    protected readonly factor: i32,
  ) {}

  /** The target may be a. */
  apply(target: i32, a: i32): void {
    this.modulus.multiply(target, a, this.factor);
  }
}
