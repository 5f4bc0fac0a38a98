/** Elements and vectors over any base ring. */
import { checkLimit, LIMITS } from "../support/limits.js";
import { checkDeadline } from "../support/watch.js";
import { power } from "../support/power.js";
import type { EuclideanRing, Vector } from "./ring.js";

export function negate<A>(A: EuclideanRing<A>, a: A): A {
  return A.subtract(A.zero, a);
}

/** The monic or positive associate of a ≠ 0. */
export function normal<A>(A: EuclideanRing<A>, a: A): A {
  return A.divide(a, A.unit(a));
}

export function raise<A>(A: EuclideanRing<A>, a: A, exponent: number): A {
  if (exponent === 0 || A.isOne(a)) return A.one;
  if (exponent === 1) return a;
  A.checkSize("a power", A.size(a) * exponent);
  return exponent === 2 ? A.multiply(a, a) : power(a, exponent, (b, c) => A.multiply(b, c));
}

export function divides<A>(A: EuclideanRing<A>, m: A, a: A): boolean {
  return A.isZero(A.remainder(a, m));
}

/** For normal elements. */
export function lcm<A>(A: EuclideanRing<A>, a: A, b: A): A {
  return A.multiply(a, A.divide(b, A.gcd(a, b)));
}

/** The normal gcd of a and all entries. */
export function content<A>(A: EuclideanRing<A>, f: Vector<A>, a = A.zero): A {
  for (let i = f.length - 1; i >= 0 && !A.isOne(a); i--) a = A.gcd(a, f[i]);
  return a;
}

/** Without zeros at the end. */
export function trim<A>(A: EuclideanRing<A>, f: Vector<A>): Vector<A> {
  let length = f.length;
  while (length > 0 && A.isZero(f[length - 1])) length--;
  return length === f.length ? f : f.slice(0, length);
}

/** c·T^k. */
export function monomial<A>(A: EuclideanRing<A>, c: A, k: number): A[] {
  const f = new Array<A>(k + 1).fill(A.zero);
  f[k] = c;
  return f;
}

/** f + c·g. */
export function addMultiple<A>(A: EuclideanRing<A>, f: Vector<A>, c: A, g: Vector<A>, modulus?: A): A[] {
  return A.multiplyMatrices([[c]], [g], modulus, [f])[0];
}

export function scale<A>(A: EuclideanRing<A>, c: A, f: Vector<A>, modulus?: A): Vector<A> {
  return modulus === undefined && A.isOne(c) ? f : addMultiple(A, [], c, f, modulus);
}

/** f·g modulo a monic polynomial. */
export function multiplyModulo<A>(
  A: EuclideanRing<A>,
  f: Vector<A>,
  g: Vector<A>,
  key: Vector<A>,
  modulus?: A,
): A[] {
  const product = A.product(f, g, modulus);
  return product.length < key.length ? product : A.expand(product, [key], key.length - 1, modulus);
}

export function derivative<A>(A: EuclideanRing<A>, f: Vector<A>): Vector<A> {
  return trim(
    A,
    f.slice(1).map((c, i) => A.multiply(c, A.integer(i + 1))),
  );
}

/** The size of the largest entry. */
export function height<A>(A: EuclideanRing<A>, f: Vector<A>): number {
  return f.reduce((most, c) => Math.max(most, A.size(c)), 0);
}

/**
 * A function that passes on the rows of one matrix as they are made, and throws `LIMIT` once they take too much
 * memory. It looks at the clock too.
 */
export function matrixMeter<A>(A: EuclideanRing<A>): <Row extends Vector<A>>(row: Row) => Row {
  let bytes = 0;
  return (row) => {
    checkDeadline();
    for (const entry of row) bytes += A.bytes(entry);
    checkLimit("the bytes in a matrix", bytes, LIMITS.matrixBytes);
    return row;
  };
}

/** The same for the entries of one vector, each of which may be long. */
export function entryMeter<A>(A: EuclideanRing<A>): (entry: A) => A {
  const meter = matrixMeter(A);
  return (entry) => meter([entry])[0];
}
