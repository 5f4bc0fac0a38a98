/** The digits of polynomials over K[x] in key polynomials, and in a prime of K[x]: what Newton polygons are made of. */
import { allocate, loadInt, mark, release, storeInt } from "machine";
import { longest, sizeAt } from "../bivariate/entries";
import { Precision } from "../bivariate/precision";
import { Field } from "../field/field";
import { least } from "../integers";
import { operand } from "../operands";
import { product } from "../poly/arithmetic";
import { Divider } from "../poly/divide";
import { Poly, emitPoly } from "../poly/poly";
import { spend } from "../work";

/** Operands copied into slots that have room for a product of two residues. */
class Slots {
  private readonly bytes: i32;
  private readonly data: i32;

  constructor(
    private readonly precision: Precision,
    operands: i32,
    first: i32,
    readonly count: i32,
  ) {
    const field = precision.modulus.field;
    const bytes = 16 + ((least(2 * precision.modulus.degree, precision.cut) * field.size + 15) & ~15);
    this.bytes = bytes;
    this.data = allocate(count, bytes);
    for (let i = 0; i < count; i++)
      this.keep(this.at(i).assign(precision.reduce(operand(field, operands, first + i))));
  }

  at(i: i32): Poly {
    const slot = this.data + i * this.bytes;
    return new Poly(this.precision.modulus.field, slot + 16, loadInt(slot));
  }

  /** Records the length of a polynomial that `at` gave. */
  keep(f: Poly): Poly {
    storeInt(f.data - 16, f.length);
    return f;
  }

  /** Divides the entries from `from` up to `to` by a key, given as its negated lower coefficients, in place. */
  divide(from: i32, to: i32, key: Slots): void {
    for (let k = to - key.count - 1; k >= from; k--) {
      const start = mark();
      const digit = this.keep(this.precision.reduce(this.at(k + key.count)));
      for (let j = 0; j < key.count && digit.length > 0; j++) {
        const entry = this.at(k + j);
        this.precision.addProduct(entry, digit, key.at(j));
        this.keep(entry);
      }
      release(start);
      spend(16 * key.count);
    }
  }
}

/**
 * Sizes: the length of f, how many entries are wanted, and the degree of each key, falling. Operands: a modulus
 * of degree 1 or more, f, and each monic key without its leading 1. Emits the digits of f in the first key, each
 * as its digits in the next, and so on.
 */
export function expand(field: Field, operands: i32, keys: i32): void {
  const precision = new Precision(operand(field, operands, 1));
  const f = new Slots(precision, operands, 2, sizeAt(operands, 0));
  const wanted = least(sizeAt(operands, 1), f.count);
  for (let i = 0, next = 2 + f.count, block = f.count; i < keys; i++) {
    const key = new Slots(precision, operands, next, sizeAt(operands, 2 + i));
    for (let j = 0; j < key.count; j++) field.negate(key.at(j).data, key.at(j).data, key.at(j).length);
    for (let from = 0; from < wanted; from += block) {
      const to = least(from + block, f.count);
      for (let digit = from; digit < least(to, wanted); digit += key.count) f.divide(digit, to, key);
    }
    next += key.count;
    block = key.count;
  }
  for (let i = 0; i < wanted; i++) precision.emit(f.at(i));
}

/** A polynomial and its repeated squares, ready to divide by. */
class Squares {
  private readonly divisor: Divider;
  private readonly square: Squares | null;

  constructor(p: Poly, length: i32) {
    this.divisor = new Divider(p, length);
    this.square = 2 * p.degree < length ? new Squares(product(p, p), length) : null;
  }

  /** Divides f ≠ 0 by the polynomial as often as it goes, in place, and returns how often. */
  divideOut(f: Poly): i32 {
    if (!this.divideOnce(f)) return 0;
    const square = this.square;
    const count = square ? 1 + 2 * square.divideOut(f) : 1;
    return this.divideOnce(f) ? count + 1 : count;
  }

  private divideOnce(f: Poly): bool {
    const remainder = f.clone();
    const quotient = this.divisor.divide(remainder);
    if (remainder.length == 0) f.assign(quotient);
    return remainder.length == 0;
  }

  reduce(f: Poly): Poly {
    this.divisor.divide(f);
    return f;
  }
}

/** Operands: a prime p, and `count` nonzero entries. Emits the first nonzero p-adic digit of each, tagged with its place. */
export function firstDigits(field: Field, operands: i32, count: i32): void {
  const squares = new Squares(operand(field, operands, 0), longest(field, operands, 1, count));
  for (let i = 1; i <= count; i++) {
    const start = mark();
    const f = operand(field, operands, i);
    const place = squares.divideOut(f);
    emitPoly(squares.reduce(f), place);
    release(start);
  }
}
