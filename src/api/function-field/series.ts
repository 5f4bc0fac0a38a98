import type { Place } from "../../function-field/places.js";
import type { Curve } from "../../function-field/curve.js";
import { completionAt } from "../../function-field/series/completion.js";
import { checkAtLeast } from "../../support/arguments.js";
import { DedekindError } from "../../support/errors.js";
import { step } from "../../support/watch.js";
import type { FiniteFieldElement } from "../field/element.js";
import type { PublicResidues } from "../field/residue-field.js";
import type { FunctionValue } from "./presentation.js";

/** The first terms of a Laurent series in the uniformizer t of a place: Σ coefficients[i]·t^(valuation + i). */
export interface Expansion {
  readonly valuation: number;
  /** In the residue field. The first is not zero. */
  readonly coefficients: readonly FiniteFieldElement[];
}

/** @internal */
export function expansionOf(
  curve: Curve,
  f: FunctionValue,
  place: Place,
  { field, fromVectors }: PublicResidues<FunctionValue>,
  terms: unknown,
): Expansion {
  const count = Number(checkAtLeast("the number of terms", terms, 0));
  if (curve.finite.elements.isZero(f))
    throw new DedekindError("ZERO_IDEAL", "the function is zero, so its series has no first term");
  const completion = completionAt(curve, place);
  const { valuation, unit } = step("series", () => completion.expand(f, Math.max(count, 1)));
  const { F } = completion.ring;
  const vectors = Array.from({ length: count }, (_, i) => F.coefficient(unit, i));
  const coefficients = (fromVectors?.(vectors) ?? vectors).map((c) => field.wrap(c));
  return Object.freeze({ valuation, coefficients: Object.freeze(coefficients) });
}
