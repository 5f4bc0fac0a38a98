/** The Berlekamp–Massey–Sakata algorithm, in Kötter's form. decoder.ts gives the notation. */
import {
  allocate,
  clear,
  copy,
  loadInt,
  mark,
  quotient,
  release,
  storeInt,
  storeWord,
  trimZeros,
} from "machine";
import { Matrix, zeroMatrix } from "../linalg/matrix";

/**
 * For each class i modulo γ, a candidate for an error locator: a function with a pole at Q alone, of an order in that
 * class, by its coefficients in the A_ρ. It is monic, and is orthogonal to the syndromes at all depths so far.
 */
export class Locators {
  private readonly gamma: i32;
  private readonly current: Matrix;
  /** For each class of checks, the last locator that failed at one of them, over minus its discrepancy. */
  private readonly failed: Matrix;
  /** In 32 bits: the order of each locator; for each class of checks, the terms of the failed locator, and its check. */
  private readonly orders: i32;
  private readonly lengths: i32;
  private readonly failures: i32;

  /** `room` is the greatest number of errors. Failures prove some of them, and it counts those that are left. */
  constructor(
    private readonly syndromes: Matrix,
    poles: i32,
    private readonly firstChecks: i32,
    capacity: i32,
    private room: i32,
  ) {
    const gamma = syndromes.height;
    const current = zeroMatrix(syndromes.field, gamma, capacity);
    const orders = allocate(gamma, 4);
    const lengths = allocate(gamma, 4);
    const failures = allocate(gamma, 4);
    copy(orders, poles, 4 * gamma);
    clear(lengths, 4 * gamma);
    for (let i = 0; i < gamma; i++) {
      storeWord(current.at(i, loadInt(poles + 4 * i)), 1);
      storeInt(failures + 4 * i, loadInt(firstChecks + 4 * i) - gamma);
    }
    this.gamma = gamma;
    this.current = current;
    this.failed = zeroMatrix(syndromes.field, gamma, capacity);
    this.orders = orders;
    this.lengths = lengths;
    this.failures = failures;
  }

  /** The class of the check that locator i meets at this depth. */
  checkOf(i: i32, depth: i32): i32 {
    return (depth + this.gamma - i) % this.gamma;
  }

  /** How many more errors it would prove if locator i failed at this depth. That is also the weight of its vote. */
  weight(i: i32, depth: i32): i32 {
    const distance =
      depth - loadInt(this.orders + 4 * i) - loadInt(this.failures + 4 * this.checkOf(i, depth));
    return distance > 0 ? quotient(distance, this.gamma) : 0;
  }

  /** Whether there cannot be so many errors that it fails. */
  isSure(i: i32, depth: i32): bool {
    return this.weight(i, depth) > this.room;
  }

  /** For a locator that meets a check at this depth, as those of positive weight do. */
  writeDiscrepancy(target: i32, i: i32, depth: i32): void {
    const field = this.syndromes.field;
    const order = loadInt(this.orders + 4 * i);
    const first = this.syndromes.at(this.checkOf(i, depth), depth - order);
    field.combine(target, 1, 0, this.current.row(i), first, field.size, order + 1);
  }

  /** Makes locator i orthogonal to the syndromes at this depth too. */
  update(i: i32, depth: i32): void {
    const field = this.syndromes.field;
    const c = this.checkOf(i, depth);
    const order = loadInt(this.orders + 4 * i);
    if (depth - order < loadInt(this.firstChecks + 4 * c) || this.isSure(i, depth)) return;
    const start = mark();
    const discrepancy = allocate(1, field.size);
    this.writeDiscrepancy(discrepancy, i, depth);
    if (trimZeros(discrepancy, field.size) > 0) {
      const jump = depth - order - loadInt(this.failures + 4 * c);
      if (jump > 0) this.raise(i, c, jump, discrepancy);
      else this.addFailed(this.current.at(i, -jump), c, discrepancy);
    }
    release(start);
  }

  private addFailed(target: i32, c: i32, scalar: i32): void {
    const length = loadInt(this.lengths + 4 * c);
    if (length > 0) this.failed.field.combine(target, length, target, scalar, this.failed.row(c), 0, 1);
  }

  /** Multiplies locator i by the power of u that has this pole order, mends it, and keeps what it was. */
  private raise(i: i32, c: i32, jump: i32, discrepancy: i32): void {
    const field = this.failed.field;
    const size = field.size;
    const row = this.current.row(i);
    const length = loadInt(this.orders + 4 * i) + 1;
    const old = allocate(length, size);
    copy(old, row, length * size);
    clear(row, jump * size);
    copy(row + jump * size, old, length * size);
    this.addFailed(row, c, discrepancy);
    const scalar = allocate(1, size);
    field.invert(scalar, discrepancy);
    field.negate(scalar, scalar, 1);
    field.scale(this.failed.row(c), old, length, scalar);
    storeInt(this.lengths + 4 * c, length);
    storeInt(this.orders + 4 * i, length - 1 + jump);
    storeInt(this.failures + 4 * c, loadInt(this.failures + 4 * c) + jump);
    this.room -= quotient(jump, this.gamma);
  }
}
