/** Newton's method for two equations in two power series. */
import { type Bivariate, Bivariates } from "../../finite/bivariate.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import type { SeriesRing } from "./ring.js";

/** A polynomial in x, y and t, by rising power of t. */
export type Equation = readonly Bivariate[];

/** Two series, right modulo t^precision. */
export interface SeriesPoint {
  readonly x: Poly;
  readonly y: Poly;
  readonly precision: number;
}

/**
 * A common root of two equations over k. If the determinant of their Jacobian matrix has order `loss` there, a step
 * turns m right terms into 2m − loss. So the start must have more than `loss` of them.
 */
export class SeriesRoot {
  readonly #equations: readonly Equation[];
  /** The Jacobian matrix, row after row. */
  readonly #slopes: readonly Equation[];

  constructor(
    private readonly ring: SeriesRing,
    equations: readonly [Equation, Equation],
    private readonly loss: number,
    private known: SeriesPoint,
  ) {
    const B = new Bivariates(ring.F);
    this.#equations = equations.map((equation) => equation.map((f) => ring.embed(f)));
    this.#slopes = this.#equations.flatMap((equation) => [
      equation.map((f) => B.derivativeInX(f)),
      equation.map((f) => B.derivativeInY(f)),
    ]);
  }

  /** To this precision at least. */
  to(precision: number): SeriesPoint {
    if (precision > this.known.precision)
      this.known = this.#step(this.to(Math.ceil((precision + this.loss) / 2)), precision);
    return this.known;
  }

  /** The correction is found by Cramer's rule, after the errors have been divided by t^(known terms). */
  #step(point: SeriesPoint, precision: number): SeriesPoint {
    const { ring, loss } = this;
    const gain = precision - point.precision;
    const terms = gain + loss;
    const [u, v] = this.#values(this.#equations, point, precision + loss).map((error) =>
      ring.window(error, point.precision, Infinity),
    );
    const [a, b, c, d] = this.#values(this.#slopes, point, terms);
    const minor = (p: Poly, q: Poly, r: Poly, s: Poly): Poly =>
      ring.window(ring.F.subtract(ring.multiply(p, s, terms), ring.multiply(q, r, terms)), loss, terms);
    const inverse = ring.inverse(minor(a, b, c, d), gain);
    const corrected = (series: Poly, change: Poly): Poly =>
      ring.F.subtract(series, ring.shifted(ring.multiply(change, inverse, gain), point.precision));
    return { x: corrected(point.x, minor(u, b, v, d)), y: corrected(point.y, minor(a, u, c, v)), precision };
  }

  #values(equations: readonly Equation[], { x, y }: SeriesPoint, n: number): Poly[] {
    const layers = this.ring.values(equations.flat(), x, y, n);
    return equations.map(({ length }) => sumOfLayers(this.ring, layers.splice(0, length), n));
  }
}

/** Σ tʲ·layers[j], to n terms. */
export function sumOfLayers(ring: SeriesRing, layers: readonly Poly[], n: number): Poly {
  const sum = layers.reduceRight((high, layer) => ring.F.add(ring.shifted(high, 1), layer), ZERO);
  return ring.window(sum, 0, n);
}
