/** The values of functions at many points. The work for one point runs along all the functions. */
import { allocate, emit, trimZeros } from "machine";
import { longest, sizeAt } from "../bivariate/entries";
import { Field } from "../field/field";
import { greatest } from "../integers";
import { Matrix, allocateMatrix, readMatrix } from "../linalg/matrix";
import { operand } from "../operands";
import { spend } from "../work";
import { writePowers } from "./powers";

/**
 * Sizes: the number m of polynomials in x and y, and their greatest number of rows. Operands: the x and the y of the
 * points, and row after row of all polynomials. Emits m values for each point, each but the last divided by the last.
 * Where that is zero, they are left undivided.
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
  for (let i = 0; i < xs.length; i++) {
    writePowers(field, powers, xs.at(i), terms);
    coefficients.combineRows(inY.data, powers);
    writePowers(field, powers, ys.at(i), rows);
    inY.combineRows(values.row(i), powers);
    if (trimZeros(values.at(i, m - 1), field.size) == 0) continue;
    field.invert(powers, values.at(i, m - 1));
    field.scale(values.row(i), values.row(i), m - 1, powers);
  }
  emit(values.data, values.height * values.stride, 0);
}

/**
 * Sizes: a count for each of m functions. Operands: the x of the points, and the values of the functions at each point.
 * Emits the values of xʲ·f at all points, for each function f and each j below its count.
 */
export function multiplesAtPoints(field: Field, operands: i32, m: i32): void {
  const xs = operand(field, operands, 1);
  const values = new Matrix(field, operand(field, operands, 2).data, xs.length, m);
  let total = 0;
  let most = 1;
  for (let j = 0; j < m; j++) {
    total += sizeAt(operands, j);
    most = greatest(most, sizeAt(operands, j));
  }
  const columns = allocateMatrix(field, xs.length, total);
  const powers = allocate(most, field.size);
  for (let i = 0; i < xs.length; i++) {
    writePowers(field, powers, xs.at(i), most);
    for (let j = 0, at = 0; j < m; at += sizeAt(operands, j++))
      field.scale(columns.at(i, at), powers, sizeAt(operands, j), values.at(i, j));
    spend(columns.stride);
  }
  const rows = columns.transposed();
  for (let j = 0; j < total; j++) emit(rows.row(j), rows.stride, 0);
}
