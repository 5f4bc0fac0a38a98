/** Cyclic covers of the line. */
import { type PolyPower, squareFree } from "../../finite/square-free.js";
import type { Poly } from "../../finite/univariate.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import type { Curve } from "../curve.js";

/** A curve that is y^r = c·Π f^e over its own x-line, for an r that is prime to the characteristic. */
export interface CyclicCover {
  readonly curve: Curve;
  readonly r: number;
  readonly c: Poly;
  /** The f are monic, square-free and coprime, and 0 < e < r. */
  readonly branches: readonly PolyPower[];
  /** The product of the f. */
  readonly locus: Poly;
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

/** For a curve whose equation shows the cover, once the trace of y is taken off. */
export function asCyclicCover(curve: Curve): CyclicCover | undefined {
  const { base: A, n: r } = curve;
  const phi = radicand(A, curve.finite.model.f);
  if (!phi) return undefined;
  const byExponent = new Map<number, Poly>();
  for (const { factor, exponent } of squareFree(A.P, A.P.monic(phi))) {
    const e = exponent % r;
    if (e > 0) byExponent.set(e, A.multiply(byExponent.get(e) ?? A.one, factor));
  }
  const branches = [...byExponent].map(([exponent, factor]) => ({ factor, exponent }));
  const locus = branches.reduce((product, { factor }) => A.multiply(product, factor), A.one);
  return { curve, r, c: A.unit(phi), branches, locus };
}
