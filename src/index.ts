export { GF, readField, type FieldOptions } from "./field/construct.js";
export { QQ, type Field, type FiniteField, type RationalField } from "./field/field.js";

export { BACKENDS, type BackendName } from "./backend/names.js";
export { METHODS, type FactorOptions, type Method, type RandomOptions } from "./ring/arguments.js";
export type { Coefficient, Coefficients } from "./ring/coefficients.js";
export { coordinateRing, polynomialRing } from "./ring/construct.js";
export type { BackendOptions, PolynomialRingOptions, RingOptions } from "./ring/construct.js";
export type { ElementLike, RingElement } from "./ring/element.js";
export type { Factorization, RadicalDecomposition } from "./ring/factorization.js";
export type { Ideal, IdealLike, Steps } from "./ring/ideal.js";
export type { CoordinateRing } from "./ring/ring.js";

export { ZZ, type IntegerIdeal, type IntegerLike, type IntegerRing } from "./domains/integers.js";
export {
  distinctDegreeFactorization,
  equalDegreeFactorization,
  factorization,
  radicalDecomposition,
} from "./domains/custom.js";
export type { DedekindDomain, DegreePart, Factor, FunctionRing, RadicalPart } from "./paper/domain.js";

export { FORMATS, type Format } from "./output/formats.js";
export type { FactorizationJSON, RingJSON } from "./output/json.js";
export { readFactorization } from "./output/read.js";

export { DedekindError, type ErrorCode } from "./errors.js";
export { withTimeout } from "./timeout.js";
export type { Progress, Stage } from "./watch.js";
