/**
 * The transform of ℝ[x]/(x^2m + 1) ≅ ℂ[x]/(x^m − i), in place on a plane of 2m ≥ 16 floats: its halves are
 * the real and imaginary parts. poly/roots.ts describes the tree of factors and the table of its roots.
 * The values come in an order that only `inverse` knows, and `inverse` leaves a factor m.
 */

function real(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.sub(f64x2.mul(ar, br), f64x2.mul(ai, bi));
}

function imaginary(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.add(f64x2.mul(ar, bi), f64x2.mul(ai, br));
}

/** The real part of a·b̄. */
function realConjugate(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.add(f64x2.mul(ar, br), f64x2.mul(ai, bi));
}

function imaginaryConjugate(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.sub(f64x2.mul(ai, br), f64x2.mul(ar, bi));
}

function rootsOf(roots: i32, node: i32): i32 {
  return roots + 96 * (node >> 1) + 8 * (node & 1);
}

/** Whether a level whose quarters are read as `Unit` is the last: a quarter is then a single float. */
function isLast<Unit>(): bool {
  return sizeof<Unit>() == 8;
}

/** One of the six parts of a node's roots. On the last level the other lane has that of the next node. */
function root<Unit>(at: i32): v128 {
  return isLast<Unit>() ? v128.load(at) : v128.load64_splat(at);
}

/** From quarter k of a block. On the last level the other lane is from the next block. */
function quarter<Unit>(block: i32, step: i32, k: i32): v128 {
  if (!isLast<Unit>()) return v128.load(block + k * step);
  const own = v128.load(block + 8 * (k & 2));
  const next = v128.load(block + 8 * (k & 2), 32);
  return k & 1 ? v128.shuffle<u64>(own, next, 1, 3) : v128.shuffle<u64>(own, next, 0, 2);
}

/** Stores to quarters k and k + 1, for an even k, where `quarter` finds them. */
function storeQuarters<Unit>(block: i32, step: i32, k: i32, a: v128, b: v128): void {
  if (isLast<Unit>()) {
    v128.store(block + 8 * k, v128.shuffle<u64>(a, b, 0, 2));
    v128.store(block + 8 * k, v128.shuffle<u64>(a, b, 1, 3), 32);
  } else {
    v128.store(block + k * step, a);
    v128.store(block + (k + 1) * step, b);
  }
}

/**
 * One level of radix 4 over `nodes` blocks whose quarters take `step` bytes. The last level takes two
 * blocks at once, one in each lane, and leaves them interleaved.
 */
function split<Unit>(plane: i32, half: i32, nodes: i32, step: i32, roots: i32): void {
  if (isLast<Unit>()) step = 16;
  for (let node = nodes, re = plane; node < 2 * nodes; node += isLast<Unit>() ? 2 : 1, re += 3 * step) {
    const w = rootsOf(roots, node);
    const w1r = root<Unit>(w);
    const w1i = root<Unit>(w + 16);
    const w2r = root<Unit>(w + 32);
    const w2i = root<Unit>(w + 48);
    const w3r = root<Unit>(w + 64);
    const w3i = root<Unit>(w + 80);
    const end = re + step;
    do {
      const im = re + half;
      const a1r = quarter<Unit>(re, step, 1);
      const a1i = quarter<Unit>(im, step, 1);
      const b1r = real(a1r, a1i, w1r, w1i);
      const b1i = imaginary(a1r, a1i, w1r, w1i);
      const a3r = quarter<Unit>(re, step, 3);
      const a3i = quarter<Unit>(im, step, 3);
      const b3r = real(a3r, a3i, w3r, w3i);
      const b3i = imaginary(a3r, a3i, w3r, w3i);
      const sr = f64x2.add(b1r, b3r);
      const dr = f64x2.sub(b1r, b3r);
      const si = f64x2.add(b1i, b3i);
      const di = f64x2.sub(b1i, b3i);
      const a2r = quarter<Unit>(re, step, 2);
      const a2i = quarter<Unit>(im, step, 2);
      const b2r = real(a2r, a2i, w2r, w2i);
      const b2i = imaginary(a2r, a2i, w2r, w2i);
      const a0r = quarter<Unit>(re, step, 0);
      const ur = f64x2.add(a0r, b2r);
      const vr = f64x2.sub(a0r, b2r);
      v128.store(re, f64x2.add(ur, sr));
      v128.store(re + step, f64x2.sub(ur, sr));
      v128.store(re + 2 * step, f64x2.sub(vr, di));
      v128.store(re + 3 * step, f64x2.add(vr, di));
      const a0i = quarter<Unit>(im, step, 0);
      const ui = f64x2.add(a0i, b2i);
      const vi = f64x2.sub(a0i, b2i);
      v128.store(im, f64x2.add(ui, si));
      v128.store(im + step, f64x2.sub(ui, si));
      v128.store(im + 2 * step, f64x2.add(vi, dr));
      v128.store(im + 3 * step, f64x2.sub(vi, dr));
      re += 16;
    } while (!isLast<Unit>() && re < end);
  }
}

