/** Polynomials that annihilate a square matrix, from Krylov sequences v, v·a, v·a², … of rows. */
import { clear, copy, loadInt, mark, release, storeWord } from "machine";
import { least } from "../integers";
import { product } from "../poly/arithmetic";
import { Poly, allocatePoly, viewPoly } from "../poly/poly";
import { echelonOf } from "./echelon";
import { Matrix, allocateMatrix } from "./matrix";
import { KRYLOV_GROWTH } from "./tuning";

/** The monic f of least degree with v·f(a) = 0. The sequence has v as its first row, and room for n more. */
function extendToRelation(a: Matrix, sequence: Matrix): Poly {
  const f = allocatePoly(a.field, a.height + 1);
  for (let known = 1; f.length == 0;) {
    const start = mark();
    const length = least(KRYLOV_GROWTH * known, a.height + 1);
    for (; known < length; known++) a.combineRows(sequence.row(known), sequence.row(known - 1));
    // Once a term depends on those before it, so do all later ones: the pivots are the first columns.
    const echelon = echelonOf(sequence.rows(0, length).transposed());
    if (echelon.rank < length) f.assign(viewPoly(a.field, echelon.nullSpace().data, length));
    release(start);
  }
  return f;
}

/** The monic f of least degree with vector·f(a) = 0. */
export function annihilatorOf(a: Matrix, vector: i32): Poly {
  const sequence = allocateMatrix(a.field, a.height + 1, a.width);
  copy(sequence.data, vector, a.stride);
  return extendToRelation(a, sequence);
}

/**
 * det(x − a). A Krylov sequence spans an invariant subspace, on which this is its relation; the rest is that of
 * the action on the quotient, whose basis is the free columns. Spoils a.
 */
export function characteristicPolynomialOf(a: Matrix): Poly {
  const field = a.field;
  const result = allocatePoly(field, a.height + 1).assign(new Poly(field, field.one(), 1));
  while (a.height > 0) {
    const start = mark();
    const sequence = allocateMatrix(field, a.height + 1, a.width);
    clear(sequence.data, a.stride);
    storeWord(sequence.data, 1);
    const relation = extendToRelation(a, sequence);
    result.assign(product(result, relation));
    const rest = a.height - relation.degree;
    if (rest > 0) {
      const subspace = echelonOf(sequence.rows(0, relation.degree));
      const images = subspace.reduce(a);
      const columns = subspace.freeColumns();
      const stride = images.stride;
      for (let k = 0; k < rest; k++) copy(a.data + k * stride, images.row(loadInt(columns + 4 * k)), stride);
    }
    a.height = a.width = rest;
    release(start);
  }
  return result;
}
