/** The refusal of a curve that is not smooth. Each check returns the ring that has passed it. */
import type { GroebnerBasis } from "../../algebra/groebner/basis.js";
import type { CurveArithmetic } from "../../algebra/plane/domain.js";
import type { SpaceArithmetic } from "../../algebra/space/domain.js";
import { smoothnessOf } from "../../algebra/space/smoothness.js";
import { abridge } from "../../support/arguments.js";
import { DedekindError } from "../../support/errors.js";
import type { CoordinateRing } from "./coordinate-ring.js";
import type { CurveIdealValue, CurveValue } from "./presentation.js";

/** @internal */
export function checkPlane<C, E extends CurveValue, I extends CurveIdealValue>(
  R: CoordinateRing,
  arithmetic: CurveArithmetic<C, E, I>,
): CoordinateRing {
  const locus = arithmetic.curve.singularLocus();
  if (!locus) throw notSmooth("its equation has a repeated factor");
  if (!arithmetic.isUnit(locus)) throw singularAt(R, arithmetic.singularPlace(locus));
  return R;
}

/** @internal */
export function checkSpace<C, B extends GroebnerBasis<C> & CurveIdealValue>(
  R: CoordinateRing,
  arithmetic: SpaceArithmetic<C, B>,
): CoordinateRing {
  const { singular, hasIsolatedPoint } = smoothnessOf(arithmetic.ideals, arithmetic.curve);
  if (singular.degree === Infinity) throw notSmooth("its equations give a component more than once");
  if (singular.degree > 0) throw singularAt(R, arithmetic.factor(singular, {})[0].prime);
  if (!hasIsolatedPoint) return R;
  throw new DedekindError(
    "BAD_CURVE",
    "the equations define more than a curve: they have an isolated zero, of dimension 0",
  );
}

const notSmooth = (fault: string): DedekindError =>
  new DedekindError("SINGULAR_CURVE", `the curve is not smooth: ${fault}`);

function singularAt(R: CoordinateRing, value: CurveIdealValue): DedekindError {
  const locus = R.wrapIdeal({ value });
  const place =
    locus.degree > 1
      ? `the zeros of ${abridge(String(locus))}`
      : abridge(`(${R.variables.join(", ")}) = (${locus.coordinates().join(", ")})`);
  const advice = R.constants
    ? '. Ask for its maximal order: functionField(k, curve).maximalOrder(), --ring maximal, or "ring": "maximal"'
    : "";
  return notSmooth(`it is singular at ${place}${advice}`);
}
