import { allocate, clear, mark, release, storeWord } from "machine";
import { Field } from "../field/field";
import { least } from "../integers";

/** Writes x⁰, …, x^(count − 1), for count ≥ 1. Each pass doubles their number. */
export function writePowers(field: Field, target: i32, x: i32, count: i32): void {
  const size = field.size;
  const start = mark();
  const next = allocate(1, size);
  clear(target, size);
  storeWord(target, 1);
  for (let known = 1; known < count; known *= 2) {
    field.scale(next, target + (known - 1) * size, 1, x);
    field.scale(target + known * size, target, least(known, count - known), next);
  }
  release(start);
}
