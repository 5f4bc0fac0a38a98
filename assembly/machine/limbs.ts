/** Vectors of n residues modulo a large p. Each takes `size` bytes, a multiple of 4, lowest first. */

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
