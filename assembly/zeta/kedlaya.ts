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
  private readonly p: i32;
  private readonly image: i32;
  /** (p·image − j)/r. */
  private readonly n: i32;
  private readonly f: Poly;
  private readonly conjugate: Divider;
  /** σ(R/f), and the inverse of its product with σ(R)′ modulo σ(f). */
  private readonly cofactor: Poly;
  private readonly inverse: Poly;
  /** The series of z^(−image/r), as a polynomial in z. */
  private readonly series: Poly;

  constructor(
    locus: Poly,
    operands: i32,
    i: i32,
    readonly next: Branch | null,
  ) {
    const ring = locus.field;
    const conjugate = new Divider(operand(ring, operands, 3 + 4 * i), locus.length);
    this.p = sizeAt(operands, 0);
    this.image = sizeAt(operands, 3 + 2 * i);
    this.n = sizeAt(operands, 4 + 2 * i);
    this.f = operand(ring, operands, 2 + 4 * i);
    this.conjugate = conjugate;
    this.cofactor = conjugate.divide(locus.clone());
    this.inverse = operand(ring, operands, 4 + 4 * i);
    this.series = operand(ring, operands, 5 + 4 * i);
  }

  /** The sum of image·σ(R·f′/f) over this branch and those after it. */
  twist(): Poly {
    const own = timesInteger(product(derivative(this.conjugate.poly), this.cofactor), this.image);
    return this.next ? sum(own, this.next!.twist()) : own;
  }

  /** The sum of the multiples b of their cofactors for which b·(shift + image)·σ(R)′ is h modulo σ(f). */
  solve(h: Poly, shift: i32): Poly {
    const b = product(h, this.inverse);
    this.conjugate.divide(b);
    divideByInteger(b.field, b.data, b.length, shift + this.image, this.p);
    const own = product(b, this.cofactor);
    return this.next ? sum(own, this.next!.solve(h, shift)) : own;
  }

  /** f^n times the series at z = f^p/σ(f)(x^p), over the denominator σ(f)(x^p)^(terms − 1). By Horner's rule. */
  numerator(terms: i32): Poly {
    const p = this.p;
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
      power = product(power, this.conjugate.poly);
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
  private readonly byLocus: Divider;
  private readonly slope: Poly;
  /** R·Σ image·f′/f. */
  private readonly twist: Poly;

  constructor(
    locus: Poly,
    private readonly branches: Branch,
    private readonly r: i32,
  ) {
    this.byLocus = new Divider(locus, locus.length);
    this.slope = derivative(locus);
    this.twist = branches.twist();
  }

  /**
   * The numerator for t − 1. The forms with the numerators b·S for t and r·b′ for t − 1 differ by an exact one, where
   * S = r·(t − 1)·R′ + twist. Modulo each f, S is an integer times R′: so there is a b with b·S ≡ h modulo R. Spoils h.
   */
  lower(h: Poly, t: i32): Poly {
    const shift = this.r * (t - 1);
    const high = this.byLocus.divide(h);
    const b = this.branches.solve(h, shift);
    const S = sum(timesInteger(this.slope, shift), this.twist);
    const low = this.byLocus.divide(difference(h, product(b, S)));
    return sum(sum(high, low), timesInteger(derivative(b), this.r));
  }
}

/**
 * Operands: [p, r, terms, and for each branch image and n]; σ(R); and for each branch f, σ(f), its inverse and its
 * series. For each i < deg R − 1 it emits the h of degree below deg R − 1 for which the Cartier operator takes
 * x^i·dx/Π f^(j/r) to the class of h·dx/Π σ(f)^(image/r).
 */
export function kedlayaBlock(ring: Field, operands: i32, count: i32): void {
  const terms = sizeAt(operands, 2);
  const locus = operand(ring, operands, 1);
  let branches = new Branch(locus, operands, 0, null);
  let numerator = branches.numerator(terms);
  for (let i = 1; i < count; i++) {
    branches = new Branch(locus, operands, i, branches);
    numerator = product(numerator, branches.numerator(terms));
  }
  const reduction = new Reduction(locus, branches, sizeAt(operands, 1));
  const h = allocatePoly(ring, terms * locus.degree);
  const start = mark();
  for (let i = 0; i < locus.degree - 1; i++) {
    h.assign(cartier(numerator, i, sizeAt(operands, 0)));
    for (let t = terms - 1; t > 0; t--) {
      release(start);
      h.assign(reduction.lower(h, t));
    }
    emitPoly(h, 0);
    release(start);
  }
}
