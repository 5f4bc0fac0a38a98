import {
  combineEight,
  loadFloat,
  multiplyEight,
  shortDivisor,
  storeFloat,
} from "../../assembly/integer/index.js";
import { reserve, top } from "../../assembly/index.js";
import { selectBackend } from "../backend/backend.js";

const TWINS = { combineEight, loadFloat, multiplyEight, reserve, shortDivisor, storeFloat, top };

export type IntegerKernel = typeof TWINS;

/** The kernels for integers, on the default backend. */
export function integerKernel(): IntegerKernel {
  return selectBackend().kernels(TWINS);
}
