/**
 * The transform of ℂ[x]/(x^m − i), on the same table of roots and with the same roundings as in WebAssembly.
 * Without lanes to fill, the last level needs no interleaving, so the values come in another order.
 */
import { views } from "./memory";

/** Narrower floats would be no quicker here, so every `width` is 8, and there is no second table of roots. */
export const LEAST_WIDTH: number = 8;

export function roundRoots(_target: number, _roots: number, _node: number): void {}

/** The index of the first of a node's six floats, which stand two apart. */
function rootsOf(roots: number, node: number): number {
  return (roots >> 3) + 12 * (node >> 1) + (node & 1);
}

/** One level of radix 4 over `nodes` blocks whose quarters take `step` floats. */
function split(plane: number, m: number, nodes: number, step: number, roots: number): void {
  const { floats } = views;
  for (let node = nodes, k0 = plane >> 3; node < 2 * nodes; node++, k0 += 3 * step) {
    const w = rootsOf(roots, node);
    const w1r = floats[w];
    const w1i = floats[w + 2];
    const w2r = floats[w + 4];
    const w2i = floats[w + 6];
    const w3r = floats[w + 8];
    const w3i = floats[w + 10];
    for (const end = k0 + step; k0 < end; k0++) {
      const k1 = k0 + step;
      const k2 = k1 + step;
      const k3 = k2 + step;
      const a1r = floats[k1];
      const a1i = floats[k1 + m];
      const b1r = a1r * w1r - a1i * w1i;
      const b1i = a1r * w1i + a1i * w1r;
      const a3r = floats[k3];
      const a3i = floats[k3 + m];
      const b3r = a3r * w3r - a3i * w3i;
      const b3i = a3r * w3i + a3i * w3r;
      const sr = b1r + b3r;
      const dr = b1r - b3r;
      const si = b1i + b3i;
      const di = b1i - b3i;
      const a2r = floats[k2];
      const a2i = floats[k2 + m];
      const b2r = a2r * w2r - a2i * w2i;
      const b2i = a2r * w2i + a2i * w2r;
      const a0r = floats[k0];
      const ur = a0r + b2r;
      const vr = a0r - b2r;
      floats[k0] = ur + sr;
      floats[k1] = ur - sr;
      floats[k2] = vr - di;
      floats[k3] = vr + di;
      const a0i = floats[k0 + m];
      const ui = a0i + b2i;
      const vi = a0i - b2i;
      floats[k0 + m] = ui + si;
      floats[k1 + m] = ui - si;
      floats[k2 + m] = vi + dr;
      floats[k3 + m] = vi - dr;
    }
  }
}

/** Undoes `split`, up to a factor 4. */
function join(plane: number, m: number, nodes: number, step: number, roots: number): void {
  const { floats } = views;
  for (let node = nodes, k0 = plane >> 3; node < 2 * nodes; node++, k0 += 3 * step) {
    const w = rootsOf(roots, node);
    const w1r = floats[w];
    const w1i = floats[w + 2];
    const w2r = floats[w + 4];
    const w2i = floats[w + 6];
    const w3r = floats[w + 8];
    const w3i = floats[w + 10];
    for (const end = k0 + step; k0 < end; k0++) {
      const k1 = k0 + step;
      const k2 = k1 + step;
      const k3 = k2 + step;
      const c0r = floats[k0];
      const c1r = floats[k1];
      const ur = c0r + c1r;
      const sr = c0r - c1r;
      const c2r = floats[k2];
      const c3r = floats[k3];
      const vr = c2r + c3r;
      const di = c3r - c2r;
      const b2r = ur - vr;
      floats[k0] = ur + vr;
      const c0i = floats[k0 + m];
      const c1i = floats[k1 + m];
      const ui = c0i + c1i;
      const si = c0i - c1i;
      const c2i = floats[k2 + m];
      const c3i = floats[k3 + m];
      const vi = c2i + c3i;
      const dr = c2i - c3i;
      const b2i = ui - vi;
      floats[k0 + m] = ui + vi;
      floats[k2] = b2r * w2r + b2i * w2i;
      floats[k2 + m] = b2i * w2r - b2r * w2i;
      const b1r = sr + dr;
      const b1i = si + di;
      floats[k1] = b1r * w1r + b1i * w1i;
      floats[k1 + m] = b1i * w1r - b1r * w1i;
      const b3r = sr - dr;
      const b3i = si - di;
      floats[k3] = b3r * w3r + b3i * w3i;
      floats[k3 + m] = b3i * w3r - b3r * w3i;
    }
  }
}

