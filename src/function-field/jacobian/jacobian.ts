/** What every model of a Jacobian offers. */
import type { Words } from "../../backend/backend.js";
import type { Group } from "../../groups/group.js";
import type { DivisorTerms } from "../divisor.js";

/** A divisor class as its model encodes it. Equal classes have equal words, on either backend. */
export type ClassCode = Words;

/** The divisor classes of degree 0 of a function field. */
export interface JacobianModel extends Group<ClassCode> {
  /** For a divisor of degree 0. */
  classOf(D: DivisorTerms): ClassCode;
  /** A small divisor in the class, which depends on the class alone. */
  divisor(a: ClassCode): DivisorTerms;
}
