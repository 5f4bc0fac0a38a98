/** Division by a reciprocal from Newton's iteration, worked from the top so that nothing is reversed. */
import { allocate, clear, copy, mark, release } from "machine";
import { Two } from "../field/two";
import { greatest, least } from "../integers";
import { LONG_DIVISION, PACKED_DIVISION, QUOTIENT_BLOCK, SHORT_WORDS } from "../tuning";
import { Poly, allocatePoly } from "./poly";
import { divideWords } from "./short";

/** Writes the k coefficients of ⌊x^(deg b + k − 1) / b⌋. */
function writeReciprocal(target: i32, b: Poly, k: i32): void {
  const field = b.field;
  if (k == 1) {
    if (field.isOne(b.at(b.degree))) copy(target, b.at(b.degree), field.size);
    else field.invert(target, b.at(b.degree));
    return;
  }
  const missing = k >> 1;
  const known = k - missing;
  const upper = target + missing * field.size;
  writeReciprocal(upper, b, known);
  const used = least(k, b.length);
  const errors = least(missing, used - 1);
  if (errors == 0) {
    clear(target, missing * field.size);
    return;
  }
  const start = mark();
  const error = allocate(errors, field.size);
  field.multiply(error, b.at(b.length - used), used, upper, known, used - 1 - errors, used - 1);
  field.negate(error, error, errors);
  field.multiply(target, error, errors, upper, known, errors + known - 1 - missing, errors + known - 1);
  release(start);
}

/** Allocates the k ≥ 1 coefficients of ⌊x^(deg b + k − 1) / b⌋. */
export function reciprocal(b: Poly, k: i32): i32 {
  const data = allocate(k, b.field.size);
  writeReciprocal(data, b, k);
  return data;
}

/** A nonzero polynomial, ready to divide by. */
export class Divider {
  private readonly block: i32;
  private readonly reciprocal: i32;

  /** Quotients may have any length, and are quickest up to the expected one. */
  constructor(
    readonly poly: Poly,
    expectedLength: i32,
  ) {
    const block = greatest(least(expectedLength, greatest(poly.length, QUOTIENT_BLOCK)), 1);
    this.block = block;
    this.reciprocal = reciprocal(poly, block);
  }

  /** Replaces a by its remainder, and returns the quotient. */
  divide(a: Poly): Poly {
    const field = a.field;
    const b = this.poly;
    const n = b.degree;
    const quotient = allocatePoly(field, a.length - n);
    if (a.length <= n) return quotient;
    quotient.length = a.length - n;
    const start = mark();
    const multiple = allocate(n, field.size);
    for (let end = quotient.length; end > 0; end -= this.block) {
      const k = least(end, this.block);
      const low = end - k;
      field.multiply(
        quotient.at(low),
        a.at(low + n),
        k,
        this.reciprocal + (this.block - k) * field.size,
        k,
        k - 1,
        2 * k - 1,
      );
      if (n == 0) continue;
      field.multiply(multiple, b.data, n, quotient.at(low), k, 0, n);
      field.subtract(a.at(low), a.at(low), multiple, n);
    }
    release(start);
    a.trim(n);
    return quotient;
  }
}

/** `divide` for deg a ≥ deg b, by one `combine` for each coefficient of the quotient. */
function longDivision(a: Poly, b: Poly): Poly {
  const field = a.field;
  const n = b.degree;
  const quotient = allocatePoly(field, a.length - n);
  const start = mark();
  const isMonic = field.isOne(b.at(n));
  const inverse = isMonic ? 0 : reciprocal(b, 1);
  const row = allocate(n, field.size);
  field.negate(row, b.data, n);
  if (!isMonic) field.scale(row, row, n, inverse);
  for (let i = a.degree - n; i >= 0; i--) field.combine(a.at(i), n, a.at(i), a.at(i + n), row, 0, 1);
  quotient.assign(a.above(n));
  if (!isMonic) field.scale(quotient.data, quotient.data, quotient.length, inverse);
  release(start);
  a.trim(n);
  return quotient;
}

/** Replaces a by its remainder modulo b ≠ 0, and returns the quotient. */
export function divide(a: Poly, b: Poly): Poly {
  const length = a.length - b.degree;
  if (length < 1) return allocatePoly(a.field, 0);
  if (a.field.wordPrime > 0 && a.length <= SHORT_WORDS) {
    divideWords(a.data, a.length, b.data, b.degree, a.field.wordPrime);
    const quotient = allocatePoly(a.field, length);
    copy(quotient.data, a.data + 2 * b.degree, 2 * length);
    quotient.length = length;
    a.trim(b.degree);
    return quotient;
  }
  if (a.field instanceof Two && a.length <= PACKED_DIVISION)
    return (a.field as Two).divide(a, b, allocatePoly(a.field, length));
  return length <= LONG_DIVISION && b.length <= 2 * LONG_DIVISION
    ? longDivision(a, b)
    : new Divider(b, length).divide(a);
}

export function remainder(a: Poly, b: Poly): Poly {
  const result = a.clone();
  const start = mark();
  divide(result, b);
  release(start);
  return result;
}
