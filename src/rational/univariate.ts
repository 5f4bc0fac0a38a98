/** Polynomials in Q[x]. */
import { bitLength } from "../integers/primality.js";
import { checkDeadline } from "../support/watch.js";
import { checkedConvolution, support } from "../integers/convolution.js";
import { checkSize, gcd, height, lcm } from "../integers/euclid.js";

/** (Σ numerators[i] · x^i) / denominator in lowest terms, with a positive denominator and no leading zero. */
export interface Univariate {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

export const ZERO: Univariate = { numerators: [], denominator: 1n };

/** −1 for zero. */
export const degree = (f: Univariate): number => f.numerators.length - 1;

/** For denominator > 0. */
export function inLowestTerms(numerators: readonly bigint[], denominator: bigint): Univariate {
  const trimmed = numerators.slice(0, numerators.findLastIndex((c) => c !== 0n) + 1);
  const content = trimmed.reduce(gcd, denominator);
  if (content === 1n) return { numerators: trimmed, denominator };
  return { numerators: trimmed.map((c) => c / content), denominator: denominator / content };
}

/** The numerators of f over a multiple of its denominator. */
export function numeratorsOver(f: Univariate, denominator: bigint): readonly bigint[] {
  if (denominator === f.denominator) return f.numerators;
  const scale = denominator / f.denominator;
  checkSize(support(f.numerators).length, height(f.numerators) + bitLength(scale));
  return f.numerators.map((c) => c * scale);
}

export function equals(f: Univariate, g: Univariate): boolean {
  if (f.denominator !== g.denominator || degree(f) !== degree(g)) return false;
  return f.numerators.every((c, i) => c === g.numerators[i]);
}

export function negate(f: Univariate): Univariate {
  return { numerators: f.numerators.map((c) => -c), denominator: f.denominator };
}

export function add(f: Univariate, g: Univariate): Univariate {
  if (degree(f) < degree(g)) return add(g, f);
  if (degree(g) < 0) return f;
  const denominator = lcm(f.denominator, g.denominator);
  const sum = [...numeratorsOver(f, denominator)];
  numeratorsOver(g, denominator).forEach((c, i) => (sum[i] += c));
  return inLowestTerms(sum, denominator);
}

export function multiply(f: Univariate, g: Univariate): Univariate {
  if (degree(f) < 0 || degree(g) < 0) return ZERO;
  checkSize(1, bitLength(f.denominator) + bitLength(g.denominator));
  return inLowestTerms(checkedConvolution(f.numerators, g.numerators), f.denominator * g.denominator);
}

/**
 * Long division by a monic g, in integers. The coefficients that a step changes are brought over a larger
 * denominator only by the factor that the step needs, and the lower ones only once a step reaches them.
 */
export function divide(f: Univariate, g: Univariate): { quotient: Univariate; remainder: Univariate } {
  const n = degree(g);
  if (degree(f) < n) return { quotient: ZERO, remainder: f };
  if (n === 0) return { quotient: f, remainder: ZERO };
  const tail = support(g.numerators).slice(0, -1);
  const c = [...f.numerators];
  const growth = new Array<bigint>(degree(f) - n + 1).fill(1n);
  let scale = 1n;
  let steps = 0;
  for (let k = degree(f) - n; k >= 0; k--) {
    c[k] *= scale;
    const top = c[k + n];
    if (top === 0n) continue;
    checkDeadline();
    checkSize(++steps, Math.max(bitLength(top), bitLength(scale)));
    const common = gcd(top, g.denominator);
    if (common !== g.denominator) {
      growth[k] = g.denominator / common;
      scale *= growth[k];
      for (let i = k; i < k + n; i++) c[i] *= growth[k];
    }
    const factor = top / common;
    for (const i of tail) c[k + i] -= factor * g.numerators[i];
  }
  // c[k + n] is the quotient's coefficient of x^k, and has missed the growth from step k on.
  let missed = 1n;
  const quotient = growth.map((factor, k) => c[k + n] * (missed *= factor));
  const denominator = f.denominator * scale;
  return {
    quotient: inLowestTerms(quotient, denominator),
    remainder: inLowestTerms(c.slice(0, n), denominator),
  };
}
