/** Sums of rows of residues modulo p < 2^16 that lie anywhere in memory, sixteen columns at a time. */
import { interleaveHigh, interleaveLow, NARROW_PRIME, residues, ROWS, scalarsAt, shrink } from "./lanes";
import { storeSome } from "./memory";

/** For one batch of rows: the centred scalars, and the addresses. An odd batch ends in a row whose scalar is zero. */
const SCALARS = memory.data(2 * ROWS, 16);
const ADDRESSES = memory.data(4 * ROWS + 4, 16);
/** In every lane: p, 1/p, and the centred residue of 2^16. */
const CONSTANTS = memory.data(48, 16);
/** The sums of sixteen columns. */
const SUMS = memory.data(64, 16);

/** ROWS products stay below 2^30. */
function sumNarrow(column: i32, pairs: i32): void {
  let s0 = i32x4.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let i = 0;
  do {
    const a = load<i32>(2 * i, ADDRESSES) + column;
    const b = load<i32>(2 * i, ADDRESSES + 4) + column;
    const pair = v128.load32_splat(i, SCALARS);
    let u = v128.load(a);
    let v = v128.load(b);
    s0 = i32x4.add(s0, i32x4.dot_i16x8_s(interleaveLow(u, v), pair));
    s1 = i32x4.add(s1, i32x4.dot_i16x8_s(interleaveHigh(u, v), pair));
    u = v128.load(a, 16);
    v = v128.load(b, 16);
    s2 = i32x4.add(s2, i32x4.dot_i16x8_s(interleaveLow(u, v), pair));
    s3 = i32x4.add(s3, i32x4.dot_i16x8_s(interleaveHigh(u, v), pair));
    i += 4;
  } while (i < 4 * pairs);
  v128.store(SUMS, s0);
  v128.store(SUMS, s1, 16);
  v128.store(SUMS, s2, 32);
  v128.store(SUMS, s3, 48);
}

/**
 * A number below 2^31 that is congruent to a sum, from the sum modulo 2^32 and that of its terms' upper halves.
 * The lower halves add up to less than 2^22, and `shrink` leaves less than 0.7p, to be multiplied by at most p/2.
 */
function folded(wrapped: v128, upper: v128): v128 {
  const shrunk = shrink(upper, v128.load(CONSTANTS), v128.load(CONSTANTS, 16));
  return i32x4.add(i32x4.sub(wrapped, i32x4.shl(upper, 16)), i32x4.mul(shrunk, v128.load(CONSTANTS, 32)));
}

/** The dot product is signed, so the rows enter less 2^15. The sums start at 2^15 times the total of the scalars. */
function sumWide(column: i32, pairs: i32, total: i32): void {
  const offset = i16x8.splat(-32768);
  let s0 = i32x4.splat(total << 15);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let h0 = i32x4.splat(total >> 1);
  let h1 = h0;
  let h2 = h0;
  let h3 = h0;
  let i = 0;
  do {
    const a = load<i32>(2 * i, ADDRESSES) + column;
    const b = load<i32>(2 * i, ADDRESSES + 4) + column;
    const pair = v128.load32_splat(i, SCALARS);
    let u = v128.xor(v128.load(a), offset);
    let v = v128.xor(v128.load(b), offset);
    let d = i32x4.dot_i16x8_s(interleaveLow(u, v), pair);
    s0 = i32x4.add(s0, d);
    h0 = i32x4.add(h0, i32x4.shr_s(d, 16));
    d = i32x4.dot_i16x8_s(interleaveHigh(u, v), pair);
    s1 = i32x4.add(s1, d);
    h1 = i32x4.add(h1, i32x4.shr_s(d, 16));
    u = v128.xor(v128.load(a, 16), offset);
    v = v128.xor(v128.load(b, 16), offset);
    d = i32x4.dot_i16x8_s(interleaveLow(u, v), pair);
    s2 = i32x4.add(s2, d);
    h2 = i32x4.add(h2, i32x4.shr_s(d, 16));
    d = i32x4.dot_i16x8_s(interleaveHigh(u, v), pair);
    s3 = i32x4.add(s3, d);
    h3 = i32x4.add(h3, i32x4.shr_s(d, 16));
    i += 4;
  } while (i < 4 * pairs);
  v128.store(SUMS, folded(s0, h0));
  v128.store(SUMS, folded(s1, h1), 16);
  v128.store(SUMS, folded(s2, h2), 32);
  v128.store(SUMS, folded(s3, h3), 48);
}

/** Adds eight sums to the first `bytes` of eight residues. */
function addSums(target: i32, sums: i32, bytes: i32): void {
  const modulus = v128.load(CONSTANTS);
  const reciprocal = v128.load(CONSTANTS, 16);
  const start = v128.load(target);
  const low = shrink(i32x4.add(i32x4.extend_low_i16x8_u(start), v128.load(sums)), modulus, reciprocal);
  const high = shrink(i32x4.add(i32x4.extend_high_i16x8_u(start), v128.load(sums, 16)), modulus, reciprocal);
  storeSome(target, residues(low, high, modulus), bytes);
}

/** Adds Σ scalars[i]·row_i over 0 ≤ i < count to n residues. Row i starts offsets[i] bytes past `base`. */
export function addScatteredWords(
  target: i32,
  n: i32,
  scalars: i32,
  base: i32,
  offsets: i32,
  count: i32,
  p: i32,
): void {
  v128.store(CONSTANTS, i32x4.splat(p));
  v128.store(CONSTANTS, f32x4.splat(<f32>1 / <f32>p), 16);
  v128.store(CONSTANTS, i32x4.splat(((65536 + (p >> 1)) % p) - (p >> 1)), 32);
  for (; count > 0; count -= ROWS, scalars += 2 * ROWS, offsets += 4 * ROWS) {
    const batch = min(count, ROWS);
    let totals = i32x4.splat(0);
    for (let i = 0; i < batch; i += 8) {
      const c = scalarsAt(scalars, i, batch, p);
      v128.store(2 * i, c, SCALARS);
      totals = i32x4.add(totals, i32x4.extadd_pairwise_i16x8_s(c));
    }
    for (let i = 0; i < 4 * batch; i += 16)
      v128.store(i, i32x4.add(v128.load(offsets + i), i32x4.splat(base)), ADDRESSES);
    store<i32>(4 * batch, target, ADDRESSES);
    totals = i32x4.add(totals, v128.shuffle<u32>(totals, totals, 2, 3, 0, 1));
    const total = i32x4.extract_lane(totals, 0) + i32x4.extract_lane(totals, 1);
    for (let j = 0; j < 2 * n; j += 32) {
      if (p < NARROW_PRIME) sumNarrow(j, (batch + 1) >> 1);
      else sumWide(j, (batch + 1) >> 1, total);
      addSums(target + j, <i32>SUMS, 2 * n - j);
      if (j + 16 < 2 * n) addSums(target + j + 16, <i32>SUMS + 32, 2 * n - j - 16);
    }
  }
}
