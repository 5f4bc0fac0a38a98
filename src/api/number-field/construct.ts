import { NumberRing } from "../../order/numbers/ring.js";
import { factorOverZ } from "../../rational/factor.js";
import { primitive } from "../../rational/integral.js";
import { IntegerBase } from "../../rings/integers.js";
import { abridge, checkOptions, mustBe } from "../../support/arguments.js";
import { badRequest, DedekindError } from "../../support/errors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { definingPolynomial, definingTower } from "../../text/number-field.js";
import { checkTexts } from "../../text/systems.js";
import { Element } from "../core/element.js";
import type { EquationsLike } from "../equations.js";
import { ZZ } from "../integers/integer-ring.js";
import { backendOf, type PolynomialRingOptions } from "../options.js";
import { NumberField } from "./number-field.js";
import { cleared, printNumber, SimpleNumbers } from "./presentation.js";
import { TowerNumbers } from "./tower.js";

export interface NumberFieldOptions extends PolynomialRingOptions {
  /** Those of a tower, the lowest first: `["x", "y"]` or `"x, y"`. */
  readonly variables?: readonly string[] | string;
  /** Primes that are tried before any integer is factored. Each is tested. */
  readonly primes?: readonly (number | bigint | string)[];
}

const OPTIONS = ["variable", "variables", "primes", "backend"];

function readPrimes(primes: NumberFieldOptions["primes"] = []): bigint[] {
  if (!Array.isArray(primes)) throw mustBe("primes", "an array of prime numbers", primes);
  return Array.from(primes, (p: number | bigint | string) => ZZ.element(p));
}

/** A polynomial over QQ stands for its text. */
function textOf(equation: unknown): unknown {
  if (!(equation instanceof Element)) return equation;
  if (equation.ring.toJSON().field === "QQ") return String(equation);
  throw mustBe("an element that is given as an equation", "over QQ", String(equation.ring));
}

/**
 * The field of an irreducible polynomial over Q, monic or not, in `x` or in the one letter that it uses. Several
 * equations, in an array or in one text, give a tower.
 */
export function numberField(equations: EquationsLike, options?: NumberFieldOptions): NumberField {
  const { variable, variables, primes, backend } = checkOptions(options, OPTIONS);
  if (variable !== undefined && variables !== undefined)
    throw badRequest("give `variable` or `variables`, and not both");
  const texts = checkTexts(
    "the polynomial",
    Array.isArray(equations) ? equations.map(textOf) : textOf(equations),
  );
  if (texts.length === 0) throw badRequest("a number field needs at least one equation");
  const A = new IntegerBase(backendOf(backend), readPrimes(primes));
  const tower =
    variable === undefined || texts.length > 1 ? definingTower(texts, variables ?? variable) : undefined;
  const presentation = tower
    ? new TowerNumbers(A, tower.equations, tower.names)
    : simpleNumbers(A, definingPolynomial(texts[0], variables ?? variable));
  return new NumberField(presentation, A.backend.name);
}

function simpleNumbers(
  A: IntegerBase,
  { names, terms }: ReturnType<typeof definingPolynomial>,
): SimpleNumbers {
  const { numerator } = cleared(terms);
  if (numerator.length < 2)
    throw new DedekindError("BAD_FIELD", "the polynomial is constant, so it defines no number field");
  checkLimit("the degree of the field", numerator.length - 1, LIMITS.fieldDegree);
  const F = primitive(numerator);
  const [{ factor }] = factorOverZ(F, A.backend);
  if (factor.length === F.length) return new SimpleNumbers(new NumberRing(A, F), names);
  const shown = abridge(printNumber({ numerator: factor, denominator: 1n }, names));
  throw new DedekindError("BAD_FIELD", `the polynomial is reducible over QQ: it has the factor ${shown}`);
}
