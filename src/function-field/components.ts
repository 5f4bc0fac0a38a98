/** Whether a curve is irreducible, and over which field. The degrees of a few places nearly always settle both. */
import type { PolynomialBase } from "../rings/polynomials.js";
import { content } from "../rings/vectors.js";
import type { Poly } from "../finite/univariate.js";
import { smallGcd } from "../integers/euclid.js";
import { Random } from "../support/random.js";
import { checkDeadline } from "../support/watch.js";
import { Curve } from "./curve.js";
import { ZERO_DIVISOR } from "./divisor.js";
import { dimensionOf, generatorsOf } from "./riemann-roch.js";

/**
 * How many fibres are tried before the places at infinity are consulted, and how many before a Riemann–Roch space
 * decides.
 */
const FIRST_FIBRES = 4;
const ALL_FIBRES = 16;

/** Distinct primes of k[x], without end. The degree rises once the choices repeat. */
function* somePrimes({ P }: PolynomialBase): Generator<Poly, never> {
  const random = new Random(0);
  const seen = new Set<string>();
  for (let top = P.x; ; top = P.multiply(top, P.x)) {
    for (let repeats = 0; repeats < 3;) {
      checkDeadline();
      const p = P.add(top, P.random(P.degree(top), random));
      if (seen.has(String(p))) repeats++;
      else if (P.degree(p) === 1 || P.isIrreducible(p)) yield p;
      seen.add(String(p));
    }
  }
}

/** The degrees of the factors of f modulo p, or undefined if one is repeated. */
function pattern({ finite }: Curve, p: Poly): number[] | undefined {
  const { residues, fibre } = finite.at(p);
  const P = residues.polynomials;
  if (P.degree(P.gcd(fibre, P.derivative(fibre))) > 0) return undefined;
  return P.distinctDegree(fibre).parts.flatMap(({ factor, degree }) =>
    new Array<number>(P.degree(factor) / degree).fill(degree),
  );
}

export function isIrreducible(curve: Curve): boolean {
  const { base: A, finite, n } = curve;
  const { F } = finite.model;
  if (n === 1) return true;
  if (finite.slope.length === 0) {
    // G(y^p) is irreducible over k(x) exactly if G is, and it is no p-th power.
    const p = Number(A.P.layout.characteristic);
    return (
      F.some((c) => A.P.derivative(c).length > 0) &&
      isIrreducible(
        new Curve(
          A,
          F.filter((_, i) => i % p === 0),
        ),
      )
    );
  }
  // Bit d is set while a factor could have degree d: it is a sum of local degrees at every prime.
  let possible = (1n << BigInt(n)) - 2n;
  const restrict = (degrees: number[]): bigint =>
    (possible &= degrees.reduce((sums, d) => sums | (sums << BigInt(d)), 1n));
  let isSquareFree = false;
  const primes = somePrimes(A);
  for (let tried = 1; tried <= ALL_FIBRES; tried++) {
    const degrees = pattern(curve, primes.next().value);
    if (degrees && restrict(degrees) === 0n) return true;
    const isFirst: boolean = !isSquareFree && (degrees !== undefined || tried === ALL_FIBRES);
    if (isFirst && !degrees && A.isZero(finite.model.discriminant)) return false;
    isSquareFree ||= isFirst;
    const looksUp = isSquareFree && (isFirst ? tried >= FIRST_FIBRES : tried === FIRST_FIBRES);
    if (looksUp && restrict(curve.infinite.places.map((place) => place.degree * place.ramification)) === 0n)
      return true;
  }
  // On an irreducible curve, the only function that has a zero and no pole is 0.
  const minusPlace = { finite: [], infinite: [{ prime: curve.infinite.places[0], exponent: -1 }] };
  return generatorsOf(curve, minusPlace, false).length === 0;
}

/** Whether F, of degree 1 or more in y, has no factor in x alone. */
export function isPrimitive(A: PolynomialBase, F: readonly Poly[]): boolean {
  return A.isOne(content(A, F));
}

/** The degree over k of the exact constant field, which divides that of every place. */
export function constantFieldDegree(curve: Curve): number {
  let common = curve.infinite.places.reduce((c, { degree }) => smallGcd(c, degree), 0);
  const primes = somePrimes(curve.base);
  for (let tried = 0; tried < ALL_FIBRES && common > 1; tried++) {
    const p = primes.next().value;
    for (const degree of pattern(curve, p) ?? []) common = smallGcd(common, degree * curve.base.size(p));
  }
  return common === 1 ? 1 : dimensionOf(generatorsOf(curve, ZERO_DIVISOR, false));
}
