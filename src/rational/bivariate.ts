/** Polynomials in Q[x][y]. */
import { lead } from "../finite/bivariate.js";
import { bitLength } from "../integers/primality.js";
import type { Term } from "../support/scalars.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { checkedConvolution } from "../integers/convolution.js";
import { type Fraction, fraction } from "./fraction.js";
import { checkSize, lcm } from "../integers/euclid.js";
import * as univariate from "./univariate.js";
import { inLowestTerms, numeratorsOver, type Univariate, ZERO } from "./univariate.js";

/** Rows by rising power of y, of which the last is not zero. */
export type RationalBivariate = readonly Univariate[];

export const degreeInY = (f: RationalBivariate): number => f.length - 1;

export const degreeInX = (f: RationalBivariate): number =>
  f.reduce((most, row) => Math.max(most, univariate.degree(row)), -1);

/** The power of x in the leading monomial (y > x), for f ≠ 0. */
export const leadingX = (f: RationalBivariate): number => univariate.degree(lead(f));

export const commonDenominator = (f: RationalBivariate): bigint =>
  f.reduce((denominator, row) => lcm(denominator, row.denominator), 1n);

export function fromRows(rows: readonly Univariate[]): RationalBivariate {
  return rows.slice(0, rows.findLastIndex((row) => row.numerators.length > 0) + 1);
}

export function fromTerms(terms: readonly Term<Fraction>[]): RationalBivariate {
  const rows: Term<Fraction>[][] = [];
  for (const term of terms) (rows[term.y] ??= []).push(term);
  const lengths = Array.from(rows, (row = []) => row.reduce((length, { x }) => Math.max(length, x + 1), 0));
  const area = lengths.reduce((sum, length) => sum + length, 0);
  checkSize(area, 1);
  return fromRows(lengths.map((length, y) => (length > 0 ? rowOf(rows[y], length) : ZERO)));
}

function rowOf(terms: readonly Term<Fraction>[], length: number): Univariate {
  const denominator = terms.reduce((d, { coefficient }) => lcm(d, coefficient.denominator), 1n);
  checkSize(terms.length, bitLength(denominator));
  const numerators = new Array<bigint>(length).fill(0n);
  for (const { x, coefficient: c } of terms) numerators[x] = c.numerator * (denominator / c.denominator);
  return inLowestTerms(numerators, denominator);
}

/** Nonzero and falling. */
export function terms(f: RationalBivariate): Term<Fraction>[] {
  const rising: Term<Fraction>[] = [];
  f.forEach(({ numerators, denominator }, y) => {
    numerators.forEach((n, x) => n !== 0n && rising.push({ x, y, coefficient: fraction(n, denominator) }));
  });
  return rising.reverse();
}

export function monomial(x: number, y: number): RationalBivariate {
  return fromTerms([{ x, y, coefficient: fraction(1n, 1n) }]);
}

export function equals(f: RationalBivariate, g: RationalBivariate): boolean {
  return f.length === g.length && f.every((row, y) => univariate.equals(row, g[y]));
}

export function add(f: RationalBivariate, g: RationalBivariate): RationalBivariate {
  if (f.length < g.length) return add(g, f);
  return fromRows(f.map((row, y) => univariate.add(row, g[y] ?? ZERO)));
}

export function subtract(f: RationalBivariate, g: RationalBivariate): RationalBivariate {
  return add(f, g.map(univariate.negate));
}

/** The coefficients of denominator · f(x, x^width). */
function flatten(f: RationalBivariate, denominator: bigint, width: number): bigint[] {
  const flat = new Array<bigint>(degreeInY(f) * width + leadingX(f) + 1).fill(0n);
  f.forEach((row, y) => numeratorsOver(row, denominator).forEach((c, x) => (flat[y * width + x] = c)));
  return flat;
}

export function multiply(f: RationalBivariate, g: RationalBivariate): RationalBivariate {
  if (f.length === 0 || g.length === 0) return [];
  const [width, length] = [degreeInX(f) + degreeInX(g) + 1, f.length + g.length - 1];
  checkLimit("the degree of a product", Math.max(width, length) - 1, LIMITS.degree);
  const [d, e] = [commonDenominator(f), commonDenominator(g)];
  checkSize(width * length, 1);
  checkSize(length, bitLength(d) + bitLength(e));
  const flat = checkedConvolution(flatten(f, d, width), flatten(g, e, width));
  const denominator = d * e;
  return Array.from({ length }, (_, y) => inLowestTerms(flat.slice(y * width, (y + 1) * width), denominator));
}

/** f ≠ 0, scaled so that its leading coefficient is 1. */
export function monic(f: RationalBivariate): RationalBivariate {
  const { numerators, denominator } = lead(f);
  const scale = fraction(denominator, numerators[numerators.length - 1]);
  if (scale.numerator === scale.denominator) return f;
  return f.map((row) => univariate.multiply(row, inLowestTerms([scale.numerator], scale.denominator)));
}

/** ∂f/∂x and ∂f/∂y. */
export function gradient(f: RationalBivariate): RationalBivariate[] {
  const inX = f.map(({ numerators, denominator }) =>
    inLowestTerms(numerators.map((c, x) => c * BigInt(x)).slice(1), denominator),
  );
  const inY = f.map((row, y) => univariate.multiply(row, inLowestTerms([BigInt(y)], 1n))).slice(1);
  return [fromRows(inX), inY];
}
