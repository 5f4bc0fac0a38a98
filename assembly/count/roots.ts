/** Roots of polynomials over a field of logarithms. A polynomial here is an array of 32-bit logarithms. */
import { allocate, copy, loadInt, mark, release, storeInt } from "machine";
import { bitLength } from "../integers";
import { spend } from "../work";
import { Logarithms, NONE } from "./logarithms";

export function evaluate(K: Logarithms, f: i32, length: i32, x: i32): i32 {
  let value = NONE;
  for (let i = length - 1; i >= 0; i--) value = K.addProduct(loadInt(f + 4 * i), value, x);
  return value;
}

export class Roots {
  /** The polynomial in hand. The caller writes it, and each method spoils it. */
  readonly f: i32;
  private readonly power: i32;
  private readonly square: i32;

  /** For polynomials of degree at most n, given the logarithm of 2. */
  constructor(
    private readonly K: Logarithms,
    n: i32,
    private readonly two: i32,
  ) {
    this.f = allocate(n + 2, 4);
    this.power = allocate(n + 2, 4);
    this.square = allocate(2 * n + 2, 4);
  }

  /** The number of distinct roots of f, which becomes gcd(y^q − y, f). */
  count(length: i32): i32 {
    return this.gcd(this.subtractMonomial(this.raise(NONE, this.K.units + 1, length), 1), length) - 1;
  }

  /** Writes the roots of f, which is a product of distinct linear factors (Cantor and Zassenhaus). */
  list(target: i32, length: i32): void {
    this.split(target, length, this.K.units - 1);
  }

  /** Some element whose logarithm is at most c, or 0, tells any two of the roots apart. */
  private split(target: i32, length: i32, c: i32): void {
    const K = this.K;
    if (length == 2)
      storeInt(target, K.addProduct(NONE, loadInt(this.f), K.wrap(K.minus - loadInt(this.f + 4))));
    if (length <= 2) return;
    const start = mark();
    const whole = allocate(length, 4);
    copy(whole, this.f, 4 * length);
    let part = 1;
    for (; part == 1 || part == length; c--) {
      copy(this.f, whole, 4 * length);
      const test = this.two < 0 ? this.trace(c, length) : this.raise(c, K.units >> 1, length);
      part = this.gcd(this.subtractMonomial(test, 0), length);
    }
    this.remainder(whole, length, this.f, part);
    this.split(target, part, c);
    copy(this.f, whole + 4 * part - 4, 4 * (length - part + 1));
    this.split(target + 4 * part - 4, length - part + 1, c);
    release(start);
  }

  /** Reduces a in place modulo b, and returns the length that is left. Above it stands a multiple of the quotient. */
  private remainder(a: i32, aLength: i32, b: i32, bLength: i32): i32 {
    const K = this.K;
    const scale = K.wrap(K.minus - loadInt(b + 4 * bLength - 4));
    for (; aLength > 0; aLength--) {
      const top = loadInt(a + 4 * aLength - 4);
      if (top < 0) continue;
      if (aLength < bLength) break;
      const factor = K.wrap(top + scale - K.units);
      K.addMultiple(a + 4 * (aLength - bLength), factor, b, bLength - 1);
    }
    return aLength;
  }

  /** Writes the square of `power`, times y^shift, to `square`. */
  private squareAndShift(length: i32, shift: i32): void {
    const K = this.K;
    const power = this.power;
    const square = this.square + 4 * shift;
    storeInt(this.square, NONE);
    for (let i = 0; i < length; i++) {
      const c = loadInt(power + 4 * i);
      storeInt(square + 8 * i, c < 0 ? c : K.wrap(2 * c - K.units));
      storeInt(square + 8 * i + 4, NONE);
      if ((c | this.two) >= 0) K.addMultiple(square + 4 * i, K.wrap(c + this.two - K.units), power, i);
    }
    spend(4 * length * length + 16);
  }

  /** Sets `power` to `square` modulo f, and returns its length. */
  private reduce(length: i32, fLength: i32): i32 {
    length = this.remainder(this.square, length, this.f, fLength);
    copy(this.power, this.square, 4 * length);
    return length;
  }

  /** Sets `power` to (y + c)^exponent modulo f, and returns its length. */
  private raise(c: i32, exponent: i32, fLength: i32): i32 {
    let length = 1;
    storeInt(this.power, 0);
    for (let bit = bitLength(exponent) - 1; bit >= 0 && length > 0; bit--) {
      const shift = (exponent >> bit) & 1;
      this.squareAndShift(length, shift);
      if (shift > 0 && c >= 0) this.K.addMultiple(this.square, c, this.square + 4, 2 * length - 1);
      length = this.reduce(2 * length - 1 + shift, fLength);
    }
    return length;
  }

  /** In characteristic 2: sets `power` to the trace of c·y modulo f, and returns its length. */
  private trace(c: i32, fLength: i32): i32 {
    let length = 1;
    storeInt(this.power, NONE);
    for (let i = bitLength(this.K.units); i > 0; i--) {
      if (length == 0) storeInt(this.power, NONE);
      this.squareAndShift(length > 0 ? length : 1, 0);
      storeInt(this.square + 4, c);
      length = this.reduce(length > 0 ? 2 * length : 2, fLength);
    }
    return length;
  }

  /** Takes y^i from `power`, and returns its new length. */
  private subtractMonomial(length: i32, i: i32): i32 {
    const power = this.power;
    for (; length <= i; length++) storeInt(power + 4 * length, NONE);
    storeInt(power + 4 * i, this.K.addProduct(loadInt(power + 4 * i), this.K.minus, 0));
    return length;
  }

  /** Replaces f by its gcd with `power`, and returns the length of that. */
  private gcd(length: i32, fLength: i32): i32 {
    let a = this.power;
    let b = this.f;
    while (fLength > 0) {
      const left = this.remainder(a, length, b, fLength);
      const spent = a;
      a = b;
      length = fLength;
      b = spent;
      fLength = left;
    }
    if (a != this.f) copy(this.f, a, 4 * length);
    return length;
  }
}
