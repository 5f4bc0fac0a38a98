/** Euclid's algorithm on long integers, and the limits on their size. */
import { bitLength } from "./primality.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { checkDeadline } from "../support/watch.js";

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

/** The residue from 0 to m − 1. */
export function modulo(n: bigint, m: bigint): bigint {
  const r = n % m;
  return r < 0n ? r + m : r;
}

/** The bit length of the longest of these integers. */
export function height(integers: readonly bigint[]): number {
  let [least, most] = [0n, 0n];
  for (const n of integers) {
    if (n > most) most = n;
    else if (n < least) least = n;
  }
  return bitLength(most > -least ? most : least);
}

/** Firefox and Safari hold no longer bigint. */
const PORTABLE_BITS = 2 ** 20;

let holdsMore: boolean | undefined;

/** Whether this engine holds a bigint of so many bits, given that it is within `LIMITS`. */
export function engineHolds(bits: number): boolean {
  if (bits < PORTABLE_BITS - 128) return true;
  try {
    return (holdsMore ??= 1n << BigInt(4 * PORTABLE_BITS) > 0n);
  } catch {
    return (holdsMore = false);
  }
}

/**
 * Refuses `count` coefficients of `bits` bits each, if they are past the limits. Between two checks, up to
 * three such numbers are multiplied, and the engine must hold their product.
 */
export function checkSize(count: number, bits: number): void {
  const limit = engineHolds(4 * bits) ? LIMITS.rationalBits : PORTABLE_BITS / 4;
  checkLimit("the bits in a rational number", bits, limit);
  const total = count * Math.max(bits, 64);
  checkLimit("the bits in a polynomial over the rationals", total, LIMITS.rationalPolynomialBits);
}

/** Leading bits that a double holds, with room for adding a cofactor. */
const LEADING_BITS = 52;

/**
 * The matrix of those steps of Euclid's algorithm that the leading bits x ≥ y of two integers decide:
 * a quotient is certain if it is the same at both ends of the interval that the lower bits leave open (Lehmer).
 */
function certainSteps(x: number, y: number): bigint[] | undefined {
  let a = 1;
  let b = 0;
  let c = 0;
  let d = 1;
  while (y + c !== 0 && y + d !== 0) {
    const q = Math.floor((x + a) / (y + c));
    if (q !== Math.floor((x + b) / (y + d))) break;
    const nextC = a - q * c;
    const nextD = b - q * d;
    const nextY = x - q * y;
    a = c;
    b = d;
    x = y;
    c = nextC;
    d = nextD;
    y = nextY;
  }
  return b === 0 ? undefined : [BigInt(a), BigInt(b), BigInt(c), BigInt(d)];
}

interface Remainders {
  readonly previous: bigint;
  readonly remainder: bigint;
  /** remainder · scale ≡ cofactor · n (mod m). */
  readonly cofactor: bigint;
}

/**
 * Euclid's algorithm on m ≥ n ≥ 0, up to the first remainder below 2^bits.
 * A `scale` of 0 saves the work on cofactors, and lets it stop at a later remainder.
 */
export function euclid(m: bigint, n: bigint, bits: number, scale: 0n | 1n): Remainders {
  const bound = 1n << BigInt(bits);
  const leastShift = scale ? bits : 0;
  let [s, t]: bigint[] = [0n, scale];
  let shift = bitLength(m) - LEADING_BITS;
  while (n >= bound) {
    // The certain steps keep m above 2^shift, so they do not pass the remainder that is wanted.
    const steps = shift > leastShift && certainSteps(Number(m >> BigInt(shift)), Number(n >> BigInt(shift)));
    if (steps) {
      const [a, b, c, d] = steps;
      [m, n] = [a * m + b * n, c * m + d * n];
      if (scale) [s, t] = [a * s + b * t, c * s + d * t];
    } else {
      const q = m / n;
      [m, n, s, t] = [n, m - q * n, t, s - q * t];
    }
    if (shift > leastShift) {
      checkDeadline();
      const top = m >> BigInt(shift);
      shift = (top > 0n ? shift + bitLength(top) : bitLength(m)) - LEADING_BITS;
    }
  }
  return { previous: m, remainder: n, cofactor: t };
}

/** For safe integers x, y ≥ 0, whose quotient never rounds up to an integer. */
export function smallGcd(x: number, y: number): number {
  while (y > 0) {
    const remainder = x - Math.floor(x / y) * y;
    x = y;
    y = remainder;
  }
  return x;
}

/** 2^53. */
const UNSAFE = 0x20000000000000n;

export function gcd(m: bigint, n: bigint): bigint {
  if (m === 1n || n === 1n) return 1n;
  m = abs(m);
  n = abs(n);
  if (m < n) return gcd(n, m);
  if (n >= UNSAFE) ({ previous: m, remainder: n } = euclid(m, n, 53, 0n));
  return n === 0n ? m : BigInt(smallGcd(Number(n), Number(m % n)));
}

/** For positive m and n. */
export function lcm(m: bigint, n: bigint): bigint {
  const factor = n / gcd(m, n);
  if (factor === 1n) return m;
  checkSize(1, bitLength(m) + bitLength(factor));
  return m * factor;
}

/** The inverse of n modulo p > 1, for coprime n and p. */
export function inverse(n: bigint, p: bigint): bigint {
  return modulo(euclid(p, modulo(n, p), 1, 1n).cofactor, p);
}
