/** The two maximal orders of a function field. Both are the general order over k[x], with what a curve adds. */
import type { PolynomialBase } from "../rings/polynomials.js";
import { resultant } from "../rings/resultant.js";
import { derivative, entryMeter, normal, trim } from "../rings/vectors.js";
import type { Poly } from "../finite/univariate.js";
import { type CurveIdeal, FiniteCurve } from "../algebra/plane/finite-curve.js";
import { FiniteCurveArithmetic } from "../algebra/plane/finite-domain.js";
import type { Localization } from "../order/local/localization.js";
import type { AlgebraicElement, Elements, OverOneDenominator } from "../order/elements.js";
import { Model } from "../order/model.js";
import { type Factorizer, MaximalOrder } from "../order/order.js";
import { type Point, zerosOver } from "../order/local/points.js";
import type { Prime } from "../order/local/prime.js";
import type { FactorOptions } from "../support/arguments.js";

/** The integral closure of k[x]. */
export class FiniteOrder extends MaximalOrder<Poly> {
  /** ∂f/∂θ, which is zero if the model is inseparable. */
  readonly slope: readonly Poly[];
  #plane: FiniteCurveArithmetic | undefined;
  #suspect: Poly | undefined;

  constructor(
    override readonly base: PolynomialBase,
    F: readonly Poly[],
  ) {
    super(new Model(base, F));
    this.slope = derivative(base, this.model.f);
  }

  /** The plane model f = 0. It may be singular: its factoring then gives lengths, and not exponents. */
  get plane(): FiniteCurveArithmetic {
    const { scalars } = this.base;
    return (this.#plane ??= new FiniteCurveArithmetic(
      new FiniteCurve(scalars, scalars.bivariates.terms(this.model.f)),
    ));
  }

  /** A maximal ideal of the plane model, as a point. */
  pointOf(maximal: CurveIdeal, length?: number, isKnownSimple = false): Point<Poly> {
    const [[p], g] = this.plane.curve.basis(maximal);
    const at = this.at(p);
    const isSimple = isKnownSimple || this.plane.curve.reduce(maximal, this.slope).length > 0;
    return { at, psi: at.residues.polynomials.fromCoefficients(g), length, isSimple };
  }

  /**
   * The plane curve finds common zeros quickest where the ideal is ⟨u(x), y − v(x)⟩. Numerators over a denominator tend to
   * vanish to a high order on whole fibres, which makes a Gröbner basis slow, and so they go by their norms.
   */
  protected override zeros(
    fractions: OverOneDenominator<Poly>,
    options: FactorOptions,
    powersOf: Factorizer<Poly>,
  ): Point<Poly>[] {
    const { base: A, plane, slope } = this;
    const { numerators, denominator } = fractions;
    if (!A.isOne(denominator) && numerators.every((g) => g.length !== 2))
      return super.zeros(fractions, options, powersOf);
    const a = plane.ideal(numerators)!;
    const basis = plane.curve.basis(a);
    // For a basis u, y − v, one call of the kernels shows that all points are simple, as they nearly always are.
    const areSimple =
      basis.length === 2 && basis[1].length === 2 && plane.ideal([...basis, slope])!.degree === 0;
    return plane
      .factor(a, { onProgress: options.onProgress })
      .map(({ prime, exponent }) => this.pointOf(prime, exponent, areSimple));
  }

  /** Where ∂f/∂θ is zero, the singular points are the zeros of ∂f/∂x. */
  protected override get suspect(): Poly {
    if (this.slope.length > 0) return super.suspect;
    if (this.#suspect) return this.#suspect;
    const { base: A, model } = this;
    const norm = normal(
      A,
      resultant(
        A,
        model.f,
        trim(
          A,
          model.f.map((c) => A.P.derivative(c)),
        ),
      ),
    );
    return (this.#suspect = A.multiply(norm, norm));
  }
}

/** The integral closure of the local ring of t = 1/x: the order of the model in t and θ/x^weight, at the prime t. */
export class InfiniteOrder extends MaximalOrder<Poly> {
  /** The least integer that makes θ/x^weight integral. */
  readonly weight: number;
  /** The model at the prime t. */
  readonly atInfinity: Localization<Poly>;

  constructor(
    override readonly base: PolynomialBase,
    { f, n }: Model<Poly>,
  ) {
    const weight = f.reduce(
      (most, c, i) => (i < n ? Math.max(most, Math.ceil(base.size(c) / (n - i))) : most),
      0,
    );
    base.checkSize("the equation at infinity", weight * n);
    const meter = entryMeter(base);
    super(
      new Model(
        base,
        f.map((c, i) => meter(base.reversed(c, weight * (n - i)))),
      ),
    );
    this.weight = weight;
    this.atInfinity = this.keep(this.at(base.P.x)).at;
  }

  get places(): Prime<Poly>[] {
    return this.primesOver(this.atInfinity);
  }

  /**
   * Rewrites an element of either model in the other, whose arithmetic is `target`. The substitution is its own
   * inverse.
   */
  swap(f: AlgebraicElement<Poly>, target: Elements<Poly>): AlgebraicElement<Poly> {
    const { base: A, weight } = this;
    if (f.quotient) return target.divide(this.swap(f.quotient[0], target), this.swap(f.quotient[1], target));
    const { numerator, denominator } = f;
    const degree = numerator.reduce(
      (most, c, i) => (c.length > 0 ? Math.max(most, A.size(c) + weight * i) : most),
      A.size(denominator),
    );
    const meter = entryMeter(A);
    return target.of(
      numerator.map((c, i) => meter(A.reversed(c, degree - weight * i))),
      A.reversed(denominator, degree),
    );
  }

  override nonunitPart(a: Poly): Poly {
    return this.atInfinity.power(this.atInfinity.valuation(a));
  }

  protected override get suspect(): Poly {
    return this.atInfinity.power(2);
  }

  protected override zeros({ numerators }: OverOneDenominator<Poly>): Point<Poly>[] {
    return zerosOver(this.atInfinity, numerators);
  }
}
