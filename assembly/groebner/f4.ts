/** Faugère's F4: all pairs of the least degree are reduced together, as the rows of one matrix. */
import { copy, loadInt, mark, release, report } from "machine";
import { Field } from "../field/field";
import { greatest } from "../integers";
import { echelonOf } from "../linalg/echelon";
import { Matrix } from "../linalg/matrix";
import { MonicBasis } from "./basis";
import { HilbertBound } from "./hilbert";
import { Macaulay } from "./macaulay";
import { List, afford, claim, intAt } from "./memory";
import { Monomials, degreeOf } from "./monomials";
import { Pairs } from "./pairs";
import { Reducers } from "./reducers";
import { MonomialRows, monomialOf, termCount } from "./sparse";
import { SPARE_ROWS, SURE_BITS } from "./tuning";

/** The reduced echelon form. Its halves and their products take up to so many times the room of the rows. */
function echelonRows(rows: MonomialRows): MonomialRows {
  afford(4 * rows.matrix.height, rows.matrix.stride);
  return new MonomialRows(rows.monomials, rows.support, echelonOf(rows.matrix).basis());
}

/**
 * The new polynomials that a matrix gives. If their number is at most `room` ≥ 0, a few random combinations of
 * the rows come first: if they give that many, they give all.
 */
function newRows(field: Field, matrix: Macaulay, room: i32): MonomialRows {
  const count = room + (field.bits < SURE_BITS ? SPARE_ROWS : 0);
  if (room >= 0 && count < matrix.lowerRows) {
    const start = mark();
    const weights = new Matrix(field, claim(matrix.lowerRows, count * field.size), matrix.lowerRows, count);
    field.randomize(weights.data, weights.height * count);
    const rows = echelonRows(matrix.combinations(weights, true));
    if (rows.matrix.height == room) return rows;
    release(start);
  }
  return echelonRows(matrix.remainders(true));
}

/** The reduced basis of the ideal that a list of sparse polynomials generates. */
export function f4(field: Field, monomials: Monomials, generators: List): MonicBasis {
  const basis = new Reducers(monomials);
  const pairs = new Pairs(monomials);
  const bound = new HilbertBound(monomials);
  for (let i = 0; i < generators.length; i++) {
    const f = loadInt(generators.at(i));
    if (termCount(f) > 0) bound.addGenerator(pairs.addGenerator(f));
  }
  // The degree that the rounds would have reached if none fell. Generators wait for this, lest a long descent put them off.
  let sugar = -1;
  for (let rounds: f64 = 1, isUnit = false; pairs.count > 0 && !isUnit; rounds++) {
    const degree = pairs.leastDegree();
    sugar = greatest(sugar + 1, degree);
    const room = bound.room(basis, degree);
    if (room == 0) {
      pairs.take(degree, sugar, null);
      continue;
    }
    const start = mark();
    const matrix = new Macaulay(field, monomials);
    pairs.take(degree, sugar, matrix);
    matrix.addPivots(basis);
    const found = newRows(field, matrix, room).toSparse(start);
    // Their leading monomials fall, so none is a multiple of one that is in the basis by its turn.
    for (let i = 0; i < found.length; i++) {
      const f = loadInt(found.at(i));
      const lead = monomialOf(monomials, f, 0);
      pairs.update(basis, f);
      basis.dropMultiples(lead);
      basis.add(f);
      isUnit = degreeOf(lead) == 0;
    }
    // The number of rounds cannot be foreseen.
    report(rounds / (rounds + 8));
  }
  return interreduce(field, basis);
}

/** For a Gröbner basis in which no leading monomial divides another. */
export function interreduce(field: Field, basis: Reducers): MonicBasis {
  const monomials = basis.monomials;
  const leads = claim(basis.count, monomials.bytes);
  const rising = monomials.sorted(basis.lead(0), basis.records.size, basis.count);
  const matrix = new Macaulay(field, monomials);
  const one = monomials.one();
  for (let i = 0; i < basis.count; i++) {
    copy(leads + i * monomials.bytes, basis.lead(intAt(rising, i)), monomials.bytes);
    matrix.addLower(one, basis.polynomial(intAt(rising, i)), 1);
  }
  matrix.addPivots(basis);
  return new MonicBasis(leads, matrix.remainders(false));
}
