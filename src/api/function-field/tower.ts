/** Functions on a curve that is given by several equations, or projectively. */
import { FiniteMultivariates } from "../../algebra/groebner/finite.js";
import { mainVariable } from "../../algebra/space/variables.js";
import type { Poly } from "../../finite/univariate.js";
import type { Curve } from "../../function-field/curve.js";
import { type Fault, isProjective, projectiveTowerOf, towerOf } from "../../function-field/towers/system.js";
import type { TowerPolynomial, Tower } from "../../function-field/towers/tower.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import type { Ratio } from "../../text/fractions.js";
import type { Names } from "../../text/names.js";
import type { Notation } from "../../text/print.js";
import { readRatios } from "../../text/systems.js";
import type { Quotient } from "../core/coefficients.js";
import { MultivariatePresentation, type NestedCoefficients } from "../polynomials/presentation.js";
import { type FunctionPresentation, type FunctionValue, printQuotient, quotientOf } from "./presentation.js";

/** @internal */
export function towerFunctions(
  A: PolynomialBase,
  texts: readonly string[],
  names: Names,
): TowerFunctions | Fault {
  const ring = new FiniteMultivariates(A.scalars, names.variables.length);
  const ratios = readRatios(texts, A.scalars, names, "equations")
    .filter(({ numerator }) => numerator.length > 0)
    .map(({ numerator, denominator }) => ({
      numerator: ring.scale(numerator, A.scalars.invert(numerator[0].coefficient)),
      denominator,
    }));
  const system = {
    equations: ratios.map(({ numerator }) => numerator),
    denominators: ratios.map(({ denominator }) => denominator).filter((g) => mainVariable(g) >= 0),
  };
  const isCone = isProjective(ring, system);
  const tower = (isCone ? projectiveTowerOf : towerOf)(A, ring, system);
  if (typeof tower === "string") return tower;
  const chart = {
    numerator: ring.subtract(ring.variable(ring.variables - 1), ring.one),
    denominator: ring.one,
  };
  return new TowerFunctions(tower, isCone ? [...ratios, chart] : ratios, names);
}

/** @internal */
export class TowerFunctions implements FunctionPresentation {
  readonly curve: Curve;
  readonly #polynomials: MultivariatePresentation<Poly>;

  constructor(
    private readonly tower: Tower,
    private readonly equations: readonly Ratio<TowerPolynomial>[],
    private readonly names: Names,
  ) {
    this.curve = tower.curve;
    this.#polynomials = new MultivariatePresentation(tower.curve.base.scalars, names);
  }

  get variables(): readonly string[] {
    return this.names.variables;
  }

  get coordinates(): readonly FunctionValue[] {
    return this.variables.map((_, k) => this.tower.variable(k));
  }

  readText(text: string, form: "polynomial" | "list"): FunctionValue[] {
    const { base, finite } = this.curve;
    return readRatios(text, base.scalars, this.names, form).map(({ numerator, denominator }) =>
      quotientOf(finite.elements, this.tower.evaluate(numerator), this.tower.evaluate(denominator)),
    );
  }

  readArray(array: ArrayLike<unknown>): FunctionValue {
    return this.tower.evaluate(this.#polynomials.readArray(array));
  }

  print(f: FunctionValue, notation?: Notation): string {
    return this.#printRatio(this.tower.express(f), notation);
  }

  coefficients(f: FunctionValue): NestedCoefficients | Quotient<NestedCoefficients> {
    const ratio = this.tower.express(f);
    const numerator = this.#polynomials.coefficients(ratio.numerator);
    if (mainVariable(ratio.denominator) < 0) return numerator;
    return { numerator, denominator: this.#polynomials.coefficients(ratio.denominator) };
  }

  printEquations(notation?: Notation): string {
    return this.equations.map((f) => this.#printRatio(f, notation)).join(", ");
  }

  #printRatio({ numerator, denominator }: Ratio<TowerPolynomial>, notation?: Notation): string {
    const top = this.#polynomials.print(numerator, notation);
    if (mainVariable(denominator) < 0) return top;
    return printQuotient(top, this.#polynomials.print(denominator, notation), notation);
  }
}
