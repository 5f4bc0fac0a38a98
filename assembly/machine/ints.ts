/** Vectors of n residues modulo p < 2^32, one to 32 bits. */
import { ROUNDING } from "./lanes";
import { copyOrClear, storeSome } from "./memory";

/** Rows that are summed between two reductions: the float quotient is then off by less than 2^−10. */
const ROWS = 32;

/** The scalars of one batch of rows, as floats. */
const WEIGHTS = memory.data(8 * ROWS, 16);

/**
 * a·b modulo p, for two residues. All are unsigned. They are widened in vectors, because Binaryen merges a plain
 * widening with the load of an i32 field into a load that extends the sign.
 */
export function multiplyInts(a: i32, b: i32, p: i32): i32 {
  const product = i64x2.extmul_low_i32x4_u(i32x4.splat(a), i32x4.splat(b));
  const modulus = i64x2.extend_low_i32x4_u(i32x4.splat(p));
  return <i32>(v128.extract_lane<u64>(product, 0) % v128.extract_lane<u64>(modulus, 0));
}

/** The lower two of four unsigned integers, less 2^31: a signed conversion is one instruction. */
function lowFloats(integers: v128): v128 {
  return f64x2.convert_low_i32x4_s(v128.xor(integers, i32x4.splat(1 << 31)));
}

function highFloats(integers: v128): v128 {
  const signed = v128.xor(integers, i32x4.splat(1 << 31));
  return f64x2.convert_low_i32x4_s(v128.shuffle<u64>(signed, signed, 1, 1));
}

/**
 * See `Field.combine`. Each sum is taken twice: exactly modulo 2^32, and roughly in floats. Adding 1.5·2^44
 * leaves its quotient by p in the low bits, rounded to eight binary places. The remainder can be negative
 * only where these are zero, and it is then so small that it shows its sign.
 */
export function combineInts(
  target: i32,
  n: i32,
  addend: i32,
  scalars: i32,
  rows: i32,
  stride: i32,
  count: i32,
  p: i32,
): void {
  const modulus = i32x4.splat(p);
  const reciprocal = f64x2.splat(1.0 / <u32>p);
  const magic = f64x2.splat(26388279066624);
  if (count == 0) copyOrClear(target, addend, 4 * n);
  for (; count > 0; count -= ROWS, scalars += 4 * ROWS, rows += ROWS * stride, addend = target) {
    const bytes = 4 * min(count, ROWS);
    // The weights of the addend and the rows, each of which enters less 2^31.
    let total: f64 = 1;
    for (let i = 0; i < bytes; i += 4) {
      const weight = <f64>load<u32>(scalars + i);
      store<f64>(2 * i, weight, WEIGHTS);
      total += weight;
    }
    const offset = f64x2.splat(2147483648 * total);
    for (let j = 0; j < 4 * n; j += 16) {
      let exact = addend ? v128.load(addend + j) : i32x4.splat(0);
      let low = f64x2.add(lowFloats(exact), offset);
      let high = f64x2.add(highFloats(exact), offset);
      let i = 0;
      let row = rows + j;
      do {
        const entries = v128.load(row);
        const weight = v128.load64_splat(2 * i, WEIGHTS);
        exact = i32x4.add(exact, i32x4.mul(v128.load32_splat(scalars + i), entries));
        low = f64x2.add(low, f64x2.mul(weight, lowFloats(entries)));
        high = f64x2.add(high, f64x2.mul(weight, highFloats(entries)));
        i += 4;
        row += stride;
      } while (i < bytes);
      low = f64x2.add(f64x2.mul(low, reciprocal), magic);
      high = f64x2.add(f64x2.mul(high, reciprocal), magic);
      const q = v128.shuffle<u32>(i64x2.shr_u(low, 8), i64x2.shr_u(high, 8), 0, 2, 4, 6);
      const isWhole = i32x4.eq(i32x4.shl(v128.shuffle<u32>(low, high, 0, 2, 4, 6), 24), i32x4.splat(0));
      const rest = i32x4.sub(exact, i32x4.mul(q, modulus));
      const missing = v128.and(v128.and(i32x4.shr_s(rest, 31), isWhole), modulus);
      storeSome(target + j, i32x4.add(rest, missing), 4 * n - j);
    }
  }
}

/** 2^16·r plus the integers nearest to two entries, less the multiple of p that leaves little more than p/2. */
function append(r: v128, entries: i32, p: v128, reciprocal: v128): v128 {
  const magic = f64x2.splat(ROUNDING);
  const x = f64x2.add(f64x2.mul(r, f64x2.splat(65536)), f64x2.nearest(v128.load(entries)));
  return f64x2.sub(x, f64x2.mul(f64x2.sub(f64x2.add(f64x2.mul(x, reciprocal), magic), magic), p));
}

/** The residues of n integers, given as three planes (see planes.ts) with entries below 2^48, by Horner's rule. */
export function reduceInts(target: i32, planes: i32, stride: i32, n: i32, p: i32): void {
  const modulus = f64x2.splat(<u32>p);
  const reciprocal = f64x2.splat(1.0 / <u32>p);
  const zero = f64x2.splat(0);
  for (let i = 0; i < n; i += 2, planes += 16) {
    let r = append(zero, planes + 2 * stride, modulus, reciprocal);
    r = append(append(r, planes + stride, modulus, reciprocal), planes, modulus, reciprocal);
    r = f64x2.add(f64x2.add(r, v128.and(f64x2.lt(r, zero), modulus)), f64x2.splat(ROUNDING));
    v128.store32_lane(target + 4 * i, r, 0);
    if (i + 1 < n) v128.store32_lane(target + 4 * i, r, 2, 4);
  }
}
