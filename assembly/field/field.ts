import { allocate, clear, loadWord, mark, release, storeWord, trimZeros } from "machine";
import { Natural } from "../integers";
import { Cutoffs } from "../tuning";
import { spend } from "../work";

/**
 * A finite field, as operations on vectors in raw memory. An element takes `size` bytes of 16-bit words
 * and has one representation; 0 is all zeros, and 1 is the word 1 before zeros.
 */
export abstract class Field {
  /** The number of elements, except in an `Extension`. */
  order: Natural;
  /**
   * An element that factoring computes once, and zero until then: in an `Extension` the image of its generator under
   * Frobenius, and in any other field a root of unity for square roots.
   */
  readonly memo: i32;
  /** For GF(p) with p < 2^16, whose short polynomials have routines of their own: p. Otherwise 0. */
  wordPrime: i32 = 0;

  constructor(
    readonly size: i32,
    readonly characteristic: Natural,
    /** The degree over the prime field. */
    readonly degree: i32,
    readonly cutoffs: Cutoffs,
  ) {
    const memo = allocate(1, size);
    clear(memo, size);
    this.order = characteristic;
    this.memo = memo;
  }

  /** It has at least 2^bits elements, and fewer than 4^bits. */
  get bits(): i32 {
    return this.degree * (this.characteristic.bits - 1);
  }

  /** On n elements; the target may be either operand. */
  abstract add(target: i32, a: i32, b: i32, n: i32): void;
  abstract subtract(target: i32, a: i32, b: i32, n: i32): void;

  /**
   * target = addend + Σ scalars[i]·row_i over 0 ≤ i < count, on n elements, where row_i starts at
   * rows + i·stride. The addend may be absent (0) or the target; so may the first of up to three rows.
   */
  abstract combine(target: i32, n: i32, addend: i32, scalars: i32, rows: i32, stride: i32, count: i32): void;

  /** The coefficients from `from` up to `to` of the product of two polynomials, into fresh memory. */
  abstract multiply(target: i32, a: i32, aLength: i32, b: i32, bLength: i32, from: i32, to: i32): void;

  /** For a ≠ 0. */
  abstract invert(target: i32, a: i32): void;

  /** n elements, uniform or very nearly so. */
  abstract randomize(target: i32, n: i32): void;

  /** The product of a `height` × `count` matrix of scalars and a `count` × n matrix of rows. */
  multiplyMatrices(target: i32, n: i32, scalars: i32, height: i32, rows: i32, count: i32): void {
    const stride = n * this.size;
    for (let column = 0; column < n; column += 128) {
      const offset = column * this.size;
      const width = n - column < 128 ? n - column : 128;
      for (let i = 0; i < height; i++) {
        const line = scalars + i * count * this.size;
        this.combine(target + i * stride + offset, width, 0, line, rows + offset, stride, count);
        spend(count * this.size * 16);
      }
    }
  }

  /**
   * Where inverses are cheap: writes the two coefficients of −⌊x·r / s⌋ for r and s of two coefficients each,
   * and returns true.
   */
  negatedQuotient(_target: i32, _r: i32, _s: i32): bool {
    return false;
  }

  /** target = c·a on n elements; the target may be a, and may not hold c. */
  scale(target: i32, a: i32, n: i32, c: i32): void {
    this.combine(target, n, 0, c, a, 0, 1);
  }

  negate(target: i32, a: i32, n: i32): void {
    const start = mark();
    this.subtract(target, this.zeros(n), a, n);
    release(start);
  }

  /** Allocates n zeros. */
  zeros(n: i32): i32 {
    const data = allocate(n, this.size);
    clear(data, n * this.size);
    return data;
  }

  /** Allocates a 1. */
  one(): i32 {
    const element = this.zeros(1);
    storeWord(element, 1);
    return element;
  }

  isOne(a: i32): bool {
    return loadWord(a) == 1 && trimZeros(a, this.size) == 2;
  }
}
