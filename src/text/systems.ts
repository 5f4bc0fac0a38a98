/** Polynomials, equations and quotients in any number of variables, as terms with exponent vectors. */
import { mustBe } from "../support/arguments.js";
import type { Scalars } from "../support/scalars.js";
import type { VectorTerm } from "../support/terms.js";
import { expandRatios, inspectRatios, type Ratio } from "./fractions.js";
import { guessNames } from "./guess.js";
import { checkNames, type Names } from "./names.js";
import { readPlainVectors } from "./plain-vectors.js";
import { expand, inspect } from "./read.js";
import type { TextForm } from "./statement.js";

/** One text that lists any number of items, or an array of such texts. */
export type Texts = string | readonly string[];

export function checkTexts(what: string, texts: unknown): readonly string[] {
  if (typeof texts === "string") return [texts];
  if (!Array.isArray(texts)) throw mustBe(what, "text, or an array of texts", texts);
  return Array.from(texts, (text: unknown) => {
    if (typeof text !== "string") throw mustBe(`each of ${what}`, "text", text);
    return text;
  });
}

const listOf = (texts: Texts): readonly string[] => (typeof texts === "string" ? [texts] : texts);

/** Polynomials, and equations as their left sides minus their right sides. */
export function readSystem<C>(
  texts: Texts,
  scalars: Scalars<C>,
  names: Names,
  form: TextForm = "list",
): VectorTerm<C>[][] {
  return listOf(texts).flatMap((text) => {
    const plain = readPlainVectors(text, scalars, names);
    if (plain) return [plain];
    inspect(text, scalars, names, form);
    return expand(text, scalars, names, form);
  });
}

/**
 * The same with any divisors. A numerator and its monic denominator may have common factors.
 * `relations` define the field, and PARI prints them with each element.
 */
export function readRatios<C>(
  texts: Texts,
  scalars: Scalars<C>,
  names: Names,
  form: TextForm = "list",
  relations: readonly (readonly VectorTerm<C>[])[] = [],
): Ratio<VectorTerm<C>[]>[] {
  return listOf(texts).flatMap((text) => {
    inspectRatios(text, scalars, names, form);
    return expandRatios(text, scalars, names, form, relations);
  });
}

/** The declared variables, or else those that the texts suggest. There are at least `least`. */
export function namesOfSystem(
  texts: Texts,
  variables: unknown,
  generator: string | undefined,
  least: 1 | 2,
): Names {
  return variables === undefined
    ? guessNames(listOf(texts), generator, least)
    : checkNames(variables, { least }, generator);
}
