import { allocate, clear, copy, mark, release } from "machine";
import { Field } from "../field/field";
import { greatest, least } from "../integers";
import { SCHOOLBOOK_BLOCK } from "../tuning";
import { spend } from "../work";

/** `Field.multiply` as linear combinations of shifted copies of the longer factor. */
export function schoolbook(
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
    schoolbook(field, target, b, bLength, a, aLength, from, to);
    return;
  }
  const size = field.size;
  if (bLength == 1) {
    field.scale(target, a + from * size, to - from, b);
    spend(aLength * size);
    return;
  }
  const start = mark();
  const margin = least(bLength - 1, SCHOOLBOOK_BLOCK) * size;
  const padded = allocate(aLength * size + 2 * margin, 1) + margin;
  clear(padded - margin, margin);
  copy(padded, a, aLength * size);
  clear(padded + aLength * size, margin);
  const block = bLength <= SCHOOLBOOK_BLOCK ? to - from : SCHOOLBOOK_BLOCK;
  for (let low = from; low < to; low += block) {
    const high = least(low + block, to);
    const first = greatest(low - aLength + 1, 0);
    const count = least(high, bLength) - first;
    field.combine(
      target + (low - from) * size,
      high - low,
      0,
      b + first * size,
      padded + (low - first) * size,
      -size,
      count,
    );
  }
  release(start);
  spend(aLength * size);
}
