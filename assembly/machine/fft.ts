/**
 * The transform of ℝ[x]/(x^2m + 1) ≅ ℂ[x]/(x^m − i), in place on a plane of 2m floats: its halves are the real
 * and imaginary parts. A float takes `width` bytes, 4 or 8, and a plane at least 128. poly/roots.ts describes the
 * tree of factors and the table of its roots. The values come in an order that only `inverse` knows, and `inverse`
 * leaves a factor m.
 */
import { imaginary, imaginaryConjugate, real, realConjugate } from "./complex";

/** The least `width`. */
export const LEAST_WIDTH: i32 = 4;

function lanes<Float>(): i32 {
  return 16 / <i32>sizeof<Float>();
}

function rootsOf<Float>(roots: i32, node: i32): i32 {
  return roots + 96 * (node >> ctz(lanes<Float>())) + <i32>sizeof<Float>() * (node & (lanes<Float>() - 1));
}

/** Enters a node in the table for floats of 4 bytes, from that for floats of 8. */
export function roundRoots(target: i32, roots: i32, node: i32): void {
  for (let at = 0; at < 96; at += 16)
    store<f32>(rootsOf<f32>(target, node) + at, <f32>load<f64>(rootsOf<f64>(roots, node) + at));
}

/** Whether a level is the last, on which a quarter of a block is a single float and not whole vectors. */
function isLast<Quarter>(): bool {
  return !isVector<Quarter>();
}

/** One of the six parts of a node's roots. On the last level the other lanes have those of the next nodes. */
function root<Float, Quarter>(at: i32): v128 {
  return isLast<Quarter>() ? v128.load(at) : v128.load_splat<Float>(at);
}

// The helpers below are too long for the build to inline, until their k is known: hence `inline.always`.

/** Lane k of each of four vectors of four. */
function column(a: v128, b: v128, c: v128, d: v128, k: i32): v128 {
  const first = k & 2 ? v128.shuffle<u32>(a, b, 2, 6, 3, 7) : v128.shuffle<u32>(a, b, 0, 4, 1, 5);
  const second = k & 2 ? v128.shuffle<u32>(c, d, 2, 6, 3, 7) : v128.shuffle<u32>(c, d, 0, 4, 1, 5);
  return halves(first, second, k & 1);
}

/** The lower halves of two vectors, or the upper ones. */
function halves(a: v128, b: v128, upper: i32): v128 {
  return upper ? v128.shuffle<u64>(a, b, 1, 3) : v128.shuffle<u64>(a, b, 0, 2);
}

/** From quarter k of a block. On the last level the other lanes are from the next blocks. */
function quarter<Float, Quarter>(block: i32, step: i32, k: i32): v128 {
  if (!isLast<Quarter>()) return v128.load(block + k * step);
  if (sizeof<Float>() == 8)
    return halves(v128.load(block + 8 * (k & 2)), v128.load(block + 8 * (k & 2), 32), k & 1);
  return inline.always(
    column(v128.load(block), v128.load(block, 16), v128.load(block, 32), v128.load(block, 48), k),
  );
}

/** Stores four quarters where `quarter` finds them. */
function storeQuarters<Float, Quarter>(block: i32, step: i32, a: v128, b: v128, c: v128, d: v128): void {
  if (!isLast<Quarter>()) {
    storeRows(block, step, a, b, c, d);
  } else if (sizeof<Float>() == 8) {
    storeRows(block, 16, halves(a, b, 0), halves(c, d, 0), halves(a, b, 1), halves(c, d, 1));
  } else {
    storeRows(
      block,
      16,
      inline.always(column(a, b, c, d, 0)),
      inline.always(column(a, b, c, d, 1)),
      inline.always(column(a, b, c, d, 2)),
      inline.always(column(a, b, c, d, 3)),
    );
  }
}

function storeRows(at: i32, step: i32, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(at, a);
  v128.store(at + step, b);
  v128.store(at + 2 * step, c);
  v128.store(at + 3 * step, d);
}

/**
 * One level of radix 4 over `nodes` blocks whose quarters take `step` bytes. The last level takes a block in
 * each lane, and leaves them interleaved.
 */
