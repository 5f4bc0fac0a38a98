import { type Poly, type Polynomials, ZERO } from "../../finite/univariate.js";
import { as32Bits, toWords } from "../../backend/words.js";
import { type Bivariate, Bivariates, lead, trimmed } from "../../finite/bivariate.js";

/**
 * Polynomials by rising degree in y, from a monic N(x) on. Each leading row is monic and properly divides
 * the one before, and all other rows are reduced modulo N. A lexicographic Gröbner basis has this shape.
 */
export type Staircase = readonly Bivariate[];

const FIRST_POWER = [1];

function isNormal(stairs: Staircase, f: Bivariate): boolean {
  for (let j = 0, step = 0; j < f.length; j++) {
    while (step + 1 < stairs.length && stairs[step + 1].length <= j + 1) step++;
    if (f[j].length >= lead(stairs[step]).length) return false;
  }
  return true;
}

function inKernel(P: Polynomials, stairs: Staircase, f: Bivariate, exponent: readonly number[]): Bivariate {
  const operands: Poly[] = [exponent];
  const polynomials = [f, ...stairs];
  for (const g of polynomials) for (const row of g) operands.push(row);
  operands.push(as32Bits(polynomials.map((g) => g.length)));
  return trimmed(P.run(P.backend.kernel.normalForm, operands, operands.length - 1));
}

/** Rows that go to the kernel at a time, beyond the height of the staircase. Each takes twice the room of N. */
const CHUNK = 64;
/** A run of zero rows that fills so many chunks is crossed by repeated squaring. */
const LONG_GAP = 8;

export function normalForm(P: Polynomials, stairs: Staircase, f: Bivariate): Bivariate {
  if (isNormal(stairs, f)) return f;
  if (P.degree(stairs[0][0]) === 0) return [];
  if (stairs.length === 1) return trimmed(f.map((row) => P.remainder(row, stairs[0][0])));
  const top = stairs[stairs.length - 1];
  const chunk = P.isOne(lead(top)) ? top.length + CHUNK : Infinity;
  let remainder: Bivariate = [];
  for (let end = f.length; end > 0; end -= chunk) {
    let gap = 0;
    while (gap < end && f[end - gap - 1].length === 0) gap++;
    if (gap > LONG_GAP * chunk) {
      remainder = new Bivariates(P).multiply(remainder, normalPower(P, stairs, [ZERO, P.one], BigInt(gap)));
      end -= gap;
    }
    remainder = inKernel(P, stairs, f.slice(Math.max(end - chunk, 0), end).concat(remainder), FIRST_POWER);
  }
  return remainder;
}

/** The normal form of f^exponent modulo the Gröbner basis of an ideal of finite index. */
export function normalPower(P: Polynomials, basis: Staircase, f: Bivariate, exponent: bigint): Bivariate {
  const base = normalForm(P, basis, exponent === 0n ? [P.one] : f);
  if (exponent <= 1n || base.length === 0) return base;
  if (base.length === 1) return trimmed([P.powMod(base[0], exponent, basis[0][0])]);
  return inKernel(P, basis, base, toWords(exponent));
}
