/** A stack of scratch memory, and access to it. */
import { exhausted } from "./host";

/** Room past the last allocation, for loops that read a whole vector at the end of an operand. */
const SLACK = 256;
/** Pointers are signed, and their differences must not overflow. */
const MAX_BYTES = 0x7ff00000;

let top = (<i32>__heap_base + SLACK + 15) & ~15;
let limit: i64 = 0;

function grow(end: i64): void {
  if (end > MAX_BYTES) exhausted();
  const missing = ((<i32>end + SLACK) >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(max(missing, 16)) < 0) exhausted();
  limit = ((<i64>memory.size()) << 16) - SLACK;
}

/** Room for `count` items of `size` bytes, aligned to 16 and not cleared. */
export function allocate(count: i32, size: i32): i32 {
  const start = top;
  const end = (<i64>start + <i64>(<u32>count) * size + 15) & ~15;
  if (end > limit) grow(end);
  top = <i32>end;
  return start;
}

export function mark(): i32 {
  return top;
}

/** Takes back all that was allocated since `mark()` returned `start`. */
export function release(start: i32): void {
  top = start;
}

/** Stores the first `bytes` of a vector: all of it for 16 or more. */
export function storeSome(target: i32, value: v128, bytes: i32): void {
  if (bytes >= 16) {
    v128.store(target, value);
    return;
  }
  const wanted = i16x8.gt_s(i16x8.splat(<i16>bytes), i16x8(0, 2, 4, 6, 8, 10, 12, 14));
  v128.store(target, v128.bitselect(value, v128.load(target), wanted));
}

/** The bulk instructions call out of WebAssembly, which only pays from about this size. */
const BULK_BYTES = 256;

/** For an even number of bytes. The ranges may overlap only where target ≤ source. */
export function copy(target: i32, source: i32, bytes: i32): void {
  if (bytes >= BULK_BYTES) memory.copy(target, source, bytes);
  else for (let i = 0; i < bytes; i += 16) storeSome(target + i, v128.load(source + i), bytes - i);
}

/** So many copies of an even number of bytes, to and from addresses that advance by these strides. */
export function copyRows(
  target: i32,
  targetStride: i32,
  source: i32,
  stride: i32,
  bytes: i32,
  count: i32,
): void {
  if (bytes == 2) {
    for (; count > 0; count--, target += targetStride, source += stride)
      store<u16>(target, load<u16>(source));
  } else if (bytes < 64) {
    // The last 32 bits may overlap those before them.
    for (let j = 0; j < bytes; j += 4) {
      const at = min(j, bytes - 4);
      for (
        let i = 0, to = target + at, from = source + at;
        i < count;
        i++, to += targetStride, from += stride
      )
        store<u32>(to, load<u32>(from));
    }
  } else {
    for (; count > 0; count--, target += targetStride, source += stride) copy(target, source, bytes);
  }
}

/** For an even number of bytes; none if it is negative. */
export function clear(target: i32, bytes: i32): void {
  if (bytes >= BULK_BYTES) memory.fill(target, 0, bytes);
  else for (let i = 0; i < bytes; i += 16) storeSome(target + i, i16x8.splat(0), bytes - i);
}

/** An absent source (0) stands for zeros. */
export function copyOrClear(target: i32, source: i32, bytes: i32): void {
  if (source) copy(target, source, bytes);
  else clear(target, bytes);
}

/** The number of bytes up to the last nonzero 16-bit word. */
export function trimZeros(data: i32, bytes: i32): i32 {
  while (bytes > 0 && load<u16>(data + bytes - 2) == 0) {
    bytes -= 2;
    while (bytes >= 32 && !v128.any_true(v128.load(data + bytes - 16))) bytes -= 16;
  }
  return bytes;
}

/** 31 bits that depend on all of some 32-bit integers, and the upper ones most evenly (Fibonacci hashing). */
export function hashInts(data: i32, bytes: i32): i32 {
  let hash = 0;
  for (let i = 0; i < bytes; i += 4) hash = (rotl(hash, 13) ^ load<i32>(data + i)) * -0x61c88647;
  return hash >>> 1;
}

export function loadByte(at: i32): i32 {
  return load<u8>(at);
}

export function loadWord(at: i32): i32 {
  return load<u16>(at);
}

export function loadInt(at: i32): i32 {
  return load<i32>(at);
}

export function loadFloat(at: i32): f64 {
  return load<f64>(at);
}

export function storeByte(at: i32, value: i32): void {
  store<u8>(at, value);
}

export function storeWord(at: i32, value: i32): void {
  store<u16>(at, value);
}

export function storeInt(at: i32, value: i32): void {
  store<i32>(at, value);
}

export function storeFloat(at: i32, value: f64): void {
  store<f64>(at, value);
}

/** Rounds towards zero, for |x| < 2^31. */
export function toInt(x: f64): i32 {
  return <i32>x;
}

/** ⌊a / b⌋ for a ≥ 0 and b > 0. */
export function quotient(a: i32, b: i32): i32 {
  return <i32>(<u32>a / <u32>b);
}

/** For n ≥ 0. */
export function bitLength(n: i32): i32 {
  return 32 - clz(n);
}
