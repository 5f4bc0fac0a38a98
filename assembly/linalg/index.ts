/**
 * Dense linear algebra. The first operand lists the height and the width of each matrix, in 32 bits; the rows
 * of the matrices follow, one to an operand.
 */
import { emit, loadInt } from "machine";
import { Field } from "../field/field";
import { natural } from "../operands";
import { emitPoly, viewPoly } from "../poly/poly";
import { echelonOf } from "./echelon";
import { annihilatorOf, characteristicPolynomialOf } from "./krylov";
import { Matrix, emitMatrix, readMatrix } from "./matrix";
import { determinantOf, solutionOf } from "./solve";

function matrixOperand(field: Field, operands: i32, index: i32): Matrix {
  let shape = natural(operands, 0).data;
  let first = 1;
  for (let i = 0; i < index; i++, shape += 8) first += loadInt(shape);
  return readMatrix(field, operands, first, loadInt(shape), loadInt(shape + 4));
}

export function matrixProduct(field: Field, operands: i32, _: i32): void {
  emitMatrix(matrixOperand(field, operands, 0).times(matrixOperand(field, operands, 1)));
}

export function matrixTranspose(field: Field, operands: i32, _: i32): void {
  emitMatrix(matrixOperand(field, operands, 0).transposed());
}

/** Emits the nonzero rows of the reduced echelon form, tagged with the columns of their pivots. */
export function matrixEchelon(field: Field, operands: i32, _: i32): void {
  const echelon = echelonOf(matrixOperand(field, operands, 0));
  const basis = echelon.basis();
  for (let i = 0; i < basis.height; i++)
    emitPoly(viewPoly(field, basis.row(i), basis.width), echelon.pivot(i));
}

/** Emits an empty result for each row that does not depend on earlier ones, tagged with its index. */
export function matrixProfile(field: Field, operands: i32, _: i32): void {
  const echelon = echelonOf(matrixOperand(field, operands, 0));
  for (let i = 0; i < echelon.rank; i++) emit(0, 0, echelon.source(i));
}

export function matrixNullSpace(field: Field, operands: i32, isLeft: i32): void {
  const a = matrixOperand(field, operands, 0);
  emitMatrix(echelonOf(isLeft ? a.transposed() : a).nullSpace());
}

/** Emits nothing if a·x = b has no solution; otherwise an empty result, and the rows of x. */
export function matrixSolution(field: Field, operands: i32, _: i32): void {
  const x = solutionOf(matrixOperand(field, operands, 0), matrixOperand(field, operands, 1));
  if (!x) return;
  emit(0, 0, 0);
  emitMatrix(x);
}

export function matrixDeterminant(field: Field, operands: i32, _: i32): void {
  emitPoly(viewPoly(field, determinantOf(matrixOperand(field, operands, 0)), 1), 0);
}

export function matrixCharacteristic(field: Field, operands: i32, _: i32): void {
  emitPoly(characteristicPolynomialOf(matrixOperand(field, operands, 0)), 0);
}

/** The second matrix is one row. */
export function matrixAnnihilator(field: Field, operands: i32, _: i32): void {
  emitPoly(annihilatorOf(matrixOperand(field, operands, 0), matrixOperand(field, operands, 1).data), 0);
}
