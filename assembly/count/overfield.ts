import { loadInt, quotient, storeInt } from "machine";
import { Logarithms, NONE, residue } from "./logarithms";
import { Roots, evaluate } from "./roots";

/** The operands that an `Overfield` reads for itself. */
export const FIELD_OPERANDS: i32 = 3;

/**
 * An extension of GF(q), and the operands of a call as polynomials over it. All operands are 32-bit numbers. The
 * first are [p, q, the order of the extension], the digits that `Logarithms` asks for, and the modulus of GF(q). In
 * the later ones, an element of GF(q) is the number whose digits in base p are its coordinates.
 */
export class Overfield {
  readonly K: Logarithms;
  readonly p: i32;
  readonly q: i32;
  /** Over GF(p). */
  readonly degree: i32;
  /** The image of the generator of GF(q). */
  private root: i32 = NONE;

  constructor(private readonly operands: i32) {
    const sizes = loadInt(operands);
    const degree = loadInt(operands + 12) >> 2;
    this.p = loadInt(sizes);
    this.q = loadInt(sizes + 4);
    this.degree = degree;
    this.K = new Logarithms(loadInt(sizes), degree, loadInt(sizes + 8), loadInt(operands + 8));
    this.embed(2, 1);
    this.root = 0;
    while (this.value(2, this.root) != NONE) this.root += quotient(this.K.units, this.q - 1);
  }

  start(i: i32): i32 {
    return loadInt(this.operands + 8 * i);
  }

  length(i: i32): i32 {
    return loadInt(this.operands + 8 * i + 4) >> 2;
  }

  /** Replaces the elements in so many operands by their logarithms. */
  embed(first: i32, count: i32): void {
    const K = this.K;
    const p = this.p;
    for (let i = first; i < first + count; i++) {
      for (let at = this.start(i), end = at + 4 * this.length(i); at < end; at += 4) {
        let image = NONE;
        for (let digits = loadInt(at), power = 0; digits > 0; digits = quotient(digits, p)) {
          image = K.addProduct(image, K.of(digits % p), power);
          power = K.addProduct(NONE, power, this.root);
        }
        storeInt(at, image);
      }
    }
  }

  /** Of an operand that has been embedded. */
  value(i: i32, x: i32): i32 {
    return evaluate(this.K, this.start(i), this.length(i), x);
  }

  /** Writes the values of so many operands. */
  values(target: i32, first: i32, count: i32, x: i32): void {
    for (let j = 0; j < count; j++) storeInt(target + 4 * j, this.value(first + j, x));
  }

  roots(n: i32): Roots {
    return new Roots(this.K, n, this.K.of(2 % this.p));
  }

  power(x: i32, exponent: i32): i32 {
    return x < 0 ? x : residue(x, exponent, 0, this.K.units);
  }

  /** The size of the orbit of x under a power of Frobenius, x ↦ x^exponent, if x is its least member; else 0. */
  orbit(x: i32, exponent: i32): i32 {
    let size = 1;
    let image = this.power(x, exponent);
    for (; image > x; size++) image = this.power(image, exponent);
    return image < x ? 0 : size;
  }
}
