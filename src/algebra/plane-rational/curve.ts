/**
 * The ring R = Q[x, y]/(F). Each ideal operation runs modulo primes, and its results are lifted to a candidate,
 * which is then proved over Q. So an unlucky prime costs time, but never gives a wrong answer.
 *
 * The proofs rest on one fact. If the reduced Gröbner basis of a is integral at p, then the monomials under its
 * staircase are a basis of R/a over Z₍ₚ₎ too, and reduce to a basis modulo p. Linear maps between such quotients
 * are integral matrices, and the rank of a matrix can only fall modulo p. Exact remainders give one inclusion
 * between the candidate and the true result, and ranks give the inequality of degrees that makes them equal.
 */
import type { Backend } from "../../backend/backend.js";
import type { RadicalPart } from "../../paper/domain.js";
import type { PlaneCurve } from "../plane/plane-curve.js";
import type { CurveIdeal } from "../plane/finite-curve.js";
import { DedekindError } from "../../support/errors.js";
import type { Term } from "../../support/scalars.js";
import { power } from "../../support/power.js";
import { checkDeadline, quietly } from "../../support/watch.js";
import {
  type RationalStaircase,
  contains,
  containsProduct,
  corners,
  degree,
  isGroebner,
  norm,
  remainder,
} from "./basis.js";
import * as bivariate from "../../rational/bivariate.js";
import type { RationalBivariate } from "../../rational/bivariate.js";
import { escapeBits } from "./escape.js";
import { checkSize } from "../../integers/euclid.js";
import { Lift, shapeOf } from "./lift.js";
import { isIntegral, nthPrime, ReducedCurve } from "./reduction.js";
import { type Fraction, rationalScalars } from "../../rational/scalars.js";

export class RationalCurve implements PlaneCurve<Fraction, RationalBivariate, RationalStaircase> {
  readonly scalars = rationalScalars;
  readonly equation: RationalBivariate;
  readonly fromTerms = bivariate.fromTerms;
  readonly terms = bivariate.terms;
  readonly add = bivariate.add;
  readonly subtract = bivariate.subtract;
  readonly multiply = bivariate.multiply;
  readonly degree = degree;
  readonly norm = norm;

  readonly backend: Backend;

  private readonly known: ReducedCurve[] = [];

  /** For an equation that is not constant. Smoothness is not checked here. */
  constructor(equation: readonly Term<Fraction>[], backend: Backend) {
    this.equation = bivariate.monic(bivariate.fromTerms(equation));
    this.backend = backend;
  }

  canonical(f: RationalBivariate): RationalBivariate {
    return remainder(f, [this.equation]);
  }

  basis(a: RationalStaircase): RationalStaircase {
    return a;
  }

  equals(a: RationalStaircase, b: RationalStaircase): boolean {
    return a.length === b.length && a.every((f, i) => bivariate.equals(f, b[i]));
  }

  reduce(a: RationalStaircase, f: RationalBivariate): RationalBivariate {
    return remainder(f, a);
  }

  powMod(a: RationalStaircase, f: RationalBivariate, exponent: bigint): RationalBivariate {
    if (exponent === 0n) return remainder(bivariate.monomial(0, 0), a);
    return power(remainder(f, a), exponent, (g, h) => remainder(bivariate.multiply(g, h), a));
  }

  /** ⟨F, ∂F/∂x, ∂F/∂y⟩: the unit ideal if the curve is smooth, and undefined if F has a repeated factor. */
  singularLocus(): RationalStaircase | undefined {
    return this.ideal(bivariate.gradient(this.equation));
  }

  /**
   * The candidate contains the ideal, and has its degree modulo each prime used. By `escapeBits`, at one of
   * them that is no less than its degree over Q. By the same bound, an index that is infinite modulo all of
   * them is infinite. Conversely a common factor of the generators and F would show modulo every prime.
   */
  ideal(generators: readonly RationalBivariate[]): RationalStaircase | undefined {
    const monic = generators.filter((f) => f.length > 0).map(bivariate.monic);
    if (monic.length === 0) return undefined;
    const containsAll = (c: RationalStaircase): boolean => this.isIdeal(c) && contains(c, monic);
    const given = this.basisAmong(monic);
    if (given && containsAll(given)) return given;
    const leastBits = escapeBits(this.equation, monic);
    checkSize(1, leastBits);
    const parts = this.lift(
      this.reductions(monic),
      (reduction) => {
        const ideal = reduction.generate(monic);
        return ideal ? [{ ideal, exponent: 1 }] : [];
      },
      (candidate) => candidate.every(({ ideal }) => containsAll(ideal)),
      leastBits,
    );
    return parts[0]?.ideal;
  }

  /** The candidate contains a + b, whose degree is a corank in R/a, and so at most what it is modulo p. */
  sum(a: RationalStaircase, b: RationalStaircase): RationalStaircase {
    return this.operate("sum", a, b, (c) => isGroebner(c) && contains(c, [...a, ...b]));
  }

  /** The candidate contains ab, and degrees add up in a Dedekind domain, over Q as modulo p. */
  product(a: RationalStaircase, b: RationalStaircase): RationalStaircase {
    if (degree(a) === 0) return b;
    if (degree(b) === 0) return a;
    return this.operate("product", a, b, (c) => this.isIdeal(c) && containsProduct(c, a, b));
  }

