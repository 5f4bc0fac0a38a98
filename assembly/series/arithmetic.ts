/** Power series modulo tⁿ, held as polynomials. */
import { allocate, copyRows, mark, release } from "machine";
import { greatest, least } from "../integers";
import { reciprocal } from "../poly/divide";
import { Poly, allocatePoly, viewPoly } from "../poly/poly";

/** target = target·b + c modulo tⁿ, for a target with room for n terms, and a c of at most so many. */
export function multiplyAndAdd(target: Poly, b: Poly, c: Poly, n: i32): void {
  const start = mark();
  const product = truncatedProduct(target, b, n);
  const length = greatest(product.length, c.length);
  product.writePadded(target.data, length);
  target.field.add(target.data, target.data, c.data, c.length);
  target.trim(length);
  release(start);
}

export function truncatedProduct(a: Poly, b: Poly, n: i32): Poly {
  const length = a.length > 0 && b.length > 0 ? least(a.length + b.length - 1, n) : 0;
  const product = allocatePoly(a.field, length);
  if (length > 0)
    a.field.multiply(product.data, a.data, least(a.length, n), b.data, least(b.length, n), 0, length);
  return product.trim(length);
}

function reversed(elements: i32, count: i32, size: i32): i32 {
  const result = allocate(count, size);
  copyRows(result, size, elements + (count - 1) * size, -size, size, count);
  return result;
}

/** For a unit and n ≥ 1. Read backwards, it is the reciprocal that division with remainder uses. */
export function truncatedInverse(unit: Poly, n: i32): Poly {
  const field = unit.field;
  const length = least(unit.length, n);
  const backwards = new Poly(field, reversed(unit.data, length, field.size), length);
  const count = length > 1 ? n : 1;
  return viewPoly(field, reversed(reciprocal(backwards, count), count, field.size), count);
}