function split<Float, Quarter>(plane: i32, half: i32, nodes: i32, step: i32, roots: i32): void {
  if (isLast<Quarter>()) step = 16;
  for (
    let node = nodes, re = plane;
    node < 2 * nodes;
    node += isLast<Quarter>() ? lanes<Float>() : 1, re += 3 * step
  ) {
    const w = rootsOf<Float>(roots, node);
    const w1r = root<Float, Quarter>(w);
    const w1i = root<Float, Quarter>(w + 16);
    const w2r = root<Float, Quarter>(w + 32);
    const w2i = root<Float, Quarter>(w + 48);
    const w3r = root<Float, Quarter>(w + 64);
    const w3i = root<Float, Quarter>(w + 80);
    const end = re + step;
    do {
      const im = re + half;
      const a1r = inline.always(quarter<Float, Quarter>(re, step, 1));
      const a1i = inline.always(quarter<Float, Quarter>(im, step, 1));
      const b1r = real<Float>(a1r, a1i, w1r, w1i);
      const b1i = imaginary<Float>(a1r, a1i, w1r, w1i);
      const a3r = inline.always(quarter<Float, Quarter>(re, step, 3));
      const a3i = inline.always(quarter<Float, Quarter>(im, step, 3));
      const b3r = real<Float>(a3r, a3i, w3r, w3i);
      const b3i = imaginary<Float>(a3r, a3i, w3r, w3i);
      const sr = v128.add<Float>(b1r, b3r);
      const dr = v128.sub<Float>(b1r, b3r);
      const si = v128.add<Float>(b1i, b3i);
      const di = v128.sub<Float>(b1i, b3i);
      const a2r = inline.always(quarter<Float, Quarter>(re, step, 2));
      const a2i = inline.always(quarter<Float, Quarter>(im, step, 2));
      const b2r = real<Float>(a2r, a2i, w2r, w2i);
      const b2i = imaginary<Float>(a2r, a2i, w2r, w2i);
      const a0r = inline.always(quarter<Float, Quarter>(re, step, 0));
      const ur = v128.add<Float>(a0r, b2r);
      const vr = v128.sub<Float>(a0r, b2r);
      v128.store(re, v128.add<Float>(ur, sr));
      v128.store(re + step, v128.sub<Float>(ur, sr));
      v128.store(re + 2 * step, v128.sub<Float>(vr, di));
      v128.store(re + 3 * step, v128.add<Float>(vr, di));
      const a0i = inline.always(quarter<Float, Quarter>(im, step, 0));
      const ui = v128.add<Float>(a0i, b2i);
      const vi = v128.sub<Float>(a0i, b2i);
      v128.store(im, v128.add<Float>(ui, si));
      v128.store(im + step, v128.sub<Float>(ui, si));
      v128.store(im + 2 * step, v128.add<Float>(vi, dr));
      v128.store(im + 3 * step, v128.sub<Float>(vi, dr));
      re += 16;
    } while (!isLast<Quarter>() && re < end);
  }
}

/** Undoes `split`, up to a factor 4. */
function join<Float, Quarter>(plane: i32, half: i32, nodes: i32, step: i32, roots: i32): void {
  if (isLast<Quarter>()) step = 16;
  for (
    let node = nodes, re = plane;
    node < 2 * nodes;
    node += isLast<Quarter>() ? lanes<Float>() : 1, re += 3 * step
  ) {
    const w = rootsOf<Float>(roots, node);
    const w1r = root<Float, Quarter>(w);
    const w1i = root<Float, Quarter>(w + 16);
    const w2r = root<Float, Quarter>(w + 32);
    const w2i = root<Float, Quarter>(w + 48);
    const w3r = root<Float, Quarter>(w + 64);
    const w3i = root<Float, Quarter>(w + 80);
    const end = re + step;
    do {
      const im = re + half;
      const c0r = v128.load(re);
      const c1r = v128.load(re + step);
      const ur = v128.add<Float>(c0r, c1r);
      const sr = v128.sub<Float>(c0r, c1r);
      const c2r = v128.load(re + 2 * step);
      const c3r = v128.load(re + 3 * step);
      const vr = v128.add<Float>(c2r, c3r);
      const di = v128.sub<Float>(c3r, c2r);
      const b2r = v128.sub<Float>(ur, vr);
      const b0r = v128.add<Float>(ur, vr);
      const c0i = v128.load(im);
      const c1i = v128.load(im + step);
      const ui = v128.add<Float>(c0i, c1i);
      const si = v128.sub<Float>(c0i, c1i);
      const c2i = v128.load(im + 2 * step);
      const c3i = v128.load(im + 3 * step);
      const vi = v128.add<Float>(c2i, c3i);
      const dr = v128.sub<Float>(c2i, c3i);
      const b1r = v128.add<Float>(sr, dr);
      const b1i = v128.add<Float>(si, di);
      const b2i = v128.sub<Float>(ui, vi);
      const b3r = v128.sub<Float>(sr, dr);
      const b3i = v128.sub<Float>(si, di);
      inline.always(
        storeQuarters<Float, Quarter>(
          re,
          step,
          b0r,
          realConjugate<Float>(b1r, b1i, w1r, w1i),
          realConjugate<Float>(b2r, b2i, w2r, w2i),
          realConjugate<Float>(b3r, b3i, w3r, w3i),
        ),
      );
      inline.always(
        storeQuarters<Float, Quarter>(
          im,
          step,
          v128.add<Float>(ui, vi),
          imaginaryConjugate<Float>(b1r, b1i, w1r, w1i),
          imaginaryConjugate<Float>(b2r, b2i, w2r, w2i),
          imaginaryConjugate<Float>(b3r, b3i, w3r, w3i),
        ),
      );
      re += 16;
    } while (!isLast<Quarter>() && re < end);
  }
}

