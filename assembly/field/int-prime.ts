import { combineInts, loadInt, loadWord, randomWord, reduceInts, storeInt, toInt } from "machine";
import { Natural, inverseModulo } from "../integers";
import { intCutoffs } from "../tuning";
import { DigitPrime } from "./digit-prime";

function loadResidue(at: i32): f64 {
  return 65536.0 * loadWord(at + 2) + loadWord(at);
}

function storeResidue(at: i32, value: f64): void {
  storeInt(at, toInt(value - 2147483648.0) ^ (1 << 31));
}

/** GF(p) for 2^16 < p < 2^32: a residue is 32 bits. It has no tables, so a new one costs nothing. */
export class IntPrime extends DigitPrime {
  constructor(p: Natural) {
    super(p, intCutoffs());
  }

  combine(target: i32, n: i32, addend: i32, scalars: i32, rows: i32, stride: i32, count: i32): void {
    combineInts(target, n, addend, scalars, rows, stride, count, loadInt(this.characteristic.data));
  }

  reduce(target: i32, planes: i32, stride: i32, n: i32, _width: i32): void {
    reduceInts(target, planes, stride, n, loadInt(this.characteristic.data));
  }

  invert(target: i32, a: i32): void {
    storeResidue(target, inverseModulo(loadResidue(a), loadResidue(this.characteristic.data)));
  }

  randomize(target: i32, n: i32): void {
    const p = loadResidue(this.characteristic.data);
    for (let i = 0; i < n; i++)
      storeResidue(
        target + 4 * i,
        Math.floor(((randomWord() + randomWord() / 1073741824.0) / 1073741825.0) * p),
      );
  }
}
