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

  /** Writes n residues as planes of signed digits in base 2^16. */
  abstract lift(planes: i32, stride: i32, source: i32, n: i32): void;

  /** Reduces n integers, given as 2·digits − 1 planes of floats within 1/2 of integers. Spoils the planes. */
  abstract reduce(target: i32, planes: i32, stride: i32, n: i32): void;

  /**
   * Whether a transform of this many points provably rounds to the true sum of `terms` products.
   *
   * The transforms keep the Euclidean norm up to scale, so each output is off by at most ‖a‖·‖b‖·δ, where δ
   * adds up the relative errors on one path. With ε = 2^−53, a level of radix 4 has two sums (2ε), a product
   * (√5·ε) and a root (3ε); the three transforms have ⌈log₄ points⌉ levels at most; and the product of the
   * spectra adds √5·ε and one ε for each plane. Across planes, Cauchy–Schwarz bounds Σ‖a_j‖·‖b_(t−j)‖.
   */
  transformIsExact(points: i32, terms: i32, aLength: i32, bLength: i32): bool {
    const errors: f64 = 22 * (bitLength(points) >> 1) + 3 + this.digits * terms;
    const norms = this.digitNorm * terms * Math.sqrt(aLength) * Math.sqrt(bLength);
    return points <= MAX_TRANSFORM && norms * errors < 4.5e15; // just below 1/(2ε)
  }
}
