/** From a field and an equation to a ring. Smoothness is checked here, once. */
import { type Backend, selectBackend } from "../backend/backend.js";
import { BACKENDS, type BackendName } from "../backend/names.js";
import { FiniteCurve } from "../algebra/plane/finite-curve.js";
import { DedekindError } from "../support/errors.js";
import { readField } from "./field/construct.js";
import { FiniteField, type Field } from "./field/field.js";
import { FiniteScalars } from "../finite/scalars.js";
import type { Scalars, Term } from "../support/scalars.js";
import { Polynomials } from "../finite/univariate.js";
import { RationalCurve } from "../algebra/plane-rational/curve.js";
import { rationalScalars } from "../rational/scalars.js";
import { checkNames, type Names } from "../text/names.js";
import { readEquation } from "../text/read.js";
import { abridge, checkChoice, checkOptions, mustBe } from "../support/arguments.js";
import type { CurveArithmetic } from "../algebra/plane/domain.js";
import { FiniteCurveArithmetic } from "../algebra/plane/finite-domain.js";
import { LineArithmetic } from "../algebra/plane/line.js";
import { RationalCurveArithmetic } from "../algebra/plane-rational/domain.js";
import { Ideal } from "./ideal.js";
import { CoordinateRing } from "./coordinate-ring.js";

export interface BackendOptions {
  /** Left out, it is `"wasm"` where WebAssembly with SIMD runs, and `"js"` elsewhere. */
  readonly backend?: BackendName;
}

export interface RingOptions extends BackendOptions {
  /** The two coordinates, the smaller one first: `["x", "y"]` or `"x, y"`. */
  readonly variables?: readonly string[] | string;
}

export interface PolynomialRingOptions extends BackendOptions {
  /** `"x"` by default. */
  readonly variable?: string;
}

/** The ring of a smooth affine plane curve, given by a polynomial or an equation. */
export function coordinateRing(field: Field, curve: string, options?: RingOptions): CoordinateRing {
  const k = readField(field);
  const { variables, backend } = checkOptions(options, ["variables", "backend"]);
  if (typeof curve !== "string") throw mustBe("the curve", "a polynomial or an equation as text", curve);
  const names = checkNames(variables, 2, k.generator);
  const R = build(k, names, backend, (scalars) => {
    const terms = readEquation(curve, scalars, names);
    if (terms.some(({ x, y }) => x + y > 0)) return terms;
    throw new DedekindError(
      "BAD_CURVE",
      `the equation is constant over ${abridge(String(k))}, so it defines no curve`,
    );
  });
  checkSmooth(R);
  return R;
}

/** The ring k[x]. Over a finite field its three stages are those of ordinary polynomial factoring. */
export function polynomialRing(field: Field, options?: PolynomialRingOptions): CoordinateRing {
  const k = readField(field);
  const { variable, backend } = checkOptions(options, ["variable", "backend"]);
  return build(k, checkNames(variable, 1, k.generator), backend, ({ one }) => [
    { x: 0, y: 1, coefficient: one },
  ]);
}

function build(
  field: Field,
  names: Names,
  wanted: BackendName | undefined,
  equation: <C>(scalars: Scalars<C>) => Term<C>[],
): CoordinateRing {
  const backend = backendOf(wanted);
  const isLine = names.variables.length === 1;
  const ring = (arithmetic: CurveArithmetic): CoordinateRing =>
    new CoordinateRing(field, names, backend.name, arithmetic);
  if (!(field instanceof FiniteField)) {
    return ring(new RationalCurveArithmetic(new RationalCurve(equation(rationalScalars), backend), isLine));
  }
  const scalars = new FiniteScalars(new Polynomials(field.spec, backend));
  const curve = new FiniteCurve(scalars, equation(scalars));
  return ring(isLine ? new LineArithmetic(curve) : new FiniteCurveArithmetic(curve));
}

/** @internal */
export function backendOf(name: BackendName | undefined): Backend {
  return selectBackend(name === undefined ? name : checkChoice("backend", name, BACKENDS));
}

function checkSmooth(R: CoordinateRing): void {
  const { arithmetic } = R;
  const locus = arithmetic.curve.singularLocus();
  if (locus && arithmetic.isUnit(locus)) return;
  const fault = locus
    ? `it is singular at ${place(new Ideal(R, arithmetic.singularPlace(locus)))}`
    : "its equation has a repeated factor";
  const advice =
    locus && arithmetic.hasDegreeStages
      ? '. Ask for its maximal order: functionField(k, curve).maximalOrder(), --ring maximal, or "ring": "maximal"'
      : "";
  throw new DedekindError("SINGULAR_CURVE", `the curve is not smooth: ${fault}${advice}`);
}

function place(locus: Ideal): string {
  if (locus.degree > 1) return `the zeros of ${abridge(String(locus))}`;
  const { x, y } = locus.point();
  return abridge(`(${locus.ring.variables.join(", ")}) = (${x}, ${y})`);
}
