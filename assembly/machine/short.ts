/**
 * Products in GF(p)[x]/(m) for p < 2^16 and deg m ≤ 8, where a residue fits one vector.
 *
 * A dot product of two pairs of centred words is exact. Sums of these are kept twice: modulo 2^32, and as
 * floats. They stay below 2^18·p, so the floats give each quotient by p to well within 1.
 */
import { centre, interleaveLow, nearestInts, residues, scalarsAt } from "./lanes";
import { storeSome } from "./memory";

/** The words i and i + 1 of a vector, four times. */
function pairAt(words: v128, i: i32): v128 {
  return i8x16.swizzle(words, i32x4.splat(0x03020100 + 0x02020202 * i));
}

/**
 * Four integers in (−p, p): the coefficients of a·b from x^from on, plus `count` multiples of rows of n words.
 * An index below 0 or past 15 makes a swizzle give zero.
 */
function four(a: v128, b: v128, from: i32, n: i32, scalars: v128, rows: i32, count: i32, p: i32): v128 {
  let sum = i32x4.splat(0);
  let estimate = sum;
  let window = i8x16.add(
    i8x16(0, 1, -2, -1, 2, 3, 0, 1, 4, 5, 2, 3, 6, 7, 4, 5),
    i8x16.splat(<i8>(2 * from)),
  );
  for (let i = 0; i < n; i += 2) {
    const term = i32x4.dot_i16x8_s(pairAt(a, i), i8x16.swizzle(b, window));
    window = i8x16.sub(window, i8x16.splat(4));
    sum = i32x4.add(sum, term);
    estimate = f32x4.add(estimate, f32x4.convert_i32x4_s(term));
  }
  for (let i = 0; i < count; i += 2, rows += 4 * n) {
    const pairs = centre(interleaveLow(v128.load(rows), v128.load(rows + 2 * n)), i16x8.splat(<i16>p));
    const term = i32x4.dot_i16x8_s(pairAt(scalars, i), pairs);
    sum = i32x4.add(sum, term);
    estimate = f32x4.add(estimate, f32x4.convert_i32x4_s(term));
  }
  const q = nearestInts(f32x4.mul(estimate, f32x4.splat(<f32>1 / <f32>p)));
  return i32x4.sub(sum, i32x4.mul(q, i32x4.splat(p)));
}

/**
 * target = a·b·x^shift on residues of n ≤ 8 words, for a shift of 0 or 1. The table has the n residues of
 * x^n, x^(n+1), …. The target may be either operand.
 */
export function multiplyShort(target: i32, a: i32, b: i32, shift: i32, table: i32, n: i32, p: i32): void {
  const f = scalarsAt(a, 0, n, p);
  const g = scalarsAt(b, 0, n, p);
  const modulus = i32x4.splat(p);
  let upper = i32x4.splat(0);
  if (n > 4) upper = four(f, g, n + 4 - shift, n, f, 0, 0, p);
  const high = centre(residues(four(f, g, n - shift, n, f, 0, 0, p), upper, modulus), i16x8.splat(<i16>p));
  if (n > 4) upper = four(f, g, 4 - shift, n, high, table + 8, n, p);
  storeSome(target, residues(four(f, g, -shift, n, high, table, n, p), upper, modulus), 2 * n);
}
