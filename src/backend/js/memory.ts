/** A stack of scratch memory, and access to it. */
import { exhausted } from "./host";

/** Room on either side of the stack, for loops that read a whole block at the end of an operand. */
const SLACK = 256;
/** Pointers are signed 32-bit integers, as in WebAssembly. */
const MAX_BYTES = 0x7ff00000;
const FIRST_BYTES = 1 << 16;

/** Views of the one buffer. Growth replaces them: a loop takes its own after its last `allocate`. */
interface Views {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly words: Uint16Array;
  readonly ints: Int32Array;
  readonly floats: Float64Array;
  /** For access that may be unaligned. */
  readonly data: DataView;
}

export let views: Views;
let top = SLACK;
let limit = 0;

function adopt(memory: ArrayBuffer): void {
  views = {
    bytes: new Uint8Array(memory),
    words: new Uint16Array(memory),
    ints: new Int32Array(memory),
    floats: new Float64Array(memory),
    data: new DataView(memory),
  };
  limit = memory.byteLength - SLACK;
}

export function resetMemory(): void {
  adopt(new ArrayBuffer(FIRST_BYTES));
  top = SLACK;
}

/** The current memory. After an `allocate` it may be another. */
export function buffer(): ArrayBuffer {
  return views.bytes.buffer;
}

function tryBuffer(bytes: number): ArrayBuffer | undefined {
  try {
    return new ArrayBuffer(bytes);
  } catch {
    return undefined;
  }
}

/** Leaves half as much again to spare, where the system allows, so that all the copying is linear. */
function grow(end: number): void {
  if (end > MAX_BYTES) return exhausted();
  const memory = tryBuffer(Math.min(1.5 * end, MAX_BYTES) + SLACK) ?? tryBuffer(end + SLACK);
  if (!memory) return exhausted();
  const old = views.bytes;
  adopt(memory);
  views.bytes.set(old);
}

export function allocate(count: number, size: number): number {
  const start = top;
  const bytes = count * size;
  if (count < 0 || !(bytes >= 0 && bytes <= MAX_BYTES)) exhausted();
  const end = start + ((bytes + 15) & ~15);
  if (end > limit) grow(end);
  top = end | 0;
  return start;
}

export function mark(): number {
  return top;
}

export function release(start: number): void {
  top = start;
}

/** The methods of typed arrays call out of compiled code, which only pays from about this size. */
const BULK_BYTES = 64;

export function copy(target: number, source: number, bytes: number): void {
  const { words } = views;
  const to = target >> 1;
  const from = source >> 1;
  const n = bytes >> 1;
  if (bytes >= BULK_BYTES) words.copyWithin(to, from, from + n);
  else for (let i = 0; i < n; i++) words[to + i] = words[from + i];
}

export function copyRows(
  target: number,
  targetStride: number,
  source: number,
  stride: number,
  bytes: number,
  count: number,
): void {
  const { words } = views;
  for (; count > 0; count--, target += targetStride, source += stride) {
    if (bytes === 2) words[target >> 1] = words[source >> 1];
    else copy(target, source, bytes);
  }
}

export function clear(target: number, bytes: number): void {
  const { words } = views;
  const end = (target + bytes) >> 1;
  if (bytes >= BULK_BYTES) views.bytes.fill(0, target, target + bytes);
  else for (let i = target >> 1; i < end; i++) words[i] = 0;
}

export function copyOrClear(target: number, source: number, bytes: number): void {
  if (source) copy(target, source, bytes);
  else clear(target, bytes);
}

export function trimZeros(data: number, bytes: number): number {
  const { words } = views;
  while (bytes > 0 && words[(data + bytes - 2) >> 1] === 0) bytes -= 2;
  return bytes;
}

export function hashInts(data: number, bytes: number): number {
  let hash = 0;
  for (let i = 0; i < bytes; i += 4)
    hash = Math.imul(((hash << 13) | (hash >>> 19)) ^ loadInt(data + i), -0x61c88647);
  return hash >>> 1;
}

export function loadByte(at: number): number {
  return views.bytes[at];
}

export function loadWord(at: number): number {
  return views.words[at >> 1];
}

export function loadInt(at: number): number {
  return views.data.getInt32(at, true);
}

export function loadFloat(at: number): number {
  return views.data.getFloat64(at, true);
}

export function storeByte(at: number, value: number): void {
  views.bytes[at] = value;
}

export function storeWord(at: number, value: number): void {
  views.words[at >> 1] = value;
}

export function storeInt(at: number, value: number): void {
  views.data.setInt32(at, value, true);
}

export function storeFloat(at: number, value: number): void {
  views.data.setFloat64(at, value, true);
}

export function toInt(x: number): number {
  return x | 0;
}

export function quotient(a: number, b: number): number {
  return (a / b) | 0;
}

export function bitLength(n: number): number {
  return 32 - Math.clz32(n);
}
