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

/** Turns two neighbouring blocks of four floats into four vectors with one block in each lane. */
function interleave(at: i32): void {
  const a = v128.load(at);
  const b = v128.load(at, 16);
  const c = v128.load(at, 32);
  const d = v128.load(at, 48);
  v128.store(at, v128.shuffle<u64>(a, c, 0, 2));
  v128.store(at, v128.shuffle<u64>(a, c, 1, 3), 16);
  v128.store(at, v128.shuffle<u64>(b, d, 0, 2), 32);
  v128.store(at, v128.shuffle<u64>(b, d, 1, 3), 48);
}

function deinterleave(at: i32): void {
  const a = v128.load(at);
  const b = v128.load(at, 16);
  const c = v128.load(at, 32);
  const d = v128.load(at, 48);
  v128.store(at, v128.shuffle<u64>(a, b, 0, 2));
  v128.store(at, v128.shuffle<u64>(c, d, 0, 2), 16);
  v128.store(at, v128.shuffle<u64>(a, b, 1, 3), 32);
  v128.store(at, v128.shuffle<u64>(c, d, 1, 3), 48);
}

/**
 * One level of radix 4 over `nodes` blocks whose quarters take `step` bytes. On the last level a quarter is
 * a single float, so two interleaved blocks go at once, each lane with its own roots.
 */
function split(plane: i32, half: i32, nodes: i32, step: i32, roots: i32): void {
  const last = step == 8;
  if (last) step = 16;
  for (let node = nodes, re = plane; node < 2 * nodes; node += last ? 2 : 1, re += 3 * step) {
    const w = rootsOf(roots, node);
    const w1r = last ? v128.load(w) : v128.load64_splat(w);
    const w1i = last ? v128.load(w, 16) : v128.load64_splat(w, 16);
    const w2r = last ? v128.load(w, 32) : v128.load64_splat(w, 32);
    const w2i = last ? v128.load(w, 48) : v128.load64_splat(w, 48);
    const w3r = last ? v128.load(w, 64) : v128.load64_splat(w, 64);
    const w3i = last ? v128.load(w, 80) : v128.load64_splat(w, 80);
    const end = re + step;
    do {
      const im = re + half;
      const a1r = v128.load(re + step);
      const a1i = v128.load(im + step);
      const b1r = real(a1r, a1i, w1r, w1i);
      const b1i = imaginary(a1r, a1i, w1r, w1i);
      const a3r = v128.load(re + 3 * step);
      const a3i = v128.load(im + 3 * step);
      const b3r = real(a3r, a3i, w3r, w3i);
      const b3i = imaginary(a3r, a3i, w3r, w3i);
      const sr = f64x2.add(b1r, b3r);
      const dr = f64x2.sub(b1r, b3r);
      const si = f64x2.add(b1i, b3i);
      const di = f64x2.sub(b1i, b3i);
      const a2r = v128.load(re + 2 * step);
      const a2i = v128.load(im + 2 * step);
      const b2r = real(a2r, a2i, w2r, w2i);
      const b2i = imaginary(a2r, a2i, w2r, w2i);
      const a0r = v128.load(re);
      const ur = f64x2.add(a0r, b2r);
      const vr = f64x2.sub(a0r, b2r);
      v128.store(re, f64x2.add(ur, sr));
      v128.store(re + step, f64x2.sub(ur, sr));
      v128.store(re + 2 * step, f64x2.sub(vr, di));
      v128.store(re + 3 * step, f64x2.add(vr, di));
      const a0i = v128.load(im);
      const ui = f64x2.add(a0i, b2i);
      const vi = f64x2.sub(a0i, b2i);
      v128.store(im, f64x2.add(ui, si));
      v128.store(im + step, f64x2.sub(ui, si));
      v128.store(im + 2 * step, f64x2.add(vi, dr));
      v128.store(im + 3 * step, f64x2.sub(vi, dr));
      re += 16;
    } while (re < end);
  }
}

