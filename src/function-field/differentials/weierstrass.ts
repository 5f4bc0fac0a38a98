/** Weierstrass places, as the zeros of a Wronskian of Hasse derivatives (Schmidt, 1939; Stöhr and Voloch, 1986). */
import type { Poly } from "../../finite/univariate.js";
import { Elements } from "../../order/elements.js";
import { Model } from "../../order/model.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import type { Matrix, Vector } from "../../rings/ring.js";
import { raise } from "../../rings/vectors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { reportShare, step } from "../../support/watch.js";
import { constantFieldDegree } from "../components.js";
import type { Curve } from "../curve.js";
import { addMultiple, type DivisorTerms, ZERO_DIVISOR } from "../divisor.js";
import type { CurveFunction } from "../jacobian/functions.js";
import { basisOf } from "../riemann-roch.js";
import { differentiate } from "./differentials.js";
import { hasseDerivatives } from "./hasse.js";

interface Wronskian {
  readonly determinant: CurveFunction;
  /** The sum of the orders of its rows. */
  readonly weight: number;
}

/**
 * The ramification divisor of the canonical system, whose support is the places with unusual gaps. For a basis of
 * L(W) and derivatives with respect to s, it is the divisor of the Wronskian, plus g·W, plus weight·div(ds).
 */
export function ramificationDivisor(curve: Curve): DivisorTerms {
  const { base: A, finite, canonicalDivisor: W } = curve;
  const { elements } = finite;
  const genus = 1 - curve.eulerCharacteristic / constantFieldDegree(curve);
  if (genus < 2) return ZERO_DIVISOR;
  checkLimit("the genus in a search for Weierstrass places", genus, LIMITS.wronskianGenus);
  // A common factor of the functions comes out of the Wronskian as its g-th power.
  const { numerators, denominator } = elements.overOneDenominator(basisOf(curve, W));
  const isSeparable = finite.slope.length > 0;
  const { determinant, weight } = step("series", () =>
    isSeparable ? wronskian(A, elements, numerators, genus) : wronskianInTheta(curve, numerators, genus),
  );
  const s = elements.of(isSeparable ? [A.P.x] : [A.zero, A.one]);
  const powers: [number, CurveFunction][] = [
    [1, determinant],
    [-genus, elements.of([denominator])],
    [weight, differentiate(curve, s)],
  ];
  return powers.reduce(
    (R, [exponent, f]) => addMultiple(R, exponent, curve.divisorOf(f)),
    addMultiple(ZERO_DIVISOR, genus + weight, W),
  );
}

/**
 * For functions that span a space of dimension g over the exact constant field. Its rows are the first derivatives
 * that are independent, whose orders are at most 2g − 2. By Bareiss's elimination, in which each entry is a minor.
 */
function wronskian(
  A: PolynomialBase,
  elements: Elements<Poly>,
  functions: Matrix<Poly>,
  g: number,
): Wronskian {
  const one = elements.of([A.one]);
  const times = (a: CurveFunction, b: CurveFunction): CurveFunction =>
    elements.isZero(a) ? a : elements.isZero(b) ? b : elements.multiply(a, b);
  // Each row comes with the inverse of the pivot before it.
  const basis: { row: CurveFunction[]; pivot: number; inverse: CurveFunction }[] = [];
  const derivatives = hasseDerivatives(A, elements, functions, 2 * g - 2);
  for (let order = 0, weight = 0, last = one; ; order++) {
    const row = basis.reduce(
      (rest, { row: upper, pivot, inverse }) =>
        rest.map((entry, j) => {
          const minor = elements.subtract(times(entry, upper[pivot]), times(upper[j], rest[pivot]));
          return elements.canonical(times(minor, inverse));
        }),
      derivatives.next().value,
    );
    const pivot = row.findIndex((entry) => !elements.isZero(entry));
    if (pivot < 0) continue;
    weight += order;
    if (basis.length === g - 1) return { determinant: row[pivot], weight };
    basis.push({ row, pivot, inverse: elements.canonical(elements.divide(one, last)) });
    last = row[pivot];
    reportShare((basis.length / g) ** 4);
  }
}

/** Where x is a p-th power, θ is not, and the two trade places. */
function wronskianInTheta({ base: A, finite }: Curve, functions: Matrix<Poly>, g: number): Wronskian {
  const transpose = (h: Vector<Poly>): Vector<Poly> => A.scalars.bivariates.transpose(h);
  const F = transpose(finite.model.f);
  const turned = new Elements(new Model(A, A.divideEach(F, A.unit(F[F.length - 1]))));
  const common = turned.overOneDenominator(functions.map((h) => turned.fromY(transpose(h))));
  const { determinant, weight } = wronskian(A, turned, common.numerators, g);
  const { numerator, denominator } = turned.inY(determinant);
  const { elements } = finite;
  const [top, bottom] = [numerator, [A.multiply(denominator, raise(A, common.denominator, g))]].map((h) =>
    elements.of(elements.reduce(transpose(h))),
  );
  return { determinant: elements.divide(top, bottom), weight };
}
