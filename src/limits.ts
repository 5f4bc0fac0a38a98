import { DedekindError } from "./errors.js";

/** Sizes past which a request is refused before any work. docs/limits.md lists them. */
export const LIMITS = {
  /** Degree of a polynomial in either variable, and of an ideal. */
  degree: 1_000_000,
  /** Size of one polynomial written densely, in 16-bit words. */
  polynomialWords: 2 ** 25,
  /** Bits in the order of a finite field. */
  fieldBits: 4096,
  /** Depth of brackets in a text. */
  nesting: 500,
} as const;

export function checkLimit(what: string, size: number | bigint, limit: number): void {
  if (size > limit) throw new DedekindError("LIMIT", `${what} would be ${size}, past the limit of ${limit}`);
}
