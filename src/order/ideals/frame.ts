/**
 * Ideal arithmetic by linear algebra, with no primes in sight. An element is its coordinates in a basis of an order,
 * and an integral ideal is a Hermite form. The basis starts with 1, so the first entry generates a ∩ A.
 */
import { determinant, divideRows, hermite, preimage, scalarMatrix } from "../../linalg/hermite.js";
import type { EuclideanRing, Matrix, Vector } from "../../rings/ring.js";
import {
  addMultiple,
  content,
  matrixMeter,
  multiplyModulo,
  negate,
  scale,
  trim,
} from "../../rings/vectors.js";
import { power } from "../../support/power.js";
import { Random } from "../../support/random.js";
import type { AlgebraicElement } from "../elements.js";
import type { Lattice } from "./lattice.js";
import type { Model } from "../model.js";

export class Frame<A> {
  readonly base: EuclideanRing<A>;
  readonly n: number;
  /** The coordinates of the powers of θ. */
  private readonly powers: Matrix<A>;

  constructor(
    readonly model: Model<A>,
    readonly basis: Lattice<A>,
  ) {
    const A = (this.base = model.base);
    this.n = model.n;
    this.powers = divideRows(A, scalarMatrix(A, basis.denominator, model.n), basis.rows).quotients;
  }

  element(z: Vector<A>): AlgebraicElement<A> {
    const { base: A, basis } = this;
    return { numerator: trim(A, A.multiplyMatrices([z], basis.rows)[0]), denominator: basis.denominator };
  }

  /** The coordinates of a reduced f modulo m, or undefined if f is not integral at some prime of m. */
  coordinates({ numerator, denominator }: AlgebraicElement<A>, m: A): Vector<A> | undefined {
    const A = this.base;
    if (A.isOne(m)) return [];
    const [z] = A.multiplyMatrices([numerator], this.powers);
    const common = content(A, z, denominator);
    const [gcd, inverse] = A.extendedGcd(A.remainder(A.divide(denominator, common), m), m);
    return A.isOne(gcd) ? scale(A, inverse, A.divideEach(z, common), m) : undefined;
  }

  /** The greatest divisor of d that divides these reduced polynomials in θ within the order. */
  content(polynomials: Matrix<A>, d: A): A {
    const A = this.base;
    return polynomials.reduce(
      (common, g) => (A.isOne(common) ? common : content(A, A.multiplyMatrices([g], this.powers)[0], common)),
      d,
    );
  }

  /** m times the order. */
  principal(m: A): Matrix<A> {
    return scalarMatrix(this.base, m, this.n);
  }

  reduce(a: Matrix<A>, z: Vector<A>): Vector<A> {
    return divideRows(this.base, [z], a).remainders[0];
  }

  contains(a: Matrix<A>, elements: Matrix<A>): boolean {
    return divideRows(this.base, elements, a).remainders.every((z) => trim(this.base, z).length === 0);
  }

  isUnit(a: Matrix<A>): boolean {
    return this.base.isOne(a[0][0]);
  }

  sum(a: Matrix<A>, b: Matrix<A>): Matrix<A> {
    return hermite(this.base, [...a, ...b], this.n, this.base.gcd(a[0][0], b[0][0]));
  }

  /** a + ⟨elements⟩. */
  adjoin(a: Matrix<A>, elements: Matrix<A>): Matrix<A> {
    for (const z of elements) {
      if (!this.contains(a, [z]))
        a = hermite(this.base, [...a, ...this.multiples(z, a[0][0])], this.n, a[0][0]);
    }
    return a;
  }

  /** The first entry of a, and each of its rows that those before it do not generate. */
  generators(a: Matrix<A>): Matrix<A> {
    const kept = [a[0]];
    let span = this.principal(a[0][0]);
    for (
      let i = 1;
      i < this.n && this.base.compare(determinant(this.base, span), determinant(this.base, a)) !== 0;
      i++
    ) {
      const larger = this.adjoin(span, [a[i]]);
      if (larger !== span) kept.push(a[i]);
      span = larger;
    }
    return kept;
  }

  /** Those generators, or just two if one fixed combination of the rows can stand for all but the first. */
  fewGenerators(a: Matrix<A>): Matrix<A> {
    const [first, ...others] = this.generators(a);
    const [m] = first;
    const suffices = (z: Vector<A>): boolean => this.contains(this.adjoin(this.principal(m), [z]), others);
    const second = others.length > 1 ? this.mixtures(others, m).find(suffices) : undefined;
    return second ? [first, second] : [first, ...others];
  }

  /** Fixed combinations of the generators of an invertible ideal. With m, one of them nearly always generates it. */
  private mixtures(generators: Matrix<A>, m: A): Matrix<A> {
    const random = new Random(0);
    const scalars = [0, 1, 2].map((i) =>
      generators.map(() => this.base.integer(i > 0 ? random.word() >>> 28 : 1)),
    );
    return this.base.multiplyMatrices(scalars, generators, m);
  }

