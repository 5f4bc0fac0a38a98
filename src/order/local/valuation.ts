/**
 * MacLane's inductive valuations on A[T], with the residual polynomials of Guàrdia, Montes and Nart.
 *
 * Level 0 is Gauss's valuation. Each later level gives its key φ a value h/E, where E = e₁⋯eᵢ, and values are
 * integers in units of 1/E. A level also fixes an irreducible ψ over the residue field of the one before. That
 * makes it measure exactly, for every prime that it leads to, the polynomials below the degree of the next key.
 *
 * Residues are taken relative to the powers of π = φ^ℓ·π′^ℓ′, where ℓh + ℓ′e = 1 and π′ belongs to the level
 * before, and so they are multiplicative. The root z of ψ is the residue of φ^e/π′^h.
 */
import type { Digits, Matrix, Vector } from "../../rings/ring.js";
import { addMultiple, monomial } from "../../rings/vectors.js";
import { type Poly, type Polynomials, ZERO } from "../../finite/univariate.js";
import { power } from "../../support/power.js";
import type { Localization } from "./localization.js";

/** What a level adds: the key, and the slope h/e in the units of its parent. */
export interface Augmentation<A> {
  readonly parent: Valuation<A>;
  readonly key: Vector<A>;
  readonly h: number;
  readonly e: number;
}

export class Valuation<A> {
  /** Where the coefficients of ψ lie. A residue is a polynomial over it, reduced modulo ψ. */
  readonly ground: Polynomials;
  readonly E: number;
  /** The degree of the next key, and its value. */
  readonly degree: number;
  readonly keyValue: number;
  /** The keys of all levels but the first, from the last one down. */
  readonly keys: Matrix<A>;
  /** The greatest value of a monic polynomial below the degree of the next key. */
  readonly depth: number;
  private readonly ell: number = 0;
  #field: Polynomials | undefined;

  constructor(
    readonly at: Localization<A>,
    readonly psi: Poly,
    readonly step?: Augmentation<A>,
  ) {
    this.ground = step?.parent.field ?? at.residues.polynomials;
    const { parent, key, h = 0, e = 1 } = step ?? {};
    const radix = e * this.ground.degree(psi);
    this.E = e * (parent?.E ?? 1);
    this.degree = radix * (parent?.degree ?? 1);
    this.keyValue = radix * h;
    this.keys = parent && key ? [key, ...parent.keys] : [];
    this.depth = e * (parent?.depth ?? 0) + (radix - 1) * h;
    while ((this.ell * h - 1) % e !== 0) this.ell++;
  }

  /** Polynomials over the residue field. */
  get field(): Polynomials {
    return (this.#field ??= this.ground.over(this.psi));
  }

  /** The value of the polynomial whose expansion in the keys starts at this offset. */
  value(digits: Digits, offset = 0): number {
    const end = Math.min(offset + this.degree, digits.places.length);
    let least = Infinity;
    if (!this.step) {
      for (let i = offset; i < end; i++) least = Math.min(least, digits.places[i]);
      return least;
    }
    const { parent, h, e } = this.step;
    for (let s = 0, i = offset; i < end; s++, i += parent.degree)
      least = Math.min(least, e * parent.value(digits, i) + s * h);
    return least;
  }

  /** The residue of that polynomial, given its value. */
  residue(digits: Digits, offset: number, value: number): Poly {
    const count = this.ground.degree(this.psi);
    if (!this.step) {
      const coefficients: Poly[] = [];
      for (let i = offset; i < offset + count; i++)
        coefficients.push(digits.places[i] === value ? digits.at(i) : ZERO);
      return this.ground.fromCoefficients(coefficients);
    }
    const { parent, h, e } = this.step;
    const s = (this.ell * value) % e;
    const residual = parent.residual(digits, offset + s * parent.degree, (value - s * h) / e, h, e, count);
    return this.twist(residual, -Math.floor((this.ell * value) / e));
  }

  /** Along a side of slope −h/e that starts at this value: the residues of every e-th digit in the next key. */
  residual(digits: Digits, offset: number, value: number, h: number, e: number, count: number): Poly {
    const coefficients: Poly[] = [];
    for (let j = 0; j < count; j++, offset += e * this.degree, value -= h) {
      coefficients.push(this.value(digits, offset) === value ? this.residue(digits, offset, value) : ZERO);
    }
    return this.field.fromCoefficients(coefficients);
  }

  /** A polynomial with this value and residue. The value is at least that of the next key, so it is integral. */
  construct(value: number, residue: Poly, precision: number): Vector<A> {
    const { at, step } = this;
    if (!step) return at.base.multiplyMatrices([[at.power(value)]], [at.residues.lift(residue)])[0];
    const s = (this.ell * value) % step.e;
    const twisted = this.twist(residue, Math.floor((this.ell * value) / step.e));
    const sum = liftResidual(step, twisted, (value - s * step.h) / step.e, precision);
    return s === 0 ? sum : at.base.product(sum, raiseKey(step, s, precision), at.power(precision));
  }

  /** A monic polynomial whose residual polynomial is ψ. */
  nextKey(): Vector<A> {
    const { at, step, psi } = this;
    return step
      ? liftResidual(step, psi, this.keyValue / step.e, Math.floor(this.keyValue / this.E) + 1)
      : at.residues.lift(psi);
  }

  /** The residue of p^k. */
  residueOfPower(k: number): Poly {
    if (!this.step) return this.ground.one;
    const inGround = this.ground.fromCoefficients([this.step.parent.residueOfPower(k)]);
    return this.twist(inGround, (-this.ell * k * this.E) / this.step.e);
  }

  /** a/b, for residues. */
  divide(a: Poly, b: Poly): Poly {
    return this.multiply(a, this.ground.extendedGcd(b, this.psi)[1]);
  }

  multiply(a: Poly, b: Poly): Poly {
    return this.ground.remainder(this.ground.multiply(a, b), this.psi);
  }

  /** c·z^k. */
  private twist(c: Poly, k: number): Poly {
    if (k === 0) return c;
    const factor = this.ground.powMod(this.ground.x, BigInt(Math.abs(k)), this.psi);
    return k > 0 ? this.multiply(c, factor) : this.divide(c, factor);
  }
}

function raiseKey<A>(
  { parent: { at }, key }: Augmentation<A>,
  exponent: number,
  precision: number,
): Vector<A> {
  return power(key, exponent, (f, g) => at.base.product(f, g, at.power(precision)));
}

/** Σ aⱼ·φ^(ej), where aⱼ has the value `value` − jh, and coefficient j of the residual as its residue. */
function liftResidual<A>(step: Augmentation<A>, residual: Poly, value: number, precision: number): Vector<A> {
  const { parent, h, e } = step;
  const { base: A } = parent.at;
  const modulus = parent.at.power(precision);
  const top = parent.field.degree(residual);
  const stride = top > 0 ? raiseKey(step, e, precision) : [];
  let sum: Vector<A> = [];
  for (let j = top; j >= 0; j--) {
    const padded = parent.field.coefficient(residual, j);
    const residue = parent.ground.slice(padded, 0, padded.length);
    sum = A.product(sum, stride, modulus);
    if (residue.length === 0) continue;
    const isLeading = value === j * h && parent.ground.isOne(residue);
    const digit = isLeading ? monomial(A, A.one, 0) : parent.construct(value - j * h, residue, precision);
    sum = addMultiple(A, sum, A.one, digit, modulus);
  }
  return sum;
}
