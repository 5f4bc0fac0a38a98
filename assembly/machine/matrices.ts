/** Products of matrices of residues modulo p < 2^16. */
import {
  centre,
  interleaveHigh,
  interleaveLow,
  NARROW_PRIME,
  residues,
  ROWS,
  scalarsAt,
  shrink,
} from "./lanes";
import { allocate, clear, mark, release, storeSome } from "./memory";

/** Up to ROWS rows of 32 columns, centred, and interleaved two by two as the dot product wants them. */
const PANEL = memory.data(64 * ROWS, 16);
/** The 32 sums of one line of scalars, or of their low bytes; and then those of their high bytes. */
const SUMS = memory.data(256, 16);

function fillPanel(rows: i32, stride: i32, count: i32, p: i32): void {
  const modulus = i16x8.splat(<i16>p);
  for (let i = 0, at = <i32>PANEL; i < count; i += 2, rows += 2 * stride) {
    const next = select(rows + stride, rows, i + 1 < count);
    for (let j = 0; j < 64; j += 16, at += 32) {
      const a = centre(v128.load(rows + j), modulus);
      const b = centre(v128.load(next + j), modulus);
      v128.store(at, interleaveLow(a, b));
      v128.store(at, interleaveHigh(a, b), 16);
    }
  }
}

/** A term is at most 2^22 for a narrow prime, and 2^8·2^15 for a byte: ROWS of them stay within 2^30. */
function sumPanel(sums: i32, scalars: i32, count: i32): void {
  let s0 = i32x4.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  let s6 = s0;
  let s7 = s0;
  for (let at = <i32>PANEL, end = scalars + 2 * count; scalars < end; scalars += 4, at += 128) {
    const pair = v128.load32_splat(scalars);
    s0 = i32x4.add(s0, i32x4.dot_i16x8_s(v128.load(at), pair));
    s1 = i32x4.add(s1, i32x4.dot_i16x8_s(v128.load(at, 16), pair));
    s2 = i32x4.add(s2, i32x4.dot_i16x8_s(v128.load(at, 32), pair));
    s3 = i32x4.add(s3, i32x4.dot_i16x8_s(v128.load(at, 48), pair));
    s4 = i32x4.add(s4, i32x4.dot_i16x8_s(v128.load(at, 64), pair));
    s5 = i32x4.add(s5, i32x4.dot_i16x8_s(v128.load(at, 80), pair));
    s6 = i32x4.add(s6, i32x4.dot_i16x8_s(v128.load(at, 96), pair));
    s7 = i32x4.add(s7, i32x4.dot_i16x8_s(v128.load(at, 112), pair));
  }
  v128.store(sums, s0);
  v128.store(sums, s1, 16);
  v128.store(sums, s2, 32);
  v128.store(sums, s3, 48);
  v128.store(sums, s4, 64);
  v128.store(sums, s5, 80);
  v128.store(sums, s6, 96);
  v128.store(sums, s7, 112);
}

/** Adds the sums to the first `bytes` of 32 residues. */
function addSums(target: i32, bytes: i32, p: i32): void {
  const modulus = i32x4.splat(p);
  const reciprocal = f32x4.splat(<f32>1 / <f32>p);
  for (let j = 0; j < min(bytes, 64); j += 16) {
    const start = v128.load(target + j);
    let low = i32x4.add(i32x4.extend_low_i16x8_u(start), v128.load(2 * j, SUMS));
    let high = i32x4.add(i32x4.extend_high_i16x8_u(start), v128.load(2 * j, SUMS + 16));
    if (p >= NARROW_PRIME) {
      low = i32x4.add(low, i32x4.shl(shrink(v128.load(2 * j, SUMS + 128), modulus, reciprocal), 8));
      high = i32x4.add(high, i32x4.shl(shrink(v128.load(2 * j, SUMS + 144), modulus, reciprocal), 8));
    }
    low = shrink(low, modulus, reciprocal);
    high = shrink(high, modulus, reciprocal);
    storeSome(target + j, residues(low, high, modulus), bytes - j);
  }
}

/** Writes a line of centred scalars; for a wide prime their low bytes, and ROWS words on, their high bytes. */
function splitScalars(line: i32, scalars: i32, count: i32, p: i32): void {
  for (let i = 0; i < count; i += 8) {
    const c = scalarsAt(scalars, i, count, p);
    v128.store(line + 2 * i, p < NARROW_PRIME ? c : v128.and(c, i16x8.splat(255)));
    v128.store(line + 2 * i, i16x8.shr_s(c, 8), 2 * ROWS);
  }
}

/** See `Field.multiplyMatrices`. Each panel is laid out once, and serves every line of scalars. */
export function multiplyWordMatrices(
  target: i32,
  n: i32,
  scalars: i32,
  height: i32,
  rows: i32,
  count: i32,
  p: i32,
): void {
  const start = mark();
  const lines = allocate(height, 4 * ROWS);
  clear(target, 2 * n * height);
  for (let first = 0; first < count; first += ROWS) {
    const batch = min(count - first, ROWS);
    for (let i = 0; i < height; i++)
      splitScalars(lines + 4 * ROWS * i, scalars + 2 * (i * count + first), batch, p);
    for (let j = 0; j < 2 * n; j += 64) {
      fillPanel(rows + 2 * n * first + j, 2 * n, batch, p);
      for (let i = 0; i < height; i++) {
        sumPanel(<i32>SUMS, lines + 4 * ROWS * i, batch);
        if (p >= NARROW_PRIME) sumPanel(<i32>SUMS + 128, lines + 4 * ROWS * i + 2 * ROWS, batch);
        addSums(target + 2 * n * i + j, 2 * n - j, p);
      }
    }
  }
  release(start);
}
