/**
 * Reduction of lattices whose rows are independent vectors of integers, held exactly in floats. Rounded arithmetic
 * chooses the steps, but each step is exact, so the lattice never changes.
 *
 * A matrix is one operand, row after row, and each row is padded with a zero to an even length.
 */
import {
  allocate,
  clear,
  copy,
  dotFloats,
  emit,
  loadFloat,
  loadInt,
  quotient,
  storeFloat,
  storeInt,
  subtractFloats,
} from "machine";
import { Field } from "../field/field";
import { greatest } from "../integers";
import { natural } from "../operands";
import { spend } from "../work";

/** While rows stay below this size, 2^52, each product in a step is a safe integer. */
const EXACT: f64 = 4503599627370496;

/** Lovász's constant, and the bound on the coefficients of a reduced basis, which leaves room for rounding. */
export const DELTA: f64 = 0.9;
export const ETA: f64 = 0.51;

function padded(n: i32): i32 {
  return (n + 1) & ~1;
}

/** A matrix of floats whose rows can change places. It starts as zero. */
class FloatRows {
  private readonly addresses: i32;

  constructor(
    readonly height: i32,
    readonly width: i32,
  ) {
    const addresses = allocate(height, 4);
    const data = allocate(height, 8 * width);
    clear(data, 8 * width * height);
    for (let i = 0; i < height; i++) storeInt(addresses + 4 * i, data + 8 * width * i);
    this.addresses = addresses;
  }

  row(i: i32): i32 {
    return loadInt(this.addresses + 4 * i);
  }

  entry(i: i32, j: i32): f64 {
    return loadFloat(this.row(i) + 8 * j);
  }

  setEntry(i: i32, j: i32, value: f64): void {
    storeFloat(this.row(i) + 8 * j, value);
  }

  square(i: i32): f64 {
    return dotFloats(this.row(i), this.row(i), this.width);
  }

  /** Rows i − 1 and i. */
  exchange(i: i32): void {
    const row = this.row(i);
    storeInt(this.addresses + 4 * i, this.row(i - 1));
    storeInt(this.addresses + 4 * i - 4, row);
  }

  emitRows(): void {
    for (let i = 0; i < this.height; i++) emit(this.row(i), 8 * this.width, 0);
  }
}

function readRows(operands: i32, index: i32, height: i32): FloatRows {
  const given = natural(operands, index);
  const rows = new FloatRows(height, quotient(given.bytes, 8 * height));
  copy(rows.row(0), given.data, given.bytes);
  return rows;
}

/** rows = mu · (orthogonal rows, whose squared norms are `squares`), up to rounding. mu is unitriangular. */
class Lattice {
  readonly mu: FloatRows;
  readonly squares: FloatRows;
  isExact: bool = true;

  constructor(readonly rows: FloatRows) {
    this.mu = new FloatRows(rows.height, padded(rows.height));
    this.squares = new FloatRows(1, rows.height);
  }

  /** By the modified method of Gram and Schmidt, which is the stabler one. */
  orthogonalize(): void {
    const width = this.rows.width;
    const stars = new FloatRows(this.rows.height, width);
    for (let k = 0; k < stars.height; k++) {
      const star = stars.row(k);
      copy(star, this.rows.row(k), 8 * width);
      if (!(stars.square(k) < EXACT * EXACT)) this.isExact = false;
      for (let j = 0; j < k; j++) {
        const coefficient = dotFloats(star, stars.row(j), width) / this.squares.entry(0, j);
        subtractFloats(star, coefficient, stars.row(j), width);
        this.mu.setEntry(k, j, coefficient);
      }
      this.mu.setEntry(k, k, 1);
      this.squares.setEntry(0, k, stars.square(k));
      spend(16 * k * width);
    }
  }

  /** The algorithm of Lenstra, Lenstra and Lovász. */
  reduce(): void {
    for (let k = 1; this.isExact && k < this.rows.height;) {
      this.shorten(k, k - 1);
      const coefficient = this.mu.entry(k, k - 1);
      const before = this.squares.entry(0, k - 1);
      const square = this.squares.entry(0, k) + coefficient * coefficient * before;
      if (square < DELTA * before) {
        this.exchange(k, square);
        k = greatest(k - 1, 1);
      } else {
        for (let j = k - 2; j >= 0; j--) this.shorten(k, j);
        k++;
      }
      spend(8 * this.rows.width);
    }
  }

