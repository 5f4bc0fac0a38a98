/** A function field that is built one variable at a time, with a plane model and the ways there and back. */
import type { Multivariate } from "../../algebra/groebner/basis.js";
import type { Exponents } from "../../algebra/groebner/monomials.js";
import { coefficientsIn, mainVariable } from "../../algebra/space/variables.js";
import type { Bivariate } from "../../finite/bivariate.js";
import type { Poly } from "../../finite/univariate.js";
import type { Elements } from "../../order/elements.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { power } from "../../support/power.js";
import { toPlane } from "../../support/terms.js";
import { Curve } from "../curve.js";
import { type StepElement, extend, type TowerStep } from "./extension.js";

export type TowerPolynomial = Multivariate<Poly>;

/** The equation of one variable over those before it. */
interface Step {
  readonly below: Tower;
  /** By rising power. The last is not zero in the field below. */
  readonly coefficients: readonly TowerPolynomial[];
  /** Undefined if the equation is linear, and so leaves the field as it is. */
  readonly extension: TowerStep | undefined;
}

/** An element of k(x), times a monomial in the other variables. */
interface Summand {
  readonly exponents: Exponents;
  readonly coefficient: StepElement;
}

export class Tower {
  readonly #field: Elements<Poly>;
  /** Each is found when it is needed. */
  readonly #variables: StepElement[] = [];

  private constructor(
    readonly curve: Curve,
    /** That of variable k is at k − 1. */
    private readonly steps: readonly Step[],
  ) {
    this.#field = curve.finite.elements;
  }

  /** The field k(x). */
  static over(A: PolynomialBase): Tower {
    return new Tower(new Curve(A, [A.zero, A.one]), []);
  }

  /** The leading coefficient of each equation. Where none vanishes, finitely many points lie over each x. */
  get initials(): TowerPolynomial[] {
    return this.steps.map(({ coefficients }) => coefficients[coefficients.length - 1]);
  }

  /**
   * With the next variable as a root of the first of these polynomials whose leading coefficient is not zero in this
   * field. Undefined if there is none, or if it is reducible.
   */
  adjoin(candidates: readonly TowerPolynomial[]): Tower | undefined {
    const coefficients = candidates
      .map((f) => coefficientsIn(f, this.steps.length + 1))
      .find((g) => !this.vanishes(g[g.length - 1]));
    if (!coefficients) return undefined;
    const isLinear = coefficients.length === 2;
    const values = isLinear ? [] : coefficients.map((c) => this.evaluate(c));
    const extension = isLinear ? undefined : extend(this.curve, values);
    if (!isLinear && !extension) return undefined;
    return new Tower(extension?.curve ?? this.curve, [
      ...this.steps,
      { below: this, coefficients, extension },
    ]);
  }

  /** It is decided in the lowest field that holds the variables of f. */
  vanishes(f: TowerPolynomial): boolean {
    const tower = this.steps[Math.max(mainVariable(f), 0)]?.below ?? this;
    return tower.#field.isZero(tower.evaluate(f));
  }

  /** The value of a polynomial, by Horner's rule in each variable. */
  evaluate(f: TowerPolynomial): StepElement {
    const K = this.#field;
    const k = mainVariable(f);
    if (k < 1) return K.of(this.curve.base.scalars.bivariates.fromTerms(toPlane(f)));
    const times = (g: StepElement, h: StepElement): StepElement => K.canonical(K.multiply(g, h));
    const coefficients = coefficientsIn(f, k);
    let last = coefficients.length - 1;
    let sum = this.evaluate(coefficients[last]);
    for (let e = last - 1; e >= 0; e--) {
      if (e > 0 && coefficients[e].length === 0) continue;
      const shifted = K.multiply(sum, power(this.variable(k), last - e, times));
      [sum, last] = [K.canonical(K.add(shifted, this.evaluate(coefficients[e]))), e];
    }
    return sum;
  }

  variable(k: number): StepElement {
    return (this.#variables[k] ??= this.#findVariable(k));
  }

  /**
   * The one way to write f over a monic polynomial in x, in lowest terms, in which each other variable has a lower
   * degree than in its equation.
   */
  express(f: StepElement): { numerator: TowerPolynomial; denominator: TowerPolynomial } {
    const { bivariates } = this.curve.base.scalars;
    const summands = this.#summands(f);
    const { numerators, denominator } = this.#field.overOneDenominator(summands.map((s) => s.coefficient));
    const termsOf = (c: Bivariate, exponents: Exponents): TowerPolynomial =>
      bivariates.terms(c).map(({ x, coefficient }) => ({ exponents: [x, ...exponents], coefficient }));
    return {
      numerator: summands.flatMap(({ exponents }, i) => termsOf(numerators[i], exponents)),
      denominator: termsOf(
        [denominator],
        this.steps.map(() => 0),
      ),
    };
  }

  /** Those that are not zero, falling. */
  #summands(f: StepElement): Summand[] {
    if (this.#field.isZero(f)) return [];
    if (this.steps.length === 0) return [{ exponents: [], coefficient: this.#field.canonical(f) }];
    const { below, extension } = this.steps[this.steps.length - 1];
    return (extension?.expand(f) ?? [f])
      .map((c, e) => below.#summands(c).map((s) => ({ ...s, exponents: [...s.exponents, e] })))
      .reverse()
      .flat();
  }

  #findVariable(k: number): StepElement {
    const K = this.#field;
    if (k === 0) return K.of([this.curve.base.P.x]);
    const { below, coefficients, extension } = this.steps[this.steps.length - 1];
    if (k < this.steps.length) return extension?.embed(below.variable(k)) ?? below.variable(k);
    if (extension) return extension.root;
    const [a, b] = coefficients.map((c) => below.evaluate(c));
    return K.canonical(K.divide(K.subtract(K.of([]), a), b));
  }
}