  /** The members of `within`, an ideal that contains a, whose products with z lie in a. */
  restrict(within: Matrix<A>, z: Vector<A>, a: Matrix<A>): Matrix<A> {
    const m = a[0][0];
    const images = this.base.multiplyMatrices(within, this.multiples(z, m), m);
    return this.contains(a, images) ? within : preimage(this.base, within, images, a, m);
  }

  /** (a : b) within the order, for invertible ideals. The norm of the result tells when it is complete. */
  colon(a: Matrix<A>, b: Matrix<A>): Matrix<A> {
    const A = this.base;
    const divisor = this.sum(a, b);
    const norm = A.divide(determinant(A, a), determinant(A, divisor));
    let quotient = this.principal(A.one);
    for (const z of [...this.mixtures(divisor, a[0][0]), ...divisor]) {
      if (A.compare(determinant(A, quotient), norm) === 0) break;
      quotient = this.restrict(quotient, z, a);
    }
    return quotient;
  }

  /** z^exponent modulo m, for exponent ≥ 1. */
  power(z: Vector<A>, exponent: bigint, m: A): Vector<A> {
    const { base: A, model, basis } = this;
    const d = basis.denominator;
    const modulus = A.multiply(m, A.multiply(d, d));
    const times = (f: Vector<A>, g: Vector<A>): Vector<A> =>
      A.divideEach(multiplyModulo(A, f, g, model.f, modulus), d);
    const raised = power(this.element(z).numerator, exponent, times);
    return A.divideEach(A.multiplyMatrices([raised], this.powers, A.multiply(m, d))[0], d);
  }

  /**
   * The radical of p times the order is the kernel of z ↦ z^s, for a power s ≥ n of the characteristic. That map
   * is linear over A/p but for the s-th powers of the coordinates, so roots are taken of those afterwards.
   */
  radicalOfPrime(p: A): Matrix<A> {
    const A = this.base;
    const residues = A.residueField(p);
    const { polynomials: P } = residues;
    let [s, order] = [P.layout.characteristic, P.order];
    while (s < this.n) s *= P.layout.characteristic;
    while (order < s) order *= P.order;
    const one = this.principal(A.one);
    const kernel = preimage(
      A,
      one,
      one.map((z) => this.power(z, s, p)),
      this.principal(p),
      p,
    );
    const root = (c: A): A => residues.lift(P.powMod(residues.reduce([c]), order / s, P.x))[0] ?? A.zero;
    return kernel.map((row, i) => row.map((c, j) => (j === i || A.isZero(c) ? c : root(c))));
  }

  /** For u = rad(a ∩ A), it is a + rad(u·O). And u·O is radical but at the primes of the discriminant. */
  radical(a: Matrix<A>): Matrix<A> {
    const A = this.base;
    const u = A.radical(a[0][0]);
    const nilpotents = A.factor(A.gcd(u, this.model.discriminant)).flatMap(({ factor: p }) =>
      this.radicalOfPrime(p).map((z) => scale(A, A.divide(u, p), z)),
    );
    return hermite(A, [...a, ...nilpotents], this.n, u);
  }

  /** A reduced algebra over A/p is a field if Frobenius fixes only A/p (Berlekamp). */
  isPrime(a: Matrix<A>): boolean {
    const A = this.base;
    const p = a[0][0];
    if (A.isOne(p) || !A.isPrime(p)) return false;
    if (A.compare(determinant(A, a), p) === 0) return true;
    if (!this.contains(a, this.radical(a))) return false;
    const { order } = A.residueField(p).polynomials;
    const one = this.principal(A.one);
    const moved = one.map((z) => addMultiple(A, this.power(z, order, p), negate(A, A.one), z, p));
    return A.compare(A.multiply(determinant(A, preimage(A, one, moved, a, p)), p), determinant(A, a)) === 0;
  }

  /** The products of z with the basis, modulo m. */
  private multiples(z: Vector<A>, m: A): Matrix<A> {
    const { base: A, model, basis, n } = this;
    const square = A.multiply(basis.denominator, basis.denominator);
    const modulus = A.multiply(m, square);
    if (trim(A, z).length <= 1) return this.principal(z[0] ?? A.zero);
    const shifts = [this.element(z).numerator];
    const meter = matrixMeter(A);
    while (shifts.length < n)
      shifts.push(meter(A.expand([A.zero, ...shifts[shifts.length - 1]], [model.f], n, modulus)));
    const products = A.multiplyMatrices(basis.rows, shifts, modulus);
    return A.multiplyMatrices(products, this.powers, modulus).map((row) => A.divideEach(row, square));
  }
}
