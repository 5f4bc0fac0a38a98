/** Products over a prime field: the choice among the schoolbook, the transform and Karatsuba. */
import { allocate, copy, mark, release } from "machine";
import { Field } from "../field/field";
import { PrimeField } from "../field/prime";
import { greatest, least } from "../integers";
import { OVERSHOOT } from "../tuning";
import { karatsuba } from "./karatsuba";
import { schoolbook } from "./schoolbook";
import { Spectra } from "./spectra";

/** The least transform that has `needed` points, or half of it if `length` overshoots that only a little. */
export function transformPoints(needed: i32, length: i32): i32 {
  let points = 16;
  while (points < needed && length > (1 + OVERSHOOT) * points) points *= 2;
  return points;
}

/** `Field.multiply` by a fixed b, for operands of a fixed length and a fixed range of coefficients. */
export class Multiplier {
  constructor(
    protected readonly field: Field,
    protected readonly aLength: i32,
    protected readonly b: i32,
    protected readonly bLength: i32,
    protected readonly from: i32,
    protected readonly to: i32,
  ) {}

  apply(target: i32, a: i32): void {
    this.field.multiply(target, a, this.aLength, this.b, this.bLength, this.from, this.to);
  }
}

/**
 * Keeps the spectra of b. Modulo x^points + 1 the top of the product folds onto its bottom: that is harmless
 * below `from`, and otherwise undone by computing the top on its own.
 */
class TransformMultiplier extends Multiplier {
  private readonly spectra: Spectra;
  private top: Multiplier | null = null;
  /** The low coefficients of an operand that do not reach the top. */
  private skipped: i32 = 0;

  constructor(field: PrimeField, points: i32, aLength: i32, b: i32, bLength: i32, from: i32, to: i32) {
    super(field, aLength, b, bLength, from, to);
    this.spectra = new Spectra(field, points, 1).set(0, b, bLength);
    const length = aLength + bLength - 1;
    if (to > points || from + points < length) {
      const aSkipped = greatest(points - bLength + 1, 0);
      const bSkipped = greatest(points - aLength + 1, 0);
      const shift = aSkipped + bSkipped;
      this.skipped = aSkipped;
      this.top = multiplierBy(
        field,
        aLength - aSkipped,
        b + bSkipped * field.size,
        bLength - bSkipped,
        points - shift,
        length - shift,
      );
    }
  }

  override apply(target: i32, a: i32): void {
    const start = mark();
    const field = this.field;
    const size = field.size;
    const points = this.spectra.points;
    const squaring = a == this.b && this.aLength == this.bLength;
    const operand = squaring
      ? this.spectra
      : new Spectra(field as PrimeField, points, 1).set(0, a, this.aLength);
    const top = this.top;
    if (top) {
      const length = this.aLength + this.bLength - 1;
      const whole = allocate(length, size);
      const first = least(this.from, points);
      operand.multiply(whole + first * size, this.spectra, first, points);
      top.apply(whole + points * size, a + this.skipped * size);
      const overlap = greatest(length - points - first, 0);
      field.add(whole + first * size, whole + first * size, whole + (points + first) * size, overlap);
      copy(target, whole + this.from * size, (this.to - this.from) * size);
    } else {
      operand.multiply(target, this.spectra, this.from, this.to);
    }
    release(start);
  }
}

/** The points of the transform for such a product, or 0 where it would be slower or might round wrongly. */
function pointsFor(field: PrimeField, aLength: i32, bLength: i32, from: i32, to: i32): i32 {
  if (least(aLength, bLength) < field.cutoffs.product) return 0;
  const length = aLength + bLength - 1;
  const points = transformPoints(greatest(to, length - from), length);
  return field.transformIsExact(points, 1, aLength, bLength) ? points : 0;
}

export function multiplierBy(
  field: Field,
  aLength: i32,
  b: i32,
  bLength: i32,
  from: i32,
  to: i32,
): Multiplier {
  const points = field instanceof PrimeField ? pointsFor(field as PrimeField, aLength, bLength, from, to) : 0;
  if (points == 0) return new Multiplier(field, aLength, b, bLength, from, to);
  return new TransformMultiplier(field as PrimeField, points, aLength, b, bLength, from, to);
}

export function multiplyResidues(
  field: PrimeField,
  target: i32,
  a: i32,
  aLength: i32,
  b: i32,
  bLength: i32,
  from: i32,
  to: i32,
): void {
  aLength = least(aLength, to);
  bLength = least(bLength, to);
  if (least(aLength, bLength) < field.cutoffs.product) {
    schoolbook(field, target, a, aLength, b, bLength, from, to);
    return;
  }
  const start = mark();
  const points = pointsFor(field, aLength, bLength, from, to);
  if (points > 0) new TransformMultiplier(field, points, aLength, b, bLength, from, to).apply(target, a);
  else karatsuba(field, target, a, aLength, b, bLength, from, to);
  release(start);
}
