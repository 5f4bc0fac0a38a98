export { GF, readField, type FieldOptions } from "./api/field/construct.js";
export { QQ, type Field, type FiniteField, type RationalField } from "./api/field/field.js";
export type { FiniteFieldElement, FiniteFieldLike } from "./api/field/element.js";

export { BACKENDS, type BackendName } from "./backend/names.js";
export { METHODS, type FactorOptions, type Method, type RandomOptions } from "./support/arguments.js";
export type { BackendOptions, PolynomialRingOptions, RingOptions, VariablesOptions } from "./api/options.js";
export type { Coefficient, Coefficients, Quotient } from "./api/core/coefficients.js";
export type { Factorization, Ideal, RadicalDecomposition, Steps } from "./api/defaults.js";

export { coordinateRing } from "./api/curve/construct.js";
export type { CoordinateRing, ElementLike, IdealLike, RingElement } from "./api/curve/coordinate-ring.js";

export { polynomialRing } from "./api/polynomials/construct.js";
export type {
  Polynomial,
  PolynomialIdeal,
  PolynomialLike,
  PolynomialRing,
} from "./api/polynomials/polynomial-ring.js";
export type { DecomposeOptions } from "./api/polynomials/polynomial-ring.js";
export type { PrimaryComponent, PrimaryDecomposition } from "./api/defaults.js";

export { functionField } from "./api/function-field/construct.js";
export type { FunctionField } from "./api/function-field/function-field.js";
export type { FunctionFieldElement, FunctionFieldOrder, FunctionLike } from "./api/function-field/order.js";
export type { FunctionFieldIdeal, Place } from "./api/function-field/ideal.js";
export type { Divisor, DivisorLike, DivisorTerm } from "./api/function-field/divisor.js";
export type { ClassGroup, DivisorClass, IdealClassGroup, Jacobian } from "./api/defaults.js";
export type { ClassGroupJSON } from "./api/function-field/class-group.js";
export type { Differential } from "./api/defaults.js";
export type { Expansion } from "./api/function-field/series.js";
export type { Code } from "./api/function-field/code.js";
export type { ClassJSON } from "./api/function-field/jacobian.js";

export { numberField, type NumberFieldOptions } from "./api/number-field/construct.js";
export type {
  NumberField,
  NumberFieldElement,
  NumberFieldIdeal,
  NumberLike,
  RingOfIntegers,
} from "./api/number-field/number-field.js";

export { ZZ, type IntegerIdeal, type IntegerLike, type IntegerRing } from "./api/integers/integer-ring.js";
export {
  distinctDegreeFactorization,
  equalDegreeFactorization,
  factorization,
  radicalDecomposition,
} from "./api/custom.js";
export type { DedekindDomain, DegreePart, Factor, FunctionRing, RadicalPart } from "./paper/domain.js";

export { FORMATS, type Format } from "./formats/formats.js";
export type { DivisorJSON, FactorizationJSON, PrimaryDecompositionJSON, RingJSON } from "./formats/json.js";
export { readRing, type AnyRing, type RingKeys } from "./api/read-ring.js";
export { readFactorization } from "./api/stored.js";

export { DedekindError, type ErrorCode } from "./support/errors.js";
export { withTimeout } from "./api/timeout.js";
export { withWarnings, type Warning } from "./support/warnings.js";
export type { Phase, PhaseOptions, PhaseProgress, Progress, Stage, WatchOptions } from "./support/watch.js";
