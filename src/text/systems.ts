/** Polynomials, equations and quotients in any number of variables, as terms with exponent vectors. */
import { mustBe } from "../support/arguments.js";
import { DedekindError } from "../support/errors.js";
import type { Scalars } from "../support/scalars.js";
import type { VectorTerm } from "../support/terms.js";
import type { Algebra } from "./algebra.js";
import { expandRatios, inspectRatios, type Ratio } from "./fractions.js";
import { checkNames, type Names } from "./names.js";
import { checkLength, evaluate, expand, inspect } from "./read.js";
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

const USUAL = ["x", "y", "z"];

/** How many of the variables a text needs, as far as it can be read. */
function variablesUsed(text: string, names: Names): number {
  let used = 0;
  const nothing = (): undefined => undefined;
  const listener: Algebra<undefined> = {
    integer: nothing,
    name: (role) => void (used = role === "generator" ? used : Math.max(used, role + 1)),
    add: nothing,
    negate: nothing,
    multiply: nothing,
    invert: nothing,
    power: nothing,
    vanishes: () => true,
  };
  checkLength(text);
  try {
    evaluate(text, undefined, names, "equations", listener, nothing);
  } catch (error) {
    // The reading proper meets the fault again, and knows the field.
    if (!(error instanceof DedekindError) || error.code === "TIMEOUT") throw error;
  }
  return used;
}

/** The declared variables, or else as many of x, y and z as the texts need. There are at least `least`. */
export function namesOfSystem(
  texts: Texts,
  variables: unknown,
  generator: string | undefined,
  least: 1 | 2,
): Names {
  if (variables !== undefined) return checkNames(variables, { least }, generator);
  const usual = USUAL.slice(0, generator === "z" ? 2 : 3);
  let count: number = least;
  for (const text of listOf(texts)) {
    if (least === 1 || /z|[^\0-\x7f]/i.test(text))
      count = Math.max(count, variablesUsed(text, { variables: usual, generator }));
  }
  return checkNames(usual.slice(0, count), { least }, generator);
}
