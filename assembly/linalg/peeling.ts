/**
 * Structured elimination of a sparse matrix over Z, whose rows are relations among its columns. A few columns are
 * made the core. A row with just one unknown column, whose entry is ±1, defines that column in terms of the core,
 * and so may set off further rows. When nothing is left to define, the most promising column joins the core.
 */
import { allocate, clear, loadFloat, loadInt, loadWord, storeFloat, storeInt } from "machine";
import { spend } from "../work";

/** Sizes are sums of the absolute coefficients in terms of the core. Doubles hold all of them exactly. */
const DEFINED_SIZE: f64 = 1099511627776.0;
const SURPLUS_SIZE: f64 = 4503599627370496.0;

/** A list of 32-bit numbers. */
export class IntList {
  readonly data: i32;
  length: i32 = 0;

  constructor(capacity: i32) {
    this.data = allocate(capacity, 4);
  }

  at(i: i32): i32 {
    return loadInt(this.data + 4 * i);
  }

  set(i: i32, value: i32): void {
    storeInt(this.data + 4 * i, value);
  }

  push(value: i32): void {
    this.set(this.length++, value);
  }
}

function zeros(length: i32): IntList {
  const list = new IntList(length);
  clear(list.data, 4 * length);
  list.length = length;
  return list;
}

/** From 0 to p − 1, for an integer below 2^52 in size. */
export function modulo(n: f64, p: f64): f64 {
  const rest = n - Math.floor(n / p + 0.5) * p;
  return rest < 0 ? rest + p : rest;
}

/** The signed value of an entry, which follows the word of its column. */
function valueAt(entry: i32): i32 {
  return loadInt(entry) >> 16;
}

/** What a row with so many unknown columns adds to the promise of each. One with two is a step from defining. */
function promiseOf(unknown: i32): i32 {
  return unknown == 0 ? 0 : unknown <= 2 ? 256 : unknown == 3 ? 32 : unknown == 4 ? 4 : 1;
}

export class Peeling {
  readonly core: IntList;
  /** Pairs of a column and the row that defines it, in order. */
  readonly definitions: IntList;
  /** The other rows whose columns are all known, as they became so. */
  readonly surplus: IntList;
  /** The rows of column j are those in `uses` from `firstUse` of j to that of j + 1. */
  private readonly firstUse: IntList;
  private readonly uses: IntList;
  private readonly unknown: IntList;
  private readonly promise: IntList;
  private readonly waiting: IntList;
  private served: i32 = 0;
  /** A float for each column: a bound on its size, or 0 while it is unknown. */
  private readonly sizes: i32;
  /** A float for each column, which is zero between calls. */
  private readonly scratch: i32;

  /** Row i has its entries from `starts` of i to that of i + 1. */
  constructor(
    private readonly starts: IntList,
    private readonly width: i32,
  ) {
    const height = starts.length - 1;
    this.core = new IntList(width);
    this.definitions = new IntList(2 * width);
    this.surplus = new IntList(height);
    this.firstUse = zeros(width + 2);
    this.uses = new IntList((starts.at(height) - starts.at(0)) >> 2);
    this.unknown = zeros(height);
    this.promise = zeros(width);
    this.waiting = new IntList(height);
    this.sizes = allocate(width, 8);
    clear(this.sizes, 8 * width);
    this.scratch = allocate(width, 8);
    clear(this.scratch, 8 * width);
    this.index(height);
  }

  private index(height: i32): void {
    const first = this.firstUse;
    for (let entry = this.starts.at(0); entry < this.starts.at(height); entry += 4)
      first.set(loadWord(entry) + 2, first.at(loadWord(entry) + 2) + 1);
    for (let j = 2; j < first.length; j++) first.set(j, first.at(j) + first.at(j - 1));
    for (let row = 0; row < height; row++) {
      for (let entry = this.starts.at(row); entry < this.starts.at(row + 1); entry += 4) {
        const next = loadWord(entry) + 1;
        this.uses.set(first.at(next), row);
        first.set(next, first.at(next) + 1);
      }
      this.setUnknown(row, (this.starts.at(row + 1) - this.starts.at(row)) >> 2);
    }
  }

  get known(): i32 {
    return this.core.length + (this.definitions.length >> 1);
  }

  /** Defines all that can be, breadth first, which keeps the sizes small. */
  propagate(): void {
    while (this.served < this.waiting.length) {
      const row = this.waiting.at(this.served++);
      if (this.unknown.at(row) == 0) continue;
      let entry = this.starts.at(row);
      while (loadFloat(this.sizes + 8 * loadWord(entry)) > 0) entry += 4;
      const size = this.sizeOf(row);
      if ((valueAt(entry) != 1 && valueAt(entry) != -1) || size > DEFINED_SIZE) continue;
      this.definitions.push(loadWord(entry));
      this.definitions.push(row);
      this.settle(loadWord(entry), Math.max(size, 1), row);
    }
  }