  /**
   * The candidate lies in a : b, whose degree is the rank of f ↦ (fg mod a) for g in the basis of b, and so at
   * least what it is modulo p. A staircase that small leaves no room for a further leading monomial.
   */
  colon(a: RationalStaircase, b: RationalStaircase): RationalStaircase {
    return this.operate("colon", a, b, (c) => containsProduct(a, b, c));
  }

  /** As for the colon, with the rank of R → R/a × R/b. */
  intersection(a: RationalStaircase, b: RationalStaircase): RationalStaircase {
    return this.operate("intersection", a, b, (c) => contains(a, c) && contains(b, c));
  }

  radical(a: RationalStaircase): RationalStaircase {
    return this.radicalDecomposition(a).reduce<RationalStaircase>(
      (radical, { ideal }) => this.product(radical, ideal),
      [bivariate.monomial(0, 0)],
    );
  }

  /**
   * Modulo one prime the candidates g are radical and coprime in pairs. A discriminant that is not zero modulo p
   * is not zero, and a map R → ∏ R/g that is onto modulo p is onto, so they are the same over Q. If each g^e
   * divides a then so does their product, and it has the degree of a.
   */
  radicalDecomposition(a: RationalStaircase): RadicalPart<RationalStaircase>[] {
    const decompose = (at: ReducedCurve): RadicalPart<CurveIdeal>[] =>
      at.curve.radicalDecomposition(at.image(a));
    const [first] = this.smoothReductions(a);
    const parts = quietly(() => decompose(first));
    if (parts.every(({ exponent }) => exponent === 1)) return parts.map(() => ({ ideal: a, exponent: 1 }));
    const divides = ({ ideal, exponent }: RadicalPart<RationalStaircase>): boolean =>
      this.isIdeal(ideal) &&
      contains(ideal, a) &&
      contains(
        power(ideal, exponent, (b, c) => this.product(b, c)),
        a,
      );
    return this.lift(this.smoothReductions(a), decompose, (candidate) => candidate.every(divides));
  }

  /** A candidate that needs no lifting: some of the generators and F, if modulo a prime they are a basis already. */
  private basisAmong(generators: readonly RationalBivariate[]): RationalStaircase | undefined {
    const given = corners([this.equation, ...generators]);
    if (!given) return undefined;
    // F and one generator have coprime leading monomials here, and so are a basis.
    if (generators.length > 1) {
      const [first] = this.reductions(generators);
      if (first.curve.degree(first.generate(generators)!) !== degree(given)) return undefined;
    }
    return given.map((f, i) => (i > 0 ? remainder(f, given.slice(0, i)) : f));
  }

  /** Whether a candidate is the Gröbner basis of an ideal of R, whose degree is then that of its staircase. */
  private isIdeal(c: RationalStaircase): boolean {
    return contains(c, [this.equation]) && isGroebner(c);
  }

  private operate(
    operation: "sum" | "product" | "colon" | "intersection",
    a: RationalStaircase,
    b: RationalStaircase,
    prove: (candidate: RationalStaircase) => boolean,
  ): RationalStaircase {
    const [{ ideal }] = this.lift(
      this.smoothReductions([...a, ...b]),
      (at) => [{ ideal: at.curve[operation](at.image(a), at.image(b)), exponent: 1 }],
      ([candidate]) => prove(candidate.ideal),
    );
    return ideal;
  }

  /**
   * The first candidate that `prove` accepts, lifted from primes whose product is longer than `leastBits`.
   * All but finitely many primes give the image of the true result, so one comes.
   */
  private lift(
    reductions: Iterator<ReducedCurve, never>,
    compute: (reduction: ReducedCurve) => RadicalPart<CurveIdeal>[],
    prove: (candidate: RadicalPart<RationalStaircase>[]) => boolean,
    leastBits = 0,
  ): RadicalPart<RationalStaircase>[] {
    const lifts = new Map<string, Lift>();
    for (;;) {
      const reduction = reductions.next().value;
      const image = quietly(() => compute(reduction)).map((part) => ({
        ...part,
        ideal: reduction.residues(part.ideal),
      }));
      const shape = shapeOf(image);
      const lift = lifts.get(shape) ?? new Lift(image);
      lifts.set(shape, lift);
      const candidate = lift.add(image, reduction.prime, leastBits);
      if (candidate && prove(candidate)) return candidate;
    }
  }

  /** The curve modulo each prime at which it and these polynomials are integral. */
  private *reductions(polynomials: readonly RationalBivariate[]): Generator<ReducedCurve, never> {
    for (let index = 0; ; index++) {
      checkDeadline();
      const prime = nthPrime(index);
      if (![this.equation, ...polynomials].every((f) => isIntegral(f, prime))) continue;
      yield (this.known[index] ??= new ReducedCurve(this.equation, prime, this.backend));
    }
  }

  /** Those of the reductions that are Dedekind domains: almost all, or none if the curve is singular. */
  private *smoothReductions(polynomials: readonly RationalBivariate[]): Generator<ReducedCurve, never> {
    const reductions = this.reductions(polynomials);
    for (;;) {
      const reduction = reductions.next().value;
      if (reduction.isSmooth()) yield reduction;
      else this.checkSmooth();
    }
  }

  private checkSmooth(): void {
    const locus = this.singularLocus();
    if (!locus || degree(locus) > 0) throw new DedekindError("SINGULAR_CURVE", "the curve is not smooth");
  }
}
