/** From text to terms in one variable or two, nonzero and falling. docs/input.md describes what is read. */
import { DedekindError } from "../support/errors.js";
import type { FieldSize, Scalars, Term } from "../support/scalars.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { collect, toPlane, type VectorTerm } from "../support/terms.js";
import type { Algebra } from "./algebra.js";
import { ConstantTerms, Expander } from "./expansion.js";
import { withoutTrailer } from "./descriptions.js";
import { located } from "./faults.js";
import { integerOf, integers } from "./constants.js";
import { checkIntegerList, checkMentions } from "./doubts.js";
import type { Names } from "./names.js";
import { readPlain } from "./plain.js";
import { Scanner } from "./scanner.js";
import { Sizes } from "./sizes.js";
import { type TextForm, readStatement } from "./statement.js";
import { plainLayout } from "./symbols.js";

/** A plain sum this short is within the limit on terms, and its terms are cheap to drop if a fault follows them. */
const UNINSPECTED_LENGTH = 2 ** 21;

/** Terms made for each character, past which one more reading costs nothing beside multiplying out. */
const COSTLY = 100;

const NO_NAMES: Names = { variables: [], generator: undefined };

export const checkLength = (text: string): void =>
  checkLimit("the length of the text", text.length, LIMITS.textLength);

/** A fault is shown in `shown`, of which `text` may have parts blanked out. */
export function evaluate<V>(
  text: string,
  field: FieldSize | undefined,
  names: Names,
  form: TextForm,
  algebra: Algebra<V>,
  take: (value: V) => void,
  shown = text,
): void {
  const scanner = new Scanner(withoutTrailer(plainLayout(text)), names, field);
  try {
    readStatement(scanner, algebra, form, take);
  } catch (error) {
    if (!(error instanceof DedekindError) || error.code === "TIMEOUT") throw error;
    throw located(error, shown, error.position ?? scanner.blamed);
  }
}

/** Finds the faults of a text and the limits that it breaks, in constant memory. */
export function inspect<C>(text: string, scalars: Scalars<C>, names: Names, form: TextForm): void {
  checkLength(text);
  const count = names.variables.length;
  const sizes = new Sizes(scalars.words, count);
  let total = 0;
  evaluate(text, scalars.field, names, form, sizes, ({ terms }) => sizes.checkTerms((total += terms)));
  if (sizes.work > COSTLY * text.length)
    evaluate(text, scalars.field, names, form, new ConstantTerms(scalars, count), () => undefined);
}

/** Reads by the full grammar, a text that `inspect` has accepted. */
export function expand<C>(
  text: string,
  scalars: Scalars<C>,
  names: Names,
  form: TextForm,
): VectorTerm<C>[][] {
  const polynomials: VectorTerm<C>[][] = [];
  evaluate(text, scalars.field, names, form, new Expander(scalars, names.variables.length), (terms) =>
    polynomials.push(collect(terms, scalars)),
  );
  checkMentions(text, scalars.field);
  if (polynomials.length > 1) checkIntegerList(text);
  return polynomials;
}

/** The coefficients that falling terms take when they are written densely, as rings keep them. */
function denseLength<C>(terms: readonly Term<C>[]): number {
  let length = terms.length > 0 ? terms[0].y : 0;
  for (let i = 0; i < terms.length; i++)
    if (i === 0 || terms[i].y !== terms[i - 1].y) length += terms[i].x + 1;
  return length;
}

export function checkDense<C>(polynomials: readonly Term<C>[][], scalars: Scalars<C>): void {
  let length = 0;
  for (const terms of polynomials) length += denseLength(terms);
  checkLimit("the words in the dense form", length * (scalars.words ?? 1), LIMITS.polynomialWords);
}

/** The terms of a plain sum. For any other text, undefined once `inspect` has accepted it. */
export function readInspected<C>(
  text: string,
  scalars: Scalars<C>,
  names: Names,
  inspect: () => void,
): Term<C>[] | undefined {
  checkLength(text);
  const isLong = text.length > UNINSPECTED_LENGTH;
  if (isLong) inspect();
  const plain = readPlain(text, scalars, names);
  if (!plain && !isLong) inspect();
  return plain;
}

function read<C>(text: string, scalars: Scalars<C>, names: Names, form: TextForm): Term<C>[][] {
  const plain = readInspected(text, scalars, names, () => inspect(text, scalars, names, form));
  const polynomials = plain ? [plain] : expand(text, scalars, names, form).map(toPlane);
  checkDense(polynomials, scalars);
  return polynomials;
}

export function readPolynomial<C>(text: string, scalars: Scalars<C>, names: Names): Term<C>[] {
  return read(text, scalars, names, "polynomial")[0];
}

/** A polynomial, or an equation as its left side minus its right side. */
export function readEquation<C>(text: string, scalars: Scalars<C>, names: Names): Term<C>[] {
  return read(text, scalars, names, "equation")[0];
}

/** Any number of polynomials or equations, with or without brackets round them. */
export function readGenerators<C>(text: string, scalars: Scalars<C>, names: Names): Term<C>[][] {
  return read(text, scalars, names, "list");
}

export function readIntegers(text: string, form: TextForm = "list"): bigint[] {
  checkLength(text);
  const values: bigint[] = [];
  evaluate(text, undefined, NO_NAMES, form, integers(), (value) => values.push(integerOf(value)));
  return values;
}

/** The integer that stands between two offsets of a text. */
export function readInteger(text: string, start = 0, end = text.length): bigint {
  checkLength(text);
  let integer = 0n;
  const part = " ".repeat(start) + text.slice(start, end);
  evaluate(
    part,
    undefined,
    NO_NAMES,
    "polynomial",
    integers(),
    (value) => (integer = integerOf(value)),
    text,
  );
  return integer;
}
