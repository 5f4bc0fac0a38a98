import { NumberRing } from "../../order/numbers/ring.js";
import { factorOverZ } from "../../rational/factor.js";
import { IntegerBase } from "../../rings/integers.js";
import { content } from "../../rings/vectors.js";
import { abridge, checkOptions, mustBe } from "../../support/arguments.js";
import { DedekindError } from "../../support/errors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { definingPolynomial } from "../../text/number-field.js";
import { ZZ } from "../integers/integer-ring.js";
import { backendOf, type PolynomialRingOptions } from "../options.js";
import { NumberField } from "./number-field.js";
import { cleared, printNumber, SimpleNumbers } from "./presentation.js";

export interface NumberFieldOptions extends PolynomialRingOptions {
  /** Primes that are tried before any integer is factored. Each is tested. */
  readonly primes?: readonly (number | bigint | string)[];
}

function readPrimes(primes: NumberFieldOptions["primes"] = []): bigint[] {
  if (!Array.isArray(primes)) throw mustBe("primes", "an array of prime numbers", primes);
  return Array.from(primes, (p: number | bigint | string) => ZZ.element(p));
}

/** The field of an irreducible polynomial over Q, monic or not, in `x` or in the one letter that it uses. */
export function numberField(f: string, options?: NumberFieldOptions): NumberField {
  const { variable, primes, backend } = checkOptions(options, ["variable", "primes", "backend"]);
  if (typeof f !== "string") throw mustBe("the polynomial", "text", f);
  const { names, terms } = definingPolynomial(f, variable);
  const A = new IntegerBase(backendOf(backend), readPrimes(primes));
  const { numerator } = cleared(terms);
  if (numerator.length < 2)
    throw new DedekindError("BAD_FIELD", "the polynomial is constant, so it defines no number field");
  checkLimit("the degree of the field", numerator.length - 1, LIMITS.fieldDegree);
  const divisor = content(A, numerator) * A.unit(numerator[numerator.length - 1]);
  const F = numerator.map((c) => c / divisor);
  const [{ factor }] = factorOverZ(F, A.backend);
  if (factor.length === F.length)
    return new NumberField(new SimpleNumbers(new NumberRing(A, F), names), A.backend.name);
  const shown = abridge(printNumber({ numerator: factor, denominator: 1n }, names));
  throw new DedekindError("BAD_FIELD", `the polynomial is reducible over QQ: it has the factor ${shown}`);
}
