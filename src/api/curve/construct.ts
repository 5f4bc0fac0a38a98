/** From a field and an equation to a ring. Smoothness is checked here, once. */
import { RationalCurve } from "../../algebra/plane-rational/curve.js";
import { RationalCurveArithmetic, RationalLineArithmetic } from "../../algebra/plane-rational/domain.js";
import type { CurveArithmetic } from "../../algebra/plane/domain.js";
import { FiniteCurve } from "../../algebra/plane/finite-curve.js";
import { FiniteCurveArithmetic } from "../../algebra/plane/finite-domain.js";
import { LineArithmetic } from "../../algebra/plane/line.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { Polynomials } from "../../finite/univariate.js";
import { rationalScalars } from "../../rational/scalars.js";
import { abridge, checkOptions } from "../../support/arguments.js";
import { DedekindError } from "../../support/errors.js";
import type { Scalars, Term } from "../../support/scalars.js";
import { checkNames } from "../../text/names.js";
import { readEquation } from "../../text/read.js";
import { type EquationsLike, equationsOf, planeEquation } from "../equations.js";
import { readField } from "../field/construct.js";
import { type Field, FiniteField } from "../field/field.js";
import { backendOf, type PolynomialRingOptions, type RingOptions } from "../options.js";
import { type CoordinateIdeal, CoordinateRing, LineRing } from "./coordinate-ring.js";
import {
  type CurveIdealValue,
  type CurveValue,
  FinitePlanePresentation,
  PlanePresentation,
} from "./presentation.js";

/** The ring of a smooth affine plane curve, given by a polynomial or an equation. */
export function coordinateRing(field: Field, curve: EquationsLike, options?: RingOptions): CoordinateRing {
  const k = readField(field);
  const { variables, backend: wanted } = checkOptions(options, ["variables", "backend"]);
  const { texts, names } = equationsOf(k, curve, variables);
  const text = planeEquation(texts, names);
  const backend = backendOf(wanted);
  const equation = <C>(scalars: Scalars<C>): Term<C>[] => {
    const terms = readEquation(text, scalars, names);
    if (terms.some(({ x, y }) => x + y > 0)) return terms;
    throw new DedekindError(
      "BAD_CURVE",
      `the equation is constant over ${abridge(String(k))}, so it defines no curve`,
    );
  };
  if (k instanceof FiniteField) {
    const scalars = new FiniteScalars(new Polynomials(k.spec, backend));
    const arithmetic = new FiniteCurveArithmetic(new FiniteCurve(scalars, equation(scalars)));
    return checkSmooth(
      new CoordinateRing(k, backend.name, new FinitePlanePresentation(arithmetic, names)),
      arithmetic,
    );
  }
  const arithmetic = new RationalCurveArithmetic(new RationalCurve(equation(rationalScalars), backend));
  return checkSmooth(
    new CoordinateRing(k, backend.name, new PlanePresentation(arithmetic, names)),
    arithmetic,
  );
}

/** The ring k[x]. Over a finite field its three stages are those of ordinary polynomial factoring. */
export function polynomialRing(field: Field, options?: PolynomialRingOptions): CoordinateRing {
  const k = readField(field);
  const { variable, backend: wanted } = checkOptions(options, ["variable", "backend"]);
  const names = checkNames(variable, 1, k.generator);
  const backend = backendOf(wanted);
  const y = <C>({ one }: Scalars<C>): Term<C>[] => [{ x: 0, y: 1, coefficient: one }];
  if (k instanceof FiniteField) {
    const scalars = new FiniteScalars(new Polynomials(k.spec, backend));
    const arithmetic = new LineArithmetic(new FiniteCurve(scalars, y(scalars)));
    return new LineRing(k, backend.name, new FinitePlanePresentation(arithmetic, names));
  }
  const arithmetic = new RationalLineArithmetic(new RationalCurve(y(rationalScalars), backend));
  return new LineRing(k, backend.name, new PlanePresentation(arithmetic, names));
}

function checkSmooth<C, E extends CurveValue, I extends CurveIdealValue>(
  R: CoordinateRing,
  arithmetic: CurveArithmetic<C, E, I>,
): CoordinateRing {
  const locus = arithmetic.curve.singularLocus();
  if (locus && arithmetic.isUnit(locus)) return R;
  const fault = locus
    ? `it is singular at ${place(R.wrapIdeal({ value: arithmetic.singularPlace(locus) }))}`
    : "its equation has a repeated factor";
  const advice =
    locus && R.constants
      ? '. Ask for its maximal order: functionField(k, curve).maximalOrder(), --ring maximal, or "ring": "maximal"'
      : "";
  throw new DedekindError("SINGULAR_CURVE", `the curve is not smooth: ${fault}${advice}`);
}

function place(locus: CoordinateIdeal): string {
  if (locus.degree > 1) return `the zeros of ${abridge(String(locus))}`;
  const { x, y } = locus.point();
  return abridge(`(${locus.ring.variables.join(", ")}) = (${x}, ${y})`);
}
