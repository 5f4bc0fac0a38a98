/**
 * Harvey's trace formula (2015), for any plane model F = 0. At a point of the torus over GF(q^m), the power
 * u = F^(q^m − 1) is 0 or 1. Lifted to the p-adic numbers, (1 − u)^λ marks the zeros of F modulo p^λ, and the sum of u^s
 * over the torus is (q^m − 1)² times the trace of a matrix of coefficients of F^((p − 1)·s). The points off the torus and
 * the singular ones are then put right with the maximal orders, as Kyng (2022) does.
 */
import { as32Bits } from "../../backend/words.js";
import { factor } from "../../finite/factor.js";
import type { Poly } from "../../finite/univariate.js";
import { reportShare } from "../../support/watch.js";
import type { Curve } from "../curve.js";
import { digitsLost, GaloisRing } from "./galois-ring.js";
import { run } from "./kernels.js";
import { pointsAmong } from "./points.js";
import type { Polygon } from "./polygon.js";

/** The digits that are right over GF(q^m): at a zero of F, u is only a multiple of p^((p − 1)·a·m), for q = p^a. */
export function provenPrecision(p: number, a: number, m: number, precision: number): number {
  return Math.min(precision, (p - 1) * a * m);
}

/** The precision that the recurrence for F^((p − 1)·s) needs. */
export function workingPrecision(p: number, polygon: Polygon, s: number, precision: number): number {
  return precision + digitsLost(p, (p - 1) * s * polygon.height);
}

function tracesOfPower(ring: GaloisRing, polygon: Polygon, s: number, count: number): bigint[] {
  const { field } = ring;
  const p = Number(field.field.characteristic);
  const wide = new GaloisRing(field, workingPrecision(p, polygon, s, ring.precision));
  const B = field.bivariates;
  const F = B.divide(B.fromTerms(polygon.terms), polygon.terms[0].coefficient);
  const operands = [
    as32Bits([p, (p - 1) * s, polygon.width]),
    as32Bits(polygon.rows(s).flatMap(({ first, length }) => [first, length])),
    ...F.map((row) => wide.lift(row)),
  ];
  const { results } = run(wide.P, "traceMatrix", operands, polygon.height);
  return ring.traces({ width: results.length, rows: results.map((row) => ring.truncate(row, wide)) }, count);
}

/** The points with x·y ≠ 0 over the first `count` extensions. */
function torusPoints(ring: GaloisRing, polygon: Polygon, count: number): bigint[] {
  const { precision, field } = ring;
  const sums = new Array<bigint>(count).fill(1n);
  for (let s = 1, weight = 1n; s <= precision; s++) {
    weight = (-weight * BigInt(precision - s + 1)) / BigInt(s);
    tracesOfPower(ring, polygon, s, count).forEach((trace, i) => (sums[i] += weight * trace));
    reportShare((s / precision) ** 4);
  }
  return sums.map((sum, i) => (field.polynomials.order ** BigInt(i + 1) - 1n) ** 2n * sum);
}

/**
 * The degrees of the places, and of the points of the torus, over the x where these may differ: 0 and ∞, where a
 * root y is 0 or ∞, and under the singular points.
 */
function exceptions({ base: A, finite, infinite }: Curve, bound: number): [number[], number[]] {
  const { F } = finite.model;
  const { x } = A.P;
  const ends = [F[0], F[F.length - 1]].flatMap((c) => A.factor(c).map((power) => power.factor));
  const primes = [x, ...ends, ...finite.closure().singular.map((at) => at.prime)];
  const places = infinite.places.map(({ degree }) => degree);
  const points: number[] = [];
  for (const prime of new Map<string, Poly>(primes.map((p) => [String(p), p])).values()) {
    if (A.size(prime) > bound) continue;
    const at = finite.at(prime);
    for (const { degree } of finite.primesOver(at)) places.push(degree);
    if (A.compare(prime, x) === 0) continue;
    const P = at.residues.polynomials;
    for (const { factor: psi } of factor(P, at.residues.reduce(F)))
      if (P.compare(psi, P.x) !== 0) points.push(A.size(prime) * P.degree(psi));
  }
  return [places, points];
}

/** The first `count` traces of Frobenius, to the proven precision. The polygon is that of the curve's equation. */
export function traceFormula(curve: Curve, polygon: Polygon, precision: number, count: number): bigint[] {
  const { scalars, P } = curve.base;
  const [places, points] = exceptions(curve, count);
  return torusPoints(new GaloisRing(scalars, precision), polygon, count).map((inTorus, i) => {
    const correction = pointsAmong(places, i + 1) - pointsAmong(points, i + 1);
    return P.order ** BigInt(i + 1) + 1n - inTorus - BigInt(correction);
  });
}
