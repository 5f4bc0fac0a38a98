/**
 * Ideals of finite index over Q. Each operation runs modulo primes, and its lifted result is proved.
 *
 * If a reduced basis is integral at p, its standard monomials are a basis of the quotient over Z₍ₚ₎ too. Linear maps
 * between such quotients are integral matrices, whose rank can only fall modulo p. So the image bounds the degree of
 * the true result on one side, and exact remainders give the inclusion that leaves no room for a difference.
 */
import type { Poly } from "../../finite/univariate.js";
import { factorOverZ } from "../../rational/factor.js";
import { fraction } from "../../rational/fraction.js";
import { leading } from "../../rational/integral.js";
import type { Fraction } from "../../rational/scalars.js";
import { multiply, type Univariate } from "../../rational/univariate.js";
import { power } from "../../support/power.js";
import { productOf } from "../../support/product.js";
import { quietly, step } from "../../support/watch.js";
import type { Multivariate } from "../groebner/basis.js";
import { FiniteBasis } from "../groebner/finite.js";
import { lift, type Reduction, reductions } from "../groebner/lift.js";
import { DEGREE_REVERSE, LEXICOGRAPHIC, type MonomialOrder } from "../groebner/monomials.js";
import {
  overCommonDenominator,
  packFractions,
  RationalBasis,
  type RationalMultivariates,
} from "../groebner/rational.js";
import { degreeOf } from "../groebner/ring.js";
import { FiniteFieldIdeals } from "./finite.js";
import { type Monic, type MonicPower, ZeroDimensionalIdeals } from "./ideals.js";
import { parametrization, ParametrizedBasis } from "./parametrized.js";

type Element = Multivariate<Fraction>;

function imageOf(reduction: Reduction, a: RationalBasis): FiniteBasis {
  return new FiniteBasis(
    reduction.ring,
    { shape: a.shape, tails: a.tails.map((tail) => reduction.row(tail)) },
    a.degree,
  );
}

function monic(f: readonly bigint[]): Monic<Fraction> {
  return f.map((c) => fraction(c, leading(f)));
}

export class RationalIdeals extends ZeroDimensionalIdeals<Fraction, RationalBasis> {
  constructor(override readonly ring: RationalMultivariates) {
    super(ring);
  }

  /**
   * If n generators meet Bézout's bound modulo a prime, they have no zero at infinity there, and so none over Q, where
   * they meet it too. A candidate of that degree need only contain them, and Kronecker's form is the quickest to test.
   */
  protected override fromScratch(generators: readonly Element[]): RationalBasis {
    const { backend, variables } = this.ring;
    if (generators.length !== variables) return super.fromScratch(generators);
    const bound = generators.reduce((product, f) => product * Math.max(degreeOf(f), 0), 1);
    const input = packFractions(generators);
    const compute = (ideals: FiniteFieldIdeals, at: Reduction): FiniteBasis[] | undefined => {
      const image = at.ring.basisOfRows(at.rows(input), DEGREE_REVERSE);
      return image.degree === bound && bound > 0 ? [ideals.inOrder(image, LEXICOGRAPHIC)] : undefined;
    };
    return step("groebner-basis", () => {
      const [at] = reductions(backend, variables, input.rows);
      const [first] = quietly(() => compute(new FiniteFieldIdeals(at.ring), at)) ?? [];
      if (!first || !parametrization(at.ring.P, first)) return quietly(() => super.fromScratch(generators));
      const imagesAt: typeof compute = (ideals, next) => (next.p === at.p ? [first] : compute(ideals, next));
      return this.liftBases(input.rows, imagesAt, (c) => c.isBasisOver(generators))[0];
    });
  }

  /** The lexicographic basis if it has Kronecker's form, as one prime suggests. Any other may be far too long. */
  forSplitting(a: RationalBasis): RationalBasis {
    if (a instanceof ParametrizedBasis) return a;
    const [at] = reductions(this.ring.backend, this.ring.variables, a.tails);
    const image = new FiniteFieldIdeals(at.ring).inOrder(imageOf(at, a), LEXICOGRAPHIC);
    return parametrization(at.ring.P, image) ? this.inOrder(a, LEXICOGRAPHIC) : a;
  }

  /** The candidate contains a, and has its degree. */
  protected changeOrder(a: RationalBasis, order: MonomialOrder): RationalBasis {
    return this.liftBases(
      a.tails,
      (ideals, at) => [ideals.inOrder(imageOf(at, a), order)],
      (c) => c.isBasisOver(a.generators),
    )[0];
  }

  /** The candidate contains the ideal, whose quotient the standard monomials of the draft span over Z₍ₚ₎. */
  protected complete(draft: RationalBasis, generators: readonly Element[]): RationalBasis {
    const input = packFractions(generators);
    return this.liftBases(
      draft.tails.concat(input.rows),
      (ideals, at) => [ideals.completeRows(imageOf(at, draft), at.rows(input))],
      (c) => c.isBasisOver(generators.concat(draft.generators)),
    )[0];
  }

  /** The candidate contains the sum, whose degree is a corank in the quotient by a. */
  adjoin(a: RationalBasis, elements: readonly Element[]): RationalBasis {
    const input = packFractions(elements);
    return this.liftBases(
      a.tails.concat(input.rows),
      (ideals, at) => [ideals.adjoinRows(imageOf(at, a), at.rows(input))],
      (c) => c.isBasisOver(a.generators.concat(elements)),
    )[0];
  }

