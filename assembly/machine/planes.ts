/**
 * Vectors of n large integers as planes of floats, `stride` bytes apart: plane t holds the digit of weight
 * 2^(16t) of each. SIMD then runs across the integers, and no carry passes between lanes.
 */

/** Splits n integers of `size` bytes each into `digits` planes. */
export function widen(planes: i32, stride: i32, digits: i32, source: i32, size: i32, n: i32): void {
  const mask = i32x4.splat(0xffff);
  for (let t = 0; t < digits; t += 2, planes += 2 * stride, source += 4) {
    const hasHigh = t + 1 < digits;
    for (let i = 0, at = source; i < n; i += 2, at += 2 * size) {
      const pair = v128.load32_lane(select(at + size, at, i + 1 < n), v128.load32_zero(at), 1);
      v128.store(planes + 8 * i, f64x2.convert_low_i32x4_s(v128.and(pair, mask)));
      if (hasHigh) v128.store(planes + stride + 8 * i, f64x2.convert_low_i32x4_s(i32x4.shr_u(pair, 16)));
    }
  }
}

/** The inverse of `widen`, modulo 2^(8·size). Only the top digit may be negative. */
export function narrow(target: i32, size: i32, n: i32, planes: i32, stride: i32, digits: i32): void {
  const magic = f64x2.splat(6755399441055744);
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

/**
 * Rounds the entries of `count` planes to integers, and carries upwards. All planes but the last end in
 * [0, 2^16) for bias 0, and in [−2^15, 2^15) for bias 1/2.
 */
export function carry(planes: i32, stride: i32, count: i32, n: i32, bias: f64): void {
  const base = f64x2.splat(65536);
  const shift = f64x2.splat(1.0 / 65536);
  const offset = f64x2.splat(bias);
  for (let t = 1; t < count; t++, planes += stride) {
    for (let at = planes; at < planes + 8 * n; at += 16) {
      const value = f64x2.nearest(v128.load(at));
      const high = f64x2.floor(f64x2.add(f64x2.mul(value, shift), offset));
      v128.store(at, f64x2.sub(value, f64x2.mul(high, base)));
      v128.store(at + stride, f64x2.add(f64x2.nearest(v128.load(at + stride)), high));
    }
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
  for (const end = plane + 8 * n; plane < end; plane += 64, rows += 64) {
    let s0 = v128.load(plane);
    let s1 = v128.load(plane, 16);
    let s2 = v128.load(plane, 32);
    let s3 = v128.load(plane, 48);
    for (let i = 0, row = rows, at = weights; i < count; i++, row += rowStride, at += weightStride) {
      const weight = v128.load64_splat(at);
      s0 = f64x2.add(s0, f64x2.mul(weight, v128.load(row)));
      s1 = f64x2.add(s1, f64x2.mul(weight, v128.load(row, 16)));
      s2 = f64x2.add(s2, f64x2.mul(weight, v128.load(row, 32)));
      s3 = f64x2.add(s3, f64x2.mul(weight, v128.load(row, 48)));
    }
    v128.store(plane, s0);
    v128.store(plane, s1, 16);
    v128.store(plane, s2, 32);
    v128.store(plane, s3, 48);
  }
}
