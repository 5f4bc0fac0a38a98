import type { Component } from "../algebra/zero-dimensional/decompose.js";
import {
  type DivisorJSON,
  type FactorizationJSON,
  type FactorJSON,
  type PrimaryDecompositionJSON,
  STORED_STAGES,
  VERSION,
} from "../formats/json.js";
import {
  checkAtLeast,
  checkChoice,
  checkInteger,
  checkOptions,
  isRecord,
  mustBe,
} from "../support/arguments.js";
import { badRequest } from "../support/errors.js";
import type { DedekindTypes } from "./core/dedekind-ring.js";
import { type Factorable, Factorization, RadicalDecomposition } from "./core/factorization.js";
import { GlobalOrder } from "./core/order.js";
import type { RingTypes } from "./core/ring.js";
import { type CoordinateIdeal, CoordinateRing, type CurveTypes } from "./curve/coordinate-ring.js";
import { Divisor } from "./function-field/divisor.js";
import type { FunctionField } from "./function-field/function-field.js";
import type { FunctionFieldIdeal } from "./function-field/ideal.js";
import { FunctionFieldOrder, type FunctionFieldTypes } from "./function-field/order.js";
import type { IntegerIdeal, IntegerTypes } from "./integers/integer-ring.js";
import { type NumberFieldIdeal, type NumberFieldTypes, RingOfIntegers } from "./number-field/number-field.js";
import type { BackendOptions } from "./options.js";
import { PrimaryDecomposition } from "./polynomials/decomposition.js";
import { type PolynomialIdeal, PolynomialRing, type PolynomialTypes } from "./polynomials/polynomial-ring.js";
import { readRing } from "./read-ring.js";

type Stored<I extends Factorable<I>> = Factorization<I> | RadicalDecomposition<I>;
type StoredResult =
  | Stored<CoordinateIdeal>
  | Stored<IntegerIdeal>
  | Stored<FunctionFieldIdeal>
  | Stored<NumberFieldIdeal>
  | PrimaryDecomposition<PolynomialIdeal>
  | PrimaryDecomposition<CoordinateIdeal>
  | Divisor;

/**
 * Reads what `toJSON` or `format("json")` wrote. The factors are taken as they stand, and `verify()` checks them.
 * The type argument says what the caller expects to find, as in `readFactorization<Divisor>(json)`.
 */
export function readFactorization<T extends StoredResult = Factorization<CoordinateIdeal>>(
  json: string | FactorizationJSON | DivisorJSON | PrimaryDecompositionJSON,
  options?: BackendOptions,
): T {
  const { backend } = checkOptions(options, ["backend"]);
  return rebuild(checkStored(typeof json === "string" ? parse(json) : json), { backend }) as T;
}

type StoredJSON = DivisorJSON & Partial<FactorizationJSON>;
type StoredPrimary = Omit<PrimaryDecompositionJSON, "ideal"> & { readonly ideal?: unknown };

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw badRequest(`a stored factorization must be JSON: ${(error as Error).message}`);
  }
}

/** The values that name the ring and its ideals are checked as they are used. */
function checkStored(value: unknown): StoredJSON | StoredPrimary {
  if (!isRecord(value)) throw mustBe("a stored factorization", "an object", value);
  const { version, stage, factors } = value;
  if (version !== VERSION) throw mustBe('the stored "version"', String(VERSION), version);
  if (!Array.isArray(factors) || !Array.from(factors).every(isRecord)) {
    throw mustBe('the stored "factors"', "an array of objects", factors);
  }
  return {
    ...value,
    version,
    stage: checkChoice('the stored "stage"', stage, [...STORED_STAGES, "primary"]),
    factors,
  };
}

function rebuild(stored: StoredJSON | StoredPrimary, options: BackendOptions): StoredResult {
  const R = readRing(stored, options);
  if (stored.stage === "primary") {
    if (R instanceof PolynomialRing)
      return new PrimaryDecomposition(...components<PolynomialTypes>(R, stored));
    if (R instanceof CoordinateRing) return new PrimaryDecomposition(...components<CurveTypes>(R, stored));
    throw badRequest("a stored primary decomposition must be of a polynomial ring or a coordinate ring");
  }
  if (R instanceof PolynomialRing)
    throw mustBe('in several variables, the stored "stage"', '"primary"', stored.stage);
  if (R instanceof CoordinateRing) return decomposition<CurveTypes>(R, stored);
  if (R instanceof RingOfIntegers) return decomposition<NumberFieldTypes>(R, stored);
  if (!(R instanceof FunctionFieldOrder)) return decomposition<IntegerTypes>(R, stored);
  if (stored.ideal === undefined && !R.isInfinite) return divisor(R.functionField, stored);
  return decomposition<FunctionFieldTypes>(R, stored);
}

function idealOf<T extends RingTypes<T>>(R: T["ring"], key: string, generators: unknown): T["ideal"] {
  if (!Array.isArray(generators)) throw mustBe(`the stored "${key}"`, "an array", generators);
  const a = R.toIdeal(generators);
  return a.with(a.value);
}

function exponentOf(R: object, { exponent }: FactorJSON): number {
  const what = 'the stored "exponent"';
  const isNegative = R instanceof GlobalOrder && checkInteger(what, exponent) < 0;
  return Number(isNegative ? exponent : checkAtLeast(what, exponent, 1));
}

function decomposition<T extends DedekindTypes<T>>(
  R: T["ring"],
  { ideal, stage, factors }: StoredJSON,
): Stored<T["ideal"]> {
  const a = idealOf<T>(R, "ideal", ideal);
  const powers = factors.map((f) => ({
    ideal: idealOf<T>(R, "generators", f.generators),
    exponent: exponentOf(R, f),
  }));
  if (stage === "radical") return new RadicalDecomposition(a, powers);
  return new Factorization(
    a,
    powers.map(({ ideal, exponent }) => ({ prime: ideal, exponent })),
  );
}

function components<T extends RingTypes<T>>(
  R: T["ring"],
  { ideal, factors }: StoredPrimary,
): [ideal: T["ideal"], components: Component<T["ideal"]>[]] {
  const read = factors.map((f) => ({
    prime: idealOf<T>(R, "generators", f.generators),
    primary: idealOf<T>(R, "primary", f.primary),
  }));
  return [idealOf<T>(R, "ideal", ideal), read];
}

function divisor(K: FunctionField, stored: StoredJSON): Divisor {
  const terms = stored.factors.map((f) => {
    const O = f.below === `1/${K.variables[0]}` ? K.infiniteOrder() : K.maximalOrder();
    return {
      place: idealOf<FunctionFieldTypes>(O, "generators", f.generators),
      multiplicity: exponentOf(O, f),
    };
  });
  return new Divisor(
    K,
    K.toTerms(terms),
    stored.function === undefined ? undefined : K.element(stored.function),
  );
}