  /** The candidate lies in the colon, whose degree is the rank of f ↦ (fg mod a) for the elements g. */
  colonBy(a: RationalBasis, elements: readonly Element[]): RationalBasis {
    const input = packFractions(elements);
    return this.liftBases(
      a.tails.concat(input.rows),
      (ideals, at) => [ideals.colonByRows(imageOf(at, a), at.rows(input))],
      (c) => c.generators.every((f) => a.contains(this.ring.products(f, elements))),
    )[0];
  }

  /** As for the colon, with the rank of f ↦ (f mod a, f mod b). */
  intersection(a: RationalBasis, b: RationalBasis): RationalBasis {
    return this.liftBases(
      a.tails.concat(b.tails),
      (ideals, at) => [ideals.intersection(imageOf(at, a), imageOf(at, b))],
      (c) => a.contains(c.generators) && b.contains(c.generators),
    )[0];
  }

  /** The candidate contains the product, whose quotient is finite over Z₍ₚ₎ as those by the factors are. */
  protected fromProducts(generators: readonly Element[]): RationalBasis {
    const input = packFractions(generators);
    return this.liftBases(
      input.rows,
      (_, at) => [at.ring.basisOfRows(at.rows(input), DEGREE_REVERSE)],
      (c) => c.isBasisOver(generators),
    )[0];
  }

  residue(a: RationalBasis, f: Element): Element {
    return a.reduce([f])[0];
  }

  powMod(a: RationalBasis, f: Element, exponent: bigint): Element {
    if (exponent === 0n) return this.residue(a, this.ring.one);
    return power(this.residue(a, f), exponent, (g, h) => this.residue(a, this.ring.multiply(g, h)));
  }

  /** The candidate takes t to zero, and the powers of t below its degree are independent even modulo p. */
  minimalPolynomial(a: RationalBasis, t: Element): Monic<Fraction> {
    if (this.placeInBasis(a, t) === 0) return monic(a.eliminant);
    const input = packFractions([t]);
    const element = { ...input.rows[0], columns: a.division.columnsOf(input.supportWords) };
    return lift(this.ring.backend, this.ring.variables, a.tails.concat(input.rows), (at) => {
      const m = new FiniteFieldIdeals(at.ring).minimalPolynomialOfRow(imageOf(at, a), at.rows(input));
      const prove = ([{ numerators }]: Univariate[]): Monic<Fraction> | undefined =>
        a.division.annihilates(numerators, element) ? monic(numerators) : undefined;
      return { kind: String(m.length), rows: [m], prove };
    });
  }

  factor(m: Monic<Fraction>): MonicPower<Fraction>[] {
    const powers = factorOverZ(overCommonDenominator(m).numerators, this.ring.backend);
    return powers.map(({ factor, exponent }) => ({ factor: monic(factor), exponent }));
  }

  squareFreePart(m: Monic<Fraction>): Monic<Fraction> {
    return monic(
      productOf(
        this.factor(m).map(({ factor }) => overCommonDenominator(factor)),
        multiply,
      ).numerators,
    );
  }

  /**
   * The candidates contain a, are coprime since their images are, and their degrees add up to that of a. On each, the
   * characteristic polynomial of t is a product of the factors, and modulo p it is prime to all of them but one.
   */
  split(a: RationalBasis, t: Element, powers: readonly MonicPower<Fraction>[]): RationalBasis[] {
    if (a instanceof ParametrizedBasis && this.placeInBasis(a, t) === 0)
      return powers.map(({ factor }) => a.divisor(overCommonDenominator(factor).numerators));
    const input = packFractions([t]);
    const parts = powers.map(({ factor, exponent }) =>
      power(overCommonDenominator(factor), exponent, multiply),
    );
    return this.liftBases(
      [...a.tails, ...input.rows, ...parts],
      (ideals, at) => {
        const { P } = ideals;
        const images = parts.map((part) => at.row(part));
        let product: Poly = P.one;
        for (const image of images) {
          if (!P.isOne(P.gcd(product, image))) return undefined;
          product = P.multiply(product, image);
        }
        const image = imageOf(at, a);
        const pieces = ideals.splitByRow(image, at.rows(input), images);
        return pieces.every((piece) => piece.degree > 0) ? pieces : undefined;
      },
      (c) => c.isBasisOver(a.generators),
    );
  }

  /** x + cy + c²z + ⋯ for c = 2, 3, …: two points agree on fewer of these forms than there are variables. */
  separator(a: RationalBasis, attempt: number): Element {
    const { ring } = this;
    const scaled = (k: number, i: number): Element =>
      ring.scale(ring.variable(k), ring.scalars.integer(BigInt(attempt + 2) ** BigInt(i)));
    return this.freeVariables(a).map(scaled).reverse().flat();
  }

  /** Lifts the bases that a computation gives modulo primes, until each passes the test. */
  private liftBases(
    input: readonly Univariate[],
    compute: (ideals: FiniteFieldIdeals, at: Reduction) => FiniteBasis[] | undefined,
    isRight: (candidate: RationalBasis) => boolean,
  ): RationalBasis[] {
    const { ring } = this;
    return lift(ring.backend, ring.variables, input, (at) => {
      const images = compute(new FiniteFieldIdeals(at.ring), at);
      if (!images) return undefined;
      const forms = images.map((image) => parametrization(at.ring.P, image));
      const prove = (rows: Univariate[]): RationalBasis[] | undefined => {
        const candidates = images.map((image, i) => {
          const own = rows.splice(0, image.tails.length);
          return forms[i] ? ParametrizedBasis.fromRows(ring, own) : new RationalBasis(image.shape, () => own);
        });
        return candidates.every(isRight) ? candidates : undefined;
      };
      const kind = JSON.stringify(images.map((image, i) => (forms[i] ? image.degree : image.shape)));
      return { kind, rows: images.flatMap((image, i) => forms[i] ?? image.tails), prove };
    });
  }
}
