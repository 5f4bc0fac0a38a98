import { FiniteScalars } from "../../finite/scalars.js";
import { Polynomials } from "../../finite/univariate.js";
import { isIrreducible, isPrimitive } from "../../function-field/components.js";
import { Curve } from "../../function-field/curve.js";
import { withoutPoles } from "../../function-field/denominators.js";
import type { Fault } from "../../function-field/towers/system.js";
import { PolynomialBase } from "../../rings/polynomials.js";
import { abridge, checkOptions } from "../../support/arguments.js";
import { DedekindError, unsupported } from "../../support/errors.js";
import type { PhaseOptions } from "../../support/watch.js";
import { readFractions } from "../../text/fractions.js";
import type { Names } from "../../text/names.js";
import { CURVE_OPTIONS, type EquationsLike, equationsOf, isPlane } from "../equations.js";
import { readField } from "../field/construct.js";
import { type Field, FiniteField } from "../field/field.js";
import { backendOf, type RingOptions, watchedPhases } from "../options.js";
import { FunctionField } from "./function-field.js";
import { PlaneFunctions } from "./presentation.js";
import { towerFunctions } from "./tower.js";

/**
 * The function field of an irreducible curve on which the first variable is not constant. It may be singular, or
 * inseparable over k(x). Homogeneous equations of a projective curve are taken with the last variable 1.
 */
export function functionField(
  field: FiniteField,
  curve: EquationsLike,
  options?: RingOptions & PhaseOptions,
): FunctionField {
  const k = finiteConstants(readField(field));
  const { variables, backend, ...watching } = checkOptions(options, CURVE_OPTIONS);
  const { texts, names } = equationsOf(k, curve, variables);
  const A = new PolynomialBase(new FiniteScalars(new Polynomials(k.spec, backendOf(backend))));
  const found = watchedPhases(watching, () =>
    isPlane(texts, A.scalars, names) ? planeFunctions(A, texts[0], names) : towerFunctions(A, texts, names),
  );
  if (typeof found !== "string") return new FunctionField(k, found);
  throw new DedekindError("BAD_CURVE", explain(found, abridge(String(k)), names.variables));
}

function planeFunctions(A: PolynomialBase, text: string, names: Names): PlaneFunctions | Fault | "no y" {
  const [{ numerator, denominator }] = readFractions(text, A.scalars, names, "equation");
  const { bivariates } = A.scalars;
  const given = withoutPoles(A, bivariates.fromTerms(numerator), bivariates.fromTerms(denominator));
  if (given.length < 2) return "no y";
  const F = A.divideEach(given, A.unit(given[given.length - 1]));
  const model = isPrimitive(A, F) ? new Curve(A, F) : undefined;
  return model && isIrreducible(model) ? new PlaneFunctions(model, names) : "reducible";
}

function explain(fault: Fault | "no y", k: string, variables: readonly string[]): string {
  switch (fault) {
    case "no y":
      return `the equation has no term in ${variables[1]} over ${k}, so it defines no function field`;
    case "reducible":
      return `the curve is reducible over ${k}, so it has no function field: take one of its components`;
    case "constant":
      return `the first variable, ${variables[0]}, is constant on the curve, so it cannot be the base: declare another first`;
    case "at infinity":
      return `the last variable, ${variables[variables.length - 1]}, is zero on the projective curve, so it cannot be 1: declare another last`;
  }
}

/** @internal */
export function finiteConstants(k: Field): FiniteField {
  if (k instanceof FiniteField) return k;
  throw unsupported("a function field needs a finite field; over QQ there is the coordinate ring");
}
