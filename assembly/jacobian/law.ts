import { copy, loadInt, loadWord } from "machine";
import { Natural } from "../integers";
import { power } from "../residue/power";
import { ResidueRing } from "../residue/ring";

/**
 * A group law on divisor classes. A class takes `bytes`, and has one representation. The target of an operation
 * may be among its operands, and an operation leaves the stack as it found it.
 */
export abstract class Law extends ResidueRing {
  /** How many additions `addEach` should be given at a time. */
  lanes: i32 = 1;

  constructor(bytes: i32) {
    super(bytes);
  }

  abstract add(target: i32, a: i32, b: i32): void;

  abstract negate(target: i32, a: i32): void;

  /** The bytes that a hash of the class reads. They may be allocated. */
  abstract hashed(a: i32): Natural;

  /** `power` writes the group multiplicatively. */
  multiply(target: i32, a: i32, b: i32): void {
    this.add(target, a, b);
  }

  /** target = n·a for n ≥ 1. */
  times(target: i32, a: i32, n: Natural): void {
    power(this, target, a, n);
  }

  /** Adds to each of so many consecutive classes the one whose address stands at its place in `addends`. */
  addEach(classes: i32, addends: i32, count: i32): void {
    for (let i = 0; i < count; i++, classes += this.bytes)
      this.add(classes, classes, loadInt(addends + 4 * i));
  }

  /** Replaces a by b if that comes first, in a fixed order. */
  keepLesser(a: i32, b: i32): void {
    if (compareWords(b, a, this.bytes) < 0) copy(a, b, this.bytes);
  }
}

export function compareWords(a: i32, b: i32, bytes: i32): i32 {
  let i = 0;
  while (i < bytes - 2 && loadWord(a + i) == loadWord(b + i)) i += 2;
  return loadWord(a + i) - loadWord(b + i);
}
