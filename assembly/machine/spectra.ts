/** Products of transformed planes. */
import { imaginary, real } from "./complex";

/**
 * Writes factor·Σ a[k]·b[−k] over k < count, on so many bytes of values. If `twice` is 1, the terms are the
 * same from either end: half of them are summed, with half of the middle one, and the factor must make up for that.
 */
function sumProducts<Float>(
  plane: i32,
  bytes: i32,
  half: i32,
  a: i32,
  b: i32,
  stride: i32,
  count: i32,
  twice: i32,
  factor: f64,
): void {
  const scale = v128.splat<Float>(<Float>factor);
  const reach = ((count - 1) >> twice) * stride;
  for (const end = plane + bytes; plane < end; plane += 32, a += 32, b += 32) {
    let u = a + reach;
    let v = b - reach;
    let ur = v128.load(u);
    let ui = v128.load(u + half);
    let vr = v128.load(v);
    let vi = v128.load(v + half);
    let r0 = real<Float>(ur, ui, vr, vi);
    let i0 = imaginary<Float>(ur, ui, vr, vi);
    ur = v128.load(u, 16);
    ui = v128.load(u + half, 16);
    vr = v128.load(v, 16);
    vi = v128.load(v + half, 16);
    let r1 = real<Float>(ur, ui, vr, vi);
    let i1 = imaginary<Float>(ur, ui, vr, vi);
    if (count & twice) {
      const share = v128.splat<Float>(0.5);
      r0 = v128.mul<Float>(r0, share);
      i0 = v128.mul<Float>(i0, share);
      r1 = v128.mul<Float>(r1, share);
      i1 = v128.mul<Float>(i1, share);
    }
    while (u != a) {
      u -= stride;
      v += stride;
      ur = v128.load(u);
      ui = v128.load(u + half);
      vr = v128.load(v);
      vi = v128.load(v + half);
      r0 = v128.add<Float>(r0, real<Float>(ur, ui, vr, vi));
      i0 = v128.add<Float>(i0, imaginary<Float>(ur, ui, vr, vi));
      ur = v128.load(u, 16);
      ui = v128.load(u + half, 16);
      vr = v128.load(v, 16);
      vi = v128.load(v + half, 16);
      r1 = v128.add<Float>(r1, real<Float>(ur, ui, vr, vi));
      i1 = v128.add<Float>(i1, imaginary<Float>(ur, ui, vr, vi));
    }
    v128.store(plane, v128.mul<Float>(r0, scale));
    v128.store(plane, v128.mul<Float>(r1, scale), 16);
    v128.store(plane + half, v128.mul<Float>(i0, scale));
    v128.store(plane + half, v128.mul<Float>(i1, scale), 16);
  }
}

/**
 * Multiplies two polynomials of `digits` coefficients in the planes, value by value, and divides by m. Each
 * coefficient is `terms` planes, `stride` bytes apart, of which those of a meet those of b in reverse order.
 */
export function multiplySpectra(
  sums: i32,
  m: i32,
  a: i32,
  b: i32,
  stride: i32,
  digits: i32,
  terms: i32,
  width: i32,
): void {
  const half = width * m;
  const twice = <i32>(a == b);
  const factor = (1.0 + twice) / m;
  // Where planes are used again, a few values at a time, so that they all stay in the cache.
  const bytes = digits > 1 ? min(half, 256) : half;
  for (let i = 0; i < half; i += bytes) {
    for (let t = 0; t < 2 * digits - 1; t++) {
      const first = max(t - digits + 1, 0);
      const count = (min(t, digits - 1) - first + 1) * terms;
      const u = a + i + first * terms * stride;
      const v = b + i + ((t - first + 1) * terms - 1) * stride;
      const plane = sums + i + t * stride;
      if (width == 4) sumProducts<f32>(plane, bytes, half, u, v, stride, count, twice, factor);
      else sumProducts<f64>(plane, bytes, half, u, v, stride, count, twice, factor);
    }
  }
}
