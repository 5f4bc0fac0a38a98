import { DedekindError } from "../support/errors.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { bitLength } from "../integers/primality.js";
import type { Polynomials } from "./univariate.js";

/** q^dimension, the number of vectors over the field. */
export function vectorCount({ order, words }: Polynomials, dimension: number): bigint {
  checkLimit("the size of the number", dimension * words, LIMITS.polynomialWords);
  try {
    return order ** BigInt(dimension);
  } catch {
    // Firefox and Safari stop at 2^20 bits, and V8 at 2^30.
    throw new DedekindError(
      "LIMIT",
      `a number of ${dimension * bitLength(order)} bits is too large for this JavaScript engine`,
    );
  }
}
