/** The matrices of Harvey's trace formula, from the coefficients of a high power of a polynomial in x and y. */
import { allocate, clear, copy, loadInt, mark, quotient, release, storeInt, trimZeros } from "machine";
import { Field } from "../field/field";
import { least } from "../integers";
import { Matrix, emitMatrix, zeroMatrix } from "../linalg/matrix";
import { natural, operand } from "../operands";
import { sizeAt } from "../bivariate/entries";
import { Poly, viewPoly } from "../poly/poly";
import { divideByInteger, integerIn } from "./galois-ring";

/**
 * The rows G_k of G = F^n, one at a time, for F = 1 + Σ F_j(x)·y^j over 1 ≤ j ≤ height. As F·G′ = n·F′·G in y,
 * k·G_k = Σ ((n + 1)·j − k)·F_j·G_(k − j). Each error is a perturbation of that differential equation, so all the
 * divisions together lose only ⌊log_p k⌋ digits.
 */
class PowerRows {
  /** Row k is kept at k modulo height + 1. */
  private readonly recent: Matrix;

  /** The rows of F are the operands from `first` on, and those of G have at most `width` coefficients. */
  constructor(
    private readonly ring: Field,
    private readonly operands: i32,
    private readonly first: i32,
    height: i32,
    width: i32,
    private readonly n: i32,
    private readonly p: i32,
  ) {
    const recent = zeroMatrix(ring, height + 1, width);
    copy(recent.data, ring.one(), ring.size);
    this.recent = recent;
  }

  row(k: i32): Poly {
    return viewPoly(this.ring, this.recent.row(k % this.recent.height), this.recent.width);
  }

  /** Computes row k ≥ 1 from those before it. */
  advance(k: i32): void {
    const ring = this.ring;
    const recent = this.recent;
    const target = recent.row(k % recent.height);
    clear(target, recent.stride);
    for (let j = 1; j < recent.height && j <= k; j++) {
      const start = mark();
      const row = operand(ring, this.operands, this.first + j);
      let shift = 0;
      while (shift < row.length && trimZeros(row.at(shift), ring.size) == 0) shift++;
      const factor = row.above(shift).clone();
      const earlier = this.row(k - j);
      if (factor.length > 0 && earlier.length > 0) {
        const length = least(earlier.length + factor.degree, recent.width - shift);
        const term = allocate(length, ring.size);
        const sum = target + shift * ring.size;
        ring.scale(factor.data, factor.data, factor.length, integerIn(ring, (this.n + 1) * j - k));
        ring.multiply(term, earlier.data, earlier.length, factor.data, factor.length, 0, length);
        ring.add(sum, sum, term, length);
      }
      release(start);
    }
    const start = mark();
    divideByInteger(ring, target, this.row(k).length, k, this.p);
    release(start);
  }
}

/** The lattice points of a polygon, numbered row by row. Each row is given by its least x and its length. */
class Points {
  readonly rows: i32;
  private readonly numbers: i32;

  constructor(
    private readonly data: i32,
    bytes: i32,
  ) {
    const rows = bytes >> 3;
    const numbers = allocate(rows + 1, 4);
    storeInt(numbers, 0);
    for (let y = 0; y < rows; y++)
      storeInt(numbers + 4 * y + 4, loadInt(numbers + 4 * y) + loadInt(data + 8 * y + 4));
    this.rows = rows;
    this.numbers = numbers;
  }

  /** The number of the first point of a row; past the last row, the number of points. */
  first(y: i32): i32 {
    return loadInt(this.numbers + 4 * y);
  }

  x(point: i32, y: i32): i32 {
    return loadInt(this.data + 8 * y) + point - this.first(y);
  }
}

/**
 * Operands: [p, n, the degree of F in x]; the rows of a polygon; and those of F, from F₀ = 1 to F_height. Emits the
 * matrix whose entry at two lattice points u and v of the polygon is the coefficient of F^n at p·v − u.
 */
export function traceMatrix(ring: Field, operands: i32, height: i32): void {
  const p = sizeAt(operands, 0);
  const n = sizeAt(operands, 1);
  const points = new Points(natural(operands, 1).data, natural(operands, 1).bytes);
  const power = new PowerRows(ring, operands, 2, height, n * sizeAt(operands, 2) + 1, n, p);
  const matrix = zeroMatrix(ring, points.first(points.rows), points.first(points.rows));
  for (let k = 0; k <= n * height; k++) {
    const start = mark();
    if (k > 0) power.advance(k);
    const row = power.row(k);
    for (let vy = quotient(k + p - 1, p); vy < points.rows && p * vy - k < points.rows; vy++) {
      const uy = p * vy - k;
      for (let u = points.first(uy); u < points.first(uy + 1); u++) {
        for (let v = points.first(vy); v < points.first(vy + 1); v++) {
          const x = p * points.x(v, vy) - points.x(u, uy);
          if (x >= 0 && x < row.length) copy(matrix.at(u, v), row.at(x), ring.size);
        }
      }
    }
    release(start);
  }
  emitMatrix(matrix);
}