/** The level of radix 2 at the top, where m is no power of 4. Its root is (1 + i)/√2. */
function splitInTwo<Float>(plane: i32, half: i32): void {
  const scale = v128.splat<Float>(<Float>Math.SQRT1_2);
  const step = half >> 1;
  for (let re = plane, im = plane + half; re < plane + step; re += 16, im += 16) {
    const br = v128.mul<Float>(v128.sub<Float>(v128.load(re + step), v128.load(im + step)), scale);
    const bi = v128.mul<Float>(v128.add<Float>(v128.load(re + step), v128.load(im + step)), scale);
    const ar = v128.load(re);
    const ai = v128.load(im);
    v128.store(re, v128.add<Float>(ar, br));
    v128.store(im, v128.add<Float>(ai, bi));
    v128.store(re + step, v128.sub<Float>(ar, br));
    v128.store(im + step, v128.sub<Float>(ai, bi));
  }
}

function joinTwo<Float>(plane: i32, half: i32): void {
  const scale = v128.splat<Float>(<Float>Math.SQRT1_2);
  const step = half >> 1;
  for (let re = plane, im = plane + half; re < plane + step; re += 16, im += 16) {
    const ar = v128.load(re);
    const ai = v128.load(im);
    const br = v128.load(re + step);
    const bi = v128.load(im + step);
    const dr = v128.sub<Float>(ar, br);
    const di = v128.sub<Float>(ai, bi);
    v128.store(re, v128.add<Float>(ar, br));
    v128.store(im, v128.add<Float>(ai, bi));
    v128.store(re + step, v128.mul<Float>(v128.add<Float>(dr, di), scale));
    v128.store(im + step, v128.mul<Float>(v128.sub<Float>(di, dr), scale));
  }
}

function splitAll<Float>(plane: i32, m: i32, roots: i32): void {
  const half = <i32>sizeof<Float>() * m;
  let nodes = 1 + (ctz(m) & 1);
  if (nodes == 2) splitInTwo<Float>(plane, half);
  for (; nodes < m >> 2; nodes *= 4) split<Float, v128>(plane, half, nodes, half >> (ctz(nodes) + 2), roots);
  split<Float, Float>(plane, half, nodes, 16, roots);
}

function joinAll<Float>(plane: i32, m: i32, roots: i32): void {
  const half = <i32>sizeof<Float>() * m;
  join<Float, Float>(plane, half, m >> 2, 16, roots);
  for (let nodes = m >> 4; nodes > 0; nodes >>= 2)
    join<Float, v128>(plane, half, nodes, half >> (ctz(nodes) + 2), roots);
  if (ctz(m) & 1) joinTwo<Float>(plane, half);
}

export function forward(plane: i32, m: i32, roots: i32, width: i32): void {
  if (width == 4) splitAll<f32>(plane, m, roots);
  else splitAll<f64>(plane, m, roots);
}

export function inverse(plane: i32, m: i32, roots: i32, width: i32): void {
  if (width == 4) joinAll<f32>(plane, m, roots);
  else joinAll<f64>(plane, m, roots);
}
