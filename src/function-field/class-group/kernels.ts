/** The way into the kernels of index calculus. */
import {
  abscissaOfPoint,
  listPoints,
  sieveRelations,
  valuesAtPoints,
} from "../../../assembly/relations/index.js";
import type { Output, Words } from "../../backend/backend.js";
import type { Polynomials } from "../../finite/univariate.js";

const TWINS = { abscissaOfPoint, listPoints, sieveRelations, valuesAtPoints };

export function run(
  P: Polynomials,
  name: keyof typeof TWINS,
  operands: readonly Words[],
  parameter?: number,
): Output {
  return P.runTagged(P.backend.kernels(TWINS)[name], operands, parameter);
}
