/** Vectors of n elements of GF(2^k), k ≤ 16, one to a word. */
import { copyOrClear, storeSome } from "./memory";

export function xorWords(target: i32, a: i32, b: i32, n: i32): void {
  for (let i = 0; i < 2 * n; i += 16) {
    storeSome(target + i, v128.xor(v128.load(a + i), v128.load(b + i)), 2 * n - i);
  }
}

/**
 * `Field.combine` for k ≤ 8. Line c of the table has 272 bytes: c·v for each v < 256, then c·16v for
 * each v < 16. A product is then two look-ups by nibble, sixteen at a time.
 */
export function combineByTable(
  target: i32,
  n: i32,
  addend: i32,
  scalars: i32,
  rows: i32,
  stride: i32,
  count: i32,
  table: i32,
): void {
  const nibble = i8x16.splat(15);
  for (let j = 0; j < 2 * n; j += 32) {
    let sum = addend
      ? i8x16.narrow_i16x8_u(v128.load(addend + j), v128.load(addend + j, 16))
      : i8x16.splat(0);
    for (let i = 0, row = rows + j; i < count; i++, row += stride) {
      const line = table + 272 * <i32>load<u16>(scalars + 2 * i);
      const bytes = i8x16.narrow_i16x8_u(v128.load(row), v128.load(row, 16));
      const low = i8x16.swizzle(v128.load(line), v128.and(bytes, nibble));
      const high = i8x16.swizzle(v128.load(line, 256), v128.and(i16x8.shr_u(bytes, 4), nibble));
      sum = v128.xor(sum, v128.xor(low, high));
    }
    storeSome(target + j, i16x8.extend_low_i8x16_u(sum), 2 * n - j);
    storeSome(target + j + 16, i16x8.extend_high_i8x16_u(sum), max(2 * n - j - 16, 0));
  }
}

/**
 * `Field.combine` by a table of logarithms (32 bits each) and one of powers (words). The logarithm of 0
 * is so large that any sum with it indexes a zero.
 */
export function combineByLogs(
  target: i32,
  n: i32,
  addend: i32,
  scalars: i32,
  rows: i32,
  stride: i32,
  count: i32,
  logs: i32,
  powers: i32,
): void {
  if (count == 0) copyOrClear(target, addend, 2 * n);
  for (let i = 0; i < count; i++, rows += stride, addend = target) {
    const shifted = powers + 2 * load<i32>(logs + 4 * <i32>load<u16>(scalars + 2 * i));
    for (let j = 0; j < 2 * n; j += 2) {
      const product = load<u16>(shifted + 2 * load<i32>(logs + 4 * <i32>load<u16>(rows + j)));
      store<u16>(target + j, addend ? load<u16>(addend + j) ^ product : product);
    }
  }
}
