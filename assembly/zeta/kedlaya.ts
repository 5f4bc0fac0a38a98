/** The cohomology of a cyclic cover over a Galois ring. src/function-field/zeta/kedlaya.ts has the theory. */
import { copy, mark, release } from "machine";
import { sizeAt } from "../bivariate/entries";
import { Field } from "../field/field";
import { ceilingQuotient } from "../integers";
import { operand } from "../operands";
import { derivative, difference, product, sum } from "../poly/arithmetic";
import { Divider } from "../poly/divide";
import { Poly, allocatePoly, emitPoly, viewPoly } from "../poly/poly";
import { divideByInteger, integerIn } from "./galois-ring";

function raised(f: Poly, n: i32): Poly {
  if (n == 0) return new Poly(f.field, f.field.one(), 1);
  const half = raised(f, n >> 1);
  return n & 1 ? product(product(half, half), f) : product(half, half);
}

function timesInteger(f: Poly, n: i32): Poly {
  return product(f, viewPoly(f.field, integerIn(f.field, n), 1));
}

/** One factor f of the branch locus R, in a form with f^(−j/r) whose image has σ(f)^(−image/r). */
class Branch {
  readonly image: i32;
  /** (p·image − j)/r. */
  private readonly n: i32;
  private readonly f: Poly;
  private readonly conjugate: Poly;
  /** The series of z^(−image/r), as a polynomial in z. */
  private readonly series: Poly;
  /** 1/σ(R)′ modulo σ(f), and 0 modulo the other factors. */
  readonly selector: Poly;

  constructor(ring: Field, operands: i32, i: i32) {
    this.image = sizeAt(operands, 3 + 2 * i);
    this.n = sizeAt(operands, 4 + 2 * i);
    this.f = operand(ring, operands, 3 + 4 * i);
    this.conjugate = operand(ring, operands, 4 + 4 * i);
    this.series = operand(ring, operands, 5 + 4 * i);
    this.selector = operand(ring, operands, 6 + 4 * i);
  }

  /** f^n times the series at z = f^p/σ(f)(x^p), over the denominator σ(f)(x^p)^(terms − 1). By Horner's rule. */
  numerator(p: i32, terms: i32): Poly {
    const f = this.f;
    const ring = f.field;
    const value = allocatePoly(ring, p * f.degree * (terms - 1) + 1);
    const step = raised(f, terms > 1 ? p : 0);
    let power = raised(f, 0);
    for (let t = terms - 1; t >= 0; t--) {
      const start = mark();
      const length = p * power.degree + 1;
      product(value, step).writePadded(value.data, length);
      const term = product(power, viewPoly(ring, this.series.at(t), t < this.series.length ? 1 : 0));
      for (let i = 0; i < term.length; i++) ring.add(value.at(p * i), value.at(p * i), term.at(i), 1);
      value.trim(length);
      release(start);
      power = product(power, this.conjugate);
    }
    return product(value, raised(f, this.n));
  }
}

/** The Cartier operator on x^i·f·dx: the coefficients of x^(p − 1), x^(2p − 1), and so on, in x^i·f. */
function cartier(f: Poly, i: i32, p: i32): Poly {
  const length = ceilingQuotient(f.length + i, p);
  const image = new Poly(f.field, f.field.zeros(length), 0);
  for (let u = 0, k = p - 1 - i; k < f.length; u++, k += p)
    if (k >= 0) copy(image.at(u), f.at(k), f.field.size);
  return image.trim(length);
}

/** Lowers the poles of forms h·dx/(R^t·Π f^(image/r)). Here R and each f stand for their conjugates. */
class Reduction {
  private readonly r: i32;
  private readonly byLocus: Divider;
  private readonly slope: Poly;
  /** R·Σ image·f′/f. */
  private readonly twist: Poly;

  constructor(
    ring: Field,
    private readonly operands: i32,
    private readonly branches: i32,
  ) {
    const locus = operand(ring, operands, 1);
    this.r = sizeAt(operands, 1);
    this.byLocus = new Divider(locus, locus.length);
    this.slope = derivative(locus);
    this.twist = operand(ring, operands, 2);
  }

  /**
   * The numerator for t − 1. The forms with the numerators b·S for t and r·b′ for t − 1 differ by an exact one, where
   * S = r·(t − 1)·R′ + twist. Modulo each f, S is an integer times R′: so there is a b with b·S ≡ h modulo R. Spoils h.
   */
  lower(h: Poly, t: i32): Poly {
    const ring = h.field;
    const shift = this.r * (t - 1);
    const high = this.byLocus.divide(h);
    let b = allocatePoly(ring, 0);
    for (let i = 0; i < this.branches; i++) {
      const branch = new Branch(ring, this.operands, i);
      const part = product(h, branch.selector);
      this.byLocus.divide(part);
      divideByInteger(ring, part.data, part.length, shift + branch.image, sizeAt(this.operands, 0));
      b = sum(b, part);
    }
    const S = sum(timesInteger(this.slope, shift), this.twist);
    const low = this.byLocus.divide(difference(h, product(b, S)));
    return sum(sum(high, low), timesInteger(derivative(b), this.r));
  }
}

/**
 * Operands: [p, r, terms, and two numbers for each branch]; σ(R) and the twist, for `Reduction`; and four polynomials
 * for each `Branch`. For each i < deg R − 1 it emits the h of degree below deg R − 1 for which the Cartier operator
 * takes x^i·dx/Π f^(j/r) to the class of h·dx/Π σ(f)^(image/r).
 */
export function kedlayaBlock(ring: Field, operands: i32, branches: i32): void {
  const p = sizeAt(operands, 0);
  const terms = sizeAt(operands, 2);
  let numerator = new Branch(ring, operands, 0).numerator(p, terms);
  for (let i = 1; i < branches; i++)
    numerator = product(numerator, new Branch(ring, operands, i).numerator(p, terms));
  const reduction = new Reduction(ring, operands, branches);
  const degree = operand(ring, operands, 1).degree;
  const h = allocatePoly(ring, terms * degree);
  for (let i = 0; i < degree - 1; i++) {
    const start = mark();
    h.assign(cartier(numerator, i, p));
    for (let t = terms - 1; t > 0; t--) {
      h.assign(reduction.lower(h, t));
      release(start);
    }
    emitPoly(h, 0);
    release(start);
  }
}
