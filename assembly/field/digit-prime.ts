import { addLimbs, loadWord, subtractLimbs, widen } from "machine";
import { Natural } from "../integers";
import { multiplyResidues } from "../poly/multiply";
import { Cutoffs } from "../tuning";
import { PrimeField } from "./prime";

function digitCount(p: Natural): i32 {
  return (p.bits + 15) >> 4;
}

/** A signed digit is at most 2^15 in size, and the top one at most one more than that of p. */
function digitNorm(p: Natural): f64 {
  const top: f64 = loadWord(p.data + 2 * digitCount(p) - 2) + 1;
  return 1073741824.0 * (digitCount(p) - 1) + top * top;
}

/** GF(p) for p > 2^16: a residue has several digits of 16 bits, and takes an even number of words. */
export abstract class DigitPrime extends PrimeField {
  constructor(p: Natural, cutoffs: Cutoffs) {
    super(p.bytes, p, cutoffs, digitCount(p), 2 * digitCount(p) + 2, digitNorm(p));
  }

  add(target: i32, a: i32, b: i32, n: i32): void {
    addLimbs(target, a, b, n, this.characteristic.data, this.size);
  }

  subtract(target: i32, a: i32, b: i32, n: i32): void {
    subtractLimbs(target, a, b, n, this.characteristic.data, this.size);
  }

  multiply(target: i32, a: i32, aLength: i32, b: i32, bLength: i32, from: i32, to: i32): void {
    multiplyResidues(this, target, a, aLength, b, bLength, from, to);
  }

  lift(planes: i32, stride: i32, source: i32, n: i32, _width: i32): void {
    widen(planes, stride, this.digits, source, this.size, n);
  }
}
