/** Vectors of n residues modulo a large p. Each takes `size` bytes, a multiple of 4, lowest first. */
import { storeSome } from "./memory";

/** a − b, or a − (p − b) if `isSum`, where a residue is one limb. */
function subtractInts(target: i32, a: i32, b: i32, n: i32, p: i32, isSum: bool): void {
  const modulus = v128.load32_splat(p);
  for (let i = 0; i < 4 * n; i += 16) {
    const x = v128.load(a + i);
    const y = isSum ? i32x4.sub(modulus, v128.load(b + i)) : v128.load(b + i);
    storeSome(target + i, i32x4.add(i32x4.sub(x, y), v128.andnot(modulus, i32x4.ge_u(x, y))), 4 * n - i);
  }
}

/** Adds p, modulo 2^(8·size), if `mask` is all ones: a branch here would be mispredicted half the time. */
function restore(target: i32, p: i32, size: i32, mask: i64): void {
  let carry: i64 = 0;
  for (let j = 0; j < size; j += 4) {
    carry += <i64>load<u32>(target + j) + ((<i64>load<u32>(p + j)) & mask);
    store<u32>(target + j, <u32>carry);
    carry >>= 32;
  }
}

export function addLimbs(target: i32, a: i32, b: i32, n: i32, p: i32, size: i32): void {
  if (size == 4) return subtractInts(target, a, b, n, p, true);
  for (let i = 0; i < n * size; i += size) {
    let carry: i64 = 0;
    for (let j = 0; j < size; j += 4) {
      carry += <i64>load<u32>(a + i + j) + <i64>load<u32>(b + i + j) - <i64>load<u32>(p + j);
      store<u32>(target + i + j, <u32>carry);
      carry >>= 32;
    }
    restore(target + i, p, size, carry);
  }
}

export function subtractLimbs(target: i32, a: i32, b: i32, n: i32, p: i32, size: i32): void {
  if (size == 4) return subtractInts(target, a, b, n, p, false);
  for (let i = 0; i < n * size; i += size) {
    let carry: i64 = 0;
    for (let j = 0; j < size; j += 4) {
      carry += <i64>load<u32>(a + i + j) - <i64>load<u32>(b + i + j);
      store<u32>(target + i + j, <u32>carry);
      carry >>= 32;
    }
    restore(target + i, p, size, carry);
  }
}
