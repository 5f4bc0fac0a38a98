/** Products of matrices of residues modulo p < 2^16. */
import { allocate, clear, mark, release, views } from "./memory";
import { combineWords, fitsPairs, reduce, ROWS } from "./words";

/** Adds to two lines of four residues, as far as they exist. The panel has four floats for each scalar. */
function addBlock(
  target: number,
  n: number,
  width: number,
  both: boolean,
  scalars: number,
  panel: number,
  count: number,
  p: number,
): void {
  const { words, floats } = views;
  let [a0, a1, a2, a3, b0, b1, b2, b3] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = scalars, at = panel; i < scalars + count; i++, at += 4) {
    const a = floats[i];
    const b = floats[i + ROWS];
    const r0 = floats[at];
    const r1 = floats[at + 1];
    const r2 = floats[at + 2];
    const r3 = floats[at + 3];
    a0 += a * r0;
    a1 += a * r1;
    a2 += a * r2;
    a3 += a * r3;
    b0 += b * r0;
    b1 += b * r1;
    b2 += b * r2;
    b3 += b * r3;
  }
  const reciprocal = 1 / p;
  for (let j = 0, at = target; j < width; j++, at++) {
    words[at] = reduce(words[at] + (j < 2 ? (j ? a1 : a0) : j < 3 ? a2 : a3), p, reciprocal);
    if (both)
      words[at + n] = reduce(words[at + n] + (j < 2 ? (j ? b1 : b0) : j < 3 ? b2 : b3), p, reciprocal);
  }
}

export function multiplyWordMatrices(
  target: number,
  n: number,
  scalars: number,
  height: number,
  rows: number,
  count: number,
  p: number,
): void {
  if (fitsPairs(Math.min(count, ROWS), p)) {
    for (let i = 0; i < height; i++)
      combineWords(target + 2 * n * i, n, 0, scalars + 2 * count * i, rows, 2 * n, count, p);
    return;
  }
  const start = mark();
  const lines = allocate(height + 1, 8 * ROWS) >> 3;
  const panel = allocate(4 * ROWS, 8) >> 3;
  const { words, floats } = views;
  clear(target, 2 * n * height);
  floats.fill(0, lines + height * ROWS, lines + (height + 1) * ROWS);
  for (let first = 0; first < count; first += ROWS) {
    const batch = Math.min(count - first, ROWS);
    for (let i = 0; i < height; i++) {
      for (let k = 0, at = (scalars >> 1) + i * count + first; k < batch; k++)
        floats[lines + i * ROWS + k] = words[at + k];
    }
    for (let j = 0; j < n; j += 4) {
      for (let k = panel, at = (rows >> 1) + first * n + j; k < panel + 4 * batch; k += 4, at += n) {
        floats[k] = words[at];
        floats[k + 1] = words[at + 1];
        floats[k + 2] = words[at + 2];
        floats[k + 3] = words[at + 3];
      }
      for (let i = 0; i < height; i += 2) {
        addBlock(
          (target >> 1) + i * n + j,
          n,
          Math.min(n - j, 4),
          i + 1 < height,
          lines + i * ROWS,
          panel,
          batch,
          p,
        );
      }
    }
  }
  release(start);
}