  /** Adds a column to the core, unless no row has an unknown one. */
  promote(): bool {
    let best = -1;
    for (let j = 0, most = 0; j < this.width; j++) {
      if (this.promise.at(j) <= most || loadFloat(this.sizes + 8 * j) > 0) continue;
      best = j;
      most = this.promise.at(j);
    }
    spend(4 * this.width);
    if (best < 0) return false;
    this.core.push(best);
    this.settle(best, 1, -1);
    return true;
  }

  /** The first surplus rows, so many at most, on which the map with these values on the core is not 0 modulo p. */
  outside(values: i32, p: f64, most: i32): IntList {
    const images = allocate(this.width, 8);
    clear(images, 8 * this.width);
    for (let i = 0; i < this.core.length; i++)
      storeFloat(images + 8 * this.core.at(i), loadInt(values + 4 * i));
    for (let i = 0; i < this.definitions.length; i += 2) {
      const image = -this.valueOf(i) * this.dot(this.definitions.at(i + 1), images);
      storeFloat(images + 8 * this.definitions.at(i), modulo(image, p));
    }
    const found = new IntList(most);
    for (let i = 0; i < this.surplus.length && found.length < most; i++)
      if (modulo(this.dot(this.surplus.at(i), images), p) > 0) found.push(this.surplus.at(i));
    spend(32 * this.width);
    return found;
  }

  /** Writes a surplus row in terms of the core, as floats. */
  expand(target: i32, row: i32): void {
    const scratch = this.scratch;
    this.addRow(scratch, 1, row);
    for (let i = this.definitions.length - 2; i >= 0; i -= 2) {
      const c = loadFloat(scratch + 8 * this.definitions.at(i));
      if (c != 0) this.addRow(scratch, -c * this.valueOf(i), this.definitions.at(i + 1));
    }
    for (let i = 0; i < this.core.length; i++) {
      storeFloat(target + 8 * i, loadFloat(scratch + 8 * this.core.at(i)));
      storeFloat(scratch + 8 * this.core.at(i), 0);
    }
    spend(8 * this.width);
  }

  /** The entry, 1 or −1, that the definition at this index has in its own column. */
  private valueOf(i: i32): f64 {
    let entry = this.starts.at(this.definitions.at(i + 1));
    while (loadWord(entry) != this.definitions.at(i)) entry += 4;
    return valueAt(entry);
  }

  private dot(row: i32, floats: i32): f64 {
    let sum: f64 = 0;
    for (let entry = this.starts.at(row), end = this.starts.at(row + 1); entry < end; entry += 4)
      sum += loadFloat(floats + 8 * loadWord(entry)) * valueAt(entry);
    return sum;
  }

  private addRow(target: i32, c: f64, row: i32): void {
    for (let entry = this.starts.at(row), end = this.starts.at(row + 1); entry < end; entry += 4) {
      const at = target + 8 * loadWord(entry);
      storeFloat(at, loadFloat(at) + c * valueAt(entry));
    }
  }

  private sizeOf(row: i32): f64 {
    let size: f64 = 0;
    for (let entry = this.starts.at(row), end = this.starts.at(row + 1); entry < end; entry += 4)
      size += Math.abs(loadFloat(this.sizes + 8 * loadWord(entry)) * valueAt(entry));
    return size;
  }

  private settle(column: i32, size: f64, definingRow: i32): void {
    storeFloat(this.sizes + 8 * column, size);
    for (let i = this.firstUse.at(column); i < this.firstUse.at(column + 1); i++) {
      const row = this.uses.at(i);
      const left = this.unknown.at(row) - 1;
      this.setUnknown(row, left);
      if (left == 0 && row != definingRow && this.sizeOf(row) < SURPLUS_SIZE) this.surplus.push(row);
      spend(64);
    }
  }

  private setUnknown(row: i32, count: i32): void {
    const change = promiseOf(count) - promiseOf(this.unknown.at(row));
    this.unknown.set(row, count);
    if (count == 1) this.waiting.push(row);
    if (count == 0 || change == 0) return;
    const promise = this.promise;
    for (let entry = this.starts.at(row), end = this.starts.at(row + 1); entry < end; entry += 4)
      promise.set(loadWord(entry), promise.at(loadWord(entry)) + change);
  }
}
