import { allocate, clear, copy, emit, trimZeros } from "machine";
import { Field } from "../field/field";
import { ceilingQuotient } from "../integers";

/**
 * A polynomial in raw memory, lowest coefficient first, without leading zeros. A function that returns one
 * allocates it, and it lives until the caller's next `release`.
 */
export class Poly {
  constructor(
    readonly field: Field,
    readonly data: i32,
    public length: i32,
  ) {}

  /** −1 for zero. */
  get degree(): i32 {
    return this.length - 1;
  }

  /** The address of the coefficient of x^i. */
  at(i: i32): i32 {
    return this.data + i * this.field.size;
  }

  /** Takes the first `length` coefficients in its memory as its value. */
  trim(length: i32): Poly {
    const size = this.field.size;
    const bytes = trimZeros(this.data, length * size);
    this.length = size == 2 ? bytes >> 1 : ceilingQuotient(bytes, size);
    return this;
  }

  /** For a value that fits its memory. */
  assign(value: Poly): Poly {
    copy(this.data, value.data, value.length * this.field.size);
    this.length = value.length;
    return this;
  }

  clone(): Poly {
    return allocatePoly(this.field, this.length).assign(this);
  }

  /** The quotient by x^k, in the same memory. */
  above(k: i32): Poly {
    return new Poly(this.field, this.at(k), this.length > k ? this.length - k : 0);
  }

  /** Writes exactly n ≥ length coefficients. */
  writePadded(target: i32, n: i32): void {
    const size = this.field.size;
    copy(target, this.data, this.length * size);
    clear(target + this.length * size, (n - this.length) * size);
  }
}

/** Zero, with room for `capacity` coefficients. */
export function allocatePoly(field: Field, capacity: i32): Poly {
  return new Poly(field, allocate(capacity > 0 ? capacity : 0, field.size), 0);
}

/** The polynomial whose coefficients already stand at `data`. */
export function viewPoly(field: Field, data: i32, length: i32): Poly {
  return new Poly(field, data, 0).trim(length);
}

/** Hands f to the caller of the kernel. */
export function emitPoly(f: Poly, tag: i32): void {
  emit(f.data, f.length * f.field.size, tag);
}
