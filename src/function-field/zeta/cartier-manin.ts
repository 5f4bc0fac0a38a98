/**
 * The Cartier–Manin matrix of y² = c·f(x) over GF(p), which gives the traces of Frobenius modulo p. A recurrence gives
 * one row of it, and that row for g translates of the curve gives the others (Harvey and Sutherland, 2016).
 */
import { as32Bits } from "../../backend/words.js";
import type { FiniteScalars } from "../../finite/scalars.js";
import type { Poly } from "../../finite/univariate.js";
import { combineRows, solve, transpose } from "../../linalg/dense.js";
import { reportShare } from "../../support/watch.js";
import type { CyclicCover } from "./cover.js";
import { coefficientsOf, coordinatesOf, valueAt, translate } from "./fields.js";
import { GaloisRing } from "./galois-ring.js";
import { run } from "./kernels.js";

/** There must be g points of the line off the branch locus, and the kernel's sums must be exact in doubles. */
export function suitsCartierManin({ curve: { base }, r, locus }: CyclicCover): boolean {
  const { characteristic, degree } = base.P.layout;
  const [p, d] = [Number(characteristic), base.size(locus)];
  return r === 2 && degree === 1 && p > 2 * d && d * p * p < 2 ** 52;
}

/** The coefficients of x^(p − 1), …, x^(p − g) in f^((p − 1)/2), for f(0) ≠ 0. */
function firstRow(field: FiniteScalars, f: Poly, g: number): Poly {
  const P = field.polynomials;
  const p = field.field.characteristic;
  const constant = P.coefficient(f, 0);
  const [, ...rest] = coefficientsOf(P, P.divide(f, constant)).map((c) => Number(coordinatesOf(field, c)[0]));
  const { tags } = run(P, "cartierRow", [as32Bits([Number(p), ...rest])], rest.length);
  const row = P.fromCoefficients(tags.slice(0, g).map((n) => field.integer(n)));
  return P.multiply(row, field.power(constant, p / 2n));
}

/**
 * The operator takes x^j·dx/y to some u_j(x)·dx/y. The first row for the translate by a lists the values at a of the
 * images of (x − a)^j·dx/y. From these come the values of each u_j at a, and then the u_j by interpolation.
 */
export function cartierManinTraces(cover: CyclicCover, count: number): bigint[] {
  const { P, scalars: field } = cover.curve.base;
  const f = P.multiply(cover.c, cover.locus);
  const g = (P.degree(f) - 1) >> 1;
  const nodes: Poly[] = [];
  const values: Poly[] = [];
  for (let i = 0; nodes.length < g; i++) {
    const a = field.integer(i);
    if (valueAt(P, f, a).length === 0) continue;
    const powers = [P.one];
    while (powers.length < g) powers.push(P.multiply(powers[powers.length - 1], P.add(P.x, a)));
    const row = firstRow(field, translate(P, f, a), g);
    reportShare((nodes.length + 1) / g);
    nodes.push(P.fromCoefficients(powers.map((power) => P.coefficient(power, 0))));
    values.push(combineRows(P, row, transpose(P, { width: g, rows: powers })));
  }
  const matrix = solve(P, { width: g, rows: nodes }, { width: g, rows: values })!;
  return new GaloisRing(field, 1).traces(matrix, count);
}
