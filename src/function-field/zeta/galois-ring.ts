/** p-adic arithmetic: the unramified ring with a given residue field, modulo p^precision. */
import { as32Bits } from "../../backend/words.js";
import { extensionLayout } from "../../finite/layout.js";
import type { FiniteScalars } from "../../finite/scalars.js";
import { type Poly, Polynomials } from "../../finite/univariate.js";
import type { DenseMatrix } from "../../linalg/dense.js";
import { KernelResidues } from "../../rational/modular.js";
import { coefficientsOf, coordinatesOf, valueAt, definingPolynomial } from "./fields.js";
import { run } from "./kernels.js";

/** The kernels take a modulus of up to 4096 bits, but an even one only below 2^32. */
export function greatestPrecision(p: number): number {
  return p === 2 ? 31 : Math.floor(4095 / Math.log2(p));
}

/** The digits that an integration loses, where it divides by the integers up to n. */
export function digitsLost(p: number, n: number): number {
  return n < p ? 0 : 1 + digitsLost(p, Math.floor(n / p));
}

export class GaloisRing {
  /** Polynomials over the ring. Only a monic one may be a divisor, and there are no gcds. */
  readonly P: Polynomials;
  /** Polynomials over Z/p^precision: the same words, read as a list of coordinates. */
  private readonly integers: KernelResidues;
  #frobenius: Poly | undefined;

  constructor(
    readonly field: FiniteScalars,
    readonly precision: number,
  ) {
    const { backend, layout } = field.polynomials;
    // Modulo 2 itself, the kernels would pack their bits.
    const modulus = layout.characteristic ** BigInt(precision);
    const integers = (this.integers = new KernelResidues(modulus === 2n ? 4n : modulus, backend));
    this.P =
      layout.degree === 1
        ? integers
        : new Polynomials(
            extensionLayout(integers.layout, integers.image(definingPolynomial(field))),
            backend,
          );
  }

  get modulus(): bigint {
    return this.integers.modulus;
  }

  private fromCoordinates(coordinates: readonly bigint[]): Poly {
    return this.P.concatenate([this.integers.image(coordinates)], 0);
  }

  /** The polynomial with these integers as its coefficients. */
  fromIntegers(integers: readonly bigint[]): Poly {
    return this.P.fromCoefficients(integers.map((n) => this.fromCoordinates([n])));
  }

  /** A polynomial over the residue field, coordinate by coordinate. It takes 0 to 0, and 1 to 1. */
  lift(f: Poly): Poly {
    const { field } = this;
    return this.fromCoordinates(coefficientsOf(field.polynomials, f).flatMap((c) => coordinatesOf(field, c)));
  }

  /** A polynomial over a ring of at least this precision. */
  truncate(f: Poly, from: GaloisRing): Poly {
    return from.modulus === this.modulus ? f : this.fromCoordinates(from.integers.lift(f));
  }

  /** The root of unity over a nonzero element of the residue field. */
  teichmuller(c: Poly): Poly {
    const { polynomials, field } = this.field;
    const exponent = polynomials.order ** BigInt(Math.ceil(this.precision / field.degree));
    return this.P.powMod(this.lift(c), exponent, this.P.x);
  }

  /** The inverse of f modulo a monic m, from the one modulo p, by Newton's iteration. */
  liftInverse(inverse: Poly, f: Poly, m: Poly): Poly {
    const { P } = this;
    for (let known = 1; known <= this.precision; known *= 2) {
      const error = P.subtract(P.remainder(P.multiply(inverse, f), m), P.one);
      inverse = P.subtract(inverse, P.remainder(P.multiply(inverse, error), m));
    }
    return inverse;
  }

  /** Applies the Frobenius automorphism σ to each coefficient. */
  conjugate(f: Poly): Poly {
    return run(this.P, "conjugate", [this.frobenius, f]).results[0];
  }

  /**
   * For the matrix M of a σ-linear map, acting on rows: the traces of the first `count` powers of the linear map
   * M·σ(M)·σ²(M)⋯. They must lie in Z/p^precision.
   */
  traces({ width, rows }: DenseMatrix, count: number): bigint[] {
    const { results } = run(this.P, "frobeniusTraces", [as32Bits([width]), this.frobenius, ...rows], count);
    return results.map((trace) => this.integers.lift(trace)[0]);
  }

  /** The matrix of σ. It takes the generator a to the root of the modulus that is a^p modulo p. */
  private get frobenius(): Poly {
    if (this.#frobenius) return this.#frobenius;
    const { P, field } = this;
    if (!field.generator) return P.one;
    const m = this.fromIntegers(definingPolynomial(field));
    const slope = P.derivative(m);
    let root = this.lift(field.power(field.generator, field.field.characteristic));
    let inverse = P.powMod(valueAt(P, slope, root), field.polynomials.order - 2n, P.x);
    for (let known = 1; known <= this.precision; known *= 2) {
      inverse = this.liftInverse(inverse, valueAt(P, slope, root), P.x);
      root = P.subtract(root, P.multiply(valueAt(P, m, root), inverse));
    }
    const powers = [P.one];
    while (powers.length < field.field.degree) powers.push(P.multiply(powers[powers.length - 1], root));
    return (this.#frobenius = P.fromCoefficients(powers));
  }
}
