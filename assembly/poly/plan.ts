/**
 * Sums of products of a fixed shape, whose factors are transformed once and used many times.
 *
 * Modulo x^points + 1 the top of a product folds onto its bottom. That is harmless below the range that is
 * wanted, and otherwise undone by computing the top on its own, from the tops of the factors.
 */
import { allocate, copy, mark, release } from "machine";
import { Field } from "../field/field";
import { PrimeField } from "../field/prime";
import { greatest, least } from "../integers";
import { GROUP_TERMS, OVERSHOOT } from "../tuning";
import { Spectra } from "./spectra";

/** The least transform that has `needed` points, or half of it if `length` overshoots that only a little. */
export function transformPoints(needed: i32, length: i32): i32 {
  let points = 16;
  while (points < needed && length > (1 + OVERSHOOT) * points) points *= 2;
  return points;
}

/** 0 where the field has no transform, or it would be slower or might round wrongly. */
function pointsFor(field: Field, aLength: i32, bLength: i32, needed: i32): i32 {
  if (least(aLength, bLength) < field.cutoffs.product || !(field instanceof PrimeField)) return 0;
  const points = transformPoints(needed, aLength + bLength - 1);
  return (field as PrimeField).floatWidth(points, 1, aLength, bLength) > 0 ? points : 0;
}

/** So many polynomials, `stride` bytes apart, as one side of a plan. They must stay as they are. */
export class PlanFactors {
  /** The first of as many groups as keep each transform exact. */
  spectra: Spectra | null = null;
  top: PlanFactors | null = null;

  constructor(
    readonly data: i32,
    readonly stride: i32,
    readonly count: i32,
  ) {}
}

/** The coefficients from `from` up to `to` of Σ a[k]·b[k]. */
export class Plan {
  /** Of the transform, or 0 for none. */
  readonly points: i32;
  private top: Plan | null = null;

  constructor(
    private readonly field: Field,
    private readonly aLength: i32,
    private readonly bLength: i32,
    private readonly from: i32,
    private readonly to: i32,
  ) {
    const length = aLength + bLength - 1;
    const points = pointsFor(field, aLength, bLength, greatest(to, length - from));
    this.points = points;
    if (points > 0 && (to > points || from + points < length)) {
      const aTop = least(aLength, length - points);
      const bTop = least(bLength, length - points);
      this.top = new Plan(field, aTop, bTop, aTop + bTop - 1 - (length - points), aTop + bTop - 1);
    }
  }

  left(data: i32, stride: i32, count: i32): PlanFactors {
    return this.prepare(new PlanFactors(data, stride, count), true);
  }

  right(data: i32, stride: i32, count: i32): PlanFactors {
    return this.prepare(new PlanFactors(data, stride, count), false);
  }

  private widthFor(terms: i32): i32 {
    return (this.field as PrimeField).floatWidth(this.points, terms, this.aLength, this.bLength);
  }

  private prepare(factors: PlanFactors, isLeft: bool): PlanFactors {
    if (this.points == 0) return factors;
    const field = this.field as PrimeField;
    const length = isLeft ? this.aLength : this.bLength;
    const width = this.widthFor(least(factors.count, GROUP_TERMS)) == 4 ? 4 : 8;
    let group = factors.count;
    while (group > 1 && this.widthFor(group) != width) group--;
    for (let first = 0; first < factors.count; first += group) {
      const terms = least(group, factors.count - first);
      const spectra = new Spectra(field, this.points, terms, width);
      for (let k = 0; k < terms; k++) {
        spectra.set(isLeft ? k : terms - 1 - k, factors.data + (first + k) * factors.stride, length);
      }
      spectra.next = factors.spectra;
      factors.spectra = spectra;
    }
    const top = this.top;
    if (top) {
      const data = factors.data + (length - (isLeft ? top.aLength : top.bLength)) * field.size;
      factors.top = top.prepare(new PlanFactors(data, factors.stride, factors.count), isLeft);
    }
    return factors;
  }

  /** A single factor of equal lengths may stand on both sides. */
  sum(target: i32, a: PlanFactors, b: PlanFactors): void {
    const start = mark();
    const field = this.field;
    const size = field.size;
    const points = this.points;
    const top = this.top;
    if (points == 0) {
      this.sumPlainly(target, a, b);
    } else if (top) {
      const length = this.aLength + this.bLength - 1;
      const whole = allocate(length, size);
      const first = least(this.from, points);
      const low = whole + first * size;
      this.sumWrapped(low, a.spectra!, b.spectra!, first, points);
      top.sum(whole + points * size, a.top!, b.top!);
      field.add(low, low, low + points * size, greatest(length - points - first, 0));
      copy(target, whole + this.from * size, (this.to - this.from) * size);
    } else {
      this.sumWrapped(target, a.spectra!, b.spectra!, this.from, this.to);
    }
    release(start);
  }

  /** For one left factor that is used once. */
  multiply(target: i32, a: i32, b: PlanFactors): void {
    const start = mark();
    this.sum(target, a == b.data && this.aLength == this.bLength ? b : this.left(a, 0, 1), b);
    release(start);
  }

  private sumPlainly(target: i32, a: PlanFactors, b: PlanFactors): void {
    const field = this.field;
    const term = allocate(this.to - this.from, field.size);
    for (let k = 0; k < a.count; k++) {
      field.multiply(
        k > 0 ? term : target,
        a.data + k * a.stride,
        this.aLength,
        b.data + k * b.stride,
        this.bLength,
        this.from,
        this.to,
      );
      if (k > 0) field.add(target, target, term, this.to - this.from);
    }
  }

  private sumWrapped(target: i32, a: Spectra, b: Spectra, from: i32, to: i32): void {
    a.multiply(target, b, from, to);
    if (!a.next) return;
    const rest = allocate(to - from, this.field.size);
    this.sumWrapped(rest, a.next!, b.next!, from, to);
    this.field.add(target, target, rest, to - from);
  }
}

/** `Field.multiply` by a fixed b, for operands of a fixed length and a fixed range of coefficients. */
export class Multiplier {
  private readonly factor: PlanFactors;

  constructor(
    private readonly plan: Plan,
    b: i32,
  ) {
    this.factor = plan.right(b, 0, 1);
  }

  apply(target: i32, a: i32): void {
    this.plan.multiply(target, a, this.factor);
  }
}
