import {
  combineEight,
  loadFloat,
  multiplyEight,
  shortDivisor,
  storeFloat,
} from "../../assembly/integer/index.js";
import type { Backend } from "../backend/backend.js";

const TWINS = { combineEight, loadFloat, multiplyEight, shortDivisor, storeFloat };

export type IntegerKernel = typeof TWINS;

export function integerKernel(backend: Backend): IntegerKernel {
  return backend.kernels(TWINS);
}
