import { mark, release } from "machine";
import { PrimeField } from "../field/prime";
import { least } from "../integers";
import { karatsuba } from "./karatsuba";
import { Plan } from "./plan";
import { schoolbook } from "./schoolbook";

/** `Field.multiply` over a prime field: the choice among the schoolbook, the transform and Karatsuba. */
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
  const plan = new Plan(field, aLength, bLength, from, to);
  if (plan.points > 0) plan.multiply(target, a, plan.right(b, 0, 1));
  else karatsuba(field, target, a, aLength, b, bLength, from, to);
  release(start);
}
