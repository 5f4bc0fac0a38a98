/** Gröbner bases and products in several variables. exchange.ts describes the operands and the results. */
import { loadInt, mark } from "machine";
import { Field } from "../field/field";
import { Input, emitBasis, emitRows } from "./exchange";
import { f4, interreduce } from "./f4";
import { Macaulay } from "./macaulay";
import { Reducers } from "./reducers";

/** Operands: an order and rows. Emits the reduced basis of their ideal. */
export function groebnerBasis(field: Field, operands: i32, _: i32): void {
  const input = new Input(field, operands);
  const monomials = input.monomials();
  const start = mark();
  emitBasis(f4(field, monomials, input.rows(monomials).toSparse(start)));
}

/**
 * Operand: a basis in which no leading monomial divides another. Emits the reduced one. Each polynomial is reduced by
 * those before it in turn: where each variable is a function of the last, one matrix for all would grow exponentially.
 */
export function reducedBasis(field: Field, operands: i32, _: i32): void {
  const given = new Input(field, operands).basis().reducers();
  const reduced = new Reducers(given.monomials);
  for (let i = 0; i < given.count; i++) {
    const start = mark();
    const matrix = new Macaulay(field, given.monomials);
    matrix.addLower(given.monomials.one(), given.polynomial(i), 0);
    matrix.addPivots(reduced);
    reduced.add(loadInt(matrix.remainders(true).toSparse(start).data));
  }
  emitBasis(interreduce(field, reduced));
}

/** Operands: a basis and rows. Emits their normal forms. */
export function normalForms(field: Field, operands: i32, _: i32): void {
  const input = new Input(field, operands);
  const basis = input.basis().reducers();
  const monomials = basis.monomials;
  const start = mark();
  const polynomials = input.rows(monomials).toSparse(start);
  const matrix = new Macaulay(field, monomials);
  const one = monomials.one();
  for (let i = 0; i < polynomials.length; i++) matrix.addLower(one, loadInt(polynomials.at(i)), 0);
  matrix.addPivots(basis);
  emitRows(matrix.remainders(false));
}

/** Operands: an order, rows, and one more row f. Emits the product of each with f. */
export function sparseProducts(field: Field, operands: i32, _: i32): void {
  const input = new Input(field, operands);
  const monomials = input.monomials();
  const factors = input.rows(monomials);
  const start = mark();
  const f = loadInt(input.rows(monomials).toSparse(start).data);
  const matrix = new Macaulay(field, monomials);
  for (let j = 0; j < factors.matrix.width; j++) matrix.addLower(factors.monomial(j), f, 0);
  emitRows(matrix.combinations(factors.matrix.transposed(), false));
}
