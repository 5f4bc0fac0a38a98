/** Inversion modulo a large prime by the division steps of Bernstein and Yang (2019), sixteen at a time. */
import { allocate, clear, loadFloat, loadWord, storeFloat, toInt, trimZeros } from "machine";

/** An integer as floats in base 2^16. Only the top digit may leave [0, 2^16). */
function digitsOf(words: i32, digits: i32): i32 {
  const values = allocate(digits, 8);
  if (words) for (let j = 0; j < digits; j++) storeFloat(values + 8 * j, loadWord(words + 2 * j));
  else clear(values, 8 * digits);
  return values;
}

function lowWord(x: f64): f64 {
  return x - 65536 * Math.floor(x / 65536);
}

/**
 * (f, g) ← (u·f + v·g, q·f + r·g) / 2^16 modulo p: a multiple of p makes each sum divisible, and none is
 * added where it is so already. `montgomery` is −1/p modulo 2^16.
 */
function transform(
  f: i32,
  g: i32,
  u: f64,
  v: f64,
  q: f64,
  r: f64,
  p: i32,
  montgomery: f64,
  digits: i32,
): void {
  const fMultiple = lowWord(lowWord(u * loadFloat(f) + v * loadFloat(g)) * montgomery);
  const gMultiple = lowWord(lowWord(q * loadFloat(f) + r * loadFloat(g)) * montgomery);
  let fCarry: f64 = 0;
  let gCarry: f64 = 0;
  for (let j = 0; j < 8 * digits; j += 8) {
    const pDigit: f64 = loadWord(p + (j >> 2));
    const fSum = u * loadFloat(f + j) + v * loadFloat(g + j) + fMultiple * pDigit + fCarry;
    const gSum = q * loadFloat(f + j) + r * loadFloat(g + j) + gMultiple * pDigit + gCarry;
    fCarry = Math.floor(fSum / 65536);
    gCarry = Math.floor(gSum / 65536);
    // Adding 0 turns −0 into +0, so that zero has all bits clear.
    if (j > 0) storeFloat(f + j - 8, fSum - 65536 * fCarry + 0);
    if (j > 0) storeFloat(g + j - 8, gSum - 65536 * gCarry + 0);
  }
  storeFloat(f + 8 * digits - 8, fCarry + 0);
  storeFloat(g + 8 * digits - 8, gCarry + 0);
}

/** Allocates the digits, as floats, of an integer congruent to 1/a. It is at most 2^10·p in size. */
export function inverseDigits(a: i32, p: i32, digits: i32): i32 {
  let montgomery: f64 = 1;
  for (let i = 0; i < 4; i++) montgomery = lowWord(montgomery * lowWord(2 + montgomery * loadWord(p)));
  // Throughout, f ≡ d·a and g ≡ e·a. At the end g = 0 and f = ±1.
  const f = digitsOf(p, digits);
  const g = digitsOf(a, digits);
  const d = digitsOf(0, digits);
  const e = digitsOf(0, digits);
  storeFloat(e, 1);
  for (let delta = 1; trimZeros(g, 8 * digits) > 0;) {
    let fLow = toInt(loadFloat(f));
    let gLow = toInt(loadFloat(g));
    let u = 1;
    let v = 0;
    let q = 0;
    let r = 1;
    for (let i = 0; i < 16; i++) {
      const odd = gLow & 1;
      const swap = odd == 1 && delta > 0;
      const sign = swap ? -1 : odd;
      const nextG = (gLow + sign * fLow) >> 1;
      const nextQ = q + sign * u;
      const nextR = r + sign * v;
      delta = swap ? 1 - delta : 1 + delta;
      fLow = swap ? gLow : fLow;
      u = 2 * (swap ? q : u);
      v = 2 * (swap ? r : v);
      gLow = nextG;
      q = nextQ;
      r = nextR;
    }
    transform(f, g, u, v, q, r, p, montgomery, digits);
    transform(d, e, u, v, q, r, p, montgomery, digits);
  }
  if (loadFloat(f + 8 * digits - 8) < 0)
    for (let j = 0; j < 8 * digits; j += 8) storeFloat(d + j, -loadFloat(d + j));
  return d;
}
