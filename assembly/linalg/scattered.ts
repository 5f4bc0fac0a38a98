/** Work on elements and rows that lie apart. */
import {
  addScatteredWords,
  allocate,
  copy,
  loadInt,
  loadWord,
  mark,
  release,
  storeWord,
  trimZeros,
} from "machine";
import { Field } from "../field/field";
import { least } from "../integers";
import { spend } from "../work";

/** Rows that are gathered for one `combine`. */
const GATHERED: i32 = 64;

export function isZeroElement(a: i32, size: i32): bool {
  return loadWord(a) == 0 && (size == 2 || trimZeros(a, size) == 0);
}

export function copyElement(target: i32, a: i32, size: i32): void {
  if (size == 2) storeWord(target, loadWord(a));
  else copy(target, a, size);
}

/** Adds Σ scalars[i]·row_i over 0 ≤ i < count to n elements. Row i starts offsets[i] bytes past `base`. */
export function addScattered(
  field: Field,
  target: i32,
  n: i32,
  scalars: i32,
  base: i32,
  offsets: i32,
  count: i32,
): void {
  const bytes = n * field.size;
  if (field.wordPrime > 0) {
    addScatteredWords(target, n, scalars, base, offsets, count, field.wordPrime);
    spend(count * bytes);
    return;
  }
  const start = mark();
  const rows = allocate(least(count, GATHERED), bytes);
  for (let first = 0; first < count; first += GATHERED) {
    const batch = least(count - first, GATHERED);
    for (let i = 0; i < batch; i++) copy(rows + i * bytes, base + loadInt(offsets + 4 * (first + i)), bytes);
    field.combine(target, n, target, scalars + first * field.size, rows, bytes, batch);
    spend(batch * bytes);
  }
  release(start);
}
