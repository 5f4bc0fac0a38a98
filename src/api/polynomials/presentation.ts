/** Polynomials in any number of variables, as texts and as arrays. */
import type { Multivariate } from "../../algebra/groebner/basis.js";
import { isArray, mustBe } from "../../support/arguments.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import type { Scalars } from "../../support/scalars.js";
import { degreesOf, fallingVectors, fromPlane, toPlane, type VectorTerm } from "../../support/terms.js";
import type { Names } from "../../text/names.js";
import { type Notation, printVectorTerms } from "../../text/print.js";
import { readSystem } from "../../text/systems.js";
import { type Coefficient, readCoefficients, writeCoefficients } from "../core/coefficients.js";
import type { Presentation } from "../core/presentation.js";

/** One level of arrays for each variable, by rising powers. The last variable has the outermost. */
export type NestedCoefficients = Coefficient[] | NestedCoefficients[];

/** @internal */
export interface PolynomialPresentation<E> extends Presentation<E> {
  readonly variables: readonly string[];
  coefficients(f: E): NestedCoefficients;
}

/** @internal For two variables or more. */
export class MultivariatePresentation<C> implements PolynomialPresentation<Multivariate<C>> {
  constructor(
    private readonly scalars: Scalars<C>,
    private readonly names: Names,
  ) {}

  get variables(): readonly string[] {
    return this.names.variables;
  }

  readText(text: string, form: "polynomial" | "list"): Multivariate<C>[] {
    return readSystem(text, this.scalars, this.names, form);
  }

  print(f: Multivariate<C>, notation?: Notation): string {
    return printVectorTerms(f, this.scalars, this.names, notation);
  }

  /** A flat array is a polynomial in the first variable. */
  readArray(array: ArrayLike<unknown>): Multivariate<C> {
    const count = this.variables.length;
    if (!isArray(array[0]))
      return fromPlane(readCoefficients(array, this.scalars, this.names), count).sort(fallingVectors);
    const terms: VectorTerm<C>[] = [];
    const read = (level: unknown, later: readonly number[]): void => {
      if (!isArray(level)) throw mustBe("a row of coefficients", "an array", level);
      checkLimit("the degree", level.length - 1, LIMITS.degree);
      if (later.length < count - 1)
        return Array.from(level).forEach((inner, e) => read(inner, [e, ...later]));
      for (const { x, coefficient } of readCoefficients([level], this.scalars, this.names))
        checkLimit(
          "the terms in a polynomial",
          terms.push({ exponents: [x, ...later], coefficient }),
          LIMITS.terms,
        );
    };
    read(array, []);
    return terms.sort(fallingVectors);
  }

  coefficients(f: Multivariate<C>): NestedCoefficients {
    const count = this.variables.length;
    const size = degreesOf(f, count).reduce((sum, degree) => sum + degree + 1, 0) * f.length;
    const box = degreesOf(f, count).reduce((product, degree) => product * (degree + 1), 1);
    checkLimit("the size of the polynomial", Math.min(size, box), LIMITS.polynomialWords);
    const write = (terms: Multivariate<C>, k: number): NestedCoefficients => {
      if (k === 1) return writeCoefficients(toPlane(terms), this.scalars);
      const levels = Array.from({ length: (terms[0]?.exponents[k] ?? -1) + 1 }, (): VectorTerm<C>[] => []);
      for (const term of terms) levels[term.exponents[k]].push(term);
      return levels.map((level) => write(level, k - 1));
    };
    return write(f, count - 1);
  }
}
