/** What the loops on residues share, above all those modulo p < 2^16. */

/** The representatives between −p/2 and p/2, as signed words. */
export function centre(words: v128, p: v128): v128 {
  return i16x8.sub(words, v128.andnot(p, i16x8.le_u(words, i16x8.shr_u(p, 1))));
}

/** Adding 1.5·2^52 rounds a float below 2^51, and leaves the integer in its low bits. */
export const ROUNDING: f64 = 6755399441055744;

/** For four floats below 2^22. Adding 1.5·2^23 leaves the nearest integer to each in its low bits. */
export function nearestInts(floats: v128): v128 {
  const magic = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(floats, magic), magic);
}

/** x − q·p in (−p, p), for |x| < 2^20·p. The float quotient is then off by less than 3/16. */
export function shrink(x: v128, p: v128, reciprocal: v128): v128 {
  return i32x4.sub(x, i32x4.mul(nearestInts(f32x4.mul(f32x4.convert_i32x4_s(x), reciprocal)), p));
}

/** Eight residues, from eight integers in (−p, p). */
export function residues(low: v128, high: v128, p: v128): v128 {
  return i16x8.narrow_i32x4_u(i32x4.min_u(low, i32x4.add(low, p)), i32x4.min_u(high, i32x4.add(high, p)));
}

export function interleaveLow(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

export function interleaveHigh(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

/** Rows that are summed between two reductions. */
export const ROWS = 128;
/** Below this, ROWS products of a centred scalar and a residue sum to less than 128·2^11·2^12 = 2^30. */
export const NARROW_PRIME = 4096;

/** Eight centred scalars from the i-th on, and zeros past `count`. */
export function scalarsAt(scalars: i32, i: i32, count: i32, p: i32): v128 {
  const present = i16x8.gt_s(i16x8.splat(<i16>min(count - i, 8)), i16x8(0, 1, 2, 3, 4, 5, 6, 7));
  return v128.and(centre(v128.load(scalars + 2 * i), i16x8.splat(<i16>p)), present);
}
