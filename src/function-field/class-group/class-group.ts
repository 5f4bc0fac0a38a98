import type { Structure } from "../../groups/structure.js";
import type { DivisorTerms } from "../divisor.js";
import type { ClassCode } from "../jacobian/jacobian.js";

/** The divisor classes of degree 0, as either method finds them. */
export interface ClassStructure extends Structure<ClassCode> {
  /** For a divisor of degree 0. */
  logOfDivisor(D: DivisorTerms): bigint[];
}
