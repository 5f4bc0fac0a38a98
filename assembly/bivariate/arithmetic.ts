/** Polynomials over K[x], given by their coefficients. */
import { allocate, mark, release } from "machine";
import { Field } from "../field/field";
import { least } from "../integers";
import { operand } from "../operands";
import { product } from "../poly/arithmetic";
import { Divider } from "../poly/divide";
import { Poly, emitPoly, viewPoly } from "../poly/poly";
import { longest, sizeAt } from "./entries";
import { Precision } from "./precision";

/** Kronecker's substitution of x^slot for the second variable. */
function packed(precision: Precision, operands: i32, first: i32, count: i32, slot: i32): Poly {
  const field = precision.modulus.field;
  const data = allocate(count, slot * field.size);
  for (let i = 0; i < count; i++) {
    precision.reduce(operand(field, operands, first + i)).writePadded(data + i * slot * field.size, slot);
  }
  return viewPoly(field, data, count * slot);
}

/** Sizes: the lengths of f and g, which are not zero. Operands: a modulus, f and g. Emits their product. */
export function multiplyVectors(field: Field, operands: i32, _: i32): void {
  const m = sizeAt(operands, 0);
  const n = sizeAt(operands, 1);
  const precision = new Precision(operand(field, operands, 1));
  const most = precision.modulus.length > 0 ? precision.modulus.degree : precision.cut;
  const slot = least(longest(field, operands, 2, m), most) + least(longest(field, operands, 2 + m, n), most);
  const whole = product(packed(precision, operands, 2, m, slot), packed(precision, operands, 2 + m, n, slot));
  for (let i = 0; i < m + n - 1; i++) {
    const rest = whole.above(i * slot);
    precision.emit(rest.length > slot ? rest.trim(slot) : rest);
  }
}

/** Operands: a divisor, and `count` dividends. Emits the quotients, or else the remainders. */
function divideAll(field: Field, operands: i32, count: i32, emitsQuotients: bool): void {
  const b = operand(field, operands, 0);
  const divisor = new Divider(b, longest(field, operands, 1, count) - b.degree);
  for (let i = 1; i <= count; i++) {
    const start = mark();
    const rest = operand(field, operands, i);
    const quotient = divisor.divide(rest);
    emitPoly(emitsQuotients ? quotient : rest, 0);
    release(start);
  }
}

export function divideEach(field: Field, operands: i32, count: i32): void {
  divideAll(field, operands, count, true);
}

export function remainderEach(field: Field, operands: i32, count: i32): void {
  divideAll(field, operands, count, false);
}
