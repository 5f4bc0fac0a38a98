import { divideEach, multiplyVectors, remainderEach } from "../../assembly/bivariate/arithmetic.js";
import { as32Bits } from "../backend/words.js";
import type { Term } from "../support/scalars.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { type Poly, type Polynomials, ZERO } from "./univariate.js";

const TWINS = { divideEach, multiplyVectors, remainderEach };

/** Its rows, the coefficients of 1, y, y², …, without leading zeros. Zero is empty. */
export type Bivariate = readonly Poly[];

/** Drops the leading zero rows, in place. */
export function trimmed(rows: Poly[]): Bivariate {
  while (rows.length > 0 && rows[rows.length - 1].length === 0) rows.pop();
  return rows;
}

/** The coefficient of the highest power of y in f ≠ 0, over any field. */
export function lead<Row>(f: readonly Row[]): Row {
  return f[f.length - 1];
}

/** y^k·f. */
export function shifted(f: Bivariate, k: number): Bivariate {
  return k === 0 || f.length === 0 ? f : new Array<Poly>(k).fill(ZERO).concat(f);
}

/** The words of the longest row. */
function width(f: Bivariate): number {
  let words = 0;
  for (const row of f) words = Math.max(words, row.length);
  return words;
}

/** The ring K[x][y] over a finite field. */
export class Bivariates {
  constructor(readonly polynomials: Polynomials) {}

  degreeInX(f: Bivariate): number {
    return width(f) / this.polynomials.words - 1;
  }

  fromTerms(terms: readonly Term<Poly>[]): Bivariate {
    const { words } = this.polynomials;
    const lengths: number[] = [];
    let total = 0;
    for (const { x, y, coefficient } of terms) {
      if (coefficient.length === 0) continue;
      while (lengths.length <= y) lengths.push(0);
      const missing = (x + 1) * words - lengths[y];
      if (missing <= 0) continue;
      lengths[y] += missing;
      total += missing;
    }
    checkLimit("the size of a polynomial in 16-bit words", total, LIMITS.polynomialWords);
    const rows = lengths.map((length) => zeros(length));
    for (const { x, y, coefficient } of terms) {
      for (let i = 0; i < coefficient.length; i++) rows[y][x * words + i] = coefficient[i];
    }
    return rows;
  }

  /** Nonzero and falling. */
  terms(f: Bivariate): Term<Poly>[] {
    const P = this.polynomials;
    const terms: Term<Poly>[] = [];
    for (let y = f.length - 1; y >= 0; y--) {
      for (let x = P.degree(f[y]); x >= 0; x--) {
        const coefficient = P.coefficient(f[y], x);
        if (coefficient.length > 0) terms.push({ x, y, coefficient });
      }
    }
    return terms;
  }

  /** f(y, x). */
  transpose(f: Bivariate): Bivariate {
    return this.fromTerms(this.terms(f).map(({ x, y, coefficient }) => ({ x: y, y: x, coefficient })));
  }

  compare(f: Bivariate, g: Bivariate): number {
    let order = f.length - g.length;
    for (let j = f.length - 1; order === 0 && j >= 0; j--) order = this.polynomials.compare(f[j], g[j]);
    return order;
  }

  add(f: Bivariate, g: Bivariate): Bivariate {
    return rowwise(f, g, (a, b) => this.polynomials.add(a, b));
  }

  subtract(f: Bivariate, g: Bivariate): Bivariate {
    return rowwise(f, g, (a, b) => this.polynomials.subtract(a, b));
  }

  scale(f: Bivariate, c: Poly): Bivariate {
    return c.length === 0 ? [] : f.map((row) => this.polynomials.multiply(row, c));
  }

  /** The quotient of each row. Leading rows that become zero stay. */
  divide(f: Bivariate, c: Poly): Poly[] {
    const P = this.polynomials;
    return P.isOne(c) ? [...f] : P.run(P.backend.kernels(TWINS).divideEach, [c, ...f], f.length);
  }

  /** The remainder of each row. Leading rows that become zero stay. */
  remainders(f: Bivariate, u: Poly): Poly[] {
    const P = this.polynomials;
    return width(f) < u.length ? [...f] : P.run(P.backend.kernels(TWINS).remainderEach, [u, ...f], f.length);
  }

  modulo(f: Bivariate, u: Poly): Bivariate {
    return trimmed(this.remainders(f, u));
  }

  /** f·g, or `LIMIT` if that would be too large. */
  multiply(f: Bivariate, g: Bivariate): Bivariate {
    if (f.length === 0 || g.length === 0) return [];
    const { words } = this.polynomials;
    const slot = width(f) + width(g) - words;
    const height = f.length + g.length - 1;
    checkLimit("the degree of a product", Math.max(slot / words, height) - 1, 2 * LIMITS.degree);
    checkLimit("the size of a product in 16-bit words", slot * height, LIMITS.polynomialWords);
    if (f.length === 1) return this.scale(g, f[0]);
    return g.length === 1 ? this.scale(f, g[0]) : this.product(f, g);
  }

  /** The rows of f·g modulo a monic polynomial in x, or exact if that is zero. Leading rows that become zero stay. */
  product(f: Bivariate, g: Bivariate, modulus = ZERO): Poly[] {
    if (f.length === 0 || g.length === 0) return [];
    const P = this.polynomials;
    const operands = [as32Bits([f.length, g.length]), modulus, ...f, ...g];
    return P.run(P.backend.kernels(TWINS).multiplyVectors, operands);
  }

  derivativeInX(f: Bivariate): Bivariate {
    return trimmed(f.map((row) => this.polynomials.derivative(row)));
  }

  derivativeInY(f: Bivariate): Bivariate {
    const P = this.polynomials;
    let integer = ZERO;
    return trimmed(f.slice(1).map((row) => P.multiply(row, (integer = P.add(integer, P.one)))));
  }
}

function zeros(length: number): number[] {
  const words = new Array<number>(length);
  for (let i = 0; i < length; i++) words[i] = 0;
  return words;
}

function rowwise(f: Bivariate, g: Bivariate, combine: (a: Poly, b: Poly) => Poly): Bivariate {
  const rows: Poly[] = [];
  for (let j = 0; j < f.length || j < g.length; j++)
    rows.push(combine(j < f.length ? f[j] : ZERO, j < g.length ? g[j] : ZERO));
  return trimmed(rows);
}
