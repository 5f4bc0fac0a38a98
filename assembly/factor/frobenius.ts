/**
 * Powers of the Frobenius map σ: f ↦ f^r on K[x]/(m). Here r is the order of the ground field, the first of
 * the tower under K that is not an `Extension`.
 */
import { copy, mark, quotient, release, trimZeros } from "machine";
import { Extension } from "../field/extension";
import { Field } from "../field/field";
import { bitLength } from "../integers";
import { Meter } from "../meter";
import { Composer, composeByHorner, compositionCost } from "../residue/compose";
import { Modulus } from "../residue/modulus";
import { raise } from "../residue/raise";
import { HORNER_TERMS, SCALER_COST } from "../tuning";

export function groundOf(field: Field): Field {
  return field instanceof Extension ? groundOf((field as Extension).base) : field;
}

/** The degree of a field over its ground field: its own Frobenius map φ is this power of σ. */
export function heightOf(field: Field): i32 {
  return quotient(field.degree, groundOf(field).degree);
}

/** Allocates x^r. */
export function frobeniusImage(modulus: Modulus, meter: Meter | null = null): i32 {
  const image = modulus.x();
  raise(modulus, image, groundOf(modulus.field).order, true, meter);
  return image;
}

/**
 * What σ^steps costs by powering, in modular products: a square for each bit of p, and a product for about every
 * third. In characteristic 2 squares are free but for their reduction.
 */
export function poweringCost(field: Field, steps: i32): f64 {
  const ground = groundOf(field);
  const p = ground.characteristic;
  return (p.bit(0) ? 1.2 * p.bits - 0.5 : SCALER_COST) * ground.degree * steps;
}

/** What one of so many uses of σ^steps costs, by the cheaper way. */
export function frobeniusCost(modulus: Modulus, steps: i32, uses: i32): f64 {
  return Math.min(poweringCost(modulus.field, steps), compositionCost(modulus, uses));
}

/** σ^steps, which powers or composes, whichever is cheaper for the expected number of uses. */
export class Frobenius {
  private composer: Composer | null = null;
  private isByHorner: bool = false;

  constructor(
    readonly modulus: Modulus,
    readonly steps: i32,
    /** The image of x. */
    readonly image: i32,
    /** What the map does to K, unless it fixes it. */
    private readonly twist: Frobenius | null,
    uses: i32,
  ) {
    const powering = poweringCost(modulus.field, steps);
    if (uses > 0 && uses * modulus.degree <= HORNER_TERMS && modulus.degree <= powering)
      this.isByHorner = true;
    else if (uses > 0 && compositionCost(modulus, uses) < powering)
      this.composer = new Composer(modulus, image, uses);
  }

  /** The target may be f. */
  apply(target: i32, f: i32): void {
    const modulus = this.modulus;
    const composer = this.composer;
    const twist = this.twist;
    copy(target, f, modulus.bytes);
    if (composer || this.isByHorner) {
      if (twist)
        for (let at = target; at < target + modulus.bytes; at += modulus.field.size) twist.apply(at, at);
      if (composer) composer.apply(target, target);
      else composeByHorner(modulus, target, this.image);
    } else {
      const ground = groundOf(modulus.field);
      for (let i = 0; i < this.steps * ground.degree; i++)
        raise(modulus, target, ground.characteristic, false);
    }
  }

  /** The composite with another power on the same ring. */
  after(other: Frobenius, uses: i32): Frobenius {
    const modulus = this.modulus;
    const image = modulus.allocate();
    this.apply(image, other.image);
    const twist = this.twist ? this.twist!.after(other.twist!, twistUses(modulus, uses)) : null;
    return new Frobenius(modulus, this.steps + other.steps, image, twist, uses);
  }

  /** The count-th power of this map, by doubling. */
  iterated(count: i32, uses: i32): Frobenius {
    if (count == 1) return this;
    const half = this.iterated(count >> 1, 1);
    return count & 1 ? this.after(half.after(half, 0), uses) : half.after(half, uses);
  }
}

/** A twist acts on each coefficient in each use, and on the image of its own generator. */
function twistUses(modulus: Modulus, uses: i32): i32 {
  return uses * (modulus.degree + 1);
}

/** σ itself, from its image of x. */
export function frobeniusOf(modulus: Modulus, image: i32, uses: i32): Frobenius {
  let twist: Frobenius | null = null;
  if (modulus.field instanceof Extension) {
    const field = modulus.field as Extension;
    const inner = field.modulus;
    if (trimZeros(field.memo, field.size) == 0) copy(field.memo, frobeniusImage(inner), field.size);
    twist = frobeniusOf(inner, field.memo, twistUses(modulus, uses));
  }
  return new Frobenius(modulus, 1, image, twist, uses);
}

/** φ(x), from σ(x). */
export function fieldImage(modulus: Modulus, image: i32): i32 {
  const height = heightOf(modulus.field);
  return height > 1 ? frobeniusOf(modulus, image, bitLength(height)).iterated(height, 0).image : image;
}

/** Replaces b by the sum of its images under the first `count` powers of a map, by doubling. */
export function trace(map: Frobenius, b: i32, count: i32, meter: Meter): void {
  const start = mark();
  const modulus = map.modulus;
  const first = modulus.allocate();
  const moved = modulus.allocate();
  copy(first, b, modulus.bytes);
  for (let bit = bitLength(count) - 2, reached = map; bit >= 0; bit--) {
    reached.apply(moved, b);
    modulus.field.add(b, b, moved, modulus.degree);
    const odd = (count >> bit) & 1;
    if (odd) {
      map.apply(moved, b);
      modulus.field.add(b, first, moved, modulus.degree);
    }
    if (bit > 0) reached = odd ? map.after(reached.after(reached, 0), 2) : reached.after(reached, 2);
    meter.step(bit + 1);
  }
  release(start);
}
