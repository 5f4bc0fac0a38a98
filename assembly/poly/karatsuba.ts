import { copy, mark, release } from "machine";
import { Field } from "../field/field";
import { difference, product, sum } from "./arithmetic";
import { Poly, viewPoly } from "./poly";

function addAt(target: i32, shift: i32, f: Poly): void {
  const at = target + shift * f.field.size;
  f.field.add(at, at, f.data, f.length);
}

/** `Field.multiply` by three products of half the length, or two where only one factor is that long. */
export function karatsuba(
  field: Field,
  target: i32,
  a: i32,
  aLength: i32,
  b: i32,
  bLength: i32,
  from: i32,
  to: i32,
): void {
  if (aLength < bLength) {
    karatsuba(field, target, b, bLength, a, aLength, from, to);
    return;
  }
  const start = mark();
  const size = field.size;
  const half = (aLength + 1) >> 1;
  const whole = field.zeros(aLength + bLength - 1);
  const a0 = viewPoly(field, a, half);
  const a1 = viewPoly(field, a + half * size, aLength - half);
  if (bLength <= half) {
    const factor = viewPoly(field, b, bLength);
    addAt(whole, 0, product(a0, factor));
    addAt(whole, half, product(a1, factor));
  } else {
    const b0 = viewPoly(field, b, half);
    const b1 = viewPoly(field, b + half * size, bLength - half);
    const low = product(a0, b0);
    const high = product(a1, b1);
    addAt(whole, 0, low);
    addAt(whole, half, difference(product(sum(a0, a1), sum(b0, b1)), sum(low, high)));
    addAt(whole, 2 * half, high);
  }
  copy(target, whole + from * size, (to - from) * size);
  release(start);
}
