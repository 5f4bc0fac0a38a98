/** A curve over Q modulo one prime. */
import type { Backend } from "../../backend/backend.js";
import { type CurveIdeal, FiniteCurve } from "../plane/finite-curve.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { isPrime } from "../../integers/primality.js";
import type { Term } from "../../support/scalars.js";
import { type Poly, Polynomials } from "../../finite/univariate.js";
import type { RationalStaircase } from "./basis.js";
import type { RationalBivariate } from "../../rational/bivariate.js";
import { inverse, modulo } from "../../integers/euclid.js";

/** Long enough to spread the fixed cost of an ideal operation, and short enough for schoolbook arithmetic. */
const PRIME_BITS = 240n;

const primes: bigint[] = [];

/** The primes below 2^PRIME_BITS, falling. */
export function nthPrime(index: number): bigint {
  for (let known = primes.length; known <= index; known++) {
    let n = (primes[known - 1] ?? 2n ** PRIME_BITS + 1n) - 2n;
    while (!isPrime(n)) n -= 2n;
    // A progress listener may have extended the list during the search, with the same primes.
    primes[known] = n;
  }
  return primes[index];
}

export function isIntegral(f: RationalBivariate, p: bigint): boolean {
  return f.every((row) => row.denominator % p !== 0n);
}

export class ReducedCurve {
  readonly prime: bigint;
  readonly curve: FiniteCurve;
  private readonly scalars: FiniteScalars;
  private smooth: boolean | undefined;

  /** For a monic equation that is integral at the prime, and so keeps its leading term. */
  constructor(equation: RationalBivariate, prime: bigint, backend: Backend) {
    this.prime = prime;
    this.scalars = new FiniteScalars(new Polynomials({ characteristic: prime, modulus: undefined }, backend));
    this.curve = new FiniteCurve(this.scalars, this.terms(equation));
  }

  isSmooth(): boolean {
    if (this.smooth === undefined) {
      const locus = this.curve.singularLocus();
      this.smooth = locus !== undefined && this.curve.degree(locus) === 0;
    }
    return this.smooth;
  }

  /** The ideal of the images of integral generators, or undefined if its index is infinite. */
  generate(generators: readonly RationalBivariate[]): CurveIdeal | undefined {
    return this.curve.ideal(generators.map((f) => this.curve.fromTerms(this.terms(f))));
  }

  /** An integral Gröbner basis stays a Gröbner basis, with the same staircase. */
  image(a: RationalStaircase): CurveIdeal {
    return this.generate(a)!;
  }

  /** The basis of an ideal, with its coefficients as integers from 1 to p − 1. */
  residues(a: CurveIdeal): Term<bigint>[][] {
    return this.curve.basis(a).map((g) =>
      this.curve.terms(g).map(({ x, y, coefficient }) => ({
        x,
        y,
        coefficient: BigInt(this.scalars.spell(coefficient).numerators[0]),
      })),
    );
  }

  private terms(f: RationalBivariate): Term<Poly>[] {
    const terms: Term<Poly>[] = [];
    f.forEach(({ numerators, denominator }, y) => {
      const scale = inverse(denominator, this.prime);
      numerators.forEach((n, x) => {
        const residue = n && modulo((n % this.prime) * scale, this.prime);
        if (residue !== 0n) terms.push({ x, y, coefficient: this.scalars.integer(residue) });
      });
    });
    return terms;
  }
}
