/** Finds whether a function field is elliptic or hyperelliptic, however it is spelt, and its equation as such. */
import { ZERO, type Poly } from "../../finite/univariate.js";
import { height, negate } from "../../rings/vectors.js";
import type { Curve } from "../curve.js";
import { addMultiple, type DivisorTerms } from "../divisor.js";
import type { Place } from "../places.js";
import { basisOf, dimensionOf, generatorsOf } from "../riemann-roch.js";
import {
  areSame,
  type CurveFunction,
  leastPlace,
  multipleOfPlace,
  polesOfX,
  powersOf,
  relation,
  valuationAt,
} from "./functions.js";
import type { HyperellipticEquation } from "./mumford.js";

/** A function X of degree 2. Its poles ∞₊ and ∞₋ are rational, and may be one place. */
interface Pencil {
  readonly X: CurveFunction;
  readonly plus: Place;
  readonly minus: Place;
}

/** The field is k(X, Y), with a standard equation. If X has one pole and the characteristic is odd, h is 0. */
export interface HyperellipticShape extends Pencil {
  readonly Y: CurveFunction;
  readonly equation: HyperellipticEquation;
}

/** Undefined too for a curve without a rational place: its field is tiny, or it has more constants. */
export function hyperellipticShape(curve: Curve): HyperellipticShape | undefined {
  const genus = 1 - curve.eulerCharacteristic;
  if (genus < 1 || !mayBeHyperelliptic(curve, genus)) return undefined;
  const plus = leastPlace(curve);
  const pencil = plus.prime.degree === 1 ? pencilThrough(curve, plus, genus) : undefined;
  if (!pencil) return undefined;
  if (pencil.minus === plus) return ramifiedShape(curve, pencil, genus);
  const poles = addMultiple(multipleOfPlace(genus + 1, pencil.minus), -1, multipleOfPlace(1, plus));
  return shapeOf(curve, pencil, basisOf(curve, poles)[0], genus);
}

/**
 * On a hyperelliptic curve a function of degree d ≤ g is one of X, so d is even and its poles have dimension d/2 + 1.
 * By Clifford's theorem no other curve has that for d > 2. The degrees of x and y are those of F in y and x.
 */
function mayBeHyperelliptic(curve: Curve, genus: number): boolean {
  const { base, finite, n } = curve;
  if ([n, height(base, finite.model.F)].some((d) => d <= genus && d % 2 === 1)) return false;
  return n === 2 || n > genus || dimensionOf(generatorsOf(curve, polesOfX(curve), false)) === n / 2 + 1;
}

function pencilThrough(curve: Curve, plus: Place, genus: number): Pencil | undefined {
  const { base: A, finite, n } = curve;
  const { elements } = finite;
  const { prime, isInfinite } = plus;
  if (n === 2 && (genus > 1 || prime.ramification === 2)) {
    const X = isInfinite ? elements.of([A.P.x]) : elements.of([A.one], prime.at.prime);
    const fibre = isInfinite ? curve.infinite.places : finite.primesOver(prime.at);
    const other = fibre.find((candidate) => candidate.compare(prime) !== 0);
    return { X, plus, minus: other ? { prime: other, isInfinite } : plus };
  }
  if (genus === 1) return { X: withPole(curve, plus, 2), plus, minus: plus };
  const X = elements.canonical(canonicalRatio(curve, plus));
  const pencil = { X, plus, minus: otherRationalPole(curve, X, plus) ?? plus };
  return dimensionOf(generatorsOf(curve, polesOf(pencil), false)) === 2 ? pencil : undefined;
}

/** A finite pole lies over a root of the denominator. This is far cheaper than the divisor of f. */
function otherRationalPole(curve: Curve, f: CurveFunction, known: Place): Place | undefined {
  const { base: A, finite, infinite } = curve;
  const roots = A.factor(f.denominator).filter(({ factor }) => A.size(factor) === 1);
  const places = [
    ...roots
      .flatMap(({ factor }) => finite.primesOver(finite.at(factor)))
      .map((prime) => ({ prime, isInfinite: false })),
    ...infinite.places.map((prime) => ({ prime, isInfinite: true })),
  ];
  return places.find((P) => P.prime.degree === 1 && !areSame(P, known) && valuationAt(curve, P, f) < 0);
}

