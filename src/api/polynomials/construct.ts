import { FiniteMultivariates } from "../../algebra/groebner/finite.js";
import { RationalMultivariates } from "../../algebra/groebner/rational.js";
import { FiniteFieldArithmetic, RationalArithmetic } from "../../algebra/zero-dimensional/arithmetic.js";
import { FiniteFieldIdeals } from "../../algebra/zero-dimensional/finite.js";
import { RationalIdeals } from "../../algebra/zero-dimensional/rational.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { Polynomials } from "../../finite/univariate.js";
import { rationalScalars } from "../../rational/scalars.js";
import { checkOptions } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import { checkNames } from "../../text/names.js";
import { polynomialRing as lineRing } from "../curve/construct.js";
import type { CoordinateRing } from "../curve/coordinate-ring.js";
import { readField } from "../field/construct.js";
import { type Field, FiniteField } from "../field/field.js";
import { backendOf, type PolynomialRingOptions, type VariablesOptions } from "../options.js";
import { PolynomialRing } from "./polynomial-ring.js";
import { MultivariatePresentation } from "./presentation.js";

/** The ring k[x₁, …, xₙ]. With one variable it is that of a curve, the line, and its ideals factor into primes. */
export function polynomialRing(field: Field, options?: PolynomialRingOptions): CoordinateRing;
export function polynomialRing(
  field: Field,
  options: VariablesOptions & { variables: readonly [string] },
): CoordinateRing;
export function polynomialRing(field: Field, options: VariablesOptions): PolynomialRing;
export function polynomialRing(
  field: Field,
  options?: PolynomialRingOptions & Partial<VariablesOptions>,
): CoordinateRing | PolynomialRing {
  const k = readField(field);
  const {
    variable,
    variables,
    backend: wanted,
  } = checkOptions(options, ["variable", "variables", "backend"]);
  if (variables === undefined) return lineRing(k, { variable, backend: wanted });
  if (variable !== undefined) throw badRequest("give either `variable` or `variables`, not both");
  const names = checkNames(variables, { least: 1 }, k.generator);
  const count = names.variables.length;
  if (count === 1) return lineRing(k, { variable: names.variables[0], backend: wanted });
  const backend = backendOf(wanted);
  if (k instanceof FiniteField) {
    const scalars = new FiniteScalars(new Polynomials(k.spec, backend));
    const arithmetic = new FiniteFieldArithmetic(
      new FiniteFieldIdeals(new FiniteMultivariates(scalars, count)),
    );
    return new PolynomialRing(k, backend.name, arithmetic, new MultivariatePresentation(scalars, names));
  }
  const arithmetic = new RationalArithmetic(new RationalIdeals(new RationalMultivariates(backend, count)));
  return new PolynomialRing(
    k,
    backend.name,
    arithmetic,
    new MultivariatePresentation(rationalScalars, names),
  );
}
