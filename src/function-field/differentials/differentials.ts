/**
 * A differential is held as the function g in g·ω, where ω = dx/(∂f/∂θ) = −dθ/(∂f/∂x) for the model f(x, θ) = 0.
 * One of the two derivatives is not zero, so ω exists on inseparable models too. Its divisor is `canonicalDivisor`.
 */
import { type Poly, type Polynomials, ZERO } from "../../finite/univariate.js";
import { echelonForm } from "../../linalg/dense.js";
import type { Vector } from "../../rings/ring.js";
import { derivative } from "../../rings/vectors.js";
import { checkDeadline } from "../../support/watch.js";
import type { Curve } from "../curve.js";
import { degree } from "../divisor.js";
import { type CurveFunction, valuationAt } from "../jacobian/functions.js";
import { multiplicityAt, type Place } from "../places.js";
import { generatorsOf, solving } from "../riemann-roch.js";
import { completionAt } from "../series/completion.js";

/** dh/ω. */
export function differentiate(curve: Curve, h: CurveFunction): CurveFunction {
  const { base: A, finite } = curve;
  const { elements, model, slope } = finite;
  const cross = (a: CurveFunction, b: CurveFunction, c: CurveFunction, d: CurveFunction): CurveFunction =>
    elements.subtract(elements.multiply(a, b), elements.multiply(c, d));
  if (h.quotient || !A.isOne(h.denominator)) {
    const [top, bottom] = h.quotient ?? [elements.of(h.numerator), elements.of([h.denominator])];
    const numerator = cross(differentiate(curve, top), bottom, top, differentiate(curve, bottom));
    return elements.divide(elements.canonical(numerator), elements.multiply(bottom, bottom));
  }
  const inX = (g: Vector<Poly>): CurveFunction => elements.of(A.scalars.bivariates.derivativeInX(g));
  return cross(inX(h.numerator), elements.of(slope), elements.of(derivative(A, h.numerator)), inX(model.f));
}

/** The order of g·ω at a place, for g ≠ 0. */
export function orderOfDifferential(curve: Curve, g: CurveFunction, place: Place): number {
  const dt = differentiate(curve, completionAt(curve, place).uniformizer);
  return valuationAt(curve, place, g) - valuationAt(curve, place, dt);
}

/** The residue of g·ω at a place, traced down to k. */
export function residueOfDifferential(curve: Curve, g: CurveFunction, place: Place): Poly {
  const poles = curve.finite.elements.isZero(g) ? 0 : -orderOfDifferential(curve, g, place);
  if (poles <= 0) return ZERO;
  const completion = completionAt(curve, place);
  const { ring } = completion;
  const dt = completion.expand(differentiate(curve, completion.uniformizer), poles);
  const { unit } = ring.timesPower(completion.expand(g, poles), dt, -1, poles);
  return traceOf(ring.F, curve.base.P, ring.F.coefficient(unit, poles - 1));
}

/** That of multiplication by c on a tower F over k, whose words are coordinates over k. */
function traceOf(F: Polynomials, k: Polynomials, c: Poly): Poly {
  let trace = ZERO;
  for (let i = 0; i < F.words / k.words; i++) {
    checkDeadline();
    const unitVector = F.concatenate([k.concatenate([ZERO, k.one], i * k.words)], 0);
    trace = k.add(trace, k.coefficient(F.multiply(unitVector, c), i));
  }
  return trace;
}

/**
 * The gaps at each point of a place, over the algebraic closure. They are 1 more than the orders of the regular
 * differentials there, and these are the pivots of their series.
 */
export function gapsAt(curve: Curve, place: Place): number[] {
  const W = curve.canonicalDivisor;
  if (degree(W) < 0) return [];
  const generators = solving(curve, () => generatorsOf(curve, W));
  const completion = completionAt(curve, place);
  const width = degree(W) + 1;
  const rows = completion.expandSpace(generators, -multiplicityAt(W, place), width);
  return echelonForm(completion.ring.F, { width, rows }).pivots.map((order) => order + 1);
}
