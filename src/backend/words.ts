/** Natural numbers as 16-bit words, lowest first. */
import type { Words } from "./backend.js";

/** Exactly `count` words, or as many as n needs. */
export function toWords(n: bigint, count?: number): number[] {
  const words: number[] = [];
  if (n < 0x100000000n) {
    const small = Number(n);
    words.push(small & 65535);
    if (small > 65535) words.push(small >>> 16);
  } else {
    const hex = n.toString(16);
    for (let end = hex.length; end > 0; end -= 4)
      words.push(parseInt(hex.slice(Math.max(end - 4, 0), end), 16));
  }
  while (words.length < (count ?? 0)) words.push(0);
  return words;
}

export function fromWords(words: Words, from: number, to: number): number | bigint {
  if (to - from <= 3) {
    let n = 0;
    for (let i = to - 1; i >= from; i--) n = n * 65536 + words[i];
    return n;
  }
  // A residue this long has an even number of words.
  let n = 0n;
  for (let i = to - 2; i >= from; i -= 2) n = (n << 32n) | BigInt(words[i + 1] * 65536 + words[i]);
  return n;
}

/** Numbers as the kernels read sizes. */
export function as32Bits(numbers: readonly number[]): number[] {
  const words: number[] = [];
  for (const n of numbers) words.push(n & 65535, n >>> 16);
  return words;
}

/** The floats that a kernel has emitted, each as four words. */
export function toFloats(words: Words): Float64Array {
  return new Float64Array(new Uint16Array(words).buffer);
}
