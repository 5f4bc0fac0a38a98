import { allocate, copy, loadInt, loadWord, multiplyInts, storeInt, storeWord, trimZeros } from "machine";
import { Field } from "../field/field";
import { LimbPrime } from "../field/limb-prime";

/**
 * Arithmetic on single elements, each result in fresh memory. Modulo a large prime they are kept in Montgomery's
 * form, so that a product takes one reduction.
 */
export class LawScalars {
  one: i32 = 0;
  private limbs: LimbPrime | null = null;
  protected size: i32 = 0;

  constructor(readonly field: Field) {
    this.size = field.size;
    if (field instanceof LimbPrime) this.limbs = field as LimbPrime;
    this.one = this.enter(field.one(), 1);
  }

  /** Brings n elements of the field into this form, in place. */
  enter(a: i32, n: i32): i32 {
    const limbs = this.limbs;
    return limbs ? limbs.timesRadix(a, a, n) : a;
  }

  /** The elements of the field that n of these stand for. */
  leave(a: i32, n: i32): i32 {
    const limbs = this.limbs;
    if (!limbs) return a;
    const result = allocate(n, this.size);
    const one = this.field.one();
    for (let i = 0; i < n * this.size; i += this.size) limbs.dot(result + i, a + i, 0, one, 0, 1);
    return result;
  }

  isZero(a: i32): bool {
    return trimZeros(a, this.size) == 0;
  }

  store(target: i32, a: i32): void {
    copy(target, a, this.size);
  }

  plus(a: i32, b: i32): i32 {
    const result = allocate(1, this.size);
    this.field.add(result, a, b, 1);
    return result;
  }

  twice(a: i32): i32 {
    return this.plus(a, a);
  }

  minus(a: i32, b: i32): i32 {
    const result = allocate(1, this.size);
    this.field.subtract(result, a, b, 1);
    return result;
  }

  times(a: i32, b: i32): i32 {
    const result = allocate(1, this.size);
    const limbs = this.limbs;
    if (limbs) limbs.dot(result, a, 0, b, 0, 1);
    else this.field.scale(result, a, 1, b);
    return result;
  }

  /** target −= a·b. */
  subtractProduct(target: i32, a: i32, b: i32): void {
    this.field.subtract(target, target, this.times(a, b), 1);
  }

  square(a: i32): i32 {
    return this.times(a, a);
  }

  /** For a ≠ 0. */
  inverse(a: i32): i32 {
    const result = allocate(1, this.size);
    this.field.invert(result, this.leave(a, 1));
    return this.enter(result, 1);
  }
}

const SIGN: i32 = 1 << 31;

/** Modulo p < 2^32 a vector operation costs several times its one element. Here a residue is an unsigned integer. */
class SmallScalars extends LawScalars {
  private p: i32 = 0;

  constructor(field: Field) {
    super(field);
    this.p = this.value(field.characteristic.data);
  }

  private value(a: i32): i32 {
    return this.size == 2 ? loadWord(a) : loadInt(a);
  }

  private write(target: i32, value: i32): i32 {
    if (this.size == 2) storeWord(target, value);
    else storeInt(target, value);
    return target;
  }

  private difference(a: i32, b: i32): i32 {
    return (a - b + ((a ^ SIGN) < (b ^ SIGN) ? this.p : 0)) | 0;
  }

  override store(target: i32, a: i32): void {
    this.write(target, this.value(a));
  }

  override plus(a: i32, b: i32): i32 {
    return this.write(allocate(1, 4), this.difference(this.value(a), (this.p - this.value(b)) | 0));
  }

  override minus(a: i32, b: i32): i32 {
    return this.write(allocate(1, 4), this.difference(this.value(a), this.value(b)));
  }

  override times(a: i32, b: i32): i32 {
    return this.write(allocate(1, 4), multiplyInts(this.value(a), this.value(b), this.p));
  }

  override subtractProduct(target: i32, a: i32, b: i32): void {
    this.write(
      target,
      this.difference(this.value(target), multiplyInts(this.value(a), this.value(b), this.p)),
    );
  }
}

export function scalarsOf(field: Field): LawScalars {
  return field.degree == 1 && field.characteristic.bits <= 32
    ? new SmallScalars(field)
    : new LawScalars(field);
}
