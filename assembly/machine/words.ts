/** Vectors of n residues modulo p < 2^16, one to a word. */
import {
  centre,
  interleaveHigh,
  interleaveLow,
  NARROW_PRIME,
  nearestInts,
  residues,
  ROUNDING,
  ROWS,
  scalarsAt,
  shrink,
} from "./lanes";
import { copyOrClear, storeSome } from "./memory";

function difference(a: v128, b: v128, p: v128): v128 {
  return i16x8.add(i16x8.sub(a, b), v128.andnot(p, i16x8.ge_u(a, b)));
}

/** a·b + c modulo p, for three words. */
export function multiplyAdd(a: i32, b: i32, c: i32, p: i32): i32 {
  return <i32>(<u32>(a * b + c) % <u32>p);
}

export function addWords(target: i32, a: i32, b: i32, n: i32, p: i32): void {
  const modulus = i16x8.splat(<i16>p);
  for (let i = 0; i < 2 * n; i += 16) {
    const negated = i16x8.sub(modulus, v128.load(b + i));
    storeSome(target + i, difference(v128.load(a + i), negated, modulus), 2 * n - i);
  }
}

export function subtractWords(target: i32, a: i32, b: i32, n: i32, p: i32): void {
  const modulus = i16x8.splat(<i16>p);
  for (let i = 0; i < 2 * n; i += 16) {
    storeSome(target + i, difference(v128.load(a + i), v128.load(b + i), modulus), 2 * n - i);
  }
}

/**
 * For sums below 2^15, which stay in their words. With 2^15/p rounded, a quotient is off by less than 1/2
 * before its own rounding, so the remainder lies in (−p, p).
 */
function combineTiny(
  target: i32,
  n: i32,
  addend: i32,
  scalars: i32,
  rows: i32,
  stride: i32,
  count: i32,
  p: i32,
): void {
  const modulus = i16x8.splat(<i16>p);
  const reciprocal = i16x8.splat(<i16>((32768 + (p >> 1)) / p));
  let j = 0;
  if (count == 2 && addend) {
    // A step of Euclid, whose scalars can stay in registers.
    const c = v128.load16_splat(scalars);
    const d = v128.load16_splat(scalars, 2);
    for (const second = rows + stride; j + 16 < 2 * n; j += 16) {
      const sum = i16x8.add(i16x8.mul(c, v128.load(rows + j)), i16x8.mul(d, v128.load(second + j)));
      v128.store(target + j, tinyResidues(i16x8.add(sum, v128.load(addend + j)), modulus, reciprocal));
    }
  }
  for (; j < 2 * n; j += 32) {
    let first = addend ? v128.load(addend + j) : i16x8.splat(0);
    let second = addend ? v128.load(addend + j, 16) : i16x8.splat(0);
    for (let at = scalars, end = scalars + 2 * count, row = rows + j; at < end; at += 2, row += stride) {
      const c = v128.load16_splat(at);
      first = i16x8.add(first, i16x8.mul(c, v128.load(row)));
      second = i16x8.add(second, i16x8.mul(c, v128.load(row, 16)));
    }
    storeSome(target + j, tinyResidues(first, modulus, reciprocal), 2 * n - j);
    if (j + 16 < 2 * n) storeSome(target + j + 16, tinyResidues(second, modulus, reciprocal), 2 * n - j - 16);
  }
}

function tinyResidues(sums: v128, p: v128, reciprocal: v128): v128 {
  const rest = i16x8.sub(sums, i16x8.mul(i16x8.q15mulr_sat_s(sums, reciprocal), p));
  return i16x8.min_u(rest, i16x8.add(rest, p));
}

/** The centred scalars of one batch of rows, zero-padded; or their low bytes, and then their high bytes. */
const SCALARS = memory.data(4 * ROWS, 16);

function combineNarrow(
  target: i32,
  n: i32,
  addend: i32,
  scalars: i32,
  rows: i32,
  stride: i32,
  count: i32,
  p: i32,
): void {
  for (let i = 0; i < count; i += 8) v128.store(SCALARS + 2 * i, scalarsAt(scalars, i, count, p));
  const modulus = i32x4.splat(p);
  const reciprocal = f32x4.splat(<f32>1 / <f32>p);
  for (let j = 0; j < 2 * n; j += 16) {
    const start = addend ? v128.load(addend + j) : i16x8.splat(0);
    let low = i32x4.extend_low_i16x8_u(start);
    let high = i32x4.extend_high_i16x8_u(start);
    for (let i = 0, row = rows + j; i < count; i += 2, row += 2 * stride) {
      const a = v128.load(row);
      const b = v128.load(select(row + stride, row, i + 1 < count));
      const pair = v128.load32_splat(2 * i, SCALARS);
      low = i32x4.add(low, i32x4.dot_i16x8_s(interleaveLow(a, b), pair));
      high = i32x4.add(high, i32x4.dot_i16x8_s(interleaveHigh(a, b), pair));
    }
    low = shrink(low, modulus, reciprocal);
    high = shrink(high, modulus, reciprocal);
    storeSome(target + j, residues(low, high, modulus), 2 * n - j);
  }
}

