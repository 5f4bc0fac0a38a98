import {
  accumulate,
  allocate,
  clear,
  copy,
  forward,
  inverse,
  mark,
  multiplySpectra,
  release,
  storeFloat,
} from "machine";
import { Field } from "../field/field";
import { PrimeField } from "../field/prime";
import { least } from "../integers";
import { spend } from "../work";
import { rootsFor } from "./roots";

/** The bytes between planes of n floats. The padding keeps their columns in different sets of the cache. */
export function planeStride(n: i32): i32 {
  return 8 * ((n + 7) & ~7) + 64;
}

/** Writes the min(length, points) coefficients of a polynomial modulo x^points + 1. */
export function wrap(field: Field, target: i32, points: i32, source: i32, length: i32): void {
  copy(target, source, least(length, points) * field.size);
  for (let i = points; i < length; i += points) {
    const part = source + i * field.size;
    if (i & points) field.subtract(target, target, part, least(length - i, points));
    else field.add(target, target, part, least(length - i, points));
  }
}

/**
 * Several polynomials over GF(p) modulo x^points + 1, lifted to digits and transformed. Digit t of term k
 * is plane t·terms + k, so that one convolution of planes sums over the terms and the digits alike.
 */
export class Spectra {
  /** For a longer sum than one transform keeps exact: the next group of terms. */
  next: Spectra | null = null;
  private readonly stride: i32;
  private readonly planes: i32;

  /** For a power of two, 16 or more, and the width that `floatWidth` gives. */
  constructor(
    private readonly field: PrimeField,
    readonly points: i32,
    private readonly terms: i32,
    readonly width: i32,
  ) {
    const stride = planeStride((points * width) >> 3);
    this.stride = stride;
    this.planes = allocate(field.digits * terms, stride);
  }

  set(term: i32, source: i32, length: i32): Spectra {
    const start = mark();
    const field = this.field;
    const points = this.points;
    const width = this.width;
    if (length > points) {
      const wrapped = allocate(points, field.size);
      wrap(field, wrapped, points, source, length);
      source = wrapped;
      length = points;
    }
    const first = this.planes + term * this.stride;
    const step = this.terms * this.stride;
    field.lift(first, step, source, length, width);
    for (let t = 0; t < field.digits; t++) {
      clear(first + t * step + width * length, width * (points - length));
      forward(first + t * step, points >> 1, rootsFor(points, width), width);
    }
    release(start);
    spend(field.digits * this.stride);
    return this;
  }

  /** The coefficients from `from` up to `to` of Σ this[k]·other[terms − 1 − k]. */
  multiply(target: i32, other: Spectra, from: i32, to: i32): void {
    const start = mark();
    this.field.reduce(target, this.product(other) + this.width * from, this.stride, to - from, this.width);
    release(start);
  }

  /** The lowest n coefficients of this² − x·other², for one term each, if a sum of two needs width 8. */
  subtractSquare(target: i32, other: Spectra, n: i32): void {
    const start = mark();
    const sums = this.product(this);
    const square = other.product(other);
    const sign = allocate(1, 8);
    storeFloat(sign, -1);
    for (let at = 0; at < (2 * this.field.digits - 1) * this.stride; at += this.stride)
      accumulate(sums + at + 8, n - 1, sign, 0, square + at, 0, 1);
    this.field.reduce(target, sums, this.stride, n, 8);
    release(start);
  }

  /** Allocates the planes that `reduce` takes. */
  private product(other: Spectra): i32 {
    const digits = this.field.digits;
    const stride = this.stride;
    const width = this.width;
    const sums = allocate(this.field.workPlanes, stride);
    multiplySpectra(sums, this.points >> 1, this.planes, other.planes, stride, digits, this.terms, width);
    for (let t = 0; t < 2 * digits - 1; t++) {
      inverse(sums + t * stride, this.points >> 1, rootsFor(this.points, width), width);
      clear(sums + t * stride + width * this.points, 64);
    }
    spend(digits * stride);
    return sums;
  }
}
