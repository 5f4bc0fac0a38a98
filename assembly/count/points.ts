/** Counts the points of a plane curve, fibre by fibre. */
import { emit, report } from "machine";
import { Field } from "../field/field";
import { NONE } from "./logarithms";
import { FIELD_OPERANDS, Overfield } from "./overfield";

/**
 * The number of points over an extension of GF(q), on a curve that is monic of degree n in y. It takes one x from
 * each orbit of Frobenius. Operands: those of an `Overfield`, and the rows of the curve. Emits the count as two tags:
 * its multiples of 2^24, and the rest.
 */
export function countPoints(_field: Field, operands: i32, n: i32): void {
  const L = new Overfield(operands);
  L.embed(FIELD_OPERANDS, n + 1);
  const roots = L.roots(n);
  let high = 0;
  let low = 0;
  for (let x = NONE; x < L.K.units; x++) {
    if ((x & 8191) == 8191) report(fraction(x + 1, L.K.units));
    const orbit = L.orbit(x, L.q);
    if (orbit == 0) continue;
    L.values(roots.f, FIELD_OPERANDS, n + 1, x);
    low += orbit * roots.count(n + 1);
    high += low >> 24;
    low &= 0xffffff;
  }
  emit(roots.f, 0, high);
  emit(roots.f, 0, low);
}

function fraction(part: f64, whole: f64): f64 {
  return part / whole;
}
