import {
  allocate,
  copy,
  copyRows,
  foldBits,
  mark,
  multiplyBits,
  randomWord,
  release,
  squareBits,
  storeWord,
  unpackBits,
  xorWords,
} from "machine";
import { packed, viewBits, zeroBits } from "../bits/bits";
import { multiplyByBits, paysByBits } from "../bits/matrices";
import { least, powerOfTwo } from "../integers";
import { gcdWithCofactor } from "../poly/gcd";
import { karatsuba } from "../poly/karatsuba";
import { Poly, allocatePoly, viewPoly } from "../poly/poly";
import { wideBinaryCutoffs } from "../tuning";
import { spend } from "../work";
import { Field } from "./field";

/**
 * GF(2^k) for k > 16: the bits of several words are the coordinates of an element. Products go by Kronecker
 * substitution into packed bits, with a slot of twice the size for each coefficient.
 */
export class WideBinaryField extends Field {
  /** That of `foldBits`. */
  private table: i32 = 0;

  /** For an irreducible m over GF(2), which must stay as it is. */
  constructor(private readonly m: Poly) {
    super(2 * ((m.degree + 15) >> 4), m.field.characteristic, m.degree, wideBinaryCutoffs(m.degree));
    const size = this.size;
    const first = m.degree & ~7;
    const modulus = packed(m.data, m.length);
    this.order = powerOfTwo(m.degree);
    this.table = this.zeros(4 * (16 * size - first));
    for (let i = first; i < 16 * size; i++) {
      const start = mark();
      const power = zeroBits(2 * size);
      const line = this.table + 4 * ((i & ~3) - first) * size;
      const bit = 1 << (i & 3);
      storeWord(power + 2 * (i >> 4), 1 << (i & 15));
      const image = viewBits(power, 2 * size)
        .clone()
        .reduce(modulus, 0).data;
      xorWords(power, power, image, size >> 1);
      for (let v = 0; v < bit; v++) xorWords(line + (bit + v) * size, line + v * size, power, size >> 1);
      release(start);
    }
  }

  add(target: i32, a: i32, b: i32, n: i32): void {
    xorWords(target, a, b, (n * this.size) >> 1);
  }

  subtract(target: i32, a: i32, b: i32, n: i32): void {
    this.add(target, a, b, n);
  }

  /** Allocates n slots that hold these elements. */
  private spread(elements: i32, n: i32): i32 {
    const slots = zeroBits(2 * n * this.size);
    copyRows(slots, 2 * this.size, elements, this.size, this.size, n);
    return slots;
  }

  multiply(target: i32, a: i32, aLength: i32, b: i32, bLength: i32, from: i32, to: i32): void {
    const isSquare = a == b && aLength == bLength;
    if (!isSquare && least(aLength, bLength) >= this.cutoffs.product) {
      karatsuba(this, target, a, aLength, b, bLength, from, to);
      return;
    }
    const start = mark();
    const slot = 2 * this.size;
    const product = allocate((aLength + bLength) * slot + 64, 1);
    const aSlots = this.spread(a, aLength);
    // The comb skips the zeros of its second factor, and in a reduction that is often half a square.
    if (isSquare) squareBits(product, aSlots, aLength * slot);
    else
      multiplyBits(
        product,
        this.spread(b, bLength),
        bLength * slot,
        aSlots,
        aLength * slot,
        from * slot,
        to * slot,
      );
    foldBits(target, product + from * slot, to - from, this.size, this.degree, this.table);
    release(start);
    spend(aLength * slot * this.size);
  }

  combine(target: i32, n: i32, addend: i32, scalars: i32, rows: i32, stride: i32, count: i32): void {
    const start = mark();
    const size = this.size;
    const bytes = 2 * n * size;
    const sum = addend ? this.spread(addend, n) : zeroBits(bytes);
    const row = zeroBits(bytes);
    const product = allocate(bytes + 64, 1);
    for (let i = 0; i < count; i++) {
      copyRows(row, 2 * size, rows + i * stride, size, size, n);
      multiplyBits(product, row, bytes, scalars + i * size, size, 0, bytes);
      xorWords(sum, sum, product, bytes >> 1);
      spend(bytes * size);
    }
    foldBits(target, sum, n, size, this.degree, this.table);
    release(start);
  }

  override multiplyMatrices(target: i32, n: i32, scalars: i32, height: i32, rows: i32, count: i32): void {
    if (paysByBits(this, n, height, count)) multiplyByBits(this, target, n, scalars, height, rows, count);
    else super.multiplyMatrices(target, n, scalars, height, rows, count);
  }

  invert(target: i32, a: i32): void {
    const start = mark();
    const two = this.m.field;
    const k = this.degree;
    const coordinates = allocate(k, 2);
    const inverse = allocatePoly(two, k + 1);
    unpackBits(coordinates, a, 0, k);
    gcdWithCofactor(viewPoly(two, coordinates, k), this.m, inverse);
    inverse.writePadded(coordinates, k);
    copy(target, packed(coordinates, k).data, this.size);
    release(start);
  }

  randomize(target: i32, n: i32): void {
    const top = (2 << ((this.degree - 1) & 15)) - 1;
    for (let at = 2; at <= n * this.size; at += 2)
      storeWord(target + at - 2, at % this.size > 0 ? randomWord() : randomWord() & top);
  }
}
