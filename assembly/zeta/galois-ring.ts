/**
 * The unramified extension of degree a of the p-adic integers, modulo p^N. To the kernels it is a `Field` whose
 * characteristic is p^N, which serves as long as they divide only by monic polynomials and by units of Z/p^N.
 *
 * Its Frobenius automorphism σ comes as an operand: the a × a matrix over Z/p^N whose rows are σ of the basis.
 */
import { copy, emit, loadWord, mark, quotient, release, storeWord, toInt } from "machine";
import { groundOf } from "../factor/frobenius";
import { Field } from "../field/field";
import { bitLength, ceilingRoot, least } from "../integers";
import { Matrix, allocateMatrix, identityMatrix, readMatrix } from "../linalg/matrix";
import { operand } from "../operands";
import { sizeAt } from "../bivariate/entries";
import { emitPoly, viewPoly } from "../poly/poly";

/** Allocates the image of an integer. */
export function integerIn(ring: Field, n: i32): i32 {
  const image = ring.zeros(1);
  const one = ring.one();
  const size = n < 0 ? -n : n;
  for (let bit = bitLength(size) - 1; bit >= 0; bit--) {
    ring.add(image, image, image, 1);
    if ((size >> bit) & 1) ring.add(image, image, one, 1);
  }
  if (n < 0) ring.negate(image, image, 1);
  return image;
}

/** Replaces the natural number in so many bytes by its quotient. */
function divideNatural(natural: i32, bytes: i32, divisor: f64): void {
  let rest: f64 = 0;
  for (let at = natural + bytes - 2; at >= natural; at -= 2) {
    rest = 65536 * rest + loadWord(at);
    const digit = Math.floor(rest / divisor);
    storeWord(at, toInt(digit));
    rest -= digit * divisor;
  }
}

/** Divides n elements in place by an integer k > 0. They must be multiples of the power of p in k. */
export function divideByInteger(ring: Field, elements: i32, n: i32, k: i32, p: i32): void {
  const start = mark();
  const integers = groundOf(ring);
  const end = elements + n * ring.size;
  for (; k % p == 0; k = quotient(k, p))
    for (let at = elements; at < end; at += integers.size) divideNatural(at, integers.size, p);
  const inverse = integers.zeros(1);
  integers.invert(inverse, integerIn(integers, k));
  integers.scale(elements, elements, n * ring.degree, inverse);
  release(start);
}

function automorphismAt(ring: Field, operands: i32, i: i32): Matrix {
  const integers = groundOf(ring);
  const sigma = allocateMatrix(integers, ring.degree, ring.degree);
  operand(integers, operands, i).writePadded(sigma.data, ring.degree * ring.degree);
  return sigma;
}

/** Applies an automorphism to each entry. */
function conjugated(a: Matrix, automorphism: Matrix): Matrix {
  const coordinates = new Matrix(automorphism.field, a.data, a.height * a.width, a.field.degree);
  return new Matrix(a.field, coordinates.times(automorphism).data, a.height, a.width);
}

/** Operands: σ, and a polynomial. Emits its image. */
export function conjugate(ring: Field, operands: i32, _: i32): void {
  const f = operand(ring, operands, 1);
  const image = conjugated(new Matrix(ring, f.data, 1, f.length), automorphismAt(ring, operands, 0));
  emitPoly(viewPoly(ring, image.data, f.length), 0);
}

/** m·σ(m)·σ²(m)⋯, with a factor for each power of σ, by doubling. */
function norm(m: Matrix, sigma: Matrix): Matrix {
  const degree = m.field.degree;
  let product = m;
  let reached = sigma;
  for (let bit = bitLength(degree) - 2; bit >= 0; bit--) {
    product = product.times(conjugated(product, reached));
    reached = reached.times(reached);
    if (((degree >> bit) & 1) == 0) continue;
    product = m.times(conjugated(product, sigma));
    reached = reached.times(sigma);
  }
  return product;
}

/** Emits the trace of a·bᵀ, which must lie in Z/p^N. Only the diagonal of the product is formed. */
function emitTrace(a: Matrix, b: Matrix): void {
  const start = mark();
  const ring = a.field;
  const trace = ring.zeros(1);
  for (let i = 0; i < a.height; i++) ring.combine(trace, 1, trace, a.row(i), b.row(i), ring.size, a.width);
  emit(trace, groundOf(ring).size, 0);
  release(start);
}

/**
 * Operands: the size of a matrix, σ, and the rows of the matrix, which is that of a σ-linear map. Emits the traces
 * of the first `count` powers of its norm, from about 2·√count products.
 */
export function frobeniusTraces(ring: Field, operands: i32, count: i32): void {
  const n = sizeAt(operands, 0);
  const a = norm(readMatrix(ring, operands, 2, n, n), automorphismAt(ring, operands, 1));
  const steps = count > 2 ? ceilingRoot(count) : 1;
  const babies = allocateMatrix(ring, steps * n, n);
  let stride = a;
  for (let i = 0; i < steps; i++) {
    if (i > 0) stride = stride.times(a);
    copy(babies.row(i * n), stride.transposed().data, n * a.stride);
  }
  let giant = identityMatrix(ring, n);
  for (let done = 0; done < count; done += steps) {
    if (done > 0) giant = done == steps ? stride : giant.times(stride);
    for (let i = 0; i < least(steps, count - done); i++) emitTrace(giant, babies.rows(i * n, i * n + n));
  }
}
