/** Products of matrices over GF(2), by the method of the four Russians. */
import { allocate, mark, release, views } from "./memory";

export const STRIP = 128;
const INTS = 32;

export function addSelectedRows(target: number, selectors: number, height: number, rows: number): void {
  const start = mark();
  const table = allocate(128, STRIP) >> 2;
  const { ints } = views;
  for (let sums = table, row = rows >> 2; sums < table + 128 * INTS; sums += 16 * INTS) {
    ints.fill(0, sums, sums + INTS);
    for (let known = INTS; known < 16 * INTS; known *= 2, row += INTS) {
      for (let j = 0; j < known; j++) ints[sums + known + j] = ints[sums + j] ^ ints[row + (j & (INTS - 1))];
    }
  }
  for (let i = 0, at = target >> 2; i < height; i++, at += INTS) {
    for (let bits = ints[(selectors >> 2) + i], sums = table; bits !== 0; bits >>>= 16, sums += 64 * INTS) {
      const a = sums + INTS * (bits & 15);
      const b = sums + INTS * (16 + ((bits >> 4) & 15));
      const c = sums + INTS * (32 + ((bits >> 8) & 15));
      const d = sums + INTS * (48 + ((bits >> 12) & 15));
      for (let j = 0; j < INTS; j++) ints[at + j] ^= ints[a + j] ^ ints[b + j] ^ ints[c + j] ^ ints[d + j];
    }
  }
  release(start);
}
