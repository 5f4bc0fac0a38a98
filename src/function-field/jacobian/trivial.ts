import type { Progression, Walk } from "../../groups/group.js";
import { type DivisorTerms, ZERO_DIVISOR } from "../divisor.js";
import type { ClassCode, JacobianModel } from "./jacobian.js";

/** In genus 0 every divisor of degree 0 is principal, so no table is built, however large the model. */
export function trivialJacobian(): JacobianModel {
  const zero: ClassCode = [];
  return {
    zero,
    hashIgnoresSign: true,
    isZero: () => true,
    equals: () => true,
    key: () => "",
    hash: () => 0,
    add: () => zero,
    negate: () => zero,
    multiply: () => zero,
    random: () => zero,
    classOf: () => zero,
    divisor: (): DivisorTerms => ZERO_DIVISOR,
    progression: (_start, _step, count): Progression<ClassCode> => ({
      hashes: new Float64Array(count),
      next: zero,
    }),
    walk: (starts, jumps, steps): Walk<ClassCode> => ({
      marks: [],
      ends: starts.map((_, walker) => ({
        walker,
        element: zero,
        taken: jumps.map((_, j) => (j > 0 ? 0 : steps)),
      })),
    }),
  };
}
