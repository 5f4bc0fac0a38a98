/** The first row of the Cartier–Manin matrix of y² = f(x), by a recurrence of p steps (Harvey and Sutherland, 2016). */
import { allocate, emit, loadFloat, storeFloat, toInt } from "machine";
import { Field } from "../field/field";
import { sizeAt } from "../bivariate/entries";
import { spend } from "../work";

/** Adding this and taking it away again rounds a double below 2^51 to an integer. */
const ROUNDING: f64 = 6755399441055744.0;

/** A residue of size at most p/2 + 1, for an integer below 2^52. */
function centred(n: f64, p: f64, reciprocal: f64): f64 {
  return n - (n * reciprocal + ROUNDING - ROUNDING) * p;
}

/**
 * Operand: [p, f₁, …, f_d], where f₀ = 1 and d·p² < 2^52. Emits as tags the coefficients of x^(p − 1), …, x^(p − d) in
 * f^((p − 1)/2), each up to a multiple of p.
 *
 * They are those of f^(−1/2), which obey k·a_k = Σ (j/2 − k)·f_j·a_(k − j). The last d of them are kept times k!, so
 * that nothing is divided; and (p − 1)! is −1.
 */
export function cartierRow(_field: Field, operands: i32, d: i32): void {
  const last = sizeAt(operands, 0) - 1;
  const p: f64 = last + 1;
  const reciprocal = 1 / p;
  // For each j: the term a_(k − j), then f_j, then j·f_j/2.
  const state = allocate(d, 24);
  for (let j = 1; j <= d; j++) {
    const at = state + 24 * (j - 1);
    const coefficient = centred(sizeAt(operands, j), p, reciprocal);
    storeFloat(at, j == 1 ? 1 : 0);
    storeFloat(at + 8, coefficient);
    storeFloat(at + 16, centred(centred(coefficient * j, p, reciprocal) * ((p + 1) / 2), p, reciprocal));
  }
  const end = state + 24 * d;
  for (let k = 1; k <= last; k++) {
    const scale: f64 = k;
    let next: f64 = 0;
    let shifted: f64 = 0;
    for (let at = state; at < end; at += 24) {
      const term = loadFloat(at);
      storeFloat(at, shifted);
      shifted = centred(term * scale, p, reciprocal);
      next += term * loadFloat(at + 16) - shifted * loadFloat(at + 8);
    }
    storeFloat(state, centred(next, p, reciprocal));
    if ((k & 1023) == 0) spend(8192 * d);
  }
  for (let at = state; at < end; at += 24) emit(at, 0, -toInt(loadFloat(at)));
}
