/** From a field and equations to a ring. Smoothness is checked here, once. */
import type { GroebnerBasis } from "../../algebra/groebner/basis.js";
import { FiniteMultivariates } from "../../algebra/groebner/finite.js";
import { RationalMultivariates } from "../../algebra/groebner/rational.js";
import type { MultivariateRing } from "../../algebra/groebner/ring.js";
import { RationalCurve } from "../../algebra/plane-rational/curve.js";
import { RationalCurveArithmetic, RationalLineArithmetic } from "../../algebra/plane-rational/domain.js";
import { FiniteCurve } from "../../algebra/plane/finite-curve.js";
import { FiniteCurveArithmetic } from "../../algebra/plane/finite-domain.js";
import { LineArithmetic } from "../../algebra/plane/line.js";
import { SpaceCurve } from "../../algebra/space/curve.js";
import { SpaceArithmetic } from "../../algebra/space/domain.js";
import { FiniteSpaceArithmetic } from "../../algebra/space/finite-domain.js";
import { RationalArithmetic } from "../../algebra/zero-dimensional/arithmetic.js";
import { FiniteFieldIdeals } from "../../algebra/zero-dimensional/finite.js";
import { RationalIdeals } from "../../algebra/zero-dimensional/rational.js";
import type { Backend } from "../../backend/backend.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { Polynomials } from "../../finite/univariate.js";
import { rationalScalars } from "../../rational/scalars.js";
import { abridge, checkOptions } from "../../support/arguments.js";
import { DedekindError } from "../../support/errors.js";
import type { Scalars, Term } from "../../support/scalars.js";
import type { PhaseOptions } from "../../support/watch.js";
import { checkNames, type Names } from "../../text/names.js";
import { readEquation } from "../../text/read.js";
import { readSystem } from "../../text/systems.js";
import { CURVE_OPTIONS, type EquationsLike, equationsOf, isPlane } from "../equations.js";
import { readField } from "../field/construct.js";
import { type Field, FiniteField } from "../field/field.js";
import { backendOf, type PolynomialRingOptions, type RingOptions, watchedPhases } from "../options.js";
import { CoordinateRing, LineRing } from "./coordinate-ring.js";
import { FinitePlanePresentation, PlanePresentation } from "./presentation.js";
import { checkPlane, checkSpace } from "./smooth.js";
import { FiniteSpacePresentation, SpacePresentation } from "./space.js";

/** The ring of a smooth affine curve, given by polynomials or equations in two variables or more. */
export function coordinateRing(
  field: Field,
  curve: EquationsLike,
  options?: RingOptions & PhaseOptions,
): CoordinateRing {
  const k = readField(field);
  const { variables, backend, ...watching } = checkOptions(options, CURVE_OPTIONS);
  return watchedPhases(watching, () => {
    const { texts, names } = equationsOf(k, curve, variables);
    return ringOf(k, texts, names, backendOf(backend));
  });
}

function ringOf(k: Field, texts: readonly string[], names: Names, backend: Backend): CoordinateRing {
  if (k instanceof FiniteField) {
    const scalars = new FiniteScalars(new Polynomials(k.spec, backend));
    if (isPlane(texts, scalars, names)) {
      const arithmetic = new FiniteCurveArithmetic(
        new FiniteCurve(scalars, planeEquation(k, texts[0], scalars, names)),
      );
      return checkPlane(
        new CoordinateRing(k, backend.name, new FinitePlanePresentation(arithmetic, names)),
        arithmetic,
      );
    }
    const ring = new FiniteMultivariates(scalars, names.variables.length);
    const arithmetic = new FiniteSpaceArithmetic(new FiniteFieldIdeals(ring), spaceCurve(ring, texts, names));
    return checkSpace(
      new CoordinateRing(k, backend.name, new FiniteSpacePresentation(arithmetic, names)),
      arithmetic,
    );
  }
  if (isPlane(texts, rationalScalars, names)) {
    const arithmetic = new RationalCurveArithmetic(
      new RationalCurve(planeEquation(k, texts[0], rationalScalars, names), backend),
    );
    return checkPlane(
      new CoordinateRing(k, backend.name, new PlanePresentation(arithmetic, names)),
      arithmetic,
    );
  }
  const ring = new RationalMultivariates(backend, names.variables.length);
  const arithmetic = new SpaceArithmetic(
    new RationalArithmetic(new RationalIdeals(ring)),
    spaceCurve(ring, texts, names),
  );
  return checkSpace(
    new CoordinateRing(k, backend.name, new SpacePresentation(arithmetic, names)),
    arithmetic,
  );
}

function planeEquation<C>(k: Field, text: string, scalars: Scalars<C>, names: Names): Term<C>[] {
  const terms = readEquation(text, scalars, names);
  if (terms.some(({ x, y }) => x + y > 0)) return terms;
  throw new DedekindError(
    "BAD_CURVE",
    `the equation is constant over ${abridge(String(k))}, so it defines no curve`,
  );
}

function spaceCurve<C, B extends GroebnerBasis<C>>(
  ring: MultivariateRing<C, B>,
  texts: readonly string[],
  names: Names,
): SpaceCurve<C, B> {
  return new SpaceCurve(ring, readSystem(texts, ring.scalars, names, "equations"));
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
