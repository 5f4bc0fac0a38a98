/** What powering needs of a quotient ring: its residues take `bytes` each. */
export abstract class ResidueRing {
  constructor(readonly bytes: i32) {}

  /** The target may be either operand. */
  abstract multiply(target: i32, a: i32, b: i32): void;
}