/** Undoes `split`, up to a factor 4. */
function join<Unit>(plane: i32, half: i32, nodes: i32, step: i32, roots: i32): void {
  if (isLast<Unit>()) step = 16;
  for (let node = nodes, re = plane; node < 2 * nodes; node += isLast<Unit>() ? 2 : 1, re += 3 * step) {
    const w = rootsOf(roots, node);
    const w1r = root<Unit>(w);
    const w1i = root<Unit>(w + 16);
    const w2r = root<Unit>(w + 32);
    const w2i = root<Unit>(w + 48);
    const w3r = root<Unit>(w + 64);
    const w3i = root<Unit>(w + 80);
    const end = re + step;
    do {
      const im = re + half;
      const c0r = v128.load(re);
      const c1r = v128.load(re + step);
      const ur = f64x2.add(c0r, c1r);
      const sr = f64x2.sub(c0r, c1r);
      const c2r = v128.load(re + 2 * step);
      const c3r = v128.load(re + 3 * step);
      const vr = f64x2.add(c2r, c3r);
      const di = f64x2.sub(c3r, c2r);
      const b2r = f64x2.sub(ur, vr);
      const b0r = f64x2.add(ur, vr);
      const c0i = v128.load(im);
      const c1i = v128.load(im + step);
      const ui = f64x2.add(c0i, c1i);
      const si = f64x2.sub(c0i, c1i);
      const c2i = v128.load(im + 2 * step);
      const c3i = v128.load(im + 3 * step);
      const vi = f64x2.add(c2i, c3i);
      const dr = f64x2.sub(c2i, c3i);
      const b1r = f64x2.add(sr, dr);
      const b1i = f64x2.add(si, di);
      storeQuarters<Unit>(re, step, 0, b0r, realConjugate(b1r, b1i, w1r, w1i));
      storeQuarters<Unit>(im, step, 0, f64x2.add(ui, vi), imaginaryConjugate(b1r, b1i, w1r, w1i));
      const b2i = f64x2.sub(ui, vi);
      const b3r = f64x2.sub(sr, dr);
      const b3i = f64x2.sub(si, di);
      storeQuarters<Unit>(re, step, 2, realConjugate(b2r, b2i, w2r, w2i), realConjugate(b3r, b3i, w3r, w3i));
      storeQuarters<Unit>(
        im,
        step,
        2,
        imaginaryConjugate(b2r, b2i, w2r, w2i),
        imaginaryConjugate(b3r, b3i, w3r, w3i),
      );
      re += 16;
    } while (!isLast<Unit>() && re < end);
  }
}

/** The level of radix 2 at the top, where m is no power of 4. Its root is (1 + i)/√2. */
function splitInTwo(plane: i32, half: i32): void {
  const scale = f64x2.splat(Math.SQRT1_2);
  const step = half >> 1;
  for (let re = plane, im = plane + half; re < plane + step; re += 16, im += 16) {
    const br = f64x2.mul(f64x2.sub(v128.load(re + step), v128.load(im + step)), scale);
    const bi = f64x2.mul(f64x2.add(v128.load(re + step), v128.load(im + step)), scale);
    const ar = v128.load(re);
    const ai = v128.load(im);
    v128.store(re, f64x2.add(ar, br));
    v128.store(im, f64x2.add(ai, bi));
    v128.store(re + step, f64x2.sub(ar, br));
    v128.store(im + step, f64x2.sub(ai, bi));
  }
}

