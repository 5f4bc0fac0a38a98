/**
 * Most ideals of a curve have a cyclic quotient ring K[x]/(u), and the Gröbner basis u, y − v. If an ideal holds
 * c·y + d and some N(x) that is prime to c, then v = −d/c modulo N, and u is the gcd of N and all g(x, v).
 */
import { loadWord } from "machine";
import { Field } from "../field/field";
import { natural, operand } from "../operands";
import { difference, makeMonic, product } from "../poly/arithmetic";
import { divide, remainder } from "../poly/divide";
import { gcd, gcdWithCofactor } from "../poly/gcd";
import { Poly, allocatePoly, emitPoly } from "../poly/poly";

/** A nonzero polynomial in x and y, whose coefficient of y^j is the operand `first + j`. */
class Rows {
  constructor(
    private readonly field: Field,
    private readonly operands: i32,
    private readonly first: i32,
    readonly height: i32,
    /** The one before it in a list. */
    readonly before: Rows | null,
  ) {}

  row(j: i32): Poly {
    return operand(this.field, this.operands, this.first + j);
  }
}

/** The value of g at y = −d/c, cleared of its denominator: the resultant with c·y + d. */
function resultant(g: Rows, c: Poly, d: Poly): Poly {
  let value = g.row(g.height - 1);
  for (let j = g.height - 2, scale = c; j >= 0; j--) {
    value = difference(product(g.row(j), scale), product(value, d));
    if (j > 0) scale = product(scale, c);
  }
  return value;
}

/** The value of g at y = −w, modulo u. */
function valueAt(g: Rows, w: Poly, u: Poly): Poly {
  let value = remainder(g.row(g.height - 1), u);
  for (let j = g.height - 2; j >= 0; j--) {
    value = difference(g.row(j), product(value, w));
    divide(value, u);
  }
  return value;
}

/**
 * Operands: how many rows each of `count` nonzero generators has, a word each; then these rows. Emits u and −v, or
 * nothing if the ideal is not seen to be cyclic.
 */
export function cyclicBasis(field: Field, operands: i32, count: i32): void {
  const heights = natural(operands, 0).data;
  let last: Rows | null = null;
  let line: Rows | null = null;
  let u = allocatePoly(field, 0);
  for (let i = 0, first = 1; i < count; i++) {
    const g: Rows = new Rows(field, operands, first, loadWord(heights + 2 * i), last);
    first += g.height;
    if (g.height == 1) u = u.length > 0 ? gcd(u, g.row(0)) : makeMonic(g.row(0));
    else last = g;
    if (g.height == 2) line = g;
  }
  if (!line) return;
  const c = line.row(1);
  let w = line.row(0);
  let eliminated: Rows | null = null;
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
