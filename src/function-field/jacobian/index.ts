/** The choice of a model for a Jacobian. */
import type { Group } from "../../groups/group.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { negate } from "../../rings/vectors.js";
import { Curve } from "../curve.js";
import { GeneralJacobian } from "./general.js";
import { HyperellipticJacobian } from "./hyperelliptic.js";
import type { ClassCode, JacobianModel } from "./jacobian.js";
import { type HyperellipticEquation, isStandard, MumfordGroup } from "./mumford.js";
import { hyperellipticShape } from "./shape.js";
import { trivialJacobian } from "./trivial.js";

const known = /* @__PURE__ */ new WeakMap<Curve, JacobianModel>();

function quickestModel(curve: Curve): JacobianModel {
  if (curve.eulerCharacteristic > 0) return trivialJacobian();
  const shape = hyperellipticShape(curve);
  return shape ? new HyperellipticJacobian(curve, shape) : new GeneralJacobian(curve);
}

/** It is built once for each curve. */
export function jacobianOf(curve: Curve): JacobianModel {
  const jacobian = known.get(curve) ?? quickestModel(curve);
  known.set(curve, jacobian);
  return jacobian;
}

/** The group of an equation that need not be standard, such as a twist. */
export function hyperellipticGroup(A: PolynomialBase, equation: HyperellipticEquation): Group<ClassCode> {
  if (isStandard(A, equation)) return new MumfordGroup(A, equation);
  return jacobianOf(new Curve(A, [negate(A, equation.f), equation.h, A.one]));
}
