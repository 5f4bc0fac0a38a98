/** Power series. The parameter of each operation is the number n ≥ 1 of terms to keep. */
import { mark, release } from "machine";
import { longest, sizeAt } from "../bivariate/entries";
import { Field } from "../field/field";
import { ceilingRoot, least } from "../integers";
import { operand } from "../operands";
import { allocatePoly, emitPoly } from "../poly/poly";
import { multiplyAndAdd, truncatedInverse, truncatedProduct } from "./arithmetic";
import { Substitution } from "./substitution";

export function seriesProduct(field: Field, operands: i32, n: i32): void {
  emitPoly(truncatedProduct(operand(field, operands, 0), operand(field, operands, 1), n), 0);
}

export function seriesInverse(field: Field, operands: i32, n: i32): void {
  emitPoly(truncatedInverse(operand(field, operands, 0), n), 0);
}

/**
 * Sizes: the number of polynomials in two variables, and the number of rows of each. Operands: two series x and y,
 * and all the rows. Emits the value of each polynomial at (x, y).
 */
export function seriesValues(field: Field, operands: i32, n: i32): void {
  const count = sizeAt(operands, 0);
  let rows = 0;
  for (let i = 1; i <= count; i++) rows += sizeAt(operands, i);
  let terms = 0;
  for (let j = 0; j < rows; j++) terms += operand(field, operands, 3 + j).length;
  const steps = least(longest(field, operands, 3, rows), ceilingRoot(terms));
  const atX = new Substitution(operand(field, operands, 1), n, steps);
  const y = operand(field, operands, 2);
  const value = allocatePoly(field, n);
  for (let i = 1, first = 3; i <= count; first += sizeAt(operands, i++)) {
    value.length = 0;
    for (let j = sizeAt(operands, i) - 1; j >= 0; j--) {
      const start = mark();
      multiplyAndAdd(value, y, atX.valueOf(operand(field, operands, first + j)), n);
      release(start);
    }
    emitPoly(value, 0);
  }
}
