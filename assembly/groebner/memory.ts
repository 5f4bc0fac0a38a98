/** The memory that work in several variables may take, and lists that grow in it. */
import { allocate, copy, exhausted, loadInt, mark, storeInt } from "machine";

/** Past this, the work is refused. */
export const WORK_BYTES: i32 = 1 << 30;

/** Refuses to go on unless `count` more items of `size` bytes are within the limit. */
export function afford(count: f64, size: f64): void {
  if (count * size + mark() > WORK_BYTES) exhausted();
}

/** `allocate`, within the limit. */
export function claim(count: i32, size: i32): i32 {
  afford(count, size);
  return allocate(count, size);
}

/** Entry i of an array of 32-bit integers. */
export function intAt(array: i32, i: i32): i32 {
  return loadInt(array + (i << 2));
}

export function setInt(array: i32, i: i32, value: i32): void {
  storeInt(array + (i << 2), value);
}

/**
 * A list of records of `size` bytes, a multiple of 4. Growing moves it to the top of the stack, so nothing may be
 * appended between a `mark` and its `release` to a list that outlives them. The old copy stays readable.
 */
export class List {
  data: i32;
  length: i32 = 0;
  private capacity: i32 = 16;

  constructor(readonly size: i32) {
    this.data = allocate(16, size);
  }

  at(i: i32): i32 {
    return this.data + i * this.size;
  }

  /** Returns the address of a new last record, which is not cleared. */
  append(): i32 {
    if (this.length == this.capacity) this.grow();
    return this.at(this.length++);
  }

  appendCopy(record: i32): void {
    copy(this.append(), record, this.size);
  }

  /** Puts the last record in the place of record i. */
  remove(i: i32): void {
    copy(this.at(i), this.at(--this.length), this.size);
  }

  private grow(): void {
    const data = claim(2 * this.capacity, this.size);
    copy(data, this.data, this.length * this.size);
    this.data = data;
    this.capacity *= 2;
  }
}