/** The level of radix 2 at the top, where m is no power of 4. Its root is (1 + i)/√2. */
function splitInTwo(plane: number, m: number): void {
  const { floats } = views;
  for (let k0 = plane >> 3, k1 = k0 + (m >> 1), end = k1; k0 < end; k0++, k1++) {
    const br = (floats[k1] - floats[k1 + m]) * Math.SQRT1_2;
    const bi = (floats[k1] + floats[k1 + m]) * Math.SQRT1_2;
    const ar = floats[k0];
    const ai = floats[k0 + m];
    floats[k0] = ar + br;
    floats[k0 + m] = ai + bi;
    floats[k1] = ar - br;
    floats[k1 + m] = ai - bi;
  }
}

function joinTwo(plane: number, m: number): void {
  const { floats } = views;
  for (let k0 = plane >> 3, k1 = k0 + (m >> 1), end = k1; k0 < end; k0++, k1++) {
    const ar = floats[k0];
    const ai = floats[k0 + m];
    const br = floats[k1];
    const bi = floats[k1 + m];
    const dr = ar - br;
    const di = ai - bi;
    floats[k0] = ar + br;
    floats[k0 + m] = ai + bi;
    floats[k1] = (dr + di) * Math.SQRT1_2;
    floats[k1 + m] = (di - dr) * Math.SQRT1_2;
  }
}

function isPowerOfFour(m: number): boolean {
  return (m & 0x55555555) !== 0;
}

export function forward(plane: number, m: number, roots: number, _width: number): void {
  const top = isPowerOfFour(m) ? 1 : 2;
  if (top === 2) splitInTwo(plane, m);
  for (let nodes = top, step = m >> (top + 1); step > 0; nodes <<= 2, step >>= 2) {
    split(plane, m, nodes, step, roots);
  }
}

export function inverse(plane: number, m: number, roots: number, _width: number): void {
  for (let nodes = m >> 2, step = 1; nodes > 0; nodes >>= 2, step <<= 2) join(plane, m, nodes, step, roots);
  if (!isPowerOfFour(m)) joinTwo(plane, m);
}

function sumProducts(plane: number, m: number, a: number, b: number, stride: number, count: number): void {
  const { floats } = views;
  const scale = 1 / m;
  const step = stride >> 3;
  for (let i = 0, t = plane >> 3; i < m; i += 2, t += 2) {
    let r0 = 0;
    let i0 = 0;
    let r1 = 0;
    let i1 = 0;
    for (let j = 0, u = (a >> 3) + i, v = (b >> 3) + i; j < count; j++, u += step, v -= step) {
      let ur = floats[u];
      let ui = floats[u + m];
      let vr = floats[v];
      let vi = floats[v + m];
      r0 += ur * vr - ui * vi;
      i0 += ur * vi + ui * vr;
      ur = floats[u + 1];
      ui = floats[u + m + 1];
      vr = floats[v + 1];
      vi = floats[v + m + 1];
      r1 += ur * vr - ui * vi;
      i1 += ur * vi + ui * vr;
    }
    floats[t] = r0 * scale;
    floats[t + 1] = r1 * scale;
    floats[t + m] = i0 * scale;
    floats[t + m + 1] = i1 * scale;
  }
}

export function multiplySpectra(
  sums: number,
  m: number,
  a: number,
  b: number,
  stride: number,
  digits: number,
  terms: number,
  _width: number,
): void {
  for (let t = 0; t < 2 * digits - 1; t++) {
    const first = Math.max(t - digits + 1, 0);
    const count = (Math.min(t, digits - 1) - first + 1) * terms;
    sumProducts(
      sums + t * stride,
      m,
      a + first * terms * stride,
      b + ((t - first + 1) * terms - 1) * stride,
      stride,
      count,
    );
  }
}
