/** Vectors of n residues modulo p < 2^32, one to 32 bits. */
import { copyOrClear, views } from "./memory";
import { reduce } from "./words";

const ROWS = 32;

/** The residue of a sum that is known modulo 2^32, and whose quotient by p is known to within 2^−10. */
function residue(exact: number, quotient: number, p: number): number {
  const q = Math.floor(quotient + 2 ** -9);
  const rest = (exact - Math.imul(q, p)) | 0;
  return quotient - q < 2 ** -8 && rest < 0 ? rest + p : rest;
}

export function multiplyInts(a: number, b: number, p: number): number {
  return residue(Math.imul(a, b), ((a >>> 0) * (b >>> 0)) / (p >>> 0), p) | 0;
}

export function combineInts(
  target: number,
  n: number,
  addend: number,
  scalars: number,
  rows: number,
  stride: number,
  count: number,
  p: number,
): void {
  if (count === 0) copyOrClear(target, addend, 4 * n);
  const { ints } = views;
  const reciprocal = 1 / (p >>> 0);
  for (; count > 0; count -= ROWS, scalars += 4 * ROWS, rows += ROWS * stride, addend = target) {
    const end = (scalars >> 2) + Math.min(count, ROWS);
    const present = addend ? -1 : 0;
    for (let j = 0; j < n; j += 2) {
      let exact0 = ints[(addend >> 2) + j] & present;
      let exact1 = ints[(addend >> 2) + j + 1] & present;
      let rough0 = exact0 >>> 0;
      let rough1 = exact1 >>> 0;
      for (let i = scalars >> 2, row = (rows >> 2) + j; i < end; i++, row += stride >> 2) {
        const c = ints[i];
        exact0 = (exact0 + Math.imul(c, ints[row])) | 0;
        exact1 = (exact1 + Math.imul(c, ints[row + 1])) | 0;
        rough0 += (c >>> 0) * (ints[row] >>> 0);
        rough1 += (c >>> 0) * (ints[row + 1] >>> 0);
      }
      ints[(target >> 2) + j] = residue(exact0, rough0 * reciprocal, p);
      if (j + 1 < n) ints[(target >> 2) + j + 1] = residue(exact1, rough1 * reciprocal, p);
    }
  }
}

export function reduceInts(target: number, planes: number, stride: number, n: number, p: number): void {
  const { ints, floats } = views;
  const reciprocal = 1 / (p >>> 0);
  for (let i = 0; i < n; i++) {
    let r = 0;
    for (let at = planes + 2 * stride; at >= planes; at -= stride)
      r = reduce(65536 * r + Math.floor(floats[(at >> 3) + i] + 0.5), p >>> 0, reciprocal);
    ints[(target >> 2) + i] = r;
  }
}
