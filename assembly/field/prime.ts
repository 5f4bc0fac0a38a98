import { LEAST_WIDTH } from "machine";
import { Natural, bitLength } from "../integers";
import { Cutoffs, MAX_TRANSFORM } from "../tuning";
import { Field } from "./field";

/** GF(p), whose residues lift to integers: its polynomials multiply by floating-point transforms. */
export abstract class PrimeField extends Field {
  constructor(
    size: i32,
    p: Natural,
    cutoffs: Cutoffs,
    /** The planes of a lifted residue, and those that `reduce` works in. */
    readonly digits: i32,
    readonly workPlanes: i32,
    /** A bound on the sum of the squares of the digits of a lifted residue. */
    private readonly digitNorm: f64,
  ) {
    super(size, p, 1, cutoffs);
  }

  /** Writes n residues as planes of signed digits in base 2^16, as floats of the width that `floatWidth` gave. */
  abstract lift(planes: i32, stride: i32, source: i32, n: i32, width: i32): void;

  /** Reduces n integers, given as 2·digits − 1 planes of floats within 1/2 of integers. Spoils the planes. */
  abstract reduce(target: i32, planes: i32, stride: i32, n: i32, width: i32): void;

  /**
   * The bytes of the narrowest floats in which a transform of this many points provably rounds to the true sum
   * of `terms` products, or 0 if there are none. Only the smallest primes can do with 4.
   *
   * The transforms keep the Euclidean norm up to scale, so each output is off by at most ‖a‖·‖b‖·δ, where δ
   * adds up the relative errors on one path. With ε = 2^−53 or 2^−24, a level of radix 4 has two sums (2ε), a
   * product (√5·ε) and a root (3ε, or ε where it is rounded from a wider one). The three transforms have
   * ⌈log₄ (points/2)⌉ levels each, and the product of the spectra adds √5·ε and one ε for each plane. Across
   * planes, Cauchy–Schwarz bounds Σ‖a_j‖·‖b_(t−j)‖. The two limits are just below 1/(2ε).
   */
  floatWidth(points: i32, terms: i32, aLength: i32, bLength: i32): i32 {
    if (points > MAX_TRANSFORM) return 0;
    const levels = bitLength(points >> 1) >> 1;
    const rest = 3 + this.digits * terms;
    const norms = this.digitNorm * terms * Math.sqrt(aLength) * Math.sqrt(bLength);
    if (LEAST_WIDTH == 4 && points > 16 && norms * (16 * levels + rest) < 8.3e6) return 4;
    return norms * (22 * levels + rest) < 4.5e15 ? 8 : 0;
  }
}
