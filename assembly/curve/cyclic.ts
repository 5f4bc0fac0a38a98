/**
 * Most ideals of a curve have a cyclic quotient ring K[x]/(u), and the Gröbner basis u, y − v. If an ideal holds
 * c·y + d and some N(x) that is prime to c, then v = −d/c modulo N, and u is the gcd of N and all g(x, v).
 */
import { loadInt, loadWord } from "machine";
import { Field } from "../field/field";
import { difference, makeMonic, product } from "../poly/arithmetic";
import { divide, remainder } from "../poly/divide";
import { gcd, gcdWithCofactor } from "../poly/gcd";
import { Poly, allocatePoly, emitPoly } from "../poly/poly";
import { readRows } from "./read";
import { BivariateRows } from "./rows";

/** The value of g at y = −d/c, cleared of its denominator: the resultant with c·y + d. */
function resultant(g: BivariateRows, c: Poly, d: Poly): Poly {
  let value = g.row(g.height - 1);
  for (let j = g.height - 2, scale = c; j >= 0; j--) {
    value = difference(product(g.row(j), scale), product(value, d));
    if (j > 0) scale = product(scale, c);
  }
  return value;
}

/** The value of g at y = −w, modulo u. */
function valueAt(g: BivariateRows, w: Poly, u: Poly): Poly {
  let value = remainder(g.row(g.height - 1), u);
  for (let j = g.height - 2; j >= 0; j--) {
    value = difference(g.row(j), product(value, w));
    divide(value, u);
  }
  return value;
}

/** Generators that come as text are read only up to this size in all, where the work is too short to wait for. */
const TEXT_SIZE: i32 = 128;

/**
 * Operands: two letters (see `readRows`) and how many rows each nonzero generator has, or 0 for a text; then these
 * rows and texts. Emits u and −v, or nothing if the ideal is not seen to be cyclic.
 */
export function cyclicBasis(field: Field, operands: i32, count: i32): void {
  const heights = loadInt(operands) + 4;
  let last: BivariateRows | null = null;
  let line: BivariateRows | null = null;
  let u = allocatePoly(field, 0);
  for (let i = 0, first = 1, size = 0; i < count; i++) {
    const height = loadWord(heights + 2 * i);
    const g =
      height > 0
        ? new BivariateRows(field, operands + 8 * first, height)
        : readRows(field, operands, first++);
    if (!g || (size += g.size) > TEXT_SIZE) return;
    first += height;
    if (g.height == 1) u = u.length > 0 ? gcd(u, g.row(0)) : makeMonic(g.row(0));
    else {
      g.before = last;
      last = g;
      if (g.height == 2) line = g;
    }
  }
  if (!line) return;
  const c = line.row(1);
  let w = line.row(0);
  let eliminated: BivariateRows | null = null;
  let g = last;
  while (g) {
    if (g != line && u.length == 0) {
      u = makeMonic(resultant(g, c, w));
      eliminated = g;
    }
    g = g.before;
  }
  if (u.length == 0) return;
  if (u.length > 1 && (c.length > 1 || !field.isOne(c.data))) {
    const inverse = allocatePoly(field, u.length);
    divide(c, u);
    if (c.length == 0 || gcdWithCofactor(c, u, inverse).length > 1) return;
    w = product(w, inverse);
  }
  divide(w, u);
  g = last;
  while (g) {
    if (g != line && g != eliminated) {
      const value = valueAt(g, w, u);
      if (value.length > 0) u = gcd(u, value);
    }
    g = g.before;
  }
  divide(w, u);
  emitPoly(u, 0);
  emitPoly(w, 0);
}
