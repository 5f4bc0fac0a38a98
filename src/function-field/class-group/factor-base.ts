/** The places up to some degree, and the two theorems that prove a class group from them. */
import type { Curve } from "../curve.js";
import type { Place } from "../places.js";
import { countPoints } from "../zeta/points.js";
import { zetaOf } from "../zeta/zeta.js";
import { Layer } from "./layer.js";
import { summingToOne } from "./unit.js";

/** Half the width of the interval for log h. Its ends then differ by a factor below 2. */
const EULER_ERROR = 0.34;

/** Degrees here are over the exact constant field. The places are numbered by rising degree, and called columns. */
export class FactorBase {
  readonly genus: number;
  /** The degree of the exact constant field over k, and its order. */
  readonly unit: number;
  readonly order: number;
  /** Entry d − 1 holds the places of degree d. */
  readonly layers: Layer[] = [];
  /** The degree of each column. */
  readonly degrees: number[] = [];

  constructor(readonly curve: Curve) {
    const { genus, constantFieldDegree } = zetaOf(curve);
    this.genus = genus;
    this.unit = constantFieldDegree;
    this.order = Number(curve.base.P.order) ** constantFieldDegree;
  }

  get size(): number {
    return this.degrees.length;
  }

  /** Adds the places of the next degree. */
  grow(): void {
    const degree = this.layers.length + 1;
    const layer = new Layer(this.curve, degree * this.unit);
    this.layers.push(layer);
    for (let i = 0; i < layer.size; i++) this.degrees.push(degree);
  }

  place(column: number): Place {
    const degree = this.degrees[column];
    return this.layers[degree - 1].place(column - this.degrees.indexOf(degree));
  }

  /** Undefined for a place of a higher degree. */
  columnOf(place: Place): number | undefined {
    const degree = place.prime.degree / this.unit;
    if (degree > this.layers.length) return undefined;
    return this.degrees.indexOf(degree) + this.layers[degree - 1].indexOf(place);
  }

  /** A divisor of degree 1 on few columns of low degree; undefined if there is none. */
  unitDivisor(): { column: number; multiplicity: number }[] | undefined {
    const degrees = this.layers.flatMap(({ size }, i) => (size > 0 ? [i + 1] : []));
    return summingToOne(degrees)
      ?.map((multiplicity, i) => ({ column: this.degrees.indexOf(degrees[i]), multiplicity }))
      .filter(({ multiplicity }) => multiplicity !== 0);
  }

  /**
   * Whether these columns generate all divisor classes, if some divisor on them has degree 1 (Hess, 1999). Otherwise
   * a character χ would be 1 on them, but not on all classes of degree 0. By Weil's theorem on its L-function, the sum
   * of χ over the points of the m-th extension is at most (2g − 2)·q^(m/2) in size. Each point on these columns adds 1
   * to that sum, and no other takes away more than 1.
   */
  isGeneratedBy(columns: readonly number[]): boolean {
    const counts = this.layers.map(() => 0);
    for (const column of columns) if (column < this.size) counts[this.degrees[column] - 1]++;
    return this.layers.some((_, i) => 2 * pointsOver(counts, i + 1) > this.points(i + 1) + this.weil(i + 1));
  }

  /** How many columns, whichever they are, can be left out of a set that `isGeneratedBy` accepts. Negative if it accepts none. */
  get slack(): number {
    const spare = (m: number): number => Math.ceil((this.points(m) - this.weil(m)) / (2 * m)) - 1;
    return Math.max(-1, ...this.layers.map((_, i) => spare(i + 1)));
  }

  /**
   * The logarithm of a lower bound on the class number, which is below twice that bound. With Nₘ points over the m-th
   * extension, log h = g·log q + Σ (Nₘ − qᵐ − 1)/(m·qᵐ), and no term is larger than 2g/(m·q^(m/2)).
   */
  logOfLeastOrder(): number {
    const { genus, order } = this;
    let sum = genus * Math.log(order);
    for (let m = 1; ; m++) {
      const tail = (2 * genus) / (m * order ** (m / 2) * (1 - order ** -0.5));
      if (tail < EULER_ERROR) return sum - EULER_ERROR;
      sum += (this.points(m) - order ** m - 1) / (m * order ** m);
    }
  }

  /** Over the m-th extension. */
  private points(m: number): number {
    if (m > this.layers.length) return countPoints(this.curve, m * this.unit) / this.unit;
    return pointsOver(
      this.layers.map(({ size }) => size),
      m,
    );
  }

  /** Weil's bound, with room for rounding. */
  private weil(m: number): number {
    return (2 * this.genus - 2) * this.order ** (m / 2) + 1e-6;
  }
}

/** Over the m-th extension, for so many places of each degree from 1 on. */
function pointsOver(counts: readonly number[], m: number): number {
  return counts.reduce((sum, count, i) => (m % (i + 1) === 0 ? sum + (i + 1) * count : sum), 0);
}
