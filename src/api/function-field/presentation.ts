/** Functions in the user's variables. */
import type { Bivariate } from "../../finite/bivariate.js";
import type { Poly } from "../../finite/univariate.js";
import type { Curve } from "../../function-field/curve.js";
import type { AlgebraicElement, Elements } from "../../order/elements.js";
import { DedekindError } from "../../support/errors.js";
import { readFractions } from "../../text/fractions.js";
import type { Names } from "../../text/names.js";
import { type Notation, printPolynomial } from "../../text/print.js";
import { type ResidueText, residueTextFor } from "../../text/residues.js";
import {
  type Coefficient,
  type Quotient,
  readCoefficients,
  writeCoefficients,
} from "../core/coefficients.js";
import type { Equations } from "../core/presentation.js";
import type { NestedCoefficients } from "../polynomials/presentation.js";

/** @internal A function, in the finite chart of the plane model. */
export type FunctionValue = AlgebraicElement<Poly>;

/** @internal A plane model, and the way between it and the user's variables. The first of those is the model's x. */
export interface FunctionPresentation extends Equations<FunctionValue> {
  readonly curve: Curve;
  /** The variables, as functions. */
  readonly coordinates: readonly FunctionValue[];
  coefficients(f: FunctionValue): NestedCoefficients | Quotient<NestedCoefficients>;
}

/** @internal The value of a quotient in a text. */
export function quotientOf(field: Elements<Poly>, f: FunctionValue, g: FunctionValue): FunctionValue {
  if (!field.isZero(g)) return field.divide(f, g);
  throw new DedekindError("SYNTAX", "expected a denominator that is not zero on this curve", 0);
}

/** @internal */
export function printQuotient(top: string, bottom: string, notation?: Notation): string {
  if (notation === "latex") return `\\frac{${top}}{${bottom}}`;
  return `${top.includes(" ") ? `(${top})` : top}/${/[ *]/.test(bottom) ? `(${bottom})` : bottom}`;
}

/** @internal The user's curve is itself the model. */
export class PlaneFunctions implements FunctionPresentation {
  readonly #residues: ResidueText | undefined;

  constructor(
    readonly curve: Curve,
    private readonly names: Names,
  ) {
    this.#residues = residueTextFor(curve.base.P, names);
  }

  get variables(): readonly string[] {
    return this.names.variables;
  }

  get coordinates(): readonly FunctionValue[] {
    const { base, finite } = this.curve;
    return [finite.elements.of([base.P.x]), finite.elements.fromY([base.zero, base.one])];
  }

  readText(text: string, form: "polynomial" | "list"): FunctionValue[] {
    const field = this.curve.finite.elements;
    const { scalars } = this.curve.base;
    return readFractions(text, scalars, this.names, form).map(({ numerator, denominator }) => {
      const [f, g] = [numerator, denominator].map((terms) => scalars.bivariates.fromTerms(terms));
      return g.length === 1 ? field.fromY(f, g[0]) : quotientOf(field, field.fromY(f), field.fromY(g));
    });
  }

  readArray(array: ArrayLike<unknown>): FunctionValue {
    const { scalars } = this.curve.base;
    return this.curve.finite.elements.fromY(
      scalars.bivariates.fromTerms(readCoefficients(array, scalars, this.names)),
    );
  }

  print(f: FunctionValue, notation?: Notation): string {
    const { numerator, denominator } = this.curve.finite.elements.inY(f);
    const top = this.#printPolynomial(numerator, notation);
    if (this.curve.base.isOne(denominator)) return top;
    return printQuotient(top, this.#printPolynomial([denominator], notation), notation);
  }

  coefficients(f: FunctionValue): Coefficient[][] | Quotient<Coefficient[][]> {
    const { base, finite } = this.curve;
    const rowsOf = (g: Bivariate): Coefficient[][] =>
      writeCoefficients(base.scalars.bivariates.terms(g), base.scalars);
    const { numerator, denominator } = finite.elements.inY(f);
    if (base.isOne(denominator)) return rowsOf(numerator);
    return { numerator: rowsOf(numerator), denominator: rowsOf([denominator]) };
  }

  printEquations(notation?: Notation): string {
    return this.#printPolynomial(this.curve.finite.model.F, notation);
  }

  #printPolynomial(f: Bivariate, notation?: Notation): string {
    const { scalars } = this.curve.base;
    const quick = notation === "latex" ? undefined : this.#residues?.print(f);
    return quick ?? printPolynomial(scalars.bivariates.terms(f), scalars, this.names, notation);
  }
}
