/**
 * The space L(D), for D = W + m·(x)∞ with W the canonical divisor of the model. Its functions are polynomials in x
 * and θ, the adjoints, so they have a value at every finite point. All linear algebra is over the prime field.
 */
import type { Words } from "../../backend/backend.js";
import type { Poly, Polynomials } from "../../finite/univariate.js";
import { echelonForm, transpose } from "../../linalg/dense.js";
import { divideRows } from "../../linalg/hermite.js";
import type { Matrix } from "../../rings/ring.js";
import { scale } from "../../rings/vectors.js";
import type { Curve } from "../curve.js";
import { addMultiple, type DivisorTerms } from "../divisor.js";
import { polesOfX } from "../jacobian/functions.js";
import type { Place } from "../places.js";
import { generatorsOf } from "../riemann-roch.js";
import { coefficientsOf, coordinatesOf, fieldOf } from "../zeta/fields.js";

export function systemDivisor(curve: Curve, m: number): DivisorTerms {
  return addMultiple(curve.canonicalDivisor, m, polesOfX(curve));
}

export class LinearSystem {
  readonly divisor: DivisorTerms;
  /** Polynomials over the prime field. */
  readonly ground: Polynomials;
  /** The basis is x^j·f, for each of these polynomials f in θ, and each j below its count. */
  readonly generators: Matrix<Poly>;
  readonly counts: readonly number[];
  readonly dimension: number;

  /** For m ≥ 1. */
  constructor(
    private readonly curve: Curve,
    private readonly m: number,
  ) {
    const { base: A } = curve;
    const { characteristic, degree } = A.P.layout;
    this.divisor = systemDivisor(curve, m);
    this.ground = degree === 1 ? A.P : fieldOf(characteristic, 1, A.P.backend).polynomials;
    const constants = [A.one];
    while (constants.length < degree) constants.push(A.multiply(constants.at(-1)!, A.scalars.generator!));
    const found = generatorsOf(curve, this.divisor);
    this.generators = found.flatMap(({ f }) => {
      const { numerator } = f();
      return constants.map((c) => scale(A, c, numerator));
    });
    this.counts = found.flatMap(({ count }) => constants.map(() => count));
    this.dimension = this.counts.reduce((sum, count) => sum + count);
  }

  /** Independent rows, one after another, whose null space is L(D − k·P). */
  conditions({ prime, isInfinite }: Place, k: number): Words {
    const { base: A, finite, infinite } = this.curve;
    const { ground, dimension } = this;
    const lattice = (isInfinite ? infinite : finite).lattice([{ prime, exponent: prime.conductor + k }]);
    const rows = lattice.rows.map((row) => scale(A, lattice.numerator, row));
    const [[modulus]] = rows;
    const basis = this.basis(isInfinite, lattice.denominator, modulus);
    const { remainders } = divideRows(A, basis, rows, modulus);
    // Entry j of a remainder has a lower degree than entry j of row j.
    const sizes = rows.map((row, j) => A.size(row[j]) * A.P.layout.degree);
    const images = remainders.map((remainder) => {
      const digits: number[] = [];
      sizes.forEach((size, j) => {
        const own = this.digitsOf(remainder[j] ?? A.zero);
        for (let i = 0; i < size; i++) digits.push(i < own.length ? own[i] : 0);
      });
      return ground.slice(digits, 0, digits.length);
    });
    const width = sizes.reduce((sum, size) => sum + size);
    const independent = echelonForm(ground, transpose(ground, { width, rows: images })).rows;
    return independent.flatMap((row) => row.concat(new Array<number>(dimension - row.length).fill(0)));
  }

  /**
   * The basis times a factor, modulo a polynomial, in either model. At infinity it is divided by the power of x that
   * D allows, which leaves adjoints of the model there.
   */
  private basis(isInfinite: boolean, factor: Poly, modulus: Poly): Matrix<Poly> {
    const { base: A, infinite, n } = this.curve;
    const top = infinite.weight * (n - 1) - 2 + this.m;
    const basis = this.generators.flatMap((f, i) =>
      Array.from({ length: this.counts[i] }, (_, j) =>
        f.map((c, k) => (isInfinite ? A.reversed(c, top - j - infinite.weight * k) : A.shifted(c, j))),
      ),
    );
    const entries = basis.flatMap((f) => Array.from({ length: n }, (_, k) => f[k] ?? A.zero));
    const reduced = scale(A, factor, entries, modulus);
    return basis.map((_, i) => reduced.slice(i * n, (i + 1) * n));
  }

  /** The coordinates of its coefficients. Outside characteristic 2 these are its words. */
  private digitsOf(f: Poly): Words {
    const { P, scalars } = this.curve.base;
    if (P.words === P.layout.degree) return f;
    return coefficientsOf(P, f).flatMap((c) => coordinatesOf(scalars, c).map(Number));
  }
}
