/** Polynomials as arrays of coefficients, for callers that skip the text. */
import { badRequest } from "../../support/errors.js";
import type { Scalars, Term } from "../../support/scalars.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import type { Names } from "../../text/names.js";
import { checkInteger, isArray, mustBe } from "../../support/arguments.js";
import { readConstant } from "../field/constant.js";
import { FiniteFieldElement } from "../field/element.js";

/** An integer, a constant as text (`"17/4"`), or Σ cᵢ aⁱ in an extension field as the integers cᵢ. */
export type Coefficient = number | bigint | string | ArrayLike<number | bigint>;

/** By rising powers: the integers `[c0, c1, …]` of a polynomial in x, or one row for each power of y. */
export type Coefficients =
  ArrayLike<number | bigint | FiniteFieldElement> | readonly ArrayLike<Coefficient | FiniteFieldElement>[];

/** A function that is no polynomial. */
export interface Quotient<P> {
  readonly numerator: P;
  readonly denominator: P;
}

/** @internal Whether an array is one polynomial, and not a list of generators. */
export function isCoefficients(array: readonly unknown[]): boolean {
  const isConstant = (item: unknown): boolean =>
    typeof item === "number" || typeof item === "bigint" || item instanceof FiniteFieldElement;
  return isArray(array[0]) || array.every(isConstant);
}

/** @internal */
export function readCoefficients<C>(array: ArrayLike<unknown>, scalars: Scalars<C>, names: Names): Term<C>[] {
  const isFlat = !isArray(array[0]);
  const rows = isFlat ? [array] : array;
  checkLimit("the degree", rows.length - 1, LIMITS.degree);
  if (rows.length > 1 && names.variables.length === 1) {
    throw badRequest("a polynomial in one variable has one row of coefficients");
  }
  const terms: Term<C>[] = [];
  for (let y = 0, size = 0; y < rows.length; y++) {
    const row = rows[y];
    if (!isArray(row)) throw mustBe("a row of coefficients", "an array", row);
    checkLimit("the degree", row.length - 1, LIMITS.degree);
    size += row.length * (scalars.words ?? 1);
    checkLimit("the size of the polynomial", size, LIMITS.polynomialWords);
    for (let x = 0; x < row.length; x++) {
      const coefficient = readConstant(
        isFlat ? checkInteger("a coefficient", row[x]) : row[x],
        scalars,
        names,
      );
      if (!scalars.isZero(coefficient)) terms.push({ x, y, coefficient });
    }
  }
  return terms;
}

/** @internal One row for each power of y, as `readCoefficients` takes them. */
export function writeCoefficients<C>(terms: readonly Term<C>[], scalars: Scalars<C>): Coefficient[][] {
  const rows: Coefficient[][] = Array.from({ length: (terms[0]?.y ?? -1) + 1 }, () => []);
  for (const { x, y, coefficient } of terms) {
    const { numerators, denominator } = scalars.spell(coefficient);
    while (rows[y].length <= x) rows[y].push(scalars.generator ? [] : 0n);
    if (scalars.generator) rows[y][x] = numerators.map(BigInt);
    else rows[y][x] = denominator > 1 ? `${numerators[0]}/${denominator}` : BigInt(numerators[0]);
  }
  return rows;
}
