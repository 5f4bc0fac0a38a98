import { mark, release, storeWord } from "machine";
import { Field } from "../field/field";
import { greatest } from "../integers";
import { difference, product, sum } from "./arithmetic";
import { divide } from "./divide";
import { euclid } from "./euclid";
import { Poly, allocatePoly, viewPoly } from "./poly";

/** The linear form (a, b) ↦ u·a + v·b. */
export class LinearForm {
  constructor(
    readonly u: Poly,
    readonly v: Poly,
  ) {}

  of(a: Poly, b: Poly): Poly {
    return sum(product(this.u, a), product(this.v, b));
  }

  /** This form of the values of two others. */
  after(first: LinearForm, second: LinearForm): LinearForm {
    return new LinearForm(this.of(first.u, second.u), this.of(first.v, second.v));
  }

  assign(value: LinearForm): void {
    this.u.assign(value.u);
    this.v.assign(value.v);
  }
}

/** The forms that give two consecutive remainders. */
export class EuclidSteps {
  readonly first: LinearForm;
  readonly second: LinearForm;

  constructor(field: Field, capacity: i32) {
    this.first = new LinearForm(allocatePoly(field, capacity), allocatePoly(field, capacity));
    this.second = new LinearForm(allocatePoly(field, capacity), allocatePoly(field, capacity));
  }
}

/** f·x^shift + x^one: row operations on it record their cofactors below x^shift. */
export function augmented(f: Poly, capacity: i32, shift: i32, one: i32): Poly {
  const row = new Poly(f.field, f.field.zeros(shift + capacity), 0);
  f.writePadded(row.at(shift), f.length);
  storeWord(row.at(one), 1);
  return row.trim(shift + f.length);
}

function cofactors(row: Poly, width: i32): LinearForm {
  const padded = row.field.zeros(greatest(row.length, 2 * width));
  row.writePadded(padded, row.length);
  return new LinearForm(
    viewPoly(row.field, padded, width),
    viewPoly(row.field, padded + width * row.field.size, width),
  );
}

/**
 * The steps from (a, b) to the remainders whose degrees lie on either side of deg a − k: the first is at
 * least that. For deg a ≥ deg b and k ≤ deg a. They depend on the top 2k + 1 coefficients only.
 */
export function halfGcd(a: Poly, b: Poly, k: i32): EuclidSteps {
  const steps = new EuclidSteps(a.field, k + 1);
  const start = mark();
  const dropped = greatest(a.degree - 2 * k, 0);
  a = a.above(dropped);
  b = b.above(dropped);
  const goal = a.degree - k;
  if (k < a.field.cutoffs.halfGcd >> 2 || b.degree < goal) {
    const width = k + 2;
    const upper = augmented(a, a.length, 2 * width, 0);
    const lower = augmented(b, a.length, 2 * width, width);
    euclid(upper, lower, 2 * width + goal);
    steps.first.assign(cofactors(upper, width));
    steps.second.assign(cofactors(lower, width));
  } else {
    const early = halfGcd(a, b, k >> 1);
    const d = early.second.of(a, b);
    if (d.degree < goal) {
      steps.first.assign(early.first);
      steps.second.assign(early.second);
    } else {
      const e = early.first.of(a, b);
      const q = divide(e, d);
      const next = new LinearForm(
        difference(early.first.u, product(q, early.second.u)),
        difference(early.first.v, product(q, early.second.v)),
      );
      const late = halfGcd(d, e, d.degree - goal);
      steps.first.assign(late.first.after(early.second, next));
      steps.second.assign(late.second.after(early.second, next));
    }
  }
  release(start);
  return steps;
}
