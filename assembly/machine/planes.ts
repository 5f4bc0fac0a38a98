/**
 * Vectors of n large integers as planes of floats, `stride` bytes apart: plane t holds the digit of weight
 * 2^(16t) of each. SIMD then runs across the integers, and no carry passes between lanes.
 */
import { ROUNDING } from "./lanes";

/**
 * Splits n natural numbers of `size` bytes each into `digits` planes. Each word but the top one counts as signed,
 * and the next gets its sign bit: so these digits are at most 2^15 in size, and no carry runs on.
 */
export function widen(planes: i32, stride: i32, digits: i32, source: i32, size: i32, n: i32): void {
  for (let i = 0; i < n; i += 2, planes += 16, source += 2 * size) {
    const next = i + 1 < n ? size : 0;
    let sign = i32x4.splat(0);
    for (let left = digits, plane = planes, at = source; left > 0; left -= 2, plane += 2 * stride, at += 4) {
      const pair = v128.load32_lane(at + next, v128.load32_zero(at), 1);
      const low = left > 1 ? i32x4.shr_s(i32x4.shl(pair, 16), 16) : pair;
      v128.store(plane, f64x2.convert_low_i32x4_s(i32x4.add(low, sign)));
      if (left == 1) break;
      const high = left > 2 ? i32x4.shr_s(pair, 16) : i32x4.shr_u(pair, 16);
      v128.store(plane + stride, f64x2.convert_low_i32x4_s(i32x4.add(high, i32x4.shr_u(low, 31))));
      sign = i32x4.shr_u(pair, 31);
    }
  }
}

/** Joins the digits that `carry` leaves, modulo 2^(8·size). */
export function narrow(target: i32, size: i32, n: i32, planes: i32, stride: i32, digits: i32): void {
  const magic = f64x2.splat(ROUNDING);
  for (let t = 0; t < digits; t += 2, planes += 2 * stride, target += 4) {
    const weight = f64x2.splat(t + 1 < digits ? 65536 : 0);
    const upper = t + 1 < digits ? planes + stride : planes;
    for (let i = 0, at = target; i < n; i += 2, at += 2 * size) {
      const high = f64x2.mul(v128.load(upper + 8 * i), weight);
      const pair = f64x2.add(f64x2.add(v128.load(planes + 8 * i), magic), high);
      v128.store32_lane(at, pair, 0);
      if (i + 1 < n) v128.store32_lane(at + size, pair, 2);
    }
  }
}

/** Adds a carry to the nearest integers of two entries, leaves their low 16 bits, and returns the rest. */
function shed(at: i32, carried: v128): v128 {
  const value = f64x2.add(f64x2.nearest(v128.load(at)), carried);
  const high = f64x2.floor(f64x2.mul(value, f64x2.splat(1.0 / 65536)));
  v128.store(at, f64x2.sub(value, f64x2.mul(high, f64x2.splat(65536))));
  return high;
}

function settle(at: i32, carried: v128): void {
  v128.store(at, f64x2.add(f64x2.nearest(v128.load(at)), carried));
}

/** Rounds the entries of `count` planes to integers, and carries upwards. All planes but the last end in [0, 2^16). */
export function carry(planes: i32, stride: i32, count: i32, n: i32): void {
  for (const end = planes + 8 * n; planes < end; planes += 64) {
    let c0 = f64x2.splat(0);
    let c1 = c0;
    let c2 = c0;
    let c3 = c0;
    let at = planes;
    for (let t = 1; t < count; t++, at += stride) {
      c0 = shed(at, c0);
      c1 = shed(at + 16, c1);
      c2 = shed(at + 32, c2);
      c3 = shed(at + 48, c3);
    }
    settle(at, c0);
    settle(at + 16, c1);
    settle(at + 32, c2);
    settle(at + 48, c3);
  }
}

/** Replaces each entry x by ⌊x + bias⌋. */
export function floorPlane(plane: i32, n: i32, bias: f64): void {
  const offset = f64x2.splat(bias);
  for (let at = plane; at < plane + 8 * n; at += 16) {
    v128.store(at, f64x2.floor(f64x2.add(v128.load(at), offset)));
  }
}

/** Adds Σ weights[i]·rows[i] over i < count to a plane. */
export function accumulate(
  plane: i32,
  n: i32,
  weights: i32,
  weightStride: i32,
  rows: i32,
  rowStride: i32,
  count: i32,
): void {
  if (count <= 0) return;
  for (const end = plane + 8 * n; plane < end; plane += 64, rows += 64) {
    let s0 = v128.load(plane);
    let s1 = v128.load(plane, 16);
    let s2 = v128.load(plane, 32);
    let s3 = v128.load(plane, 48);
    let left = count;
    let row = rows;
    let at = weights;
    do {
      const weight = v128.load64_splat(at);
      s0 = f64x2.add(s0, f64x2.mul(weight, v128.load(row)));
      s1 = f64x2.add(s1, f64x2.mul(weight, v128.load(row, 16)));
      s2 = f64x2.add(s2, f64x2.mul(weight, v128.load(row, 32)));
      s3 = f64x2.add(s3, f64x2.mul(weight, v128.load(row, 48)));
      row += rowStride;
      at += weightStride;
    } while (--left > 0);
    v128.store(plane, s0);
    v128.store(plane, s1, 16);
    v128.store(plane, s2, 32);
    v128.store(plane, s3, 48);
  }
}
