import { allocate, clear, copy } from "machine";
import { LimbPrime } from "../field/limb-prime";
import { greatest, least } from "../integers";
import { Poly } from "../poly/poly";
import { spend } from "../work";
import { ResidueRing } from "./ring";

/**
 * K[x]/(m) for long powers over a large prime, with every residue multiplied by Montgomery's R.
 *
 * With m = x^n − w, the coefficients of a·b + q·w are those of the quotient q from x^n up, and those of the
 * remainder below. So each is one dot product, of a₀, q₀, a₁, q₁, … with w₀, b₀, w₁, b₁, … backwards.
 */
export class MontgomeryRing extends ResidueRing {
  private readonly left: i32;
  private readonly right: i32;

  constructor(
    private readonly field: LimbPrime,
    private readonly m: Poly,
  ) {
    super(m.degree * field.size);
    const size = field.size;
    const right = allocate(2 * m.degree, size);
    this.left = allocate(2 * m.length, size);
    this.right = right;
    for (let j = 0; j < m.degree; j++) {
      field.negate(right + 2 * j * size, m.at(j), 1);
      field.timesRadix(right + 2 * j * size, right + 2 * j * size, 1);
    }
  }

  multiply(target: i32, a: i32, b: i32): void {
    this.multiplyShifted(target, a, b, 0);
  }

  /** target = a·b·x^shift, for a shift of 0 or 1. */
  multiplyShifted(target: i32, a: i32, b: i32, shift: i32): void {
    const field = this.field;
    const size = field.size;
    const n = this.m.degree;
    const left = this.left;
    clear(left, size);
    for (let i = 0; i < n; i++) {
      copy(left + 2 * (i + shift) * size, a + i * size, size);
      copy(this.right + (2 * i + 1) * size, b + i * size, size);
    }
    const terms = 2 * (n + shift) - 1;
    for (let k = terms - shift - 1; k >= 0; k--) {
      const first = 2 * greatest(k - n + 1, 0);
      const result = k < n ? target + k * size : left + (first - 1) * size;
      const count = least(2 * k + 2, terms) - first;
      field.dot(result, left + first * size, size, this.right + (2 * k + 1 - first) * size, -size, count);
    }
    spend(n * this.bytes * size);
  }
}
