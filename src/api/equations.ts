/** What is accepted as the equations of a curve or a field. */
import { mustBe } from "../support/arguments.js";
import type { Scalars } from "../support/scalars.js";
import type { Names } from "../text/names.js";
import { namesOfSystem, readRatios } from "../text/systems.js";
import { Element } from "./core/element.js";
import type { Field } from "./field/field.js";

/** A polynomial or an equation as text, or an element of a ring, such as `R.equation`. */
export type EquationLike = string | { readonly ring: object; toLatex(): string };

/** One equation or several: an array of them, or a list in one text. */
export type EquationsLike = EquationLike | readonly EquationLike[];

/** @internal */
export const CURVE_OPTIONS = ["variables", "backend", "onProgress", "timeoutMs"];

/** @internal The texts of the equations, and their names. Elements bring the variables of their ring. */
export function equationsOf(k: Field, curve: unknown, variables: unknown): { texts: string[]; names: Names } {
  const texts = Array.from(Array.isArray(curve) ? curve : [curve], (equation: unknown) => {
    if (typeof equation === "string") return equation;
    if (!(equation instanceof Element))
      throw mustBe("the curve", "a polynomial or an equation as text", equation);
    const own = equation.ring.toJSON();
    const theirs = k.toJSON();
    if (own.field !== theirs.field || own.modulus !== ("modulus" in theirs ? theirs.modulus : undefined))
      throw mustBe("an element that is given as an equation", `over ${k}`, String(equation.ring));
    if (own.variables && own.variables.length > 1) variables ??= own.variables;
    return String(equation);
  });
  return { texts, names: namesOfSystem(texts, variables, k.generator, 2) };
}

/** @internal Whether this is one equation in two variables. */
export function isPlane<C>(texts: readonly string[], scalars: Scalars<C>, names: Names): boolean {
  if (texts.length !== 1 || names.variables.length !== 2) return false;
  return !texts[0].includes(",") || readRatios(texts, scalars, names, "equations").length === 1;
}
