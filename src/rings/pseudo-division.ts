/** Division of polynomials over a base ring, in which the dividend is scaled so that no fraction arises. */
import { power } from "../support/power.js";
import type { EuclideanRing, Vector } from "./ring.js";
import { addMultiple, height, monomial, negate, raise, scale, trim } from "./vectors.js";

/** Longer dividends are halved: term by term, their coefficients would grow for quadratic time. */
export const SHORT_QUOTIENT = 32;

/** A quotient of so few terms is applied term by term, which keeps sparse polynomials cheap. */
const FEW_TERMS = 4;

/** The multipliers that make scale·f + negatedQuotient·g a remainder. */
export interface PseudoQuotient<A> {
  readonly scale: A;
  readonly negatedQuotient: Vector<A>;
}

/** With the scale lead(g)^(length − deg g), for an f of at most that length. Only the top terms of f are read. */
export function pseudoQuotient<A>(
  A: EuclideanRing<A>,
  f: Vector<A>,
  g: Vector<A>,
  length = f.length,
): PseudoQuotient<A> {
  const m = g.length - 1;
  const factor = raise(A, g[m], length - m);
  if (f.length === m + 2 && length === f.length) {
    // The usual step of Euclid's algorithm needs no division.
    const constant = A.subtract(A.multiply(f[m + 1], g[m - 1]), A.multiply(f[m], g[m]));
    return { scale: factor, negatedQuotient: [constant, negate(A, A.multiply(f[m + 1], g[m]))] };
  }
  const top = [...scale(A, factor, f.slice(m))];
  const negated = new Array<A>(top.length);
  for (let k = top.length - 1; k >= 0; k--) {
    negated[k] = negate(A, A.divide(top[k], g[m]));
    const low = Math.max(0, k - m);
    if (k === low || A.isZero(negated[k])) continue;
    const lower = addMultiple(A, top.slice(low, k), negated[k], g.slice(m - k + low, m));
    for (let j = low; j < k; j++) top[j] = lower[j - low];
  }
  return { scale: factor, negatedQuotient: negated };
}

/** The first `length` terms of scale·u + negatedQuotient·v, trimmed. */
export function applyQuotient<A>(
  A: EuclideanRing<A>,
  { scale, negatedQuotient }: PseudoQuotient<A>,
  u: Vector<A>,
  v: Vector<A>,
  length: number,
): Vector<A> {
  const quotient = negatedQuotient.slice(0, length);
  const scalars = [scale];
  const rows = [u.slice(0, length)];
  if (quotient.filter((c) => !A.isZero(c)).length > FEW_TERMS) {
    scalars.push(A.one);
    rows.push(A.product(quotient, v).slice(0, length));
  } else {
    quotient.forEach((c, k) => {
      if (A.isZero(c)) return;
      scalars.push(c);
      rows.push(new Array<A>(k).fill(A.zero).concat(v.slice(0, length - k)));
    });
  }
  return trim(A, A.multiplyMatrices([scalars], rows)[0]);
}

/** The pseudo-remainder of an f that is taken to have this length, which fixes the power of lead(g). */
function byTerms<A>(A: EuclideanRing<A>, f: Vector<A>, g: Vector<A>, length: number, modulus?: A): Vector<A> {
  const m = g.length - 1;
  if (A.isOne(g[m])) return trim(A, A.expand(f, [g], m, modulus));
  const remainder = applyQuotient(A, pseudoQuotient(A, f, g, length), f, g, m);
  return modulus === undefined ? remainder : trim(A, A.remainderEach(remainder, modulus));
}

/** lead(g)^(deg f − deg g + 1)·f modulo g, for deg f ≥ deg g ≥ 1; and modulo an element too, if one is given. */
export function pseudoRemainder<A>(A: EuclideanRing<A>, f: Vector<A>, g: Vector<A>, modulus?: A): Vector<A> {
  const m = g.length - 1;
  if (f.length < 8 * m + SHORT_QUOTIENT) return byTerms(A, f, g, f.length, modulus);
  const powers = new Map<number, Vector<A>>();

  /** The pseudo-remainder of T^k, for a power of 2. */
  function ofPower(k: number): Vector<A> {
    if (k < 2 * m + SHORT_QUOTIENT) return byTerms(A, monomial(A, A.one, k), g, k + 1, modulus);
    if (!powers.has(k)) powers.set(k, shift(ofPower(k / 2), k / 2));
    return powers.get(k)!;
  }

  /** From that of u to that of T^k·u. */
  function shift(remainder: Vector<A>, k: number): Vector<A> {
    const factor = ofPower(k);
    if (modulus === undefined) A.checkSize("an element", height(A, remainder) + height(A, factor));
    return byTerms(A, A.product(remainder, factor), g, 2 * m - 1, modulus);
  }

  function byHalves(u: Vector<A>, length: number): Vector<A> {
    if (u.length === 0) return u;
    if (length < 8 * m + SHORT_QUOTIENT) return byTerms(A, u, g, length, modulus);
    const k = 2 ** Math.floor(Math.log2(length - m));
    const low = byHalves(trim(A, u.slice(0, k)), k);
    const high = shift(byHalves(u.slice(k), length - k), k);
    if (low.length === 0) return high;
    const factor =
      modulus === undefined
        ? raise(A, g[m], length - k)
        : power(g[m], length - k, (a, b) => A.remainder(A.multiply(a, b), modulus));
    return trim(A, addMultiple(A, high, factor, low, modulus));
  }

  return byHalves(f, f.length);
}
