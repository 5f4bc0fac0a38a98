import type { Scalars } from "../../support/scalars.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { Arithmetic } from "../arithmetic.js";
import { orderBySquaring } from "../order-at.js";
import { secondGenerator } from "../two-generators.js";
import type { PlaneCurve } from "./plane-curve.js";

export function totalDegree<C, E, I>(curve: PlaneCurve<C, E, I>, polynomials: readonly E[]): number {
  let most = 0;
  for (const f of polynomials) for (const { x, y } of curve.terms(f)) most = Math.max(most, x + y);
  return most;
}

/** The coordinate ring of a smooth plane curve over any field. */
export abstract class CurveArithmetic<C, E, I> extends Arithmetic<E, I> {
  readonly scalars: Scalars<C>;

  constructor(readonly curve: PlaneCurve<C, E, I>) {
    super();
    this.scalars = curve.scalars;
  }

  /** Whether f is a polynomial in x alone, and irreducible. */
  abstract isIrreducibleInX(f: E): boolean;

  /** The ideal of the singular points, narrowed to a prime of degree 1 where that is easy. */
  singularPlace(locus: I): I {
    return locus;
  }

  override get zero(): E {
    return this.curve.equation;
  }

  monomial(x: number, y: number): E {
    return this.curve.fromTerms([{ x, y, coefficient: this.scalars.one }]);
  }

  integer(n: number | bigint): E {
    const coefficient = this.scalars.integer(n);
    return this.curve.fromTerms(this.scalars.isZero(coefficient) ? [] : [{ x: 0, y: 0, coefficient }]);
  }

  add(f: E, g: E): E {
    return this.curve.add(f, g);
  }

  subtract(f: E, g: E): E {
    return this.curve.subtract(f, g);
  }

  multiply(f: E, g: E): E {
    return this.curve.multiply(f, g);
  }

  canonical(f: E): E {
    return this.curve.canonical(f);
  }

  vanishes(f: E): boolean {
    return this.curve.terms(this.curve.canonical(f)).length === 0;
  }

  checkPower(f: E, n: number | bigint): void {
    const degree = this.curve.terms(f).reduce((most, { x, y }) => Math.max(most, x, y), 0);
    checkLimit("the degree of the power", BigInt(degree) * BigInt(n), LIMITS.degree);
  }

  checkIdealPower(a: I, n: number | bigint): void {
    checkLimit("the degree of the power", this.degree(a) * Number(n), LIMITS.degree);
  }

  ideal(generators: readonly E[]): I | undefined {
    return this.curve.ideal(generators);
  }

  /** The reduced lexicographic Gröbner basis (y > x) of the preimage in k[x, y], by rising leading term. */
  generators(a: I): readonly E[] {
    return this.curve.basis(a);
  }

  /**
   * The first vanishes on no component. The first of a basis, u(x), can vanish only on vertical lines. The last,
   * w, is monic in y, so w + x^k u vanishes on none of those, and on each other component for at most one k.
   */
  twoGenerators(a: I): readonly [E, E] {
    const basis = this.generators(a);
    if (basis.length <= 2) return [basis[0], basis[1] ?? this.integer(0)];
    const [u, w] = [basis[0], basis[basis.length - 1]];
    for (let k = 0, f = u; ; k++) {
      const multiple = this.ideal([f]);
      if (multiple) return [f, secondGenerator(this, a, multiple, basis[1])];
      f = this.add(w, this.multiply(this.monomial(k, 0), u));
    }
  }

  degree(a: I): number {
    return this.curve.degree(a);
  }

  norm(a: I): E {
    return this.curve.norm(a);
  }

  equals(a: I, b: I): boolean {
    return this.curve.equals(a, b);
  }

  sum(a: I, b: I): I {
    return this.curve.sum(a, b);
  }

  product(a: I, b: I): I {
    return this.curve.product(a, b);
  }

  colon(a: I, b: I): I {
    return this.curve.colon(a, b);
  }

  intersection(a: I, b: I): I {
    return this.curve.intersection(a, b);
  }

  radical(a: I): I {
    return this.curve.radical(a);
  }

  override isRadical(a: I): boolean {
    return this.degree(this.radical(a)) === this.degree(a);
  }

  reduce(a: I, f: E): E {
    return this.curve.reduce(a, f);
  }

  powMod(a: I, f: E, exponent: bigint): E {
    return this.curve.powMod(a, f, exponent);
  }

  orderAt(a: readonly E[], p: I): number | undefined {
    const { curve } = this;
    return orderBySquaring(this, a, p, totalDegree(curve, [curve.equation]) * totalDegree(curve, a));
  }
}