/**
 * The dot product is signed, so the rows enter less 2^15, and each scalar c = 256·c₁ + c₀ in two bytes.
 * The sum over c₁ starts at 2^7·Σc, which makes up for the offset. Each term adds at most 2^23 + 2^15 to
 * either sum, which ROWS terms keep below 2^31 and below 2^20·p.
 */
function combineWide(
  target: i32,
  n: i32,
  addend: i32,
  scalars: i32,
  rows: i32,
  stride: i32,
  count: i32,
  p: i32,
): void {
  let total = i32x4.splat(0);
  for (let i = 0; i < count; i += 8) {
    const c = scalarsAt(scalars, i, count, p);
    v128.store(SCALARS + 2 * i, v128.and(c, i16x8.splat(255)));
    v128.store(SCALARS + 2 * i, i16x8.shr_s(c, 8), 2 * ROWS);
    total = i32x4.add(total, i32x4.dot_i16x8_s(c, i16x8.splat(128)));
  }
  total = i32x4.add(total, v128.shuffle<u32>(total, total, 2, 3, 0, 1));
  total = i32x4.add(total, v128.shuffle<u32>(total, total, 1, 0, 3, 2));
  const modulus = i32x4.splat(p);
  const reciprocal = f32x4.splat(<f32>1 / <f32>p);
  const offset = i16x8.splat(-32768);
  for (let j = 0; j < 2 * n; j += 16) {
    const start = addend ? v128.load(addend + j) : i16x8.splat(0);
    let low0 = i32x4.extend_low_i16x8_u(start);
    let high0 = i32x4.extend_high_i16x8_u(start);
    let low1 = total;
    let high1 = total;
    let i = 0;
    let row = rows + j;
    do {
      const a = v128.xor(v128.load(row), offset);
      const b = v128.xor(v128.load(select(row + stride, row, i + 1 < count)), offset);
      const low = interleaveLow(a, b);
      const high = interleaveHigh(a, b);
      const pair0 = v128.load32_splat(2 * i, SCALARS);
      const pair1 = v128.load32_splat(2 * i, SCALARS + 2 * ROWS);
      low0 = i32x4.add(low0, i32x4.dot_i16x8_s(low, pair0));
      high0 = i32x4.add(high0, i32x4.dot_i16x8_s(high, pair0));
      low1 = i32x4.add(low1, i32x4.dot_i16x8_s(low, pair1));
      high1 = i32x4.add(high1, i32x4.dot_i16x8_s(high, pair1));
      i += 2;
      row += 2 * stride;
    } while (i < count);
    low0 = i32x4.add(low0, i32x4.shl(shrink(low1, modulus, reciprocal), 8));
    high0 = i32x4.add(high0, i32x4.shl(shrink(high1, modulus, reciprocal), 8));
    low0 = shrink(low0, modulus, reciprocal);
    high0 = shrink(high0, modulus, reciprocal);
    storeSome(target + j, residues(low0, high0, modulus), 2 * n - j);
  }
}

/**
 * For one or two rows, as in each step of Euclid. They enter less 2^15, as in `combineWide`, but the scalars
 * stay whole: one dot product and the two residues that are added to it are below 2^31.
 */
function combinePair(
  target: i32,
  n: i32,
  addend: i32,
  scalars: i32,
  rows: i32,
  stride: i32,
  count: i32,
  p: i32,
): void {
  const c = scalarsAt(scalars, 0, count, p);
  const pair = v128.shuffle<u32>(c, c, 0, 0, 0, 0);
  const modulus = i32x4.splat(p);
  const reciprocal = f32x4.splat(<f32>1 / <f32>p);
  const offset = i16x8.splat(-32768);
  const excess = shrink(i32x4.dot_i16x8_s(pair, offset), modulus, reciprocal);
  const second = count > 1 ? rows + stride : rows;
  let j = 0;
  do {
    const start = addend ? v128.load(addend + j) : i16x8.splat(0);
    const a = v128.xor(v128.load(rows + j), offset);
    const b = v128.xor(v128.load(second + j), offset);
    const low = i32x4.add(i32x4.dot_i16x8_s(interleaveLow(a, b), pair), i32x4.extend_low_i16x8_u(start));
    const high = i32x4.add(i32x4.dot_i16x8_s(interleaveHigh(a, b), pair), i32x4.extend_high_i16x8_u(start));
    const words = residues(
      shrink(i32x4.sub(low, excess), modulus, reciprocal),
      shrink(i32x4.sub(high, excess), modulus, reciprocal),
      modulus,
    );
    storeSome(target + j, words, 2 * n - j);
    j += 16;
  } while (j < 2 * n);
}

