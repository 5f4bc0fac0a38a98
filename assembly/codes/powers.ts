import { allocate, copy, mark, release } from "machine";
import { Field } from "../field/field";
import { least } from "../integers";

/** Writes first·x⁰, …, first·x^(count − 1), for count ≥ 1. Each pass doubles their number. */
export function writePowers(field: Field, target: i32, first: i32, x: i32, count: i32): void {
  const size = field.size;
  const start = mark();
  let step = x;
  copy(target, first, size);
  for (let known = 1; known < count; known *= 2) {
    field.scale(target + known * size, target, least(known, count - known), step);
    const square = allocate(1, size);
    field.scale(square, step, 1, step);
    step = square;
  }
  release(start);
}
