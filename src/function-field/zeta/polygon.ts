/** The Newton polygon of a plane curve, in coordinates that suit a recurrence for the powers of its equation. */
import type { Poly } from "../../finite/univariate.js";
import type { Term } from "../../support/scalars.js";

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The left side of the convex hull of points that are sorted by y, as the function from y to x. */
function leftSide(points: readonly Point[]): Point[] {
  const side: Point[] = [];
  for (const next of points) {
    if (side.length > 0 && side[side.length - 1].y === next.y) {
      if (side[side.length - 1].x <= next.x) continue;
      side.pop();
    }
    while (side.length > 1) {
      const [a, b] = side.slice(-2);
      if ((b.x - a.x) * (next.y - a.y) < (next.x - a.x) * (b.y - a.y)) break;
      side.pop();
    }
    side.push(next);
  }
  return side;
}

/** For each y from 0 up, the least integer x on or to the right of s times a side. */
function firstColumns(side: readonly Point[], s: number): number[] {
  const columns = [0];
  for (let i = 1; i < side.length; i++) {
    const [a, b] = [side[i - 1], side[i]];
    for (let rise = 1; rise <= s * (b.y - a.y); rise++)
      columns.push(s * a.x + Math.ceil((rise * (b.x - a.x)) / (b.y - a.y)));
  }
  return columns;
}

/**
 * The terms of an equation after a change of monomials, which keeps the number of points with x·y ≠ 0. The first
 * term is constant, and all others have x ≥ 0 and y ≥ 1.
 */
export class Polygon {
  readonly terms: readonly Term<Poly>[];
  readonly width: number;
  readonly height: number;

  /** For terms that do not all lie on one line. It moves the leftmost corner to the origin, and shears. */
  constructor(given: readonly Term<Poly>[]) {
    const corner = given.reduce((a, b) => ((a.x - b.x || a.y - b.y) < 0 ? a : b));
    const moved = given.map((term) => ({ ...term, x: term.x - corner.x, y: term.y - corner.y }));
    const shear = moved.reduce((b, { x, y }) => (x > 0 ? Math.max(b, Math.floor(-y / x) + 1) : b), -Infinity);
    this.terms = moved.map((term) => ({ ...term, y: term.y + shear * term.x })).sort((a, b) => a.y - b.y);
    this.width = moved.reduce((most, { x }) => Math.max(most, x), 0);
    this.height = this.terms[given.length - 1].y;
  }

  /** The smallest among those from the eight symmetries of the square. */
  static of(terms: readonly Term<Poly>[]): Polygon {
    const turned = (term: Term<Poly>, symmetry: number): Term<Poly> => {
      const [x, y] = symmetry & 4 ? [term.y, term.x] : [term.x, term.y];
      return { ...term, x: symmetry & 1 ? -x : x, y: symmetry & 2 ? -y : y };
    };
    return Array.from({ length: 8 }, (_, i) => new Polygon(terms.map((term) => turned(term, i)))).reduce(
      (a, b) => (a.width * a.height ** 2 <= b.width * b.height ** 2 ? a : b),
    );
  }

  /** The lattice points of s times the polygon, row by row. */
  rows(s: number): { first: number; length: number }[] {
    const right = firstColumns(leftSide(this.terms.map(({ x, y }) => ({ x: -x, y }))), s);
    return firstColumns(leftSide(this.terms), s).map((first, y) => ({ first, length: 1 - right[y] - first }));
  }

  /** Their number. */
  points(s: number): number {
    return this.rows(s).reduce((sum, { length }) => sum + length, 0);
  }
}
