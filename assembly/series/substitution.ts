/** Polynomials at one power series, by baby steps and giant steps (Brent and Kung). */
import { mark, quotient, release } from "machine";
import { ceilingQuotient, greatest, least } from "../integers";
import { Matrix, allocateMatrix } from "../linalg/matrix";
import { Poly, allocatePoly, viewPoly } from "../poly/poly";
import { spend } from "../work";
import { multiplyAndAdd } from "./arithmetic";

/** The table of powers has fewer rows than would be quickest, rather than pass this size. */
const TABLE_BYTES: i32 = 1 << 25;

export class Substitution {
  /** Row i is xⁱ. */
  private readonly powers: Matrix;
  /** The next power. */
  private readonly giant: Poly;

  /** Modulo tⁿ, for n ≥ 1, with a table of up to so many powers. */
  constructor(
    x: Poly,
    private readonly n: i32,
    steps: i32,
  ) {
    const field = x.field;
    const height = greatest(least(steps, quotient(TABLE_BYTES, n * field.size)), 1);
    const powers = allocateMatrix(
      field,
      height,
      least(n, (height - 1) * least(greatest(x.degree, 0), n) + 1),
    );
    const power = allocatePoly(field, n).assign(viewPoly(field, field.one(), 1));
    const zero = allocatePoly(field, 0);
    for (let i = 0; i < height; i++) {
      power.writePadded(powers.row(i), powers.width);
      multiplyAndAdd(power, x, zero, n);
    }
    this.powers = powers;
    this.giant = power;
  }

  /** Allocates f(x). */
  valueOf(f: Poly): Poly {
    const field = f.field;
    const powers = this.powers;
    const value = allocatePoly(field, f.length > 0 ? this.n : 0);
    const start = mark();
    const part = allocatePoly(field, powers.width);
    for (let block = ceilingQuotient(f.length, powers.height) - 1; block >= 0; block--) {
      const first = block * powers.height;
      const count = least(powers.height, f.length - first);
      field.combine(part.data, powers.width, 0, f.at(first), powers.data, powers.stride, count);
      multiplyAndAdd(value, this.giant, part.trim(powers.width), this.n);
      spend(count * powers.stride);
    }
    release(start);
    return value;
  }
}