/** See `Field.combine`. */
export function combineWords(
  target: i32,
  n: i32,
  addend: i32,
  scalars: i32,
  rows: i32,
  stride: i32,
  count: i32,
  p: i32,
): void {
  if (n <= 0) return;
  if (count == 0) copyOrClear(target, addend, 2 * n);
  for (; count > 0; count -= ROWS, scalars += 2 * ROWS, rows += ROWS * stride, addend = target) {
    const batch = min(count, ROWS);
    // No larger p can pass the second test, whose product would overflow for the largest.
    if (p < 182 && (p - 1) * (1 + (p - 1) * batch) < 32768)
      combineTiny(target, n, addend, scalars, rows, stride, batch, p);
    else if (batch <= 2) combinePair(target, n, addend, scalars, rows, stride, batch, p);
    else if (p >= NARROW_PRIME) combineWide(target, n, addend, scalars, rows, stride, batch, p);
    else combineNarrow(target, n, addend, scalars, rows, stride, batch, p);
  }
}

function storeAsFloats(plane: i32, integers: v128): void {
  v128.store(plane, f64x2.convert_low_i32x4_s(integers));
  v128.store(plane, f64x2.convert_low_i32x4_s(v128.shuffle<u64>(integers, integers, 1, 1)), 16);
}

/** Writes the centred representatives of n residues to a plane, as floats of `width` bytes. */
export function liftWords(plane: i32, words: i32, n: i32, p: i32, width: i32): void {
  const modulus = i16x8.splat(<i16>p);
  for (const end = words + 2 * n; words < end; words += 16, plane += 8 * width) {
    const centred = centre(v128.load(words), modulus);
    const low = i32x4.extend_low_i16x8_s(centred);
    const high = i32x4.extend_high_i16x8_s(centred);
    if (width == 4) {
      v128.store(plane, f32x4.convert_i32x4_s(low));
      v128.store(plane + 16, f32x4.convert_i32x4_s(high));
    } else {
      storeAsFloats(plane, low);
      storeAsFloats(plane + 32, high);
    }
  }
}

/** Four integers in (−p, p). */
function shrinkFloats(plane: i32, p: v128, reciprocal: v128, magic: v128): v128 {
  const a = v128.load(plane);
  const b = v128.load(plane, 16);
  const x = v128.shuffle<u32>(f64x2.add(a, magic), f64x2.add(b, magic), 0, 2, 4, 6);
  const qa = f64x2.add(f64x2.mul(a, reciprocal), magic);
  const qb = f64x2.add(f64x2.mul(b, reciprocal), magic);
  return i32x4.sub(x, i32x4.mul(v128.shuffle<u32>(qa, qb, 0, 2, 4, 6), p));
}

/** The residues of the integers nearest to n entries of a plane, which are below 2^48, or 2^20 for width 4. */
export function reducePlane(target: i32, plane: i32, n: i32, p: i32, width: i32): void {
  if (n <= 0) return;
  const modulus = i32x4.splat(p);
  const end = target + 2 * n;
  if (width == 4) {
    const reciprocal = f32x4.splat(<f32>1 / <f32>p);
    do {
      const low = shrink(nearestInts(v128.load(plane)), modulus, reciprocal);
      const high = shrink(nearestInts(v128.load(plane + 16)), modulus, reciprocal);
      storeSome(target, residues(low, high, modulus), end - target);
      target += 16;
      plane += 32;
    } while (target < end);
  } else {
    const reciprocal = f64x2.splat(1.0 / p);
    const magic = f64x2.splat(ROUNDING);
    do {
      const low = shrinkFloats(plane, modulus, reciprocal, magic);
      const high = shrinkFloats(plane + 32, modulus, reciprocal, magic);
      storeSome(target, residues(low, high, modulus), end - target);
      target += 16;
      plane += 64;
    } while (target < end);
  }
}
