/** Cyclic covers of the line. */
import type { FiniteScalars } from "../../finite/scalars.js";
import { squareFree } from "../../finite/square-free.js";
import { type Poly, type Polynomials, ZERO } from "../../finite/univariate.js";
import { smallGcd } from "../../integers/euclid.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { raise } from "../../rings/vectors.js";
import type { Curve } from "../curve.js";
import { coefficientsOf } from "./fields.js";

/** y^r = c·f(x), for a monic square-free f and an r that is prime to the characteristic. */
export interface CyclicCover {
  readonly field: FiniteScalars;
  readonly r: number;
  readonly c: Poly;
  readonly f: Poly;
}

/** f(x + a). */
export function translate(P: Polynomials, f: Poly, a: Poly): Poly {
  const line = P.add(P.x, a);
  return coefficientsOf(P, f).reduceRight((sum, c) => P.add(P.multiply(sum, line), c), ZERO);
}

/** The φ for which the monic f is (θ + a)^n − φ, if there is one. */
function radicand(A: PolynomialBase, f: readonly Poly[]): Poly | undefined {
  const n = f.length - 1;
  if (A.isZero(A.integer(n))) return undefined;
  const a = A.divide(f[n - 1], A.integer(n));
  let [binomial, power] = [1n, A.one];
  for (let i = 1; i < n; i++) {
    [binomial, power] = [(binomial * BigInt(n - i + 1)) / BigInt(i), A.multiply(power, a)];
    if (A.compare(f[n - i], A.multiply(power, A.integer(binomial))) !== 0) return undefined;
  }
  return A.subtract(A.multiply(power, a), f[0]);
}

/** From y^r = φ, where all branch points have one exponent, but for a rational one that can be sent to infinity. */
function coverOf(A: PolynomialBase, r: number, phi: Poly): CyclicCover | undefined {
  const { P, scalars: field } = A;
  const branches = new Map<number, Poly>();
  for (const { factor, exponent } of squareFree(P, P.monic(phi))) {
    if (exponent % r > 0) branches.set(exponent % r, P.multiply(branches.get(exponent % r) ?? P.one, factor));
  }
  if (branches.size === 1) {
    const [[exponent, f]] = branches;
    if (smallGcd(exponent, r) > 1) return undefined;
    let power = 1;
    while ((power * exponent) % r !== 1) power++;
    return { field, r, c: raise(A, A.unit(phi), power), f };
  }
  const line = [...branches.values()].find((f) => P.degree(f) === 1);
  if (branches.size !== 2 || !line || P.degree(phi) % r !== 0) return undefined;
  const root = field.negate(P.coefficient(line, 0));
  return coverOf(A, r, A.reversed(translate(P, phi, root), P.degree(phi)));
}

/** The curve as a cyclic cover of its own x-line, if its equation shows that once the trace of y is taken off. */
export function asCyclicCover({ base, n, finite }: Curve): CyclicCover | undefined {
  const phi = radicand(base, finite.model.f);
  return phi && coverOf(base, n, phi);
}
