/** Finite fields by their coordinates over the prime field, the maps between them, and values of polynomials. */
import type { Backend } from "../../backend/backend.js";
import { factor } from "../../finite/factor.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { type Poly, Polynomials, ZERO } from "../../finite/univariate.js";
import { Random } from "../../support/random.js";

export function coefficientsOf(P: Polynomials, f: Poly): Poly[] {
  return P.split(f, P.words);
}

export function valueAt(P: Polynomials, f: Poly, c: Poly): Poly {
  return P.remainder(f, P.subtract(P.x, c));
}

/** f(x + a). */
export function translate(P: Polynomials, f: Poly, a: Poly): Poly {
  const line = P.add(P.x, a);
  return coefficientsOf(P, f).reduceRight((sum, c) => P.add(P.multiply(sum, line), c), ZERO);
}

/** As many as the degree of the field. */
export function coordinatesOf(k: FiniteScalars, c: Poly): bigint[] {
  const { numerators } = k.spell(c);
  return Array.from({ length: k.field.degree }, (_, i) => BigInt(numerators[i] ?? 0));
}

/** The minimal polynomial of the generator, or of 1 in a prime field, by rising power. */
export function definingPolynomial(k: FiniteScalars): bigint[] {
  const top = k.power(k.generator ?? k.one, BigInt(k.field.degree));
  return [...coordinatesOf(k, k.negate(top)), 1n];
}

/** The polynomial over k with these integers as its coefficients. */
export function polynomialOver(k: FiniteScalars, integers: readonly bigint[]): Poly {
  return k.polynomials.fromCoefficients(integers.map((n) => k.integer(n)));
}

/** GF(p^degree), on some modulus. */
export function fieldOf(characteristic: bigint, degree: number, backend: Backend): FiniteScalars {
  const prime = new FiniteScalars(new Polynomials({ characteristic, modulus: undefined }, backend));
  if (degree === 1) return prime;
  const P = prime.polynomials;
  const top = P.fromCoefficients([...new Array<Poly>(degree).fill(ZERO), P.one]);
  for (const random = new Random(0); ;) {
    const m = P.add(top, P.random(degree, random));
    if (!P.isIrreducible(m)) continue;
    const modulus = coefficientsOf(P, m).map((c) => coordinatesOf(prime, c)[0]);
    return new FiniteScalars(new Polynomials({ characteristic, modulus }, backend));
  }
}

/**
 * Carries polynomials from one field to another, given that their coefficients lie in a subfield of both. The
 * generator of the source becomes a root of its modulus, in the target or in an extension of it.
 */
export function transfer(source: FiniteScalars, target: FiniteScalars): (f: Poly) => Poly {
  const P = target.polynomials;
  const [{ factor: minimal }] = factor(P, polynomialOver(target, definingPolynomial(source)));
  const image = (c: Poly): Poly => P.remainder(polynomialOver(target, coordinatesOf(source, c)), minimal);
  return (f) => P.fromCoefficients(coefficientsOf(source.polynomials, f).map(image));
}
