/** Vectors of n elements of GF(2^k), k ≤ 16, one to a word. */
import { copyOrClear, views } from "./memory";

export function xorWords(target: number, a: number, b: number, n: number): void {
  const { data } = views;
  let i = 0;
  for (; i + 4 <= 2 * n; i += 4) {
    data.setInt32(target + i, data.getInt32(a + i, true) ^ data.getInt32(b + i, true), true);
  }
  if (n & 1) data.setUint16(target + i, data.getUint16(a + i, true) ^ data.getUint16(b + i, true), true);
}

/** A product is one look-up, among the first 256 bytes of the scalar's line. */
export function combineByTable(
  target: number,
  n: number,
  addend: number,
  scalars: number,
  rows: number,
  stride: number,
  count: number,
  table: number,
): void {
  const { bytes, words } = views;
  const present = addend ? -1 : 0;
  const end = (scalars >> 1) + count;
  let j = 0;
  for (; j + 4 <= n; j += 4) {
    const from = (addend >> 1) + j;
    let s0 = words[from] & present;
    let s1 = words[from + 1] & present;
    let s2 = words[from + 2] & present;
    let s3 = words[from + 3] & present;
    for (let i = scalars >> 1, row = (rows >> 1) + j; i < end; i++, row += stride >> 1) {
      const line = table + 272 * words[i];
      s0 ^= bytes[line + words[row]];
      s1 ^= bytes[line + words[row + 1]];
      s2 ^= bytes[line + words[row + 2]];
      s3 ^= bytes[line + words[row + 3]];
    }
    const to = (target >> 1) + j;
    words[to] = s0;
    words[to + 1] = s1;
    words[to + 2] = s2;
    words[to + 3] = s3;
  }
  for (; j < n; j++) {
    let sum = words[(addend >> 1) + j] & present;
    for (let i = scalars >> 1, row = (rows >> 1) + j; i < end; i++, row += stride >> 1) {
      sum ^= bytes[table + 272 * words[i] + words[row]];
    }
    words[(target >> 1) + j] = sum;
  }
}

export function combineByLogs(
  target: number,
  n: number,
  addend: number,
  scalars: number,
  rows: number,
  stride: number,
  count: number,
  logs: number,
  powers: number,
): void {
  if (count === 0) copyOrClear(target, addend, 2 * n);
  const { words, ints } = views;
  const log = logs >> 2;
  for (let i = 0; i < count; i++, rows += stride, addend = target) {
    const shifted = (powers >> 1) + ints[log + words[(scalars >> 1) + i]];
    const present = addend ? -1 : 0;
    for (let t = target >> 1, end = t + n, from = addend >> 1, row = rows >> 1; t < end; t++, from++, row++) {
      words[t] = (words[from] & present) ^ words[shifted + ints[log + words[row]]];
    }
  }
}
