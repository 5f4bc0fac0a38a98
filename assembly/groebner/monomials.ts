import {
  allocate,
  clear,
  exhausted,
  loadInt,
  loadWord,
  mark,
  quotient,
  release,
  storeInt,
  storeWord,
} from "machine";
import { greatest, least } from "../integers";
import { claim, intAt, setInt } from "./memory";

/** The lexicographic order. Every other order is named by the number of variables that it eliminates. */
export const LEXICOGRAPHIC: i32 = -1;

/** The greatest total degree of a monomial. It leaves the top bit of each word free. */
export const MAX_DEGREE: i32 = 32767;
const TOP_BITS: i32 = (1 << 31) | (1 << 15);

export function degreeOf(m: i32): i32 {
  return loadWord(m);
}

export function exponentOf(m: i32, variable: i32): i32 {
  return loadWord(m + 4 + 2 * variable);
}

/**
 * The monomials in some variables, under an order in which each variable is greater than those before it. An order
 * that eliminates the last variables compares their part first, and then the rest, both by degree and then reverse
 * lexicographically.
 *
 * A monomial is a row of words: its total degree, its degree in the eliminated variables, and its exponents.
 * Products, quotients and divisibility take two words at a time.
 */
export class Monomials {
  readonly bytes: i32;
  /** The first of the eliminated variables. */
  private readonly split: i32;

  constructor(
    readonly variables: i32,
    readonly order: i32,
  ) {
    this.bytes = (2 * variables + 7) & ~3;
    this.split = variables - greatest(order, 0);
  }

  /** Allocates the monomial 1. */
  one(): i32 {
    const m = allocate(1, this.bytes);
    clear(m, this.bytes);
    return m;
  }

  /** Allocates the variables, one after another. */
  generators(): i32 {
    const all = claim(this.variables, this.bytes);
    clear(all, this.variables * this.bytes);
    for (let i = 0, m = all; i < this.variables; i++, m += this.bytes) {
      storeWord(m + 4 + 2 * i, 1);
      this.setDegrees(m);
    }
    return all;
  }

  /** From a word for each exponent. */
  read(target: i32, exponents: i32): void {
    storeInt(target + this.bytes - 4, 0);
    for (let i = 0; i < 2 * this.variables; i += 2) storeWord(target + 4 + i, loadWord(exponents + i));
    this.setDegrees(target);
  }

  private setDegrees(m: i32): void {
    let kept = 0;
    let eliminated = 0;
    for (let i = 0; i < this.split; i++) kept += exponentOf(m, i);
    for (let i = this.split; i < this.variables; i++) eliminated += exponentOf(m, i);
    if (kept + eliminated > MAX_DEGREE) exhausted();
    storeInt(m, (kept + eliminated) | (eliminated << 16));
  }

  multiply(target: i32, a: i32, b: i32): void {
    for (let i = 0; i < this.bytes; i += 4) storeInt(target + i, (loadInt(a + i) + loadInt(b + i)) | 0);
    if (degreeOf(target) > MAX_DEGREE) exhausted();
  }

  /** For a multiple a of b. */
  divide(target: i32, a: i32, b: i32): void {
    for (let i = 0; i < this.bytes; i += 4) storeInt(target + i, loadInt(a + i) - loadInt(b + i));
  }

  lcm(target: i32, a: i32, b: i32): void {
    for (let i = 4; i < this.bytes; i += 2) storeWord(target + i, greatest(loadWord(a + i), loadWord(b + i)));
    this.setDegrees(target);
  }

  /** Whether a divides b. */
  divides(a: i32, b: i32): bool {
    for (let i = 0; i < this.bytes; i += 4) if ((loadInt(b + i) - loadInt(a + i)) & TOP_BITS) return false;
    return true;
  }

  /** Bits that say which exponents are past which small bounds. A divisor has none that its multiple lacks. */
  mask(m: i32): i32 {
    const width = greatest(quotient(30, this.variables), 1);
    let mask = 0;
    for (let i = 0; i < this.variables; i++)
      mask |= ((1 << least(exponentOf(m, i), width)) - 1) << ((i * width) & 31);
    return mask;
  }

  equals(a: i32, b: i32): bool {
    for (let i = 0; i < this.bytes; i += 4) if (loadInt(a + i) != loadInt(b + i)) return false;
    return true;
  }

  /** Positive if a is the greater, negative if b is. */
  compare(a: i32, b: i32): i32 {
    let sign = 0;
    if (this.order == LEXICOGRAPHIC) {
      for (let i = this.variables - 1; sign == 0 && i >= 0; i--) sign = exponentOf(a, i) - exponentOf(b, i);
      return sign;
    }
    sign = loadWord(a + 2) - loadWord(b + 2);
    for (let i = this.split; sign == 0 && i < this.variables; i++) sign = exponentOf(b, i) - exponentOf(a, i);
    if (sign == 0) sign = degreeOf(a) - degreeOf(b);
    for (let i = 0; sign == 0 && i < this.split; i++) sign = exponentOf(b, i) - exponentOf(a, i);
    return sign;
  }

  /** Allocates the indices of `count` monomials that lie `stride` bytes apart, from the least monomial up. */
  sorted(first: i32, stride: i32, count: i32): i32 {
    const indices = claim(count, 4);
    const start = mark();
    for (let i = 0; i < count; i++) setInt(indices, i, i);
    this.mergeSort(indices, count, claim(count, 4), first, stride);
    release(start);
    return indices;
  }

  private mergeSort(indices: i32, count: i32, spare: i32, first: i32, stride: i32): void {
    if (count < 2) return;
    const half = count >> 1;
    this.mergeSort(indices, half, spare, first, stride);
    this.mergeSort(indices + 4 * half, count - half, spare, first, stride);
    for (let i = 0; i < half; i++) setInt(spare, i, intAt(indices, i));
    for (let i = 0, j = half, to = 0; i < half; to++) {
      const isRight =
        j < count && this.compare(first + intAt(indices, j) * stride, first + intAt(spare, i) * stride) < 0;
      setInt(indices, to, isRight ? intAt(indices, j++) : intAt(spare, i++));
    }
  }
}
