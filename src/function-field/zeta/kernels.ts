/** The way into the kernels of zeta functions. */
import { countPoints } from "../../../assembly/order/index.js";
import {
  cartierRow,
  conjugate,
  frobeniusTraces,
  kedlayaBlock,
  schoofTrace,
  traceMatrix,
} from "../../../assembly/zeta/index.js";
import type { Output, Words } from "../../backend/backend.js";
import type { Polynomials } from "../../finite/univariate.js";

const TWINS = { cartierRow, conjugate, countPoints, frobeniusTraces, kedlayaBlock, schoofTrace, traceMatrix };

export function run(
  P: Polynomials,
  name: keyof typeof TWINS,
  operands: readonly Words[],
  parameter?: number,
): Output {
  return P.runTagged(P.backend.kernels(TWINS)[name], operands, parameter);
}
