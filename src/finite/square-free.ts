import type { Poly, Polynomials } from "./univariate.js";

export interface PolyPower {
  readonly factor: Poly;
  readonly exponent: number;
}

/** The largest k such that w^k divides f, and f / w^k, by repeated squaring. For f ≠ 0 and deg w ≥ 1. */
function divideOut(P: Polynomials, f: Poly, w: Poly): readonly [number, Poly] {
  const [quotient, remainder] = P.divideWithRemainder(f, w);
  if (remainder.length > 0) return [0, f];
  const [half, rest] =
    2 * P.degree(w) > P.degree(quotient) ? [0, quotient] : divideOut(P, quotient, P.multiply(w, w));
  const [last, left] = P.divideWithRemainder(rest, w);
  return left.length > 0 ? [2 * half + 1, rest] : [2 * half + 2, last];
}

/**
 * Splits a monic square-free w by the exponent, 0 included, that its irreducible factors have in f ≠ 0.
 * Also returns what is left of f without them.
 */
export function splitByExponent(P: Polynomials, w: Poly, f: Poly): { parts: PolyPower[]; rest: Poly } {
  const parts: PolyPower[] = [];
  for (let exponent = 0; P.degree(w) > 0;) {
    const [k, rest] = divideOut(P, f, w);
    const higher = P.gcd(w, rest);
    exponent += k;
    parts.push({ factor: P.divide(w, higher), exponent });
    w = higher;
    f = rest;
  }
  return { parts, rest: f };
}

/** For an f that is a p-th power. The p-th root of a coefficient c is c^(q/p). */
function pthRoot(P: Polynomials, f: Poly): Poly {
  const { characteristic, degree } = P.layout;
  const exponent = P.order / characteristic;
  const roots: Poly[] = [];
  for (let i = 0; i <= P.degree(f); i += Number(characteristic)) {
    const c = P.coefficient(f, i);
    roots.push(degree === 1 ? c : P.powMod(c, exponent, P.x));
  }
  return P.fromCoefficients(roots);
}

/** A monic f as a product of powers of coprime square-free polynomials, with distinct exponents. */
export function squareFree(P: Polynomials, f: Poly): PolyPower[] {
  if (P.degree(f) < 1) return [];
  const repeated = P.gcd(f, P.derivative(f));
  if (P.degree(repeated) === 0) return [{ factor: f, exponent: 1 }];
  // f / gcd(f, f′) has the factors whose exponent is prime to p; the others form a p-th power.
  const { parts, rest } = splitByExponent(P, P.divide(f, repeated), f);
  if (P.degree(rest) === 0) return parts;
  const p = Number(P.layout.characteristic);
  return parts.concat(
    squareFree(P, pthRoot(P, rest)).map(({ factor, exponent }) => ({ factor, exponent: p * exponent })),
  );
}
