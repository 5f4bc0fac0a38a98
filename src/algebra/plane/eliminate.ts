/** A polynomial in x alone within an ideal of K[x, y], by subresultants (Collins, Brown). */
import { checkLimit, LIMITS } from "../../support/limits.js";
import { type Poly, type Polynomials, ZERO } from "../../finite/univariate.js";
import { power } from "../../support/power.js";
import { type Bivariate, type Bivariates, lead, trimmed } from "../../finite/bivariate.js";

function raise(P: Polynomials, c: Poly, exponent: number): Poly {
  return exponent === 0 ? P.one : power(c, exponent, (a, b) => P.multiply(a, b));
}

/** Longer dividends are halved: term by term, their rows would grow for quadratic time. */
const SHORT_QUOTIENT = 32;

/** lead(g)^(deg f − deg g + 1)·f modulo g, for deg f ≥ deg g ≥ 1; and modulo a floor too, if one is given. */
export function pseudoRemainder(B: Bivariates, f: Bivariate, g: Bivariate, floor?: Poly): Bivariate {
  const P = B.polynomials;
  const m = g.length - 1;
  const c = lead(g);
  const powersOfY = new Map<number, Bivariate>();

  function byTerms(f: Bivariate, length: number): Bivariate {
    const row = (j: number): Poly => (j < f.length ? f[j] : ZERO);
    let window = Array.from({ length: m }, (_, i) => row(length - m + i));
    let scale = P.one;
    for (let j = length - m - 1; j >= 0; j--) {
      const top = window.pop()!;
      window = [P.multiply(scale, row(j)), ...window].map((r, i) =>
        P.subtract(P.multiply(c, r), P.multiply(top, g[i])),
      );
      if (j > 0) scale = P.multiply(scale, c);
    }
    return floor ? B.modulo(window, floor) : trimmed(window);
  }

  /** Of y^k, as a polynomial of k + 1 rows. */
  function ofPower(k: number): Bivariate {
    if (k < 2 * m + SHORT_QUOTIENT) return byTerms([...new Array<Poly>(k).fill(ZERO), P.one], k + 1);
    if (!powersOfY.has(k)) powersOfY.set(k, times(ofPower(k / 2), k / 2));
    return powersOfY.get(k)!;
  }

  function times(remainder: Bivariate, k: number): Bivariate {
    return byTerms(B.multiply(remainder, ofPower(k)), 2 * m - 1);
  }

  function byHalves(f: Bivariate, length: number): Bivariate {
    if (f.length === 0) return f;
    if (length < 8 * m + SHORT_QUOTIENT) return byTerms(f, length);
    const k = 2 ** Math.floor(Math.log2(length - m));
    const low = byHalves(trimmed(f.slice(0, k)), k);
    const high = times(byHalves(f.slice(k), length - k), k);
    if (low.length === 0) return high;
    if (!floor || P.isOne(c)) return B.add(high, B.scale(low, raise(P, c, length - k)));
    return B.add(high, B.modulo(B.scale(low, P.powMod(c, BigInt(length - k), floor)), floor));
  }

  return byHalves(f, f.length);
}

/**
 * A polynomial that is congruent to g modulo F and the floor. Modulo a basis each row of g costs a product as
 * long as the floor. Modulo F the rows grow slowly, so a tall g is better reduced by F first.
 */
export function lowered(B: Bivariates, g: Bivariate, F: Bivariate, floor: Poly): Bivariate {
  if (F.length < 2 || g.length < 4 * F.length) return g;
  const P = B.polynomials;
  const growth = B.degreeInX(F) * Math.min(SHORT_QUOTIENT, g.length / (2 * F.length - 2));
  if (P.degree(floor) <= growth) return g;
  const c = P.remainder(lead(F), floor);
  if (c.length === 0) return g;
  const [common, inverse] = P.extendedGcd(c, floor);
  if (!P.isOne(common)) return g;
  const scale = P.isOne(c) ? c : P.powMod(inverse, BigInt(g.length - F.length + 1), floor);
  return B.scale(pseudoRemainder(B, g, F, floor), scale);
}

/** The last two nonzero polynomials of the subresultant sequence of f and g, which lie in ⟨f, g⟩. */
function lastSubresultants(B: Bivariates, f: Bivariate, g: Bivariate): readonly [Bivariate, Bivariate] {
  const P = B.polynomials;
  const bezout = B.degreeInX(f) * (g.length - 1) + B.degreeInX(g) * (f.length - 1);
  checkLimit("the degree of a resultant", bezout, 2 * LIMITS.degree);
  checkLimit("the size of a resultant in 16-bit words", bezout * P.words, LIMITS.polynomialWords);
  if (f.length < g.length) [f, g] = [g, f];
  for (let leading = P.one, minor = P.one; g.length > 1;) {
    const gap = f.length - g.length;
    const remainder = pseudoRemainder(B, f, g);
    if (remainder.length === 0) break;
    [f, g] = [g, B.divide(remainder, P.multiply(leading, raise(P, minor, gap)))];
    leading = lead(f);
    if (gap > 0 && g.length > 1) minor = P.divide(raise(P, leading, gap), raise(P, minor, gap - 1));
  }
  return [f, g];
}

export interface Elimination {
  /** Monic, and in the ideal. */
  readonly floor: Poly;
  /** Further members of the ideal, of low degree in y: they shorten the way to its Gröbner basis. */
  readonly found: readonly Bivariate[];
}

/** For nonzero generators, the first of them the curve. Undefined if they share a factor that contains y. */
export function eliminate(B: Bivariates, generators: readonly Bivariate[]): Elimination | undefined {
  let floor = ZERO;
  for (const g of generators) if (g.length === 1) floor = B.polynomials.gcd(floor, g[0]);
  if (floor.length > 0) return { floor, found: [] };
  const size = (g: Bivariate): number => g.length + B.degreeInX(g);
  let common = generators[0];
  for (const g of generators.slice(1).sort((f, g) => size(f) - size(g))) {
    const [before, last] = lastSubresultants(B, common, g);
    if (last.length === 1)
      return { floor: B.polynomials.monic(last[0]), found: before === g ? [] : [before] };
    common = last;
  }
  return undefined;
}
