import { FiniteScalars } from "../../finite/scalars.js";
import { Polynomials } from "../../finite/univariate.js";
import { isIrreducible, isPrimitive } from "../../function-field/components.js";
import { Curve } from "../../function-field/curve.js";
import { withoutPoles } from "../../function-field/denominators.js";
import { PolynomialBase } from "../../rings/polynomials.js";
import { abridge, checkOptions } from "../../support/arguments.js";
import { DedekindError, unsupported } from "../../support/errors.js";
import { readFractions } from "../../text/fractions.js";
import { type EquationLike, equationsOf, planeEquation } from "../equations.js";
import { readField } from "../field/construct.js";
import { type Field, FiniteField } from "../field/field.js";
import { backendOf, type RingOptions } from "../options.js";
import { FunctionField } from "./function-field.js";
import { PlaneFunctions } from "./presentation.js";

/** The function field of an irreducible plane curve in which y occurs. It may be singular, or inseparable in y. */
export function functionField(field: FiniteField, curve: EquationLike, options?: RingOptions): FunctionField {
  const k = finiteConstants(readField(field));
  const { variables, backend } = checkOptions(options, ["variables", "backend"]);
  const { texts, names } = equationsOf(k, curve, variables);
  const text = planeEquation(texts, names);
  const A = new PolynomialBase(new FiniteScalars(new Polynomials(k.spec, backendOf(backend))));
  const [{ numerator, denominator }] = readFractions(text, A.scalars, names, "equation");
  const { bivariates } = A.scalars;
  const given = withoutPoles(A, bivariates.fromTerms(numerator), bivariates.fromTerms(denominator));
  const over = `over ${abridge(String(k))}`;
  if (given.length < 2) {
    throw new DedekindError(
      "BAD_CURVE",
      `the equation has no term in ${names.variables[1]} ${over}, so it defines no function field`,
    );
  }
  const F = A.divideEach(given, A.unit(given[given.length - 1]));
  const model = isPrimitive(A, F) ? new Curve(A, F) : undefined;
  if (model && isIrreducible(model)) return new FunctionField(k, new PlaneFunctions(model, names));
  throw new DedekindError(
    "BAD_CURVE",
    `the curve is reducible ${over}, so it has no function field: take one of its components`,
  );
}

/** @internal */
export function finiteConstants(k: Field): FiniteField {
  if (k instanceof FiniteField) return k;
  throw unsupported("a function field needs a finite field; over QQ there is the coordinate ring");
}
