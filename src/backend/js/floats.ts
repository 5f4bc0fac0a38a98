/** Vectors of an even number n of floats. Sums are taken over the even and the odd places apart. */
import { views } from "./memory";

export function dotFloats(a: number, b: number, n: number): number {
  const { floats } = views;
  let even = 0;
  let odd = 0;
  for (let i = a >> 3, j = b >> 3, end = i + n; i < end; i += 2, j += 2) {
    even += floats[i] * floats[j];
    odd += floats[i + 1] * floats[j + 1];
  }
  return even + odd;
}

export function subtractFloats(a: number, q: number, b: number, n: number): number {
  const { floats } = views;
  let even = 0;
  let odd = 0;
  for (let i = a >> 3, j = b >> 3, end = i + n; i < end; i += 2, j += 2) {
    even += Math.abs((floats[i] -= q * floats[j]));
    odd += Math.abs((floats[i + 1] -= q * floats[j + 1]));
  }
  return even + odd;
}
