/** Long products over GF(2^k) by Toom and Cook's method, where evaluation and interpolation are products of matrices. */
import { allocate, copy, mark, release, storeWord } from "machine";
import { Field } from "../field/field";
import { ceilingQuotient, greatest } from "../integers";
import { Matrix, allocateMatrix, zeroMatrix } from "../linalg/matrix";
import { divideByElement, product } from "./arithmetic";
import { divide } from "./divide";
import { Poly, viewPoly } from "./poly";

/** x − i, for the element whose word is i. */
function linear(field: Field, i: i32): Poly {
  const data = allocate(2, 2);
  storeWord(data, i);
  storeWord(data + 2, 1);
  return new Poly(field, data, 2);
}

/** Row i holds the first powers of the element i. */
function vandermonde(field: Field, points: i32, width: i32): Matrix {
  const powers = allocateMatrix(field, points, width);
  for (let i = 0; i < points; i++) {
    const point = linear(field, i).data;
    storeWord(powers.row(i), 1);
    for (let j = 1; j < width; j++) field.scale(powers.at(i, j), powers.at(i, j - 1), 1, point);
  }
  return powers;
}

/** The inverse of that matrix if it is square: column i holds Lagrange's polynomial for the element i. */
function lagrange(field: Field, points: i32): Matrix {
  let all = linear(field, 0);
  for (let i = 1; i < points; i++) all = product(all, linear(field, i));
  const rows = allocateMatrix(field, points, points);
  for (let i = 0; i < points; i++) {
    const others = divide(all.clone(), linear(field, i));
    const value = others.clone();
    divide(value, linear(field, i));
    divideByElement(others, value.data);
    others.writePadded(rows.row(i), points);
  }
  return rows.transposed();
}

function inPieces(field: Field, a: i32, length: i32, pieces: i32, width: i32): Matrix {
  const rows = zeroMatrix(field, pieces, width);
  copy(rows.data, a, 2 * length);
  return rows;
}

/** `Field.multiply` by 2·pieces − 1 products of pieces, in a field of more elements than that, each of one word. */
export function toom(
  field: Field,
  pieces: i32,
  target: i32,
  a: i32,
  aLength: i32,
  b: i32,
  bLength: i32,
  from: i32,
  to: i32,
): void {
  const start = mark();
  const points = 2 * pieces - 1;
  const width = ceilingQuotient(greatest(aLength, bLength), pieces);
  const powers = vandermonde(field, points, pieces);
  const left = powers.times(inPieces(field, a, aLength, pieces, width));
  const right = powers.times(inPieces(field, b, bLength, pieces, width));
  const values = allocateMatrix(field, points, 2 * width);
  for (let i = 0; i < points; i++) {
    const step = mark();
    const value = product(viewPoly(field, left.row(i), width), viewPoly(field, right.row(i), width));
    value.writePadded(values.row(i), 2 * width);
    release(step);
  }
  const parts = lagrange(field, points).times(values);
  const whole = zeroMatrix(field, 2 * pieces, width);
  for (let i = 0; i < points; i++) field.add(whole.row(i), whole.row(i), parts.row(i), 2 * width);
  copy(target, whole.data + 2 * from, 2 * (to - from));
  release(start);
}
