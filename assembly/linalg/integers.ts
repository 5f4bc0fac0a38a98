/** Linear algebra over Z. A dense row is an array of floats, which are integers below 2^52. */
import {
  allocate,
  copy,
  emit,
  loadFloat,
  loadInt,
  mark,
  quotient,
  release,
  report,
  storeInt,
  toInt,
} from "machine";
import { Field } from "../field/field";
import { IntPrime } from "../field/int-prime";
import { Natural, least } from "../integers";
import { natural } from "../operands";
import { echelonOf } from "./echelon";
import { Matrix, allocateMatrix } from "./matrix";
import { IntList, Peeling, modulo } from "./peeling";
import { isOdd } from "./solve";

/** Some of the rows that are tried depend on the others. */
const ROWS_BEYOND_RANK: i32 = 8;

/** Over a prime field whose order is between 2^16 and 2^31. */
function reduceRows(field: Field, rows: i32, height: i32, width: i32): Matrix {
  const p: f64 = loadInt(field.characteristic.data);
  const result = allocateMatrix(field, height, width);
  for (let i = 0; i < height * width; i++) {
    storeInt(result.data + 4 * i, toInt(modulo(loadFloat(rows + 8 * i), p)));
  }
  return result;
}

function emitList(list: IntList): void {
  emit(list.data, 4 * list.length, 0);
}

/**
 * Operands: the sparse rows, one after another, with a word for the column and one for the value of each entry; and
 * in 32 bits, their numbers of entries, and [the width, how many columns must be known, the largest core to go on
 * with, how many spare rows are wanted].
 * Emits the core and the definitions. If the core is not too large and has a full set of rows that are independent
 * over the field, it emits those, and then the spare rows.
 */
export function peelRows(field: Field, operands: i32, _: i32): void {
  const lengths = natural(operands, 1);
  const sizes = natural(operands, 2).data;
  const starts = new IntList((lengths.bytes >> 2) + 1);
  starts.push(natural(operands, 0).data);
  for (let i = 0; 4 * i < lengths.bytes; i++) starts.push(starts.at(i) + 4 * loadInt(lengths.data + 4 * i));
  const peeling = new Peeling(starts, loadInt(sizes));
  // The core is never empty.
  peeling.promote();
  do peeling.propagate();
  while (peeling.known < loadInt(sizes + 4) && peeling.promote());
  emitList(peeling.core);
  emitList(peeling.definitions);
  if (peeling.core.length <= loadInt(sizes + 8)) emitCoreRows(field, peeling, loadInt(sizes + 12));
}

/**
 * The earliest surplus rows are the smallest. While those in hand have a null vector, the earliest that it does not
 * annihilate are added. The last rows depend on the most relations, and make the best spares.
 */
function emitCoreRows(field: Field, peeling: Peeling, spares: i32): void {
  const surplus = peeling.surplus;
  const width = peeling.core.length;
  const stride = 8 * width;
  const rows = allocate(width + ROWS_BEYOND_RANK, stride);
  const kept = allocate(width, stride);
  for (let rank = 0; rank < width;) {
    const start = mark();
    const nullSpace = echelonOf(reduceRows(field, rows, rank, width)).nullSpace();
    const vector = allocate(width, 4);
    const weights = allocate(width, 4);
    field.randomize(weights, nullSpace.height);
    nullSpace.combineRows(vector, weights);
    const found = peeling.outside(
      vector,
      loadInt(field.characteristic.data),
      width - rank + ROWS_BEYOND_RANK,
    );
    if (found.length == 0) return;
    for (let i = 0; i < found.length; i++) peeling.expand(rows + stride * (rank + i), found.at(i));
    const echelon = echelonOf(reduceRows(field, rows, rank + found.length, width));
    rank = echelon.rank;
    for (let i = 0; i < rank; i++) copy(kept + stride * i, rows + stride * echelon.source(i), stride);
    copy(rows, kept, stride * rank);
    release(start);
  }
  for (let i = 0; i < width; i++) emit(rows + stride * i, stride, 0);
  for (let i = least(spares, surplus.length); i > 0; i--) {
    peeling.expand(rows, surplus.at(surplus.length - i));
    emit(rows, stride, 0);
  }
}

/**
 * Operands: the transpose of a square matrix A over some further rows; and primes below 2^31, in 32 bits. Each further
 * row gives a combination of maximal minors: the sum of the determinants of A with that row in place of one of its own.
 * For each prime that does not divide det A, emits the residues of det A and of these sums, tagged with the prime.
 */
export function minorsModulo(_field: Field, operands: i32, n: i32): void {
  const given = natural(operands, 0);
  const primes = natural(operands, 1);
  const width = quotient(given.bytes, 8 * n);
  // Floats lie at multiples of 8, which operands need not.
  const entries = allocate(given.bytes, 1);
  copy(entries, given.data, given.bytes);
  const whole: f64 = primes.bytes;
  for (let at = 0; at < primes.bytes; at += 4) {
    const start = mark();
    const field = new IntPrime(new Natural(primes.data + at, 4, 0));
    const echelon = echelonOf(reduceRows(field, entries, n, width));
    if (echelon.rank == n && echelon.pivot(n - 1) == n - 1) {
      // By Cramer's rule, the free columns are those minors over det A.
      const minors = field.zeros(width - n + 1);
      storeInt(minors, 1);
      for (let i = 0; i < n; i++) field.add(minors + 4, minors + 4, echelon.free.row(i), width - n);
      field.scale(minors, minors, width - n + 1, echelon.scale);
      if (isOdd(echelon)) field.negate(minors, minors, width - n + 1);
      emit(minors, 4 * (width - n + 1), loadInt(primes.data + at));
    }
    release(start);
    report((at + 4) / whole);
  }
}
