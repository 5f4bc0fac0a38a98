/** Vectors of n residues modulo p < 2^16, one to a word. */
import { copyOrClear, views } from "./memory";

/** The residue of x in [−p, p), without a branch. */
function residue(x: number, p: number): number {
  return x + (p & (x >> 31));
}

export function multiplyAdd(a: number, b: number, c: number, p: number): number {
  return (((Math.imul(a, b) + c) >>> 0) % (p >>> 0)) | 0;
}

export function addWords(target: number, a: number, b: number, n: number, p: number): void {
  const { words } = views;
  for (let t = target >> 1, i = a >> 1, j = b >> 1, end = t + n; t < end; t++, i++, j++) {
    words[t] = residue(words[i] + words[j] - p, p);
  }
}

export function subtractWords(target: number, a: number, b: number, n: number, p: number): void {
  const { words } = views;
  for (let t = target >> 1, i = a >> 1, j = b >> 1, end = t + n; t < end; t++, i++, j++) {
    words[t] = residue(words[i] - words[j], p);
  }
}

/** For an integer |x| < 2^50. The half keeps the quotient further from an integer than its error. */
export function reduce(x: number, p: number, reciprocal: number): number {
  return x - p * Math.floor((x + 0.5) * reciprocal);
}

/** The residues of both halves of an integer. With ⌊2^16/p⌋ for `reciprocal`, a quotient is short by 1 at most. */
function reducePair(pair: number, p: number, reciprocal: number): number {
  const low = pair & 0xffff;
  const high = pair >>> 16;
  const lowRest = low - Math.imul(p, (Math.imul(low, reciprocal) >>> 16) + 1);
  const highRest = high - Math.imul(p, (Math.imul(high, reciprocal) >>> 16) + 1);
  return residue(lowRest, p) | (residue(highRest, p) << 16);
}

/** Whether an addend and so many products stay below 2^16. */
export function fitsPairs(count: number, p: number): boolean {
  return (p - 1) * (1 + (p - 1) * count) < 65536;
}

/** For a multiple of 8 columns whose sums stay below 2^16: one product serves two of them. */
function combinePairs(
  target: number,
  n: number,
  addend: number,
  scalars: number,
  rows: number,
  stride: number,
  count: number,
  p: number,
): void {
  const { words, data } = views;
  const reciprocal = (65536 / p) | 0;
  const present = addend ? -1 : 0;
  for (let j = 0; j < 2 * n; j += 16) {
    let s0 = data.getInt32(addend + j, true) & present;
    let s1 = data.getInt32(addend + j + 4, true) & present;
    let s2 = data.getInt32(addend + j + 8, true) & present;
    let s3 = data.getInt32(addend + j + 12, true) & present;
    for (let i = scalars >> 1, end = i + count, row = rows + j; i < end; i++, row += stride) {
      const c = words[i];
      s0 = (s0 + Math.imul(c, data.getInt32(row, true))) | 0;
      s1 = (s1 + Math.imul(c, data.getInt32(row + 4, true))) | 0;
      s2 = (s2 + Math.imul(c, data.getInt32(row + 8, true))) | 0;
      s3 = (s3 + Math.imul(c, data.getInt32(row + 12, true))) | 0;
    }
    data.setInt32(target + j, reducePair(s0, p, reciprocal), true);
    data.setInt32(target + j + 4, reducePair(s1, p, reciprocal), true);
    data.setInt32(target + j + 8, reducePair(s2, p, reciprocal), true);
    data.setInt32(target + j + 12, reducePair(s3, p, reciprocal), true);
  }
}

/** For a multiple of 8 columns, summed as floats. */
function combineFloats(
  target: number,
  n: number,
  addend: number,
  scalars: number,
  rows: number,
  stride: number,
  count: number,
  p: number,
): void {
  const { words } = views;
  const reciprocal = 1 / p;
  const present = addend ? -1 : 0;
  for (let j = 0; j < n; j += 8) {
    const from = (addend >> 1) + j;
    let s0 = words[from] & present;
    let s1 = words[from + 1] & present;
    let s2 = words[from + 2] & present;
    let s3 = words[from + 3] & present;
    let s4 = words[from + 4] & present;
    let s5 = words[from + 5] & present;
    let s6 = words[from + 6] & present;
    let s7 = words[from + 7] & present;
    for (let i = scalars >> 1, end = i + count, row = (rows >> 1) + j; i < end; i++, row += stride >> 1) {
      const c = words[i];
      s0 += c * words[row];
      s1 += c * words[row + 1];
      s2 += c * words[row + 2];
      s3 += c * words[row + 3];
      s4 += c * words[row + 4];
      s5 += c * words[row + 5];
      s6 += c * words[row + 6];
      s7 += c * words[row + 7];
    }
    const to = (target >> 1) + j;
    words[to] = reduce(s0, p, reciprocal);
    words[to + 1] = reduce(s1, p, reciprocal);
    words[to + 2] = reduce(s2, p, reciprocal);
    words[to + 3] = reduce(s3, p, reciprocal);
    words[to + 4] = reduce(s4, p, reciprocal);
    words[to + 5] = reduce(s5, p, reciprocal);
    words[to + 6] = reduce(s6, p, reciprocal);
    words[to + 7] = reduce(s7, p, reciprocal);
  }
}

/** The columns that are left over, from `first` on. */
function combineSingly(
  target: number,
  first: number,
  n: number,
  addend: number,
  scalars: number,
  rows: number,
  stride: number,
  count: number,
  p: number,
): void {
  const { words } = views;
  const reciprocal = 1 / p;
  for (let j = first; j < n; j++) {
    let sum = addend ? words[(addend >> 1) + j] : 0;
    for (let i = scalars >> 1, end = i + count, row = (rows >> 1) + j; i < end; i++, row += stride >> 1) {
      sum += words[i] * words[row];
    }
    words[(target >> 1) + j] = reduce(sum, p, reciprocal);
  }
}

/** Rows that are summed between two reductions: they stay in the cache, and their sum below 2^40. */
export const ROWS = 128;

export function combineWords(
  target: number,
  n: number,
  addend: number,
  scalars: number,
  rows: number,
  stride: number,
  count: number,
  p: number,
): void {
  if (count === 0) copyOrClear(target, addend, 2 * n);
  const whole = n & ~7;
  for (; count > 0; count -= ROWS, scalars += 2 * ROWS, rows += ROWS * stride, addend = target) {
    const batch = Math.min(count, ROWS);
    if (whole > 0) {
      if (fitsPairs(batch, p)) combinePairs(target, whole, addend, scalars, rows, stride, batch, p);
      else combineFloats(target, whole, addend, scalars, rows, stride, batch, p);
    }
    if (whole < n) combineSingly(target, whole, n, addend, scalars, rows, stride, batch, p);
  }
}

export function liftWords(plane: number, source: number, n: number, p: number, _width: number): void {
  const { words, floats } = views;
  const half = p >> 1;
  for (let t = plane >> 3, i = source >> 1, end = t + n; t < end; t++, i++) {
    const word = words[i];
    floats[t] = word - (p & ((half - word) >> 31));
  }
}

export function reducePlane(target: number, plane: number, n: number, p: number, _width: number): void {
  const { words, floats } = views;
  const reciprocal = 1 / p;
  for (let t = target >> 1, i = plane >> 3, end = t + n; t < end; t++, i++) {
    words[t] = reduce(Math.floor(floats[i] + 0.5), p, reciprocal);
  }
}