  private shorten(k: i32, j: i32): void {
    if (Math.abs(this.mu.entry(k, j)) < ETA) return;
    const rows = this.rows;
    const q = Math.round(this.mu.entry(k, j));
    subtractFloats(this.mu.row(k), q, this.mu.row(j), padded(j + 1));
    if (!(subtractFloats(rows.row(k), q, rows.row(j), rows.width) < EXACT)) this.isExact = false;
    spend(8 * rows.width);
  }

  /** Rows k − 1 and k. The orthogonal part of the one that moves up gets this square. */
  private exchange(k: i32, square: f64): void {
    const mu = this.mu;
    const squares = this.squares;
    const old = mu.entry(k, k - 1);
    const fresh = (old * squares.entry(0, k - 1)) / square;
    squares.setEntry(0, k, squares.entry(0, k) * (squares.entry(0, k - 1) / square));
    squares.setEntry(0, k - 1, square);
    this.rows.exchange(k);
    mu.exchange(k);
    mu.setEntry(k - 1, k - 1, 1);
    mu.setEntry(k - 1, k, 0);
    mu.setEntry(k, k - 1, fresh);
    mu.setEntry(k, k, 1);
    for (let i = k + 1; i < mu.height; i++) {
      const at = mu.row(i) + 8 * k;
      const t = loadFloat(at);
      const second = loadFloat(at - 8) - old * t;
      storeFloat(at, second);
      storeFloat(at - 8, t + fresh * second);
    }
  }
}

/**
 * Operand: the rows, of which there are `height` ≥ 1. Emits the reduced rows, those of mu, and the squares; or nothing
 * if the entries outgrew floats. The coefficients gather errors with each step: after a long way, a second call polishes.
 */
export function reduceLattice(_field: Field, operands: i32, height: i32): void {
  const lattice = new Lattice(readRows(operands, 0, height));
  lattice.orthogonalize();
  lattice.reduce();
  if (!lattice.isExact) return;
  lattice.rows.emitRows();
  lattice.mu.emitRows();
  lattice.squares.emitRows();
}

/**
 * Operands: the rows, and mu. Emits proved lower bounds on the norms of the orthogonal rows, whatever the errors in
 * mu; or nothing if it is too poor.
 *
 * A unitriangular X, here near the inverse of mu, leaves the orthogonal rows of C = X · rows unchanged. Each of
 * the d rows of C is computed to within d · 2^−52 · Σ |Xⱼ| · ‖rowⱼ‖. If those errors, relative to the norms, and
 * the cosines between the rows are below 1/64d, then by Gershgorin's theorem the normalized Gram matrix of C has
 * no eigenvalue below 0.95. So each row keeps nine tenths of its norm away from the span of the others.
 */
export function provedNorms(_field: Field, operands: i32, height: i32): void {
  const rows = readRows(operands, 0, height);
  const mu = readRows(operands, 1, height);
  const d: f64 = height;
  const tolerance = 1 / (64 * d);
  const x = new FloatRows(height, mu.width);
  const negated = new FloatRows(height, rows.width);
  const norms = new FloatRows(1, height);
  const lengths = new FloatRows(1, height);
  for (let k = 0; k < height; k++) {
    const c = negated.row(k);
    let size: f64 = 0;
    norms.setEntry(0, k, Math.sqrt(rows.square(k)));
    for (let j = 0; j < k; j++) subtractFloats(x.row(k), mu.entry(k, j), x.row(j), padded(j + 1));
    x.setEntry(k, k, 1);
    for (let j = 0; j <= k; j++) {
      subtractFloats(c, x.entry(k, j), rows.row(j), rows.width);
      size += Math.abs(x.entry(k, j)) * norms.entry(0, j);
    }
    const length = Math.sqrt(negated.square(k));
    if (!((d * size) / EXACT < tolerance * length)) return;
    for (let j = 0; j < k; j++)
      if (!(Math.abs(dotFloats(c, negated.row(j), rows.width)) < tolerance * length * lengths.entry(0, j)))
        return;
    lengths.setEntry(0, k, length);
    spend(24 * k * rows.width);
  }
  for (let k = 0; k < height; k++) lengths.setEntry(0, k, 0.9 * lengths.entry(0, k));
  lengths.emitRows();
}
