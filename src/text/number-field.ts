/** The polynomial of a number field, bare or as Sage, Magma, PARI and Singular write the field. */
import { type Fraction, rationalScalars } from "../rational/scalars.js";
import type { Term } from "../support/scalars.js";
import { checkNames, type Names, variableIn } from "./names.js";
import { readEquation } from "./read.js";

/** Each gives the name of the generator, if the text has one, and what stands before and after the polynomial. */
const FORMS = [
  /^(?<before>\s*Number Field (?:in (?<name>\w+) )?with defining polynomial )[^]*?(?<after>(?: with \w+ = [-+*?.\deI ]+| over the Rational Field)?)$/,
  /^(?<before>\s*(?:\/\/ coefficients: )?(?:QQ?|ℚ|\\(?:Bold|mathbb)\{Q\})\[(?<name>\w+)\] ?\/)[^]*$/,
  /^(?<before>\s*(?:\w+(?:\.?<(?<name>\w+)>)? ?:?= ?)?(?:NumberField|number_field|b?nfinit)\()[^]*?(?<after>(?:, ?(?:names? ?= ?)?['":](?<argument>\w+)['"]?)?\);?)$/,
];

/** Longer texts are bare polynomials, or are refused as such. */
const LONGEST = 2 ** 16;

/** Unless the caller names the generator, it is the one that the text names, or else the polynomial's variable. */
export function definingPolynomial(
  text: string,
  variable?: unknown,
): { names: Names; terms: Term<Fraction>[] } {
  text = text.trimEnd();
  const parts =
    text.length > LONGEST ? undefined : FORMS.map((form) => form.exec(text)).find(Boolean)?.groups;
  const { before = "", after = "", argument, name = argument } = parts ?? {};
  // Spaces keep the positions of faults.
  const formula = " ".repeat(before.length) + text.slice(before.length, text.length - after.length);
  const given = variable === undefined ? undefined : checkNames(variable, 1, undefined).variables[0];
  // A declared t2 is a name, though alone it would be Singular's t².
  const words: string[] = formula.slice(0, LONGEST).match(/\p{L}[\p{L}\d_]*/gu) ?? [];
  const written = words.find((word) => word === (given ?? name)) ?? variableIn(formula, given ?? "x");
  const terms = readEquation(formula, rationalScalars, { variables: [written], generator: undefined });
  return { names: checkNames([given ?? name ?? written.replace(/[\\{}]/g, "")], 1, undefined), terms };
}
