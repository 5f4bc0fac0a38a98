/** Algebraic numbers in the variables of a tower. */
import { coefficientsOf, RationalMultivariates } from "../../algebra/groebner/rational.js";
import { RationalIdeals } from "../../algebra/zero-dimensional/rational.js";
import { type NoField, primitiveElement, type RationalPolynomial } from "../../order/numbers/primitive.js";
import { NumberTower } from "../../order/numbers/tower.js";
import { TowerArithmetic } from "../../order/numbers/tower-arithmetic.js";
import { type Fraction, fraction } from "../../rational/fraction.js";
import { primitive } from "../../rational/integral.js";
import { rationalScalars } from "../../rational/scalars.js";
import type { IntegerBase } from "../../rings/integers.js";
import { abridge } from "../../support/arguments.js";
import { DedekindError } from "../../support/errors.js";
import type { Names } from "../../text/names.js";
import { type Notation, printVectorTerms } from "../../text/print.js";
import { readRatios } from "../../text/systems.js";
import { MultivariatePresentation, type NestedCoefficients } from "../polynomials/presentation.js";
import { type NumberPresentation, type NumberValue, quotientOf } from "./presentation.js";

/** A multiple of f ≠ 0 with coprime integer coefficients, of which the first is positive. */
function withoutContent(f: RationalPolynomial): RationalPolynomial {
  const integers = primitive([...coefficientsOf(f).numerators].reverse()).reverse();
  return f.map(({ exponents }, i) => ({ exponents, coefficient: fraction(integers[i], 1n) }));
}

function reasonOf(fault: NoField, names: Names): string {
  if ("zeroDivisor" in fault) {
    const shown = abridge(printVectorTerms(withoutContent(fault.zeroDivisor), rationalScalars, names));
    return `one is reducible over the field of the others, so that ${shown} divides zero`;
  }
  if (fault.dimension < 0) return "they contradict each other";
  return `their solutions have dimension ${fault.dimension}, and so are not all algebraic`;
}

/** @internal */
export class TowerNumbers implements NumberPresentation {
  readonly arithmetic: TowerArithmetic;
  readonly #tower: NumberTower;
  readonly #polynomials: MultivariatePresentation<Fraction>;
  readonly #equations: readonly RationalPolynomial[];

  constructor(
    base: IntegerBase,
    equations: readonly RationalPolynomial[],
    private readonly names: Names,
  ) {
    this.#equations = equations.filter((f) => f.length > 0).map(withoutContent);
    const ideals = new RationalIdeals(new RationalMultivariates(base.backend, names.variables.length));
    const found = primitiveElement(ideals, this.#equations);
    if (!("t" in found))
      throw new DedekindError("BAD_FIELD", `the equations define no number field: ${reasonOf(found, names)}`);
    this.#polynomials = new MultivariatePresentation(rationalScalars, names);
    this.#tower = new NumberTower(base, ideals, found);
    this.arithmetic = new TowerArithmetic(this.#tower);
  }

  get variables(): readonly string[] {
    return this.names.variables;
  }

  readText(text: string, form: "polynomial" | "list"): NumberValue[] {
    const tower = this.#tower;
    return readRatios(text, rationalScalars, this.names, form, this.#equations).map(
      ({ numerator, denominator }) =>
        quotientOf(this.arithmetic.field, tower.fromPolynomial(numerator), tower.fromPolynomial(denominator)),
    );
  }

  readArray(array: ArrayLike<unknown>): NumberValue {
    return this.#tower.fromPolynomial(this.#polynomials.readArray(array));
  }

  print(f: NumberValue, notation?: Notation): string {
    return this.#polynomials.print(this.#tower.toPolynomial(f), notation);
  }

  coefficients(f: NumberValue): NestedCoefficients {
    return this.#polynomials.coefficients(this.#tower.toPolynomial(f));
  }

  printEquations(notation?: Notation): string {
    return this.#equations.map((f) => this.#polynomials.print(f, notation)).join(", ");
  }
}
