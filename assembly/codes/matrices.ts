/** Linear algebra on a generator matrix. It is the first operand, row after row, and the parameter is its width. */
import { emit, quotient, storeWord } from "machine";
import { Field } from "../field/field";
import { echelonOf } from "../linalg/echelon";
import { Matrix, zeroMatrix } from "../linalg/matrix";
import { operand } from "../operands";

/** The matrix whose rows, of this width, follow each other in one operand. */
export function packedMatrix(field: Field, operands: i32, i: i32, width: i32): Matrix {
  const entries = operand(field, operands, i);
  return new Matrix(field, entries.data, quotient(entries.length, width), width);
}

/** With their trailing zeros. */
export function emitRows(a: Matrix): void {
  for (let i = 0; i < a.height; i++) emit(a.row(i), a.stride, 0);
}

/** Emits the combination of its rows that the second operand gives. */
export function codeProduct(field: Field, operands: i32, width: i32): void {
  const product = zeroMatrix(field, 1, width);
  packedMatrix(field, operands, 0, width).combineRows(product.data, operand(field, operands, 1).data);
  emitRows(product);
}

export function codeChecks(field: Field, operands: i32, width: i32): void {
  emitRows(echelonOf(packedMatrix(field, operands, 0, width)).nullSpace());
}

/**
 * For independent rows. Emits the message of each row of the reduced echelon form, tagged with the column of its
 * pivot. The symbols of a codeword in those columns combine these to its own message.
 */
export function codeMessages(field: Field, operands: i32, width: i32): void {
  const generator = packedMatrix(field, operands, 0, width);
  const k = generator.height;
  const both = zeroMatrix(field, k, width + k);
  both.copyColumns(0, generator, 0, width);
  for (let i = 0; i < k; i++) storeWord(both.at(i, width + i), 1);
  const echelon = echelonOf(both);
  for (let i = 0; i < k; i++) emit(echelon.free.at(i, width - k), k * field.size, echelon.pivot(i));
}