/**
 * The ratio of the two regular differentials of highest order at the place, with its pole there. On a hyperelliptic
 * curve all are polynomials in X times one, so this has degree 2.
 */
function canonicalRatio(curve: Curve, place: Place): CurveFunction {
  let D = addMultiple(curve.canonicalDivisor, 1 + curve.eulerCharacteristic, multipleOfPlace(1, place));
  const basisOfDimension = (wanted: number): CurveFunction[] => {
    for (;;) {
      const basis = basisOf(curve, D);
      if (basis.length === wanted) return basis;
      D = addMultiple(D, wanted - basis.length, multipleOfPlace(1, place));
    }
  };
  const pair = basisOfDimension(2);
  const [highest] = basisOfDimension(1);
  const order = valuationAt(curve, place, highest);
  return curve.finite.elements.divide(
    pair.find((f) => valuationAt(curve, place, f) < order)!,
    highest,
  );
}

/** A function whose only pole is at this place and of this order, which is no gap. */
function withPole(curve: Curve, place: Place, order: number): CurveFunction {
  return basisOf(curve, multipleOfPlace(order, place)).find((f) => valuationAt(curve, place, f) === -order)!;
}

/** Completes the square where it can, and makes a cubic monic. */
function ramifiedShape(curve: Curve, pencil: Pencil, genus: number): HyperellipticShape {
  const { base: A, finite } = curve;
  const { elements } = finite;
  let shape = shapeOf(curve, pencil, withPole(curve, pencil.plus, 2 * genus + 1), genus);
  const { h, f } = shape.equation;
  if (h.length > 0 && A.P.layout.characteristic > 2n) {
    const half = evaluate(curve, A.divide(h, A.integer(2)), shape.X);
    shape = shapeOf(curve, pencil, elements.canonical(elements.add(shape.Y, half)), genus);
  }
  if (genus > 1 || A.P.isMonic(f)) return shape;
  const [X, Y] = [shape.X, shape.Y].map((g) => elements.multiply(g, elements.of([A.unit(f)])));
  return shapeOf(curve, { ...pencil, X }, Y, genus);
}

/** Finds the equation of Y over k[X]. */
function shapeOf(curve: Curve, pencil: Pencil, Y: CurveFunction, genus: number): HyperellipticShape {
  const { base: A, finite } = curve;
  const { elements } = finite;
  let h: Poly, minusF: Poly;
  if (isX(curve, pencil.X)) {
    h = negate(A, elements.trace(Y).numerator.at(0) ?? ZERO);
    [minusF] = elements.norm(Y).numerator;
  } else {
    const powers = powersOf(curve, pencil.X, 2 * genus + 2);
    const timesY = powers.slice(0, genus + 2).map((power) => elements.multiply(power, Y));
    const both = relation(curve, [...powers, ...timesY], elements.multiply(Y, Y))!;
    [minusF, h = ZERO] = A.P.split(both, powers.length * A.P.words);
  }
  return { ...pencil, Y, equation: { h, f: negate(A, minusF), genus } };
}

/** Whether the function is the first variable of the curve. */
export function isX({ base: A }: Curve, { numerator, denominator }: CurveFunction): boolean {
  return numerator.length === 1 && A.isOne(denominator) && A.compare(numerator[0], A.P.x) === 0;
}

/** u(X). */
export function evaluate(curve: Curve, u: Poly, X: CurveFunction): CurveFunction {
  const { elements } = curve.finite;
  if (isX(curve, X)) return elements.of([u]);
  return curve.base.P.split(u, curve.base.P.words).reduceRight(
    (value, c) => elements.canonical(elements.add(elements.multiply(value, X), elements.of([c]))),
    elements.of([]),
  );
}

/** The poles of X. */
export function polesOf({ plus, minus }: Pencil): DivisorTerms {
  return addMultiple(multipleOfPlace(1, plus), 1, multipleOfPlace(1, minus));
}
