/** The values of functions at many points. Each point is one pass, along all the functions. */
import { allocate, trimZeros } from "machine";
import { longest, sizeAt } from "../bivariate/entries";
import { Field } from "../field/field";
import { greatest } from "../integers";
import { allocateMatrix, readMatrix } from "../linalg/matrix";
import { operand } from "../operands";
import { spend } from "../work";
import { emitRows } from "./matrices";
import { writePowers } from "./powers";

/**
 * Sizes: the number m of polynomials in x and y, and their greatest number of rows. Operands: the x and the y of the
 * points, and row after row of all polynomials. Emits the values of each, divided by those of the last where these
 * are not zero, and then those of the last itself.
 */
export function quotientsAtPoints(field: Field, operands: i32, _: i32): void {
  const m = sizeAt(operands, 0);
  const rows = sizeAt(operands, 1);
  const xs = operand(field, operands, 1);
  const ys = operand(field, operands, 2);
  const terms = longest(field, operands, 3, rows * m);
  const coefficients = readMatrix(field, operands, 3, rows * m, terms).transposed();
  const values = allocateMatrix(field, xs.length, m);
  const inY = allocateMatrix(field, rows, m);
  const powers = allocate(greatest(terms, rows), field.size);
  const one = field.one();
  for (let i = 0; i < xs.length; i++) {
    writePowers(field, powers, one, xs.at(i), terms);
    coefficients.combineRows(inY.data, powers);
    writePowers(field, powers, one, ys.at(i), rows);
    inY.combineRows(values.row(i), powers);
    if (trimZeros(values.at(i, m - 1), field.size) == 0) continue;
    field.invert(powers, values.at(i, m - 1));
    field.scale(values.row(i), values.row(i), m - 1, powers);
  }
  emitRows(values.transposed());
}

/** Operands: the values of x and of a function f. Emits those of xʲ·f for each j below the count. */
export function multiplesAtPoints(field: Field, operands: i32, count: i32): void {
  const xs = operand(field, operands, 0);
  const values = operand(field, operands, 1);
  const columns = allocateMatrix(field, xs.length, count);
  for (let i = 0; i < xs.length; i++) {
    writePowers(field, columns.row(i), values.at(i), xs.at(i), count);
    spend(columns.stride);
  }
  emitRows(columns.transposed());
}
