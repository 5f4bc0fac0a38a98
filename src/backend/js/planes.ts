/** Vectors of n large integers as planes of floats: plane t holds the digit of weight 2^(16t) of each. */
import { views } from "./memory";

export function widen(
  planes: number,
  stride: number,
  digits: number,
  source: number,
  size: number,
  n: number,
): void {
  const { words, floats } = views;
  for (let t = 0; t < digits; t++, planes += stride) {
    const signed = t + 1 < digits ? 16 : 0;
    const below = t > 0 ? 15 : 16;
    for (let i = planes >> 3, end = i + n, at = (source >> 1) + t; i < end; i++, at += size >> 1) {
      floats[i] = ((words[at] << signed) >> signed) + (words[at - 1] >> below);
    }
  }
}

export function narrow(
  target: number,
  size: number,
  n: number,
  planes: number,
  stride: number,
  digits: number,
): void {
  const { floats, data } = views;
  for (let t = 0; t < digits; t += 2, planes += 2 * stride, target += 4) {
    const hasHigh = t + 1 < digits;
    for (let i = planes >> 3, end = i + n, at = target; i < end; i++, at += size) {
      data.setInt32(at, hasHigh ? floats[i] | (floats[i + (stride >> 3)] << 16) : floats[i], true);
    }
  }
}

/** Adding 1/2 to an entry below 2^52 is exact, so each is rounded once, before its carry arrives. */
export function carry(planes: number, stride: number, count: number, n: number): void {
  const { floats } = views;
  const step = stride >> 3;
  floorPlane(planes, n, 0.5);
  for (let t = 1; t < count; t++, planes += stride) {
    for (let i = planes >> 3, end = i + n; i < end; i++) {
      const value = floats[i];
      const high = Math.floor(value / 65536);
      floats[i] = value - 65536 * high;
      floats[i + step] = Math.floor(floats[i + step] + 0.5) + high;
    }
  }
}

export function floorPlane(plane: number, n: number, bias: number): void {
  const { floats } = views;
  for (let i = plane >> 3, end = i + n; i < end; i++) floats[i] = Math.floor(floats[i] + bias);
}

export function accumulate(
  plane: number,
  n: number,
  weights: number,
  weightStride: number,
  rows: number,
  rowStride: number,
  count: number,
): void {
  const { floats } = views;
  const weightStep = weightStride >> 3;
  const rowStep = rowStride >> 3;
  const end = (plane >> 3) + n;
  let t = plane >> 3;
  let column = rows >> 3;
  for (; t + 8 <= end; t += 8, column += 8) {
    let s0 = floats[t];
    let s1 = floats[t + 1];
    let s2 = floats[t + 2];
    let s3 = floats[t + 3];
    let s4 = floats[t + 4];
    let s5 = floats[t + 5];
    let s6 = floats[t + 6];
    let s7 = floats[t + 7];
    for (let i = 0, row = column, at = weights >> 3; i < count; i++, row += rowStep, at += weightStep) {
      const weight = floats[at];
      s0 += weight * floats[row];
      s1 += weight * floats[row + 1];
      s2 += weight * floats[row + 2];
      s3 += weight * floats[row + 3];
      s4 += weight * floats[row + 4];
      s5 += weight * floats[row + 5];
      s6 += weight * floats[row + 6];
      s7 += weight * floats[row + 7];
    }
    floats[t] = s0;
    floats[t + 1] = s1;
    floats[t + 2] = s2;
    floats[t + 3] = s3;
    floats[t + 4] = s4;
    floats[t + 5] = s5;
    floats[t + 6] = s6;
    floats[t + 7] = s7;
  }
  for (; t < end; t++, column++) {
    let sum = floats[t];
    for (let i = 0, row = column, at = weights >> 3; i < count; i++, row += rowStep, at += weightStep) {
      sum += floats[at] * floats[row];
    }
    floats[t] = sum;
  }
}
