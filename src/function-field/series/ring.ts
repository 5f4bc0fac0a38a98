/** Power series and Laurent series in t over a finite field F that extends the constants k. */
import { seriesInverse, seriesProduct, seriesValues } from "../../../assembly/series/index.js";
import type { Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import type { Bivariate } from "../../finite/bivariate.js";
import type { Poly, Polynomials } from "../../finite/univariate.js";
import { power } from "../../support/power.js";

const TWINS = { seriesInverse, seriesProduct, seriesValues };

/** t^valuation·unit, where the unit has a constant term. */
export interface Laurent {
  readonly valuation: number;
  readonly unit: Poly;
}

/** A power series is a polynomial over F. Each operation is told how many terms n ≥ 1 to keep. */
export class SeriesRing {
  /** F is a tower over k, so the first words of an element are its coordinate at 1. */
  constructor(
    readonly F: Polynomials,
    private readonly k: Polynomials,
  ) {}

  /** A polynomial in two variables over k, as one over F. */
  embed(f: Bivariate): Bivariate {
    const { F, k } = this;
    return F.words === k.words ? f : f.map((row) => F.fromCoefficients(k.split(row, k.words)));
  }

  /** The terms from one power up to another, divided by the first. */
  window(a: Poly, from: number, to: number): Poly {
    return this.F.slice(a, from * this.F.words, to * this.F.words);
  }

  /** tⁱ·a. */
  shifted(a: Poly, i: number): Poly {
    return this.F.concatenate([[], a], i * this.F.words);
  }

  multiply(a: Poly, b: Poly, n: number): Poly {
    return this.#run("seriesProduct", [a, b], n)[0];
  }

  /** For a unit. */
  inverse(a: Poly, n: number): Poly {
    return this.#run("seriesInverse", [a], n)[0];
  }

  /** The values at (x, y) of polynomials over F. */
  values(polynomials: readonly Bivariate[], x: Poly, y: Poly, n: number): Poly[] {
    const sizes = as32Bits([polynomials.length, ...polynomials.map((f) => f.length)]);
    const point = [x, y].map((series) => this.window(series, 0, n));
    return this.#run("seriesValues", [sizes, ...point, ...polynomials.flat()], n);
  }

  /** a·b^exponent, with n terms from the first on. */
  timesPower(a: Laurent, b: Laurent, exponent: number, n: number): Laurent {
    if (exponent === 0) return a;
    const base = exponent > 0 ? b.unit : this.inverse(b.unit, n);
    const raised = power(base, Math.abs(exponent), (u, v) => this.multiply(u, v, n));
    return { valuation: a.valuation + exponent * b.valuation, unit: this.multiply(a.unit, raised, n) };
  }

  #run(name: keyof typeof TWINS, operands: readonly Words[], n: number): Poly[] {
    return this.F.run(this.F.backend.kernels(TWINS)[name], operands, n);
  }
}
