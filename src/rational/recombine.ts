/**
 * From factors modulo p to factors over Z, in polynomial time. The map g ↦ f · g′/g turns products into sums, and
 * takes true factors to polynomials with small coefficients (Belabas, van Hoeij, Klüners and Steel).
 */
import { checkLimit, LIMITS } from "../support/limits.js";
import { checkDeadline, quietly, reportShare } from "../support/watch.js";
import { productOf } from "../support/product.js";
import type { Poly } from "../finite/univariate.js";
import { bitLength } from "../integers/primality.js";
import { Hensel } from "./hensel.js";
import { exactQuotient, factorBits, type Integral } from "./integral.js";
import { Knapsack } from "./knapsack.js";
import type { KernelResidues } from "./modular.js";

/** After so many columns in a row that tell nothing, more precision is the better hope. */
const PATIENCE = 3;

/**
 * The least bits that a column must tell, divided by the rank squared. Fewer would only lengthen the rows, and long
 * rows are slow to reduce.
 */
const LEAST_BITS = 1 / 64;

/**
 * For j = 1, 2, …, the bits that bound the coefficient of x^(n − 1 − j) in f · g′/g, for every factor g.
 * For each root α of g, that of f/(x − α) is a sum of terms aᵢα^(i − n + j), over i ≥ n − j or, negated, over the
 * other i. In one of the two sums, no term exceeds the concave hull of the log |aᵢ| at n − j.
 */
function* coefficientBits(f: Integral): Generator<number> {
  const sizes = f.map((c) => (c ? bitLength(c) : -Infinity)).reverse();
  for (let corner = 0, j = 1; j < f.length - 1;) {
    let [next, slope] = [0, -Infinity];
    for (let i = corner + 1; i < f.length; i++) {
      const rise = (sizes[i] - sizes[corner]) / (i - corner);
      if (rise >= slope) [next, slope] = [i, rise];
    }
    for (; j <= next && j < f.length - 1; j++)
      yield sizes[corner] + slope * (j - corner) + 2 * Math.log2(f.length);
    corner = next;
  }
}

/** Appends the next coefficient of f · h′/h, from the top, for a monic h: one step of a long division. */
function extendQuotient(quotient: bigint[], f: Integral, h: Integral, modulus: bigint): bigint {
  const [n, d, j] = [f.length - 1, h.length - 1, quotient.length];
  let sum = BigInt(d) * f[n - j];
  for (let i = 1; i <= j && i <= d; i++) sum += h[d - i] * (BigInt(d - i) * f[n - j + i] - quotient[j - i]);
  return (quotient[j] = ((sum % modulus) + modulus) % modulus);
}

/** Feeds the coefficients that the modulus shows as small, and yields the rank whenever the lattice has changed. */
function* feedCoefficients(knapsack: Knapsack, f: Integral, { factors, modulus }: Hensel): Generator<number> {
  const precision = bitLength(modulus) - 1;
  // From here on the right classes give their factors, so only the lattice can be wanting.
  const thorough = precision > factorBits(f, f.length);
  if (thorough) checkLimit("the factors modulo a prime", factors.length, LIMITS.modularFactors);
  if (factors.length > LIMITS.modularFactors) return;
  const quotients = factors.map((h) => [BigInt(h.length - 1) * f[f.length - 1]]);
  let idle = 0;
  for (const size of coefficientBits(f)) {
    checkDeadline();
    const bits = Math.floor(precision - size);
    if (bits < LEAST_BITS * knapsack.rank ** 2 || (!thorough && idle >= PATIENCE)) return;
    const fractions = factors.map(
      (h, i) => (extendQuotient(quotients[i], f, h, modulus) << BigInt(bits)) / modulus,
    );
    for (const told of knapsack.feed(fractions, bits)) {
      idle = told ? 0 : idle + 1;
      if (told) yield knapsack.rank;
      else if (!thorough) break;
    }
  }
}

/** Whether a polynomial of degree n is irreducible, where bit d of `degrees` is set if it may have a factor of degree d. */
export const rulesOutFactors = (degrees: bigint, n: number): boolean => BigInt.asUintN(n, degrees) === 1n;

/**
 * The irreducible factors of a primitive f with f(0) ≠ 0. The given factors modulo p are monic and coprime,
 * multiply to f / lc(f), and each divides the image of an irreducible factor. No factor has a degree whose bit in
 * `degrees` is clear.
 */
export function recombine(
  f: Integral,
  local: readonly Poly[],
  field: KernelResidues,
  degrees: bigint,
): Integral[] {
  const hensel = new Hensel(f, local, field);
  const knapsack = new Knapsack(field, local.length);

  // A class that gives a factor gives an irreducible one, as it lies within one. The last class needs no trial.
  function solve(classes: number[][]): Integral[] | undefined {
    const found: Integral[] = [];
    const left = classes.filter((indices) => {
      const g = found.length < classes.length - 1 && hensel.candidate(f, indices);
      const quotient = g && exactQuotient(f, g);
      if (!quotient) return true;
      found.push(g);
      f = quotient;
      // A factor of the quotient gives a factor of f both alone and with g.
      degrees &= degrees >> BigInt(g.length - 1);
      return false;
    });
    if (left.length === 1 || rulesOutFactors(degrees, f.length - 1)) return [...found, f];
    if (found.length === 0) return undefined;
    const merge = (indices: number[]): Poly =>
      productOf(
        indices.map((i) => local[i]),
        (g, h) => field.multiply(g, h),
      );
    return found.concat(quietly(() => recombine(f, left.map(merge), field, degrees)));
  }

  // The work ends when the precision shows every factor, or when the lattice has shrunk to their number.
  const bits = factorBits(f, f.length);
  let done = 0;
  const report = (share: number): void => reportShare((done = Math.max(done, share)));
  for (; ; hensel.lift()) {
    report(Math.min(1, bitLength(hensel.modulus) / bits) / 2);
    let factors = solve(knapsack.classes());
    if (factors) return factors;
    for (const rank of feedCoefficients(knapsack, f, hensel)) {
      if (rank >= local.length) continue;
      report(1 - rank / local.length);
      const classes = knapsack.classes();
      if ((factors = classes.length <= rank ? solve(classes) : undefined)) return factors;
    }
  }
}
