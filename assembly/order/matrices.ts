/** Matrices and polynomials whose entries lie in K[x]. Operand 0 lists sizes, in 32 bits each. */
import { allocate, loadInt, mark, release } from "machine";
import { Field } from "../field/field";
import { greatest, least } from "../integers";
import { operand } from "../operands";
import { product } from "../poly/arithmetic";
import { Divider } from "../poly/divide";
import { Poly, allocatePoly, emitPoly, viewPoly } from "../poly/poly";
import { Precision } from "./precision";

export function sizeAt(operands: i32, i: i32): i32 {
  return loadInt(loadInt(operands) + 4 * i);
}

export function longest(field: Field, operands: i32, first: i32, count: i32): i32 {
  const start = mark();
  let length = 0;
  for (let i = 0; i < count; i++) length = greatest(length, operand(field, operands, first + i).length);
  release(start);
  return length;
}

/** Sizes: height, depth and width. Operands: a modulus, then the entries of S, R and C by rows. Emits C + S·R. */
export function multiplyMatrices(field: Field, operands: i32, _: i32): void {
  const height = sizeAt(operands, 0);
  const depth = sizeAt(operands, 1);
  const width = sizeAt(operands, 2);
  const R = 2 + height * depth;
  const C = R + depth * width;
  const precision = new Precision(operand(field, operands, 1));
  const room = longest(field, operands, 2, R - 2) + longest(field, operands, R, (depth + height) * width);
  const sum = allocatePoly(field, room);
  for (let i = 0; i < height; i++) {
    for (let j = 0; j < width; j++) {
      const start = mark();
      sum.assign(operand(field, operands, C + i * width + j));
      for (let k = 0; k < depth; k++) {
        const scalar = operand(field, operands, 2 + i * depth + k);
        if (scalar.length > 0) precision.addProduct(sum, scalar, operand(field, operands, R + k * width + j));
      }
      precision.emit(sum);
      release(start);
    }
  }
}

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

/** Operands: a divisor, and `count` dividends. Emits the quotients. */
export function divideEach(field: Field, operands: i32, count: i32): void {
  const b = operand(field, operands, 0);
  const divisor = new Divider(b, longest(field, operands, 1, count) - b.degree);
  for (let i = 1; i <= count; i++) {
    const start = mark();
    emitPoly(divisor.divide(operand(field, operands, i)), 0);
    release(start);
  }
}
