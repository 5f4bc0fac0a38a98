/** @internal The binary goes first in a bundle: in the middle, it would part texts that gzip well together. */
import "./backend/embedded.js";

export { GF, readField, type FieldOptions } from "./api/field/construct.js";
export { QQ, type Field, type FiniteField, type RationalField } from "./api/field/field.js";

export { BACKENDS, type BackendName } from "./backend/names.js";
export { METHODS, type FactorOptions, type Method, type RandomOptions } from "./support/arguments.js";
export type { Coefficient, Coefficients } from "./api/coefficients.js";
export { coordinateRing, polynomialRing } from "./api/construct.js";
export type { BackendOptions, PolynomialRingOptions, RingOptions } from "./api/construct.js";
export type { CoordinateRing, ElementLike, IdealLike, RingElement } from "./api/coordinate-ring.js";
export type { Factorization, RadicalDecomposition, Steps } from "./api/factorization.js";
export type { Ideal } from "./api/ideal.js";

export { functionField, type FunctionField } from "./api/function-field.js";
export type {
  FunctionFieldElement,
  FunctionFieldIdeal,
  FunctionFieldOrder,
  FunctionLike,
} from "./api/function-order.js";
export type { Divisor, DivisorLike, DivisorTerm } from "./api/divisor.js";
export { numberField, type NumberField, type NumberFieldElement } from "./api/number-field.js";
export type { NumberFieldIdeal, NumberLike, RingOfIntegers } from "./api/number-field.js";

export { ZZ, type IntegerIdeal, type IntegerLike, type IntegerRing } from "./api/integer-ring.js";
export {
  distinctDegreeFactorization,
  equalDegreeFactorization,
  factorization,
  radicalDecomposition,
} from "./api/custom.js";
export type { DedekindDomain, DegreePart, Factor, FunctionRing, RadicalPart } from "./paper/domain.js";

export { FORMATS, type Format } from "./formats/formats.js";
export type { DivisorJSON, FactorizationJSON, RingJSON } from "./formats/json.js";
export { readFactorization } from "./api/stored.js";

export { DedekindError, type ErrorCode } from "./support/errors.js";
export { withTimeout } from "./api/timeout.js";
export { withWarnings, type Warning } from "./support/warnings.js";
export type { Progress, Stage, WatchOptions } from "./support/watch.js";
