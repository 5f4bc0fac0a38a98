/** The stored form of a factorization. Its keys are those of a batch request and of the answer to it. */

export const VERSION = 1;
export const STORED_STAGES = ["factor", "radical"] as const;
export type StoredStage = (typeof STORED_STAGES)[number];

/** A curve's ring has `field`, two `variables` and `curve`; a polynomial ring has one variable and no curve. */
export interface RingJSON {
  /** `"ZZ"` in place of all the other keys, the order of a function field, or polynomials in several variables. */
  readonly ring?: "ZZ" | "maximal" | "infinite" | "polynomial";
  /** For a ring of integers, in place of `field` and `curve`. */
  readonly numberField?: string;
  /** `"GF(13)"`, `"GF(3^2)"` or `"QQ"`. */
  readonly field?: string;
  readonly modulus?: string;
  readonly generator?: string;
  readonly variables?: readonly string[];
  readonly curve?: string;
}

export interface FactorizationJSON extends RingJSON {
  readonly version: typeof VERSION;
  readonly ideal: readonly string[];
  readonly stage: StoredStage;
  readonly factors: readonly FactorJSON[];
}

/** A divisor names the maximal order, and has no `ideal`. Its places at infinity have `1/x` below them. */
export interface DivisorJSON extends Omit<FactorizationJSON, "ideal"> {
  /** If it is the divisor of a function. */
  readonly function?: string;
}

export interface PrimaryDecompositionJSON extends RingJSON {
  readonly version: typeof VERSION;
  readonly ideal: readonly string[];
  readonly stage: "primary";
  readonly factors: readonly {
    /** These two are the prime's. */
    readonly generators: readonly string[];
    readonly degree: number;
    readonly multiplicity: number;
    readonly primary: readonly string[];
  }[];
}

export interface FactorJSON {
  readonly generators: readonly string[];
  /** Left out over the integers. */
  readonly degree?: number;
  readonly exponent: number;
  /** For a prime of a maximal order. */
  readonly below?: string;
  readonly ramification?: number;
}
