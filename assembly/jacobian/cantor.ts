/**
 * Cantor's arithmetic on y² + h·y = f of genus g, in any characteristic. Either deg f = 2g + 1 and deg h ≤ g, with
 * one place at infinity; or deg h = g + 1 and deg f ≤ g, with two: y has a zero at ∞₊ and a pole at ∞₋. The second
 * case uses the balanced divisors of Galbraith, Harrison and Mireles Morales (2008).
 */
import { allocate, loadInt, mark, release, storeInt } from "machine";
import { Natural, greatest } from "../integers";
import { difference, makeMonic, product, sum } from "../poly/arithmetic";
import { divide, remainder } from "../poly/divide";
import { gcdWithCofactor } from "../poly/gcd";
import { Poly, allocatePoly, viewPoly } from "../poly/poly";
import { spend } from "../work";
import { Law, compareWords } from "./law";
import { WorkingField } from "./working-field";

/**
 * The class of the zeros of ⟨u, y − v⟩, plus n·∞₊, less the multiple of ∞₋ that leaves degree 0. With one place at
 * infinity, n means nothing and is stored as 0.
 */
export class Mumford {
  constructor(
    public u: Poly,
    public v: Poly,
    public n: i32,
  ) {}
}

export class CantorLaw extends Law {
  isSplit: bool = false;

  /** A class is n in 32 bits, then g + 1 coefficients of u and g of v. */
  constructor(
    readonly working: WorkingField,
    readonly h: Poly,
    readonly f: Poly,
    readonly genus: i32,
  ) {
    super(4 + (2 * genus + 1) * f.field.size);
    this.isSplit = h.degree > genus;
  }

  /** The address of a coefficient of u in a class. */
  u(a: i32, i: i32): i32 {
    return a + 4 + i * this.f.field.size;
  }

  v(a: i32, i: i32): i32 {
    return this.u(a, this.genus + 1 + i);
  }

  store(target: i32, f: Poly, length: i32): void {
    f.writePadded(target, length);
  }

  /** The result may lie in the memory of the class. */
  load(source: i32, length: i32): Poly {
    return viewPoly(this.f.field, source, length);
  }

  unpack(a: i32): Mumford {
    return new Mumford(
      this.load(this.u(a, 0), this.genus + 1),
      this.load(this.v(a, 0), this.genus),
      loadInt(a),
    );
  }

  writeZero(target: i32): void {
    const one = new Poly(this.f.field, this.f.field.one(), 1);
    this.finish(target, new Mumford(one, one.above(1), 0));
  }

  /** Writes the class of any divisor. */
  classOf(target: i32, D: Mumford): void {
    this.reduce(target, D, this.cofactor(D));
  }

  add(target: i32, a: i32, b: i32): void {
    const start = mark();
    const D = this.unpack(a);
    const E = this.unpack(b);
    const field = D.u.field;
    let u1 = D.u;
    let u2 = E.u;
    let w = this.cofactor(D);
    let n = D.n + E.n;
    // The sum is ⟨u₁·u₂, y − v₁ − s·u₁⟩, once the fibres of x that it holds are taken out of u₁ and u₂.
    let s = allocatePoly(field, 0);
    let common = u2;
    const inverse = allocatePoly(field, u2.length);
    if (compareWords(a, b, this.bytes) != 0) {
      common = gcdWithCofactor(remainder(u1, u2), u2, inverse);
      s = product(inverse, difference(E.v, D.v));
    }
    if (common.degree > 0) {
      const trace = sum(sum(D.v, E.v), this.h);
      const fibres = gcdWithCofactor(remainder(trace, common), common, inverse);
      if (s.length > 0) s = product(s, divide(difference(fibres, product(inverse, trace)), common));
      s = sum(s, product(inverse, remainder(w, u2)));
      if (fibres.degree > 0) {
        u1 = divide(u1.clone(), fibres);
        u2 = divide(u2.clone(), fibres);
        w = product(w, fibres);
        n += fibres.degree;
      }
    }
    divide(s, u2);
    const v = sum(D.v, product(s, u1));
    w = divide(difference(w, product(s, sum(sum(v, D.v), this.h))), u2);
    this.reduce(target, new Mumford(product(u1, u2), v, n), w);
    release(start);
    spend(8 * this.bytes);
  }

  negate(target: i32, a: i32): void {
    const start = mark();
    const D = this.unpack(a);
    const negative = new Mumford(D.u.clone(), this.conjugate(D.v), -D.n - D.u.degree);
    if (this.isReduced(negative)) this.finish(target, negative);
    else this.classOf(target, negative);
    release(start);
  }

  /** The lesser of a and −a. */
  hashed(a: i32): Natural {
    const lesser = allocate(1, this.bytes);
    this.negate(lesser, a);
    this.keepLesser(lesser, a);
    return new Natural(lesser, this.bytes, 0);
  }

  /** −v − h. */
  private conjugate(v: Poly): Poly {
    const result = sum(v, this.h);
    v.field.negate(result.data, result.data, result.length);
    return result;
  }

  /** The w with u·w = f − v·(v + h). */
  private cofactor(D: Mumford): Poly {
    return divide(difference(this.f, product(D.v, sum(D.v, this.h))), D.u);
  }

  /** Whether D has a pole of order above ⌈g/2⌉ at ∞₊. */
  private lacksPlus(D: Mumford): bool {
    return this.isSplit && D.n < -((this.genus + 1) >> 1);
  }

  /** Each class has one divisor with deg u ≤ g, whose poles at ∞₊ and ∞₋ are at most ⌈g/2⌉ and ⌊g/2⌋. */
  private isReduced(D: Mumford): bool {
    if (D.u.degree > this.genus) return false;
    return !this.isSplit || (!this.lacksPlus(D) && D.u.degree + D.n <= this.genus >> 1);
  }

  /**
   * Each step subtracts the divisor of y − v, which takes ⟨u, y − v⟩ to ⟨w, y + v + h⟩. Before it, v is changed
   * by a multiple of u to make its pole at ∞₊ small, or that at ∞₋ if ∞₊ is lacking. Throughout, u·w = f − v·(v + h).
   */
  private reduce(target: i32, D: Mumford, cofactor: Poly): void {
    // No step raises a degree past this, so all work can stay in three places.
    const room = greatest(greatest(D.u.length, D.v.length), greatest(cofactor.length, 2 * this.genus + 3));
    const field = this.f.field;
    let w = allocatePoly(field, room).assign(cofactor);
    D.u = allocatePoly(field, room).assign(D.u);
    D.v = allocatePoly(field, room).assign(D.v);
    while (!this.isReduced(D)) {
      const start = mark();
      const raises = this.lacksPlus(D);
      const before = sum(D.v, this.h);
      if (raises) D.v.assign(before);
      const q = divide(D.v, D.u);
      if (raises) D.v.assign(difference(D.v, this.h));
      if (q.length > 0) w.assign(sum(w, product(q, sum(before, D.v))));
      D.n += (D.v.length > 0 ? D.v.degree : this.f.degree - this.h.degree) - w.degree;
      D.v.assign(this.conjugate(D.v));
      const u = D.u;
      D.u = w;
      w = u;
      release(start);
    }
    this.finish(target, D);
  }

  private finish(target: i32, D: Mumford): void {
    divide(D.v, makeMonic(D.u));
    storeInt(target, this.isSplit ? D.n : 0);
    this.store(this.u(target, 0), D.u, this.genus + 1);
    this.store(this.v(target, 0), D.v, this.genus);
  }
}
