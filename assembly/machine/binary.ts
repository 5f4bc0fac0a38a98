/** Vectors of n elements of GF(2^k), k ≤ 16, one to a word. */
import { copyOrClear, storeSome } from "./memory";

export function xorWords(target: i32, a: i32, b: i32, n: i32): void {
  for (let i = 0; i < 2 * n; i += 16) {
    storeSome(target + i, v128.xor(v128.load(a + i), v128.load(b + i)), 2 * n - i);
  }
}

/** Sixteen words below 256, as bytes. */
function bytesAt(words: i32): v128 {
  return i8x16.narrow_i16x8_u(v128.load(words), v128.load(words, 16));
}

function storeBytes(words: i32, bytes: v128, room: i32): void {
  if (room > 0) storeSome(words, i16x8.extend_low_i8x16_u(bytes), room);
  if (room > 16) storeSome(words + 16, i16x8.extend_high_i8x16_u(bytes), room - 16);
}

/** The sums of two look-ups, by the low and the high nibble of each byte. */
function lookUp(bytes: v128, low: v128, high: v128): v128 {
  const nibble = i8x16.splat(15);
  return v128.xor(
    i8x16.swizzle(low, v128.and(bytes, nibble)),
    i8x16.swizzle(high, v128.and(i16x8.shr_u(bytes, 4), nibble)),
  );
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
  if (count == 0) return copyOrClear(target, addend, 2 * n);
  const end = scalars + 2 * count;
  for (let j = 0; j < 2 * n; j += 64) {
    let first = addend ? bytesAt(addend + j) : i8x16.splat(0);
    let second = addend ? bytesAt(addend + j + 32) : i8x16.splat(0);
    let at = scalars;
    let row = rows + j;
    do {
      const line = table + 272 * <i32>load<u16>(at);
      const low = v128.load(line);
      const high = v128.load(line, 256);
      first = v128.xor(first, lookUp(bytesAt(row), low, high));
      second = v128.xor(second, lookUp(bytesAt(row + 32), low, high));
      at += 2;
      row += stride;
    } while (at < end);
    inline.always(storeBytes(target + j, first, 2 * n - j));
    inline.always(storeBytes(target + j + 32, second, 2 * n - j - 32));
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
