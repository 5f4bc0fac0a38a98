/**
 * `Field.multiplyMatrices` over a field GF(2^k) whose coordinates are bits. With a the generator, c·row is the sum
 * of the a^t·row that the bits of c pick. So the product is one over GF(2), with k times as many rows on the right.
 */
import {
  STRIP,
  addSelectedRows,
  allocate,
  clear,
  copyRows,
  loadWord,
  mark,
  packBits,
  quotient,
  release,
  storeWord,
  unpackBits,
} from "machine";
import { Field } from "../field/field";
import { greatest, least } from "../integers";
import { transpose } from "../linalg/matrix";
import { BIT_MATRIX_SIDE } from "../tuning";
import { spend } from "../work";

/** Whether enough rows share the k multiples of the right factor, and enough columns a strip. */
export function paysByBits(field: Field, n: i32, height: i32, count: i32): bool {
  return least(n, count) >= BIT_MATRIX_SIDE && height >= greatest(BIT_MATRIX_SIDE, 4 * field.degree);
}

/** Writes the k bits of each of so many elements one after another, into memory that is clear. */
function packElements(field: Field, target: i32, elements: i32, count: i32): void {
  if (field.degree == 1) {
    packBits(target, elements, count);
    return;
  }
  let pending = 0;
  for (let i = 0, filled = 0; i < count; i++) {
    for (let left = field.degree; left > 0; left -= 16, elements += 2) {
      pending |= loadWord(elements) << filled;
      filled += least(left, 16);
      if (filled < 16) continue;
      storeWord(target, pending);
      target += 2;
      pending >>= 16;
      filled -= 16;
    }
  }
  storeWord(target, pending);
}

/** Allocates the bits of the scalars, as `height` selectors for each group of 32 rows. */
function selectorsOf(field: Field, scalars: i32, height: i32, count: i32, groups: i32): i32 {
  const selectors = allocate(height, 4 * groups);
  const start = mark();
  // Each line spills zeros into those after it, which are written later.
  const lines = allocate(height * groups + 16, 4);
  clear(lines, 4 * height * groups);
  for (let i = 0; i < height; i++)
    packElements(field, lines + 4 * i * groups, scalars + i * count * field.size, count);
  transpose(selectors, lines, height, groups, 4);
  release(start);
  return selectors;
}

/** Writes a^t·row_j for t < k as row k·j + t of a strip, on `width` columns. Over GF(2) these are packed. */
function fillStrip(field: Field, strip: i32, width: i32, rows: i32, stride: i32, count: i32): void {
  const k = field.degree;
  if (k == 1) {
    for (let j = 0; j < count; j++) packBits(strip + j * STRIP, rows + j * stride, width);
    return;
  }
  const start = mark();
  const bytes = width * field.size;
  const multiples = allocate(count, bytes);
  const generator = field.zeros(1);
  storeWord(generator, 2);
  copyRows(multiples, bytes, rows, stride, bytes, count);
  for (let t = 0; t < k; t++) {
    if (t > 0) field.scale(multiples, multiples, count * width, generator);
    copyRows(strip + t * STRIP, k * STRIP, multiples, bytes, bytes, count);
  }
  release(start);
}

export function multiplyByBits(
  field: Field,
  target: i32,
  n: i32,
  scalars: i32,
  height: i32,
  rows: i32,
  count: i32,
): void {
  const start = mark();
  const size = field.size;
  const stride = n * size;
  const groups = (count * field.degree + 31) >> 5;
  const columns = field.degree == 1 ? 8 * STRIP : quotient(STRIP, size);
  const selectors = selectorsOf(field, scalars, height, count, groups);
  const strip = allocate(32 * groups + 1, STRIP);
  const sums = allocate(height, STRIP);
  for (let column = 0; column < n; column += columns) {
    const width = least(columns, n - column);
    const corner = target + column * size;
    fillStrip(field, strip, width, rows + column * size, stride, count);
    clear(sums, height * STRIP);
    for (let g = 0; g < groups; g++) {
      addSelectedRows(sums, selectors + 4 * g * height, height, strip + 32 * g * STRIP);
      spend(height * STRIP);
    }
    if (field.degree > 1) copyRows(corner, stride, sums, STRIP, width * size, height);
    else for (let i = 0; i < height; i++) unpackBits(corner + i * stride, sums + i * STRIP, 0, width);
  }
  release(start);
}
