/** Eight residues modulo an odd n at a time, in the kernels' memory and in Montgomery's form. */
import type { IntegerKernel } from "./kernel.js";
import { checkDeadline } from "../support/watch.js";
import { inverse, modulo } from "./euclid.js";
import { bitLength } from "./primality.js";

export const LANES = 8;

/** The address of eight residues. */
export type Register = number;

/** Products of digits between two looks at the deadline. */
const POLL_WORK = 2 ** 18;

/**
 * The longest digits whose sums stay exact, and how many of them make R ≥ 16m, for a multiple m of n that is one
 * digit longer. Then a product is below 0.7m in size, if each factor is a product or the sum of two.
 */
export function digitsFor(bits: number): { width: number; digits: number } {
  for (let width = 24; ; width--) {
    const digits = Math.ceil((bits + 4) / width) + 1;
    if (1.5 * digits * 4 ** width < 2 ** 53) return { width, digits };
  }
}

export class Lanes {
  private readonly width: number;
  private readonly digits: number;
  private readonly radix: number;
  private readonly successor: number;
  private readonly scratch: number;
  /** R² modulo n: a product by it brings a residue into Montgomery's form. */
  private readonly square: Register;
  private credit = 0;

  constructor(
    private readonly n: bigint,
    private readonly kernel: IntegerKernel,
    private readonly allocate: (bytes: number) => number,
  ) {
    const { width, digits } = digitsFor(bitLength(n));
    [this.width, this.digits, this.radix] = [width, digits, 2 ** width];
    this.successor = this.register();
    this.write(this.successor, 8, n * inverse(-n, BigInt(this.radix)) + 1n);
    this.scratch = allocate(64 * (digits + 1));
    for (let i = 0; i < LANES * (digits + 1); i++) kernel.storeFloat(this.scratch + 8 * i, 0);
    this.square = this.plain(new Array<bigint>(LANES).fill((1n << BigInt(2 * width * digits)) % n));
  }

  register(): Register {
    return this.allocate(64 * this.digits);
  }

  /** A new register with these eight residues. */
  load(values: readonly bigint[]): Register {
    const register = this.plain(values.map((value) => modulo(value, this.n)));
    return this.multiply(register, register, this.square);
  }

  /** The eight residues, each times a unit modulo n. */
  associates(register: Register): bigint[] {
    return Array.from({ length: LANES }, (_, lane) => {
      let value = 0n;
      for (let i = this.digits - 1; i >= 0; i--) {
        value = (value << BigInt(this.width)) + BigInt(this.kernel.loadFloat(register + 64 * i + 8 * lane));
      }
      return value;
    });
  }

  multiply(target: Register, a: Register, b: Register): Register {
    if ((this.credit -= this.digits * this.digits) < 0) {
      this.credit = POLL_WORK;
      checkDeadline();
    }
    this.kernel.multiplyEight(target, a, b, this.successor, this.scratch, this.digits, this.radix);
    return target;
  }

  /** a + sign · b, for products a and b. The result may go only into a product, unless the sign is 0. */
  combine(target: Register, a: Register, sign: -1 | 0 | 1, b: Register): Register {
    this.kernel.combineEight(target, a, b, sign, this.digits);
    return target;
  }

  private plain(values: readonly bigint[]): Register {
    const register = this.register();
    values.forEach((value, lane) => this.write(register + 8 * lane, 64, value));
    return register;
  }

  private write(at: number, stride: number, value: bigint): void {
    for (let i = 0; i < this.digits; i++, value >>= BigInt(this.width)) {
      this.kernel.storeFloat(at + stride * i, Number(BigInt.asUintN(this.width, value)));
    }
  }
}
