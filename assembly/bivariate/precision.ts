import { allocate, clear, mark, release, trimZeros } from "machine";
import { greatest, least } from "../integers";
import { Divider } from "../poly/divide";
import { Poly, emitPoly } from "../poly/poly";

/** Arithmetic modulo a monic polynomial, or exact if that is zero. A power of x only cuts terms off. */
export class Precision {
  /** No coefficient from this one on matters. */
  readonly cut: i32;
  private readonly divisor: Divider | null;

  constructor(readonly modulus: Poly) {
    const isPowerOfX =
      modulus.length > 0 && trimZeros(modulus.data, modulus.degree * modulus.field.size) == 0;
    this.cut = isPowerOfX ? modulus.degree : 0x7fffffff;
    this.divisor = isPowerOfX || modulus.length == 0 ? null : new Divider(modulus, modulus.length);
  }

  /** In place. */
  reduce(f: Poly): Poly {
    const divisor = this.divisor;
    if (divisor) {
      const start = mark();
      divisor.divide(f);
      release(start);
    } else if (f.length > this.cut) f.trim(this.cut);
    return f;
  }

  /** Adds a·b to the sum, which must have room for it. The sum is left to be reduced. */
  addProduct(sum: Poly, a: Poly, b: Poly): void {
    const field = sum.field;
    const aLength = least(a.length, this.cut);
    const bLength = least(b.length, this.cut);
    if (aLength == 0 || bLength == 0) return;
    const length = least(aLength + bLength - 1, this.cut);
    const start = mark();
    const product = allocate(length, field.size);
    field.multiply(product, a.data, aLength, b.data, bLength, 0, length);
    if (length > sum.length) clear(sum.at(sum.length), (length - sum.length) * field.size);
    field.add(sum.data, sum.data, product, length);
    sum.trim(greatest(length, sum.length));
    release(start);
  }

  emit(f: Poly): void {
    emitPoly(this.reduce(f), 0);
  }
}
