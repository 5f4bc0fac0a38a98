/**
 * x^N modulo f by Graeffe's steps (Bostan and Mori), with products of half the length and no division.
 *
 * With f(x)·f(−x) = g(x²) and N = 2M + b we have x^N/f = x^b·f(−x)·(y^M/g)(x²). So the first n terms of the
 * fractional part of x^N/f come from those of y^M/g, by a middle product with each half of f.
 */
import { allocate, copy, copyRows, mark, quotient, release } from "machine";
import { PrimeField } from "../field/prime";
import { Natural } from "../integers";
import { Meter } from "../meter";
import { transformPoints } from "../poly/plan";
import { Poly } from "../poly/poly";
import { Spectra, planeStride } from "../poly/spectra";
import { GRAEFFE_BYTES } from "../tuning";

/** The even or the odd coefficients of some f(−x). */
class Half {
  spectra: Spectra | null = null;

  constructor(
    readonly data: i32,
    readonly length: i32,
    /** The one that was made before it. */
    readonly before: Half | null,
  ) {}
}

/** Of a transform that serves both directions, so that each half needs only one; or 0. */
function sharedPoints(f: Poly, levels: i32): i32 {
  const n = f.degree;
  if (!(f.field instanceof PrimeField) || n < 2 * f.field.cutoffs.product) return 0;
  const field = f.field as PrimeField;
  const points = transformPoints(n, 2 * n);
  const fits = planeStride(points) < quotient(GRAEFFE_BYTES, 2 * levels * field.digits);
  return fits && field.floatWidth(points, 2, n, n) == 8 ? points : 0;
}

/** The half of g(−x) that has this parity. */
function halfOf(g: Poly, parity: i32, points: i32, before: Half | null): Half {
  const field = g.field;
  const length = (g.length + 1 - parity) >> 1;
  const half = new Half(allocate(length, field.size), length, before);
  copyRows(half.data, field.size, g.at(parity), 2 * field.size, field.size, length);
  if (parity) field.negate(half.data, half.data, length);
  if (points > 0) half.spectra = new Spectra(field as PrimeField, points, 1, 8).set(0, half.data, length);
  return half;
}

/** Writes all but the leading coefficient of even² − x·odd², which is (−1)^n at every step. */
function squareRoots(g: Poly, even: Half, odd: Half): void {
  const start = mark();
  const field = g.field;
  const n = g.degree;
  const spectra = even.spectra;
  if (spectra) {
    spectra.subtractSquare(g.data, odd.spectra!, n);
    if (spectra.points == n) field.add(g.data, g.data, g.at(n), 1);
  } else {
    const square = allocate(n, field.size);
    field.multiply(g.data, even.data, even.length, even.data, even.length, 0, n);
    field.multiply(square, odd.data, odd.length, odd.data, odd.length, 0, n - 1);
    field.subtract(g.at(1), g.at(1), square, n - 1);
  }
  release(start);
}

/** For a monic f of degree 2 or more, and an exponent ≥ 1. It keeps a polynomial for each bit of that. */
export function powerByGraeffe(target: i32, f: Poly, exponent: Natural, meter: Meter | null): void {
  const field = f.field;
  const size = field.size;
  const n = f.degree;
  const points = sharedPoints(f, exponent.bits);
  const g = f.clone();
  let half: Half | null = null;
  for (let bit = 0; bit < exponent.bits; bit++) {
    const even = halfOf(g, 0, points, half);
    half = halfOf(g, 1, points, even);
    if (bit == 0 && n & 1) field.negate(g.at(n), g.at(n), 1);
    squareRoots(g, even, half);
    if (meter) meter.step(2 * exponent.bits - bit);
  }
  // For N = 0 the fractional part starts with the inverse of the last leading coefficient.
  const terms = field.zeros(n);
  const part = allocate(n, size);
  copy(terms, g.at(n), size);
  for (let bit = exponent.bits - 1; bit >= 0; bit--) {
    const start = mark();
    const lowest = n - exponent.bit(bit);
    const spectra = points > 0 ? new Spectra(field as PrimeField, points, 1, 8).set(0, terms, n) : null;
    for (let parity = 1; parity >= 0; parity--, half = half!.before) {
      const from = (lowest + 1 - parity) >> 1;
      const to = (lowest + n + 1 - parity) >> 1;
      // What wraps round in the transform falls below `from`.
      if (spectra) spectra.multiply(part, half!.spectra!, from, to);
      else field.multiply(part, terms, n, half!.data, half!.length, from, to);
      copyRows(g.at(2 * from + parity - lowest), 2 * size, part, size, size, to - from);
    }
    copy(terms, g.data, n * size);
    release(start);
    if (meter) meter.step(bit + 1);
  }
  field.multiply(target, terms, n, f.data, f.length, n, 2 * n);
}
