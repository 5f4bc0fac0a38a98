/** The generic types as they are exported: without an argument, each is that of a coordinate ring. */
import type * as core from "./core/factorization.js";
import type { CurveTypes } from "./curve/coordinate-ring.js";
import type * as groups from "./function-field/class-group.js";
import type * as differentials from "./function-field/differential.js";
import type * as classes from "./function-field/jacobian.js";
import type { FunctionFieldTypes } from "./function-field/order.js";
import type * as primary from "./polynomials/decomposition.js";
import type { PolynomialIdeal } from "./polynomials/polynomial-ring.js";

export type Ideal<T extends { readonly ideal: object } = CurveTypes> = T["ideal"];
export type Factorization<I extends core.Factorable<I> = Ideal> = core.Factorization<I>;
export type RadicalDecomposition<I extends core.Factorable<I> = Ideal> = core.RadicalDecomposition<I>;
export type Steps<I extends core.Factorable<I> = Ideal> = core.Steps<I>;

export type Differential = differentials.Differential<FunctionFieldTypes>;
export type Jacobian = classes.Jacobian<FunctionFieldTypes>;
export type DivisorClass = classes.DivisorClass<FunctionFieldTypes>;
export type ClassGroup = groups.ClassGroup<FunctionFieldTypes>;
export type IdealClassGroup = groups.IdealClassGroup<FunctionFieldTypes>;

export type PrimaryComponent<I = PolynomialIdeal> = primary.PrimaryComponent<I>;
export type PrimaryDecomposition<I extends primary.Decomposable<I> = PolynomialIdeal> =
  primary.PrimaryDecomposition<I>;
