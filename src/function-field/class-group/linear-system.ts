/**
 * The space L(D), for D = W + m·(x)∞ with W the canonical divisor of the model. Its functions are polynomials in x
 * and θ, the adjoints, so they have a value at every finite point. All linear algebra is over the prime field.
 */
import type { Words } from "../../backend/backend.js";
import type { Poly, Polynomials } from "../../finite/univariate.js";
import type { Matrix } from "../../rings/ring.js";
import { scale } from "../../rings/vectors.js";
import type { Curve } from "../curve.js";
import { addMultiple, type DivisorTerms } from "../divisor.js";
import { polesOfX } from "../jacobian/functions.js";
import type { Place } from "../places.js";
import { generatorsOf } from "../riemann-roch.js";
import { completionAt } from "../series/completion.js";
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
    m: number,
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

  /**
   * A row for each coordinate of each of the first terms of the series at a place, one after another. The null space
   * of those for k terms is L(D − k·P).
   */
  conditions(place: Place, terms: number): Words {
    const { curve, dimension } = this;
    const own = place.isInfinite ? this.divisor.infinite : this.divisor.finite;
    const poles = own.find(({ prime }) => prime.compare(place.prime) === 0)?.exponent ?? 0;
    const space = this.generators.map((f, i) => ({
      count: this.counts[i],
      f: () => curve.finite.elements.of(f),
    }));
    const height = terms * place.prime.degree * curve.base.P.layout.degree;
    const rows = new Array<number>(height * dimension).fill(0);
    completionAt(curve, place)
      .expandSpace(space, -poles, terms)
      .forEach((series, j) => this.digitsOf(series).forEach((digit, i) => (rows[i * dimension + j] = digit)));
    return rows;
  }

  /** The coordinates of its coefficients. Outside characteristic 2 these are its words. */
  private digitsOf(f: Poly): Words {
    const { P, scalars } = this.curve.base;
    if (P.words === P.layout.degree) return f;
    return coefficientsOf(P, f).flatMap((c) => coordinatesOf(scalars, c).map(Number));
  }
}
