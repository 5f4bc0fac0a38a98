import {
  allocate,
  loadWord,
  mark,
  multiplyBits,
  release,
  storeInt,
  storeWord,
  unpackBits,
  xorWords,
} from "machine";
import { packed, zeroBits } from "../bits/bits";
import { multiplyByBits, paysByBits } from "../bits/matrices";
import { Natural, least } from "../integers";
import { Poly } from "../poly/poly";
import { PACKED_PRODUCT, bitCutoffs } from "../tuning";
import { spend } from "../work";
import { WordPrime } from "./word-prime";

/** GF(2). It stores a word for each coefficient like any small prime, and packs bits for products and gcds. */
export class Two extends WordPrime {
  constructor(two: Natural) {
    super(two, bitCutoffs());
  }

  override add(target: i32, a: i32, b: i32, n: i32): void {
    xorWords(target, a, b, n);
  }

  override subtract(target: i32, a: i32, b: i32, n: i32): void {
    xorWords(target, a, b, n);
  }

  override multiply(target: i32, a: i32, aLength: i32, b: i32, bLength: i32, from: i32, to: i32): void {
    const shorter = least(aLength, bLength);
    if (a == b && aLength == bLength && from == 0 && to == 2 * aLength - 1) {
      // Squaring is linear: it puts a zero after each coefficient.
      for (let i = 0; i < aLength - 1; i++) storeInt(target + 4 * i, loadWord(a + 2 * i));
      storeWord(target + 2 * to - 2, loadWord(a + 2 * aLength - 2));
    } else if (shorter < PACKED_PRODUCT || shorter >= this.cutoffs.product) {
      super.multiply(target, a, aLength, b, bLength, from, to);
    } else {
      const start = mark();
      const product = allocate((to >> 3) + 96, 1);
      const aBits = packed(a, aLength).data;
      const bBits = packed(b, bLength).data;
      multiplyBits(product, aBits, (aLength + 7) >> 3, bBits, (bLength + 7) >> 3, from >> 3, (to + 7) >> 3);
      unpackBits(target, product, from, to);
      release(start);
      spend(aLength + bLength);
    }
  }

  override multiplyMatrices(target: i32, n: i32, scalars: i32, height: i32, rows: i32, count: i32): void {
    if (paysByBits(this, n, height, count)) multiplyByBits(this, target, n, scalars, height, rows, count);
    else super.multiplyMatrices(target, n, scalars, height, rows, count);
  }

  /** `divide`, on packed bits, into a quotient that has room. */
  divide(a: Poly, b: Poly, quotient: Poly): Poly {
    const start = mark();
    quotient.length = a.length - b.degree;
    const bits = zeroBits(quotient.length >> 3);
    const rest = packed(a.data, a.length).reduce(packed(b.data, b.length), bits);
    unpackBits(quotient.data, bits, 0, quotient.length);
    unpackBits(a.data, rest.data, 0, (a.length = rest.length));
    release(start);
    return quotient;
  }

  /** `euclid`, on packed bits. */
  euclid(a: Poly, b: Poly, stop: i32): void {
    const start = mark();
    let r = packed(a.data, a.length);
    let s = packed(b.data, b.length);
    while (s.length > stop) {
      const remainder = r.reduce(s, 0);
      r = s;
      s = remainder;
    }
    a.length = r.length;
    b.length = s.length;
    unpackBits(a.data, r.data, 0, a.length);
    unpackBits(b.data, s.data, 0, b.length);
    release(start);
  }
}
