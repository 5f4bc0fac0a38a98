/** Sums of rows of residues modulo p < 2^16 that lie anywhere in memory. */
import { views } from "./memory";
import { reduce } from "./words";

/** Rows that are summed between two reductions, which keeps a sum below 2^48. */
const ROWS = 1 << 15;

export function addScatteredWords(
  target: number,
  n: number,
  scalars: number,
  base: number,
  offsets: number,
  count: number,
  p: number,
): void {
  const { words, ints } = views;
  const reciprocal = 1 / p;
  for (; count > 0; count -= ROWS, scalars += 2 * ROWS, offsets += 4 * ROWS) {
    const batch = Math.min(count, ROWS);
    for (let j = 0, to = target >> 1; j < n; j += 4, to += 4) {
      let s0 = words[to];
      let s1 = words[to + 1];
      let s2 = words[to + 2];
      let s3 = words[to + 3];
      for (let i = 0; i < batch; i++) {
        const c = words[(scalars >> 1) + i];
        const row = ((base + ints[(offsets >> 2) + i]) >> 1) + j;
        s0 += c * words[row];
        s1 += c * words[row + 1];
        s2 += c * words[row + 2];
        s3 += c * words[row + 3];
      }
      words[to] = reduce(s0, p, reciprocal);
      if (j + 1 < n) words[to + 1] = reduce(s1, p, reciprocal);
      if (j + 2 < n) words[to + 2] = reduce(s2, p, reciprocal);
      if (j + 3 < n) words[to + 3] = reduce(s3, p, reciprocal);
    }
  }
}
