/** Schoof's algorithm (1985): the trace of Frobenius on an elliptic curve, modulo small primes. */
import { as32Bits, toWords } from "../../backend/words.js";
import type { FiniteScalars } from "../../finite/scalars.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import { inverse, modulo } from "../../integers/euclid.js";
import { reportShare } from "../../support/watch.js";
import { run } from "./kernels.js";

/** y² + h·y = f, for a monic cubic f and an h of degree 1 at most. */
export interface Weierstrass {
  readonly h: Poly;
  readonly f: Poly;
}

/** The division polynomials ψ_n, without the factor ψ₂ = 2y + h where n is even. */
function divisionPolynomials(k: FiniteScalars, { h, f }: Weierstrass): (n: number) => Poly {
  const P = k.polynomials;
  const product = (...factors: Poly[]): Poly => factors.reduce((a, b) => P.multiply(a, b));
  const times = (n: number, a: Poly): Poly => P.multiply(k.integer(n), a);
  const [a3, a1] = [0, 1].map((i) => P.coefficient(h, i));
  const [a6, a4, a2] = [0, 1, 2].map((i) => P.coefficient(f, i));
  const square = P.add(product(h, h), times(4, f));
  const [b2, b6] = [2, 0].map((i) => P.coefficient(square, i));
  const b4 = P.add(times(2, a4), product(a1, a3));
  const b8 = P.subtract(P.add(product(b2, a6), product(a2, a3, a3)), product(a4, P.add(product(a1, a3), a4)));
  const lowest = [P.subtract(product(b4, b8), product(b6, b6)), P.subtract(product(b2, b8), product(b4, b6))];
  const known = [
    ZERO,
    P.one,
    P.one,
    P.fromCoefficients([b8, times(3, b6), times(3, b4), b2, k.integer(3)]),
    P.fromCoefficients([...lowest, times(10, b8), times(10, b6), times(5, b4), b2, k.integer(2)]),
  ];
  const fourth = product(square, square);
  const cube = (n: number): Poly => product(psi(n), psi(n), psi(n));
  const compute = (n: number): Poly => {
    const m = n >> 1;
    if (n % 2 === 1) {
      const [left, right] = m % 2 === 0 ? [fourth, P.one] : [P.one, fourth];
      return P.subtract(product(left, psi(m + 2), cube(m)), product(right, psi(m - 1), cube(m + 1)));
    }
    const upper = product(psi(m - 1), psi(m - 1), psi(m + 2));
    return product(psi(m), P.subtract(upper, product(psi(m + 1), psi(m + 1), psi(m - 2))));
  };
  const psi = (n: number): Poly => (known[n] ??= compute(n));
  return psi;
}

/** The trace is even exactly if there is a point of order 2; in characteristic 2, exactly if there is none. */
function parity({ polynomials: P }: FiniteScalars, { h, f }: Weierstrass): number {
  return (h.length > 0 ? P.degree(h) === 1 : P.isIrreducible(f)) ? 1 : 0;
}

function withSquareCompleted(k: FiniteScalars, curve: Weierstrass): Weierstrass {
  const P = k.polynomials;
  if (k.field.characteristic === 2n) return curve;
  return { h: ZERO, f: P.add(curve.f, P.divide(P.multiply(curve.h, curve.h), k.integer(4))) };
}

/** The trace modulo the product of these primes, of which no odd one is the characteristic. */
export function schoofTrace(k: FiniteScalars, given: Weierstrass, primes: readonly number[]): bigint {
  const P = k.polynomials;
  const curve = withSquareCompleted(k, given);
  const psi = divisionPolynomials(k, curve);
  const traceModulo = (ell: number): number => {
    if (ell === 2) return parity(k, curve);
    const residue = as32Bits([Number(P.order % BigInt(ell))]);
    return run(P, "schoofTrace", [residue, toWords(P.order), psi(ell), curve.h, curve.f], ell).tags[0];
  };
  let [trace, modulus] = [0n, 1n];
  for (const prime of primes) {
    const ell = BigInt(prime);
    trace += modulus * modulo((BigInt(traceModulo(prime)) - trace) * inverse(modulus % ell, ell), ell);
    modulus *= ell;
    reportShare((prime / primes[primes.length - 1]) ** 3);
  }
  return trace;
}