function joinTwo(plane: i32, half: i32): void {
  const scale = f64x2.splat(Math.SQRT1_2);
  const step = half >> 1;
  for (let re = plane, im = plane + half; re < plane + step; re += 16, im += 16) {
    const ar = v128.load(re);
    const ai = v128.load(im);
    const br = v128.load(re + step);
    const bi = v128.load(im + step);
    const dr = f64x2.sub(ar, br);
    const di = f64x2.sub(ai, bi);
    v128.store(re, f64x2.add(ar, br));
    v128.store(im, f64x2.add(ai, bi));
    v128.store(re + step, f64x2.mul(f64x2.add(dr, di), scale));
    v128.store(im + step, f64x2.mul(f64x2.sub(di, dr), scale));
  }
}

export function forward(plane: i32, m: i32, roots: i32): void {
  const half = 8 * m;
  let nodes = 1 + (ctz(m) & 1);
  if (nodes == 2) splitInTwo(plane, half);
  for (; nodes < m >> 2; nodes *= 4) split<v128>(plane, half, nodes, (2 * m) >> ctz(nodes), roots);
  split<f64>(plane, half, nodes, 8, roots);
}

export function inverse(plane: i32, m: i32, roots: i32): void {
  const half = 8 * m;
  join<f64>(plane, half, m >> 2, 8, roots);
  for (let nodes = m >> 4; nodes > 0; nodes >>= 2)
    join<v128>(plane, half, nodes, (2 * m) >> ctz(nodes), roots);
  if (ctz(m) & 1) joinTwo(plane, half);
}

/**
 * Writes factor·Σ a[k]·b[−k] over k < count, on so many bytes of values. If `isHalved`, the last term counts half.
 */
function sumProducts(
  plane: i32,
  bytes: i32,
  half: i32,
  a: i32,
  b: i32,
  stride: i32,
  count: i32,
  isHalved: bool,
  factor: f64,
): void {
  const scale = f64x2.splat(factor);
  const reach = (count - 1) * stride;
  for (const end = plane + bytes; plane < end; plane += 32, a += 32, b += 32) {
    let u = a + reach;
    let v = b - reach;
    let ur = v128.load(u);
    let ui = v128.load(u + half);
    let vr = v128.load(v);
    let vi = v128.load(v + half);
    let r0 = real(ur, ui, vr, vi);
    let i0 = imaginary(ur, ui, vr, vi);
    ur = v128.load(u, 16);
    ui = v128.load(u + half, 16);
    vr = v128.load(v, 16);
    vi = v128.load(v + half, 16);
    let r1 = real(ur, ui, vr, vi);
    let i1 = imaginary(ur, ui, vr, vi);
    if (isHalved) {
      const share = f64x2.splat(0.5);
      r0 = f64x2.mul(r0, share);
      i0 = f64x2.mul(i0, share);
      r1 = f64x2.mul(r1, share);
      i1 = f64x2.mul(i1, share);
    }
    while (u != a) {
      u -= stride;
      v += stride;
      ur = v128.load(u);
      ui = v128.load(u + half);
      vr = v128.load(v);
      vi = v128.load(v + half);
      r0 = f64x2.add(r0, real(ur, ui, vr, vi));
      i0 = f64x2.add(i0, imaginary(ur, ui, vr, vi));
      ur = v128.load(u, 16);
      ui = v128.load(u + half, 16);
      vr = v128.load(v, 16);
      vi = v128.load(v + half, 16);
      r1 = f64x2.add(r1, real(ur, ui, vr, vi));
      i1 = f64x2.add(i1, imaginary(ur, ui, vr, vi));
    }
    v128.store(plane, f64x2.mul(r0, scale));
    v128.store(plane, f64x2.mul(r1, scale), 16);
    v128.store(plane + half, f64x2.mul(i0, scale));
    v128.store(plane + half, f64x2.mul(i1, scale), 16);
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
): void {
  const half = 8 * m;
  // A square has each product twice, but for the middle one.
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
      const isHalved = (count & twice) != 0;
      sumProducts(
        sums + i + t * stride,
        bytes,
        half,
        u,
        v,
        stride,
        (count + twice) >> twice,
        isHalved,
        factor,
      );
    }
  }
}
