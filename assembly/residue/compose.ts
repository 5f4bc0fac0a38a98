import { allocate, copy, mark, quotient, release } from "machine";
import { ceilingQuotient, ceilingRoot, greatest, least } from "../integers";
import { MATRIX_DEGREE, TABLE_BYTES } from "../tuning";
import { Modulus, Scaler } from "./modulus";

/** The powers to tabulate: they cost one product each, and save n/powers in each of the uses. */
function tableHeight(modulus: Modulus, uses: i32): i32 {
  const n: f64 = modulus.degree;
  return greatest(
    least(least(ceilingRoot(n * uses), modulus.degree), quotient(TABLE_BYTES, modulus.bytes)),
    1,
  );
}

/** The cost of one of so many compositions, in modular products. */
export function compositionCost(modulus: Modulus, uses: i32): f64 {
  const n: f64 = modulus.degree;
  const height: f64 = tableHeight(modulus, uses);
  return 0.6 * (height / uses + n / height) + n / MATRIX_DEGREE;
}

/** f ↦ f(h) after Brent and Kung: the blocks of f meet a table of powers of h in one matrix product. */
export class Composer {
  private readonly height: i32;
  private readonly powers: i32;
  /** By h^height, unless one block holds all of f. */
  private giant: Scaler | null = null;

  constructor(
    private readonly modulus: Modulus,
    h: i32,
    uses: i32,
  ) {
    const bytes = modulus.bytes;
    const height = tableHeight(modulus, uses);
    const powers = allocate(height + 1, bytes);
    this.height = height;
    this.powers = powers;
    const start = mark();
    const last = height < modulus.degree ? height : height - 1;
    const byH = modulus.scalerBy(h);
    copy(powers, modulus.one(), bytes);
    copy(powers + bytes, h, bytes);
    for (let i = 2; i <= last; i++) byH.apply(powers + i * bytes, powers + (i - 1) * bytes);
    release(start);
    if (height < modulus.degree) this.giant = modulus.scalerBy(powers + height * bytes);
  }

  /** The target may be f. */
  apply(target: i32, f: i32): void {
    const start = mark();
    const field = this.modulus.field;
    const n = this.modulus.degree;
    const bytes = this.modulus.bytes;
    const blocks = ceilingQuotient(n, this.height);
    const scalars = field.zeros(blocks * this.height);
    const values = allocate(blocks, bytes);
    copy(scalars, f, bytes);
    field.multiplyMatrices(values, n, scalars, blocks, this.powers, this.height);
    copy(target, values + (blocks - 1) * bytes, bytes);
    for (let i = blocks - 2; i >= 0; i--) {
      this.giant!.apply(target, target);
      field.add(target, target, values + i * bytes, n);
    }
    release(start);
  }
}
