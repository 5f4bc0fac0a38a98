/** Products of matrices over GF(2), by the method of the four Russians. */

/** The bytes of a row of a strip. */
export const STRIP: i32 = 128;

/** For each four of 32 rows, their 16 sums. */
const SUMS = memory.data(128 * STRIP, 16);

function tabulateSums(rows: i32): void {
  for (let sums = <i32>SUMS; sums < <i32>SUMS + 128 * STRIP; sums += 16 * STRIP) {
    for (let j = 0; j < STRIP; j += 16) v128.store(sums + j, i8x16.splat(0));
    for (let known = STRIP; known < 16 * STRIP; known *= 2, rows += STRIP) {
      for (let j = 0; j < known; j += 16)
        v128.store(sums + known + j, v128.xor(v128.load(sums + j), v128.load(rows + (j & (STRIP - 1)))));
    }
  }
}

/**
 * Adds sums of 32 rows to each of the `height` rows of the target: to row i, those that the bits of the i-th 32-bit
 * selector pick. All rows have STRIP bytes, and lie at multiples of 4.
 */
export function addSelectedRows(target: i32, selectors: i32, height: i32, rows: i32): void {
  tabulateSums(rows);
  for (const end = selectors + 4 * height; selectors < end; selectors += 4, target += STRIP) {
    let s0 = v128.load(target);
    let s1 = v128.load(target, 16);
    let s2 = v128.load(target, 32);
    let s3 = v128.load(target, 48);
    let s4 = v128.load(target, 64);
    let s5 = v128.load(target, 80);
    let s6 = v128.load(target, 96);
    let s7 = v128.load(target, 112);
    for (let bits = load<u32>(selectors), sums = <i32>SUMS; bits != 0; bits >>= 4, sums += 16 * STRIP) {
      const sum = sums + STRIP * <i32>(bits & 15);
      s0 = v128.xor(s0, v128.load(sum));
      s1 = v128.xor(s1, v128.load(sum, 16));
      s2 = v128.xor(s2, v128.load(sum, 32));
      s3 = v128.xor(s3, v128.load(sum, 48));
      s4 = v128.xor(s4, v128.load(sum, 64));
      s5 = v128.xor(s5, v128.load(sum, 80));
      s6 = v128.xor(s6, v128.load(sum, 96));
      s7 = v128.xor(s7, v128.load(sum, 112));
    }
    v128.store(target, s0);
    v128.store(target, s1, 16);
    v128.store(target, s2, 32);
    v128.store(target, s3, 48);
    v128.store(target, s4, 64);
    v128.store(target, s5, 80);
    v128.store(target, s6, 96);
    v128.store(target, s7, 112);
  }
}