/** Undoes `split`, up to a factor 4. */
function join(plane: i32, half: i32, nodes: i32, step: i32, roots: i32): void {
  const last = step == 8;
  if (last) step = 16;
  for (let node = nodes, re = plane; node < 2 * nodes; node += last ? 2 : 1, re += 3 * step) {
    const w = rootsOf(roots, node);
    const w1r = last ? v128.load(w) : v128.load64_splat(w);
    const w1i = last ? v128.load(w, 16) : v128.load64_splat(w, 16);
    const w2r = last ? v128.load(w, 32) : v128.load64_splat(w, 32);
    const w2i = last ? v128.load(w, 48) : v128.load64_splat(w, 48);
    const w3r = last ? v128.load(w, 64) : v128.load64_splat(w, 64);
    const w3i = last ? v128.load(w, 80) : v128.load64_splat(w, 80);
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
      v128.store(re, f64x2.add(ur, vr));
      const c0i = v128.load(im);
      const c1i = v128.load(im + step);
      const ui = f64x2.add(c0i, c1i);
      const si = f64x2.sub(c0i, c1i);
      const c2i = v128.load(im + 2 * step);
      const c3i = v128.load(im + 3 * step);
      const vi = f64x2.add(c2i, c3i);
      const dr = f64x2.sub(c2i, c3i);
      const b2i = f64x2.sub(ui, vi);
      v128.store(im, f64x2.add(ui, vi));
      v128.store(re + 2 * step, realConjugate(b2r, b2i, w2r, w2i));
      v128.store(im + 2 * step, imaginaryConjugate(b2r, b2i, w2r, w2i));
      const b1r = f64x2.add(sr, dr);
      const b1i = f64x2.add(si, di);
      v128.store(re + step, realConjugate(b1r, b1i, w1r, w1i));
      v128.store(im + step, imaginaryConjugate(b1r, b1i, w1r, w1i));
      const b3r = f64x2.sub(sr, dr);
      const b3i = f64x2.sub(si, di);
      v128.store(re + 3 * step, realConjugate(b3r, b3i, w3r, w3i));
      v128.store(im + 3 * step, imaginaryConjugate(b3r, b3i, w3r, w3i));
      re += 16;
    } while (re < end);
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
  for (; nodes < m >> 2; nodes *= 4) split(plane, half, nodes, (2 * m) >> ctz(nodes), roots);
  for (let at = plane; at < plane + 2 * half; at += 64) interleave(at);
  split(plane, half, nodes, 8, roots);
}

export function inverse(plane: i32, m: i32, roots: i32): void {
  const half = 8 * m;
  join(plane, half, m >> 2, 8, roots);
  for (let at = plane; at < plane + 2 * half; at += 64) deinterleave(at);
  for (let nodes = m >> 4; nodes > 0; nodes >>= 2) join(plane, half, nodes, (2 * m) >> ctz(nodes), roots);
  if (ctz(m) & 1) joinTwo(plane, half);
}

/** Sets a plane to Σ a[j]·b[−j] / m over j < count, value by value. The planes are `stride` bytes apart. */
export function multiplySpectra(plane: i32, m: i32, a: i32, b: i32, stride: i32, count: i32): void {
  const half = 8 * m;
  const scale = f64x2.splat(1.0 / m);
  for (let i = 0; i < half; i += 32) {
    let r0 = f64x2.splat(0);
    let i0 = r0;
    let r1 = r0;
    let i1 = r0;
    for (let j = 0, u = a + i, v = b + i; j < count; j++, u += stride, v -= stride) {
      let ur = v128.load(u);
      let ui = v128.load(u + half);
      let vr = v128.load(v);
      let vi = v128.load(v + half);
      r0 = f64x2.add(r0, real(ur, ui, vr, vi));
      i0 = f64x2.add(i0, imaginary(ur, ui, vr, vi));
      ur = v128.load(u, 16);
      ui = v128.load(u + half, 16);
      vr = v128.load(v, 16);
      vi = v128.load(v + half, 16);
      r1 = f64x2.add(r1, real(ur, ui, vr, vi));
      i1 = f64x2.add(i1, imaginary(ur, ui, vr, vi));
    }
    v128.store(plane + i, f64x2.mul(r0, scale));
    v128.store(plane + i, f64x2.mul(r1, scale), 16);
    v128.store(plane + i + half, f64x2.mul(i0, scale));
    v128.store(plane + i + half, f64x2.mul(i1, scale), 16);
  }
}
