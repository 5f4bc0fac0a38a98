import { allocate, copy, mark, release } from "machine";
import { ceilingQuotient, least } from "../integers";
import { PlanFactors } from "../poly/plan";
import { Modulus } from "../residue/modulus";
import { SCALER_COST, TERM_COST } from "../tuning";

/** The cost of one value in modular products, with the roots in groups of this size. */
function valueCost(count: i32, size: i32, uses: i32): f64 {
  const expanding = (SCALER_COST * 0.5 * (size - 1) + TERM_COST) * count;
  const sums = (1 + SCALER_COST + 0.25 * TERM_COST * size) * ceilingQuotient(count, size);
  return expanding / uses + (SCALER_COST + TERM_COST) * size + sums;
}

function groupSize(count: i32, uses: i32): i32 {
  let best = 1;
  let cost: f64 = count;
  for (let size = 3; size <= count; size++) {
    if (valueCost(count, size, uses) >= cost) continue;
    best = size;
    cost = valueCost(count, size, uses);
  }
  return best;
}

/** What one of so many values of an `Interval` costs, in modular products. */
export function intervalCost(count: i32, uses: i32): f64 {
  const size = groupSize(count, uses);
  return size > 1 ? valueCost(count, size, uses) : count;
}

/** A monic polynomial with residues as coefficients, and the group that follows it. */
class RootGroup {
  constructor(
    readonly constant: i32,
    /** The coefficients between the constant and the leading one. */
    readonly middle: PlanFactors,
    readonly next: RootGroup | null,
  ) {}
}

/**
 * h ↦ Π (h − root) for fixed residues. The roots are multiplied out in groups, and all groups share the
 * powers of h: a group then costs one sum of products, where each root would cost a modular product.
 */
export class Interval {
  private readonly size: i32;
  private groups: RootGroup | null = null;

  constructor(
    private readonly modulus: Modulus,
    private readonly roots: i32,
    private readonly stride: i32,
    private readonly count: i32,
    uses: i32,
  ) {
    const size = groupSize(count, uses);
    this.size = size;
    for (let first = 0; size > 1 && first < count; first += size) {
      const coefficients = this.expand(first);
      const middle = modulus.plan.right(coefficients + modulus.bytes, modulus.bytes, size - 1);
      this.groups = new RootGroup(coefficients, middle, this.groups);
    }
  }

  /** Allocates the coefficients of one group. The last group repeats a root, which adds no zero. */
  private expand(first: i32): i32 {
    const modulus = this.modulus;
    const field = modulus.field;
    const n = modulus.degree;
    const bytes = modulus.bytes;
    const end = allocate(this.size, bytes) + this.size * bytes;
    // The product so far ends at `end`, with its leading 1 left out, and grows downwards.
    for (let k = 0; k < this.size; k++) {
      const start = mark();
      const negated = modulus.allocate();
      const term = modulus.allocate();
      field.negate(negated, this.roots + least(first + k, this.count - 1) * this.stride, n);
      const byRoot = modulus.scalerBy(negated);
      for (let at = end - (k + 1) * bytes, lowest = at; at < end; at += bytes) {
        if (at + bytes < end) byRoot.apply(term, at + bytes);
        else copy(term, negated, bytes);
        if (at == lowest) copy(at, term, bytes);
        else field.add(at, at, term, n);
      }
      release(start);
    }
    return end - this.size * bytes;
  }

  /** A residue with the same zeros as the product. */
  evaluate(target: i32, h: i32): void {
    const start = mark();
    const modulus = this.modulus;
    const field = modulus.field;
    const n = modulus.degree;
    const factor = modulus.allocate();
    if (this.groups) {
      const powers = modulus.powers(h, this.size);
      const middle = modulus.plan.left(powers + modulus.bytes, modulus.bytes, this.size - 1);
      let group: RootGroup | null = this.groups;
      while (group) {
        modulus.sumProducts(factor, middle, group.middle);
        field.add(factor, factor, group.constant, n);
        field.add(group == this.groups ? target : factor, factor, powers + this.size * modulus.bytes, n);
        if (group != this.groups) modulus.multiply(target, target, factor);
        group = group.next;
      }
    } else {
      for (let i = 0; i < this.count; i++) {
        field.subtract(i == 0 ? target : factor, h, this.roots + i * this.stride, n);
        if (i > 0) modulus.multiply(target, target, factor);
      }
    }
    release(start);
  }
}
