import { checkChoice, checkOptions, isRecord, mustBe } from "../support/arguments.js";
import { keysOfPrinted } from "../text/printed.js";
import { coordinateRing } from "./curve/construct.js";
import type { CoordinateRing } from "./curve/coordinate-ring.js";
import { readField } from "./field/construct.js";
import { finiteConstants, functionField } from "./function-field/construct.js";
import type { FunctionFieldOrder } from "./function-field/order.js";
import { type IntegerRing, ZZ } from "./integers/integer-ring.js";
import { numberField, type NumberFieldOptions } from "./number-field/construct.js";
import type { RingOfIntegers } from "./number-field/number-field.js";
import { backendOf, type BackendOptions } from "./options.js";
import { polynomialRing } from "./polynomials/construct.js";
import type { PolynomialRing } from "./polynomials/polynomial-ring.js";

const RING_NAMES = ["coordinate", "polynomial", "maximal", "infinite", "ZZ"] as const;

/** The keys that name a ring in a batch request, in a stored result, and in a ring's own `toJSON`. */
export interface RingKeys {
  /** Left out, it is the coordinate ring of a curve, or the polynomial ring if there is one variable and no curve. */
  readonly ring?: (typeof RING_NAMES)[number];
  readonly field?: string | number | bigint;
  readonly modulus?: string;
  readonly generator?: string;
  readonly variables?: readonly string[] | string;
  readonly curve?: string | readonly string[];
  /** For a ring of integers, in place of `field` and `curve`. */
  readonly numberField?: string | readonly string[];
  /** Known primes, for a ring of integers. */
  readonly primes?: NumberFieldOptions["primes"];
}

export type AnyRing = CoordinateRing | PolynomialRing | FunctionFieldOrder | RingOfIntegers | IntegerRing;

/** The ring that these keys name, or that prints as this text. Any other keys are ignored. */
export function readRing(keys: RingKeys | string, options?: BackendOptions): AnyRing {
  if (typeof keys === "string") return readRing(keysOfPrinted(keys), options);
  const { backend } = checkOptions(options, ["backend"]);
  if (!isRecord(keys as unknown)) throw mustBe("the description of a ring", "an object", keys);
  const { ring, field, modulus, generator, variables, curve } = keys;
  if (ring !== undefined) checkChoice('"ring"', ring, RING_NAMES);
  if (ring === "ZZ") return ZZ;
  if (keys.numberField !== undefined)
    return numberField(keys.numberField, { variables, primes: keys.primes, backend }).maximalOrder();

  if (field === undefined) throw mustBe('"field"', "text", field);
  // The backend is started first, so that it can test the modulus.
  backendOf(backend);
  const k = readField(field, { modulus, generator });
  const hasOneVariable = Array.isArray(variables) && variables.length === 1;
  if (ring === "polynomial" || (ring === undefined && curve === undefined && hasOneVariable))
    return polynomialRing(k, { variables: variables ?? "x", backend });

  if (curve === undefined) throw mustBe('"curve"', "text", curve);
  if (ring === undefined || ring === "coordinate") return coordinateRing(k, curve, { variables, backend });
  const K = functionField(finiteConstants(k), curve, { variables, backend });
  return ring === "infinite" ? K.infiniteOrder() : K.maximalOrder();
}
