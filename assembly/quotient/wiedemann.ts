/** The lexicographic basis of an algebra that its first variable generates, after Wiedemann, and Faugère and Mou. */
import { copy, copyRows, storeWord } from "machine";
import { Field } from "../field/field";
import { MonicBasis } from "../groebner/basis";
import { claim } from "../groebner/memory";
import { Monomials } from "../groebner/monomials";
import { MonomialRows } from "../groebner/sparse";
import { makeMonic, product } from "../poly/arithmetic";
import { halfGcd } from "../poly/half-gcd";
import { Poly, viewPoly } from "../poly/poly";
import { FiniteAlgebra, claimMatrix } from "./algebra";
import { negatedQuotientsBy } from "./negated-quotients";

/** The polynomial whose coefficients are the first `length` terms of a sequence, from the top down. */
function reversed(field: Field, sequence: i32, length: i32): Poly {
  const data = claim(length, field.size);
  copyRows(data, field.size, sequence + (length - 1) * field.size, -field.size, field.size, length);
  return viewPoly(field, data, length);
}

/** m times the series Σ sᵢ/x^(i+1) of a sequence that satisfies m. */
function numerator(m: Poly, sequence: i32): Poly {
  return product(m, reversed(m.field, sequence, m.degree)).above(m.degree);
}

/**
 * A random linear form takes the powers of x to a sequence whose least recurrence m divides their minimal polynomial.
 * If it has the full degree, the basis is m(x), y − g(x), …, and g is the quotient modulo m of the numerators of the
 * sequences of y·xⁱ and of xⁱ. Otherwise the answer is null.
 */
export function cyclicBasisOf(algebra: FiniteAlgebra, monomials: Monomials): MonicBasis | null {
  const field = algebra.field;
  const degree = algebra.dimension;
  const sequences = algebra.projections(2 * degree);
  const power = new Poly(field, field.zeros(2 * degree + 1), 2 * degree + 1);
  storeWord(power.at(2 * degree), 1);
  const m = halfGcd(power, reversed(field, sequences.data, 2 * degree), degree).second.v;
  if (m.degree != degree) return null;
  makeMonic(m);

  const n = monomials.variables;
  // The least recurrence is prime to the numerator of its sequence.
  const quotients = negatedQuotientsBy(numerator(m, sequences.data), m)!;
  const tails = claimMatrix(field, n, degree);
  copy(tails.data, m.data, tails.stride);
  for (let k = 1; k < n; k++) quotients.of(numerator(m, sequences.row(k))).writePadded(tails.row(k), degree);

  const leads = monomials.generators();
  const powers = claim(degree + 1, monomials.bytes);
  copy(powers, monomials.one(), monomials.bytes);
  for (let i = 0, at = powers; i < degree; i++, at += monomials.bytes)
    monomials.multiply(at + monomials.bytes, at, leads);
  copy(leads, powers + degree * monomials.bytes, monomials.bytes);
  return new MonicBasis(leads, new MonomialRows(monomials, powers, tails));
}
