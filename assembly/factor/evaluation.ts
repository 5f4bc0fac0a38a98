/**
 * The roots of a polynomial that has many for the size of its field, from its values at all powers of a
 * primitive element g. With T(i) = i(i − 1)/2 we have ij = T(i + j) − T(i) − T(j), so these are the
 * coefficients of one product, each times a unit (Bluestein).
 */
import { allocate, copy, loadWord, quotient, storeWord, toInt, trimZeros } from "machine";
import { Field } from "../field/field";
import { least } from "../integers";
import { Poly, emitPoly } from "../poly/poly";
import { EVALUATION_DEGREE, EVALUATION_RATIO, TABLE_BYTES } from "../tuning";
import { spend } from "../work";

/** Allocates g^i for i ≤ units. */
function primitivePowers(field: Field, units: i32): i32 {
  const size = field.size;
  const powers = field.zeros(units + 1);
  storeWord(powers, 1);
  for (let order = 0; order != units;) {
    field.randomize(powers + size, 1);
    for (let known = 1; known < units; known *= 2)
      field.scale(
        powers + (known + 1) * size,
        powers + size,
        least(known, units - known),
        powers + known * size,
      );
    for (order = 1; order <= units && !field.isOne(powers + order * size);) order++;
    spend(units * size);
  }
  return powers;
}

/** The order of a field, or more than 2^32. */
function orderOf(field: Field): f64 {
  const p = field.characteristic;
  let base: f64 = loadWord(p.data);
  if (p.bits > 16) base += p.bits > 32 ? 1e10 : 65536.0 * loadWord(p.data + 2);
  let order: f64 = 1;
  for (let i = 0; i < field.degree; i++) order *= base;
  return order;
}

/** Where this pays, emits the factors of a product of distinct linear ones with this tag, and returns true. */
export function splitByEvaluation(f: Poly, tag: i32): bool {
  const field = f.field;
  const size = field.size;
  const n = f.degree;
  if (n < EVALUATION_DEGREE || orderOf(field) > least(EVALUATION_RATIO * n, quotient(TABLE_BYTES >> 2, size)))
    return false;
  const units = toInt(orderOf(field)) - 1;
  const powers = primitivePowers(field, units);
  const weights = allocate(n + 1, size);
  const chirp = allocate(n + units, size);
  for (let i = 0, triangle = 0; i < n + units; triangle = (triangle + i++) % units) {
    copy(chirp + i * size, powers + triangle * size, size);
    if (i <= n) field.scale(weights + (n - i) * size, f.at(i), 1, powers + (units - triangle) * size);
  }
  const values = allocate(units, size);
  field.multiply(values, weights, n + 1, chirp, n + units, n, n + units);
  const linear = new Poly(field, field.zeros(2), 2);
  storeWord(linear.at(1), 1);
  if (trimZeros(f.data, size) == 0) emitPoly(linear, tag);
  for (let j = 0; j < units * size; j += size) {
    if (trimZeros(values + j, size) > 0) continue;
    field.negate(linear.data, powers + j, 1);
    emitPoly(linear, tag);
  }
  return true;
}
