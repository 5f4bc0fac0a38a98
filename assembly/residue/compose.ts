import { allocate, copy, mark, quotient, release } from "machine";
import { ceilingQuotient, ceilingRoot, greatest, least } from "../integers";
import { PlanFactors } from "../poly/plan";
import { SCALER_COST, TABLE_BYTES, TERM_COST } from "../tuning";
import { Modulus } from "./modulus";

/** What a block costs over all uses, in modular products: a giant power, and a term in each sum. */
function blockCost(uses: i32): f64 {
  return SCALER_COST + TERM_COST * (uses + 1);
}

/** The powers to tabulate, which balances their cost against that of the n/powers blocks. */
function tableHeight(modulus: Modulus, uses: i32): i32 {
  const n = modulus.degree;
  const best = ceilingRoot((blockCost(uses) / SCALER_COST) * n);
  const height = greatest(least(least(best, n), quotient(TABLE_BYTES, modulus.bytes)), 1);
  return ceilingQuotient(n, ceilingQuotient(n, height));
}

/** The cost of one of so many compositions, in modular products. */
export function compositionCost(modulus: Modulus, uses: i32): f64 {
  const height = tableHeight(modulus, uses);
  const giants = ceilingQuotient(modulus.degree, height) - 1;
  const matrix = modulus.degree / modulus.field.cutoffs.matrix;
  return (
    (SCALER_COST * (height - 1) + blockCost(uses) * giants) / uses + (giants > 0 ? SCALER_COST : 0) + matrix
  );
}

/** Replaces f by f(h), with a product for each coefficient but one, and nothing to prepare. */
export function composeByHorner(modulus: Modulus, f: i32, h: i32): void {
  const start = mark();
  const field = modulus.field;
  const value = field.zeros(modulus.degree);
  for (let at = f + modulus.bytes - field.size; at >= f; at -= field.size) {
    field.add(value, value, at, 1);
    if (at > f) modulus.multiply(value, value, h);
  }
  copy(f, value, modulus.bytes);
  release(start);
}

/**
 * f ↦ f(h) after Brent and Kung. The blocks of f meet a table of powers of h in one matrix product, and
 * their values meet the powers of h^height in one sum of products.
 */
export class Composer {
  private readonly height: i32;
  private readonly blocks: i32;
  private readonly powers: i32;
  private giants: PlanFactors | null = null;

  constructor(
    private readonly modulus: Modulus,
    h: i32,
    uses: i32,
  ) {
    const bytes = modulus.bytes;
    const height = tableHeight(modulus, uses);
    const blocks = ceilingQuotient(modulus.degree, height);
    const powers = modulus.powers(h, blocks > 1 ? height : height - 1);
    this.height = height;
    this.blocks = blocks;
    this.powers = powers;
    if (blocks > 1) {
      this.giants = modulus.plan.right(
        modulus.powers(powers + height * bytes, blocks - 1) + bytes,
        bytes,
        blocks - 1,
      );
    }
  }

  /** The target may be f. */
  apply(target: i32, f: i32): void {
    const start = mark();
    const modulus = this.modulus;
    const field = modulus.field;
    const bytes = modulus.bytes;
    const giants = this.giants;
    const scalars = field.zeros(this.blocks * this.height);
    const values = giants ? allocate(this.blocks, bytes) : target;
    copy(scalars, f, bytes);
    field.multiplyMatrices(values, modulus.degree, scalars, this.blocks, this.powers, this.height);
    if (giants) {
      modulus.sumProducts(target, modulus.plan.left(values + bytes, bytes, this.blocks - 1), giants);
      field.add(target, target, values, modulus.degree);
    }
    release(start);
  }
}
