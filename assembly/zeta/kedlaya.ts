/** The cohomology of y^r = f(x) over a Galois ring. src/function-field/zeta/kedlaya.ts has the theory. */
import { allocate, copy, mark, release } from "machine";
import { Field } from "../field/field";
import { operand } from "../operands";
import { sizeAt } from "../bivariate/entries";
import { derivative, difference, product, sum } from "../poly/arithmetic";
import { Divider } from "../poly/divide";
import { Poly, allocatePoly, emitPoly } from "../poly/poly";
import { divideByInteger, integerIn } from "./galois-ring";

function raised(f: Poly, n: i32): Poly {
  if (n == 0) return new Poly(f.field, f.field.one(), 1);
  const half = raised(f, n >> 1);
  return n & 1 ? product(product(half, half), f) : product(half, half);
}

/** The polynomials f^(n + p·t) for t < count, one after another. */
class Powers {
  private readonly data: i32;

  constructor(
    private readonly f: Poly,
    private readonly n: i32,
    private readonly p: i32,
    count: i32,
  ) {
    const ring = f.field;
    this.data = allocate(this.offset(count), ring.size);
    const start = mark();
    this.at(0).assign(raised(f, n));
    const step = raised(f, count > 1 ? p : 0);
    for (let t = 1; t < count; t++) {
      const last = this.at(t - 1);
      ring.multiply(this.at(t).data, last.data, last.length, step.data, step.length, 0, this.at(t).length);
    }
    release(start);
  }

  private offset(t: i32): i32 {
    return t + this.f.degree * (this.n * t + this.p * ((t * (t - 1)) >> 1));
  }

  private at(t: i32): Poly {
    const ring = this.f.field;
    return new Poly(ring, this.data + this.offset(t) * ring.size, this.offset(t + 1) - this.offset(t));
  }

  /** The Cartier operator on x^i·f^(n + p·t)·dx: the coefficients of x^(p − 1), x^(2p − 1), and so on. */
  cartier(t: i32, i: i32): Poly {
    const power = this.at(t);
    const image = allocatePoly(power.field, (t + 1) * this.f.degree);
    image.writePadded(image.data, (t + 1) * this.f.degree);
    let length = 0;
    for (let k = this.p - 1 - i; k < power.length; k += this.p, length++)
      if (k >= 0) copy(image.at(length), power.at(k), power.field.size);
    return image.trim(length);
  }
}

/** Lowers the order of poles along a monic square-free f, given the inverse of f′ modulo f. */
class Reduction {
  private readonly slope: Poly;
  private readonly byF: Divider;

  constructor(
    f: Poly,
    private readonly inverse: Poly,
    private readonly r: i32,
    private readonly p: i32,
  ) {
    this.slope = derivative(f);
    this.byF = new Divider(f, f.length);
  }

  /** For β = k/r: the numerator over f^β of h·dx/f^(β + 1), up to an exact form. With h = a·f + b·f′, it is a + b′/β. */
  lower(h: Poly, k: i32): Poly {
    const ring = h.field;
    const high = this.byF.divide(h);
    const b = product(h, this.inverse);
    this.byF.divide(b);
    const low = this.byF.divide(difference(h, product(b, this.slope)));
    divideByInteger(ring, b.data, b.length, k, this.p);
    ring.scale(b.data, b.data, b.length, integerIn(ring, this.r));
    return sum(sum(high, low), derivative(b.trim(b.length)));
  }
}

/**
 * Operands: [p, r, n, j]; a monic f of degree d; σ(f); the inverse of its derivative modulo σ(f); and `terms` weights
 * c_t. For each i < d − 1 it emits the h of degree below d − 1 such that h·dx/σ(f)^(j/r) is cohomologous to the sum
 * of c_t·Cartier(x^i·f^(n + p·t)·dx)/σ(f)^(t + j/r).
 */
export function kedlayaBlock(ring: Field, operands: i32, terms: i32): void {
  const p = sizeAt(operands, 0);
  const r = sizeAt(operands, 1);
  const j = sizeAt(operands, 3);
  const f = operand(ring, operands, 1);
  const weights = operand(ring, operands, 4);
  const powers = new Powers(f, sizeAt(operands, 2), p, terms);
  const reduction = new Reduction(operand(ring, operands, 2), operand(ring, operands, 3), r, p);
  const h = allocatePoly(ring, terms * f.degree);
  for (let i = 0; i < f.degree - 1; i++) {
    h.length = 0;
    for (let t = weights.degree; t >= 0; t--) {
      const start = mark();
      const term = powers.cartier(t, i);
      ring.scale(term.data, term.data, term.length, weights.at(t));
      h.assign(t > 0 ? reduction.lower(sum(h, term), r * (t - 1) + j) : sum(h, term));
      release(start);
    }
    emitPoly(h, 0);
  }
}
