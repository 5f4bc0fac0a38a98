import {
  allocate,
  combineByLogs,
  combineByTable,
  copy,
  loadInt,
  loadWord,
  randomWord,
  storeByte,
  storeInt,
  storeWord,
  xorWords,
} from "machine";
import { multiplyByBits, paysByBits } from "../bits/matrices";
import { bitLength, least, powerOfTwo } from "../integers";
import { byCoordinates } from "../poly/coordinates";
import { karatsuba } from "../poly/karatsuba";
import { schoolbook } from "../poly/schoolbook";
import { toom } from "../poly/toom";
import { COORDINATE_DEGREE, TOOM_PIECES, TOOM_PRODUCTS, binaryCutoffs } from "../tuning";
import { Field } from "./field";

/** a·b modulo the polynomial whose coefficients are the bits of `modulus`. */
function product(a: i32, b: i32, modulus: i32): i32 {
  let sum = 0;
  for (; b > 0; b >>= 1) {
    if (b & 1) sum ^= a;
    a = least(a << 1, (a << 1) ^ modulus);
  }
  return sum;
}

/** GF(2^k) for 2 ≤ k ≤ 16: the bits of one word are the coordinates of an element. */
export class BinaryField extends Field {
  /** 2^k − 1. */
  private units: i32 = 0;
  /** The tables of `combineByLogs`, and for k ≤ 8 that of `combineByTable`. */
  private logs: i32 = 0;
  private powers: i32 = 0;
  private table: i32 = 0;

  constructor(
    private readonly two: Field,
    modulus: i32,
  ) {
    super(2, two.characteristic, bitLength(modulus) - 1, binaryCutoffs(modulus < 512));
    this.order = powerOfTwo(this.degree);
    this.units = (1 << this.degree) - 1;
    this.logs = allocate(this.units + 1, 4);
    this.powers = this.zeros(4 * this.units + 1);
    let generator = 2;
    while (!this.tabulatePowers(generator, modulus)) generator++;
    if (this.degree <= 8) {
      this.table = this.zeros(136 << this.degree);
      this.tabulateProducts();
    }
  }

  /** Returns whether g is a primitive element: only then are the tables whole. */
  private tabulatePowers(g: i32, modulus: i32): bool {
    for (let i = 0, power = 1; i < this.units; i++, power = product(power, g, modulus)) {
      if (i > 0 && power == 1) return false;
      storeInt(this.logs + 4 * power, i);
      storeWord(this.powers + 2 * i, power);
      storeWord(this.powers + 2 * (i + this.units), power);
    }
    storeInt(this.logs, 2 * this.units);
    return true;
  }

  private tabulateProducts(): void {
    for (let c = 1; c <= this.units; c++) {
      for (let v = 1; v <= this.units; v++) {
        const value = this.times(c, v);
        storeByte(this.table + 272 * c + v, value);
        if ((v & 15) == 0) storeByte(this.table + 272 * c + 256 + (v >> 4), value);
      }
    }
  }

  private log(element: i32): i32 {
    return loadInt(this.logs + 4 * element);
  }

  private times(a: i32, b: i32): i32 {
    return loadWord(this.powers + 2 * (this.log(a) + this.log(b)));
  }

  private inverse(a: i32): i32 {
    return loadWord(this.powers + 2 * (this.units - this.log(a)));
  }

  add(target: i32, a: i32, b: i32, n: i32): void {
    xorWords(target, a, b, n);
  }

  subtract(target: i32, a: i32, b: i32, n: i32): void {
    xorWords(target, a, b, n);
  }

  combine(target: i32, n: i32, addend: i32, scalars: i32, rows: i32, stride: i32, count: i32): void {
    if (this.table) combineByTable(target, n, addend, scalars, rows, stride, count, this.table);
    else combineByLogs(target, n, addend, scalars, rows, stride, count, this.logs, this.powers);
  }

  multiply(target: i32, a: i32, aLength: i32, b: i32, bLength: i32, from: i32, to: i32): void {
    const shorter = least(aLength, bLength);
    const pieces = least((this.units + 1) >> 1, TOOM_PIECES);
    const isBalanced = 3 * shorter > aLength + bLength;
    if (shorter < this.cutoffs.product) schoolbook(this, target, a, aLength, b, bLength, from, to);
    else if (this.degree <= COORDINATE_DEGREE)
      byCoordinates(this, this.two, target, a, aLength, b, bLength, from, to);
    else if (shorter >= TOOM_PRODUCTS * this.cutoffs.product && isBalanced)
      toom(this, pieces, target, a, aLength, b, bLength, from, to);
    else karatsuba(this, target, a, aLength, b, bLength, from, to);
  }

  override multiplyMatrices(target: i32, n: i32, scalars: i32, height: i32, rows: i32, count: i32): void {
    if (paysByBits(this, n, height, count)) multiplyByBits(this, target, n, scalars, height, rows, count);
    else super.multiplyMatrices(target, n, scalars, height, rows, count);
  }

  override negatedQuotient(target: i32, r: i32, s: i32): bool {
    const scale = this.inverse(loadWord(s + 2));
    const high = this.times(loadWord(r + 2), scale);
    storeWord(target, this.times(this.times(high, loadWord(s)) ^ loadWord(r), scale));
    storeWord(target + 2, high);
    return true;
  }

  override negate(target: i32, a: i32, n: i32): void {
    copy(target, a, 2 * n);
  }

  invert(target: i32, a: i32): void {
    storeWord(target, this.inverse(loadWord(a)));
  }

  randomize(target: i32, n: i32): void {
    for (let i = 0; i < n; i++) storeWord(target + 2 * i, randomWord() & this.units);
  }
}
