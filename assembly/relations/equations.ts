import { allocate, copy, loadInt, loadWord, multiplyAdd, storeInt } from "machine";
import { invertWord } from "../field/inverses";

/**
 * A few linear equations over GF(p) in n unknowns. Entries take 32 bits, and each row is reduced once, which needs
 * n·p² < 2^31. A solution is known by the number whose digits in base p are its entries.
 */
export class SieveEquations {
  rank: i32 = 0;
  /** Row k gives unknown k in terms of the later ones, with the constant term in column n. */
  private readonly rows: i32;
  private readonly stride: i32;
  /** The unknowns change places, so that the pivots come first. For each place: its row of the input, and p to that power. */
  private readonly sources: i32;
  private readonly weights: i32;
  /** Both of these before any change. */
  private readonly initial: i32;
  /** The solution in hand, and where the next one goes. */
  private solution: i32 = 0;
  private end: i32 = 0;

  /** The input will be columns of a matrix of words with n + 1 rows, which have this stride. */
  constructor(
    private readonly p: i32,
    private readonly n: i32,
    inputStride: i32,
  ) {
    const stride = 4 * n + 4;
    const sources = allocate(2, stride);
    this.stride = stride;
    this.rows = allocate(n + 1, stride);
    this.sources = sources;
    this.weights = sources + stride;
    this.initial = allocate(2, stride);
    for (let j = 0; j <= n; j++) storeInt(this.initial + 4 * j, j * inputStride);
    for (let j = 0, weight = 1; j < n; j++, weight *= p) storeInt(this.initial + stride + 4 * j, weight);
  }

  /** Takes so many adjacent columns as the equations, and returns whether they have a solution. */
  read(column: i32, count: i32): bool {
    const p = this.p;
    const stride = this.stride;
    const sources = this.sources;
    copy(sources, this.initial, 2 * stride);
    this.rank = 0;
    for (let row = this.rows, next = 0; count > 0; count--, column += 2) {
      for (let j = 0; j < stride; j += 4) storeInt(row + j, loadWord(column + loadInt(sources + j)));
      for (let k = 0, above = this.rows; k < next; k += 4, above += stride)
        addMultiple(row, reduced(row + k, p), above, k + 4, stride);
      let pivot = next;
      while (pivot < stride && reduced(row + pivot, p) == 0) pivot += 4;
      if (pivot == stride) continue;
      if (pivot == stride - 4) return false;
      if (pivot > next) this.exchange(pivot, next);
      const scale = p - invertWord(reduced(row + next, p), p);
      next += 4;
      for (let j = next; j < stride; j += 4) storeInt(row + j, multiplyAdd(reduced(row + j, p), scale, 0, p));
      this.rank++;
      row += stride;
    }
    return true;
  }

  /** Writes all solutions in 32 bits each, and returns where they end. */
  solve(target: i32): i32 {
    const stride = this.stride;
    const free = 4 * this.rank;
    this.solution = 0;
    for (let k = this.rank - 1; k >= 0; k--) {
      const row = this.rows + k * stride;
      for (let j = k + 1; j < this.rank; j++)
        addMultiple(row, loadInt(row + 4 * j), this.rows + j * stride, free, stride);
      for (let j = free; j < stride; j += 4) storeInt(row + j, reduced(row + j, this.p));
      this.solution += loadInt(row + stride - 4) * loadInt(this.weights + 4 * k);
    }
    this.end = target;
    this.vary(this.n - 1);
    return this.end;
  }

  /** Runs through all values of the free unknowns up to this one. Column n holds the values of the others. */
  private vary(unknown: i32): void {
    if (unknown < this.rank) {
      storeInt(this.end, this.solution);
      this.end += 4;
      return;
    }
    const p = this.p;
    const stride = this.stride;
    const weights = this.weights;
    const step = loadInt(weights + 4 * unknown);
    for (let i = 0; i < p; i++) {
      this.vary(unknown - 1);
      let solution = this.solution + step;
      for (let k = 0, row = this.rows; k < 4 * this.rank; k += 4, row += stride) {
        const old = loadInt(row + stride - 4);
        let digit = old + loadInt(row + 4 * unknown) - p;
        digit += (digit >> 31) & p;
        storeInt(row + stride - 4, digit);
        solution += (digit - old) * loadInt(weights + k);
      }
      this.solution = solution;
    }
    this.solution -= p * step;
  }

  /** Of the unknowns at two offsets. */
  private exchange(a: i32, b: i32): void {
    for (let k = 0; k <= this.rank; k++) swap(this.rows + k * this.stride, a, b);
    swap(this.sources, a, b);
    swap(this.weights, a, b);
  }
}

function reduced(at: i32, p: i32): i32 {
  return multiplyAdd(0, 0, loadInt(at), p);
}

/** Between two offsets. */
function addMultiple(target: i32, c: i32, source: i32, from: i32, to: i32): void {
  if (c == 0) return;
  for (let j = from; j < to; j += 4) storeInt(target + j, loadInt(target + j) + c * loadInt(source + j));
}

function swap(row: i32, a: i32, b: i32): void {
  const entry = loadInt(row + a);
  storeInt(row + a, loadInt(row + b));
  storeInt(row + b, entry);
}
