/**
 * Distinct-degree factorization by baby steps and giant steps (Kaltofen and Shoup). With φ the Frobenius map
 * of K, an irreducible of degree d divides φ^i(x) − φ^j(x) exactly when d divides i − j.
 */
import { allocate, copy, mark, quotient, release, toInt, unpackBits } from "machine";
import { packed } from "../bits/bits";
import { searchBits } from "../bits/search";
import { Two } from "../field/two";
import { ceilingQuotient, greatest, least } from "../integers";
import { Meter, meterFor } from "../meter";
import { difference } from "../poly/arithmetic";
import { takeCommon } from "../poly/gcd";
import { Poly, emitPoly, viewPoly } from "../poly/poly";
import { modulusOf } from "../residue/choose";
import { Modulus } from "../residue/modulus";
import { GCD_BATCH, PACKED_DEGREE, SHRINK, TABLE_BYTES } from "../tuning";
import { Frobenius, fieldImage, frobeniusCost, frobeniusImage, heightOf, poweringCost } from "./frobenius";
import { Interval, intervalCost } from "./interval";

class Search {
  /** What is left of f. It has no factor of degree up to `covered`. */
  private readonly rest: Poly;
  private covered: i32 = 0;
  /** The degrees that one giant step covers. */
  private readonly span: i32;
  /** φ^i(x) for i ≤ span, and then φ^covered(x), with the room that a residue modulo f takes. */
  private readonly steps: i32;
  private readonly stride: i32;
  /** φ is this power of σ. */
  private readonly height: i32;
  private readonly meter: Meter;

  constructor(
    f: Poly,
    private readonly bound: i32,
  ) {
    const stride = f.degree * f.field.size;
    const span = greatest(
      least(toInt(Math.sqrt(least(f.degree >> 1, bound))), quotient(TABLE_BYTES, stride)),
      1,
    );
    this.rest = f.clone();
    this.span = span;
    this.stride = stride;
    this.steps = allocate(span + 2, stride);
    this.height = heightOf(f.field);
    this.meter = meterFor(f);
  }

  /** The last degree that has to be searched. */
  private get goal(): i32 {
    return least(this.rest.degree >> 1, this.bound);
  }

  /** A guess: the search usually finds a large factor, and ends before its present goal. */
  private get stepsAhead(): i32 {
    return ceilingQuotient(3 * (this.goal - this.covered), 4 * this.span);
  }

  private step(i: i32): i32 {
    return this.steps + i * this.stride;
  }

  run(modulus: Modulus): void {
    const giants = greatest(this.stepsAhead, 1);
    const imageCost = poweringCost(modulus.field, 1);
    const babyCost = frobeniusCost(modulus, this.height, this.span) * this.span;
    const giantCost =
      (frobeniusCost(modulus, this.height * this.span, giants) + intervalCost(this.span, giants)) * giants;
    const image = frobeniusImage(modulus, this.meter.take(imageCost / (imageCost + babyCost + giantCost)));
    if (!(modulus.field instanceof Two)) emitPoly(modulus.view(image), 0);
    const period = this.takeBabySteps(modulus, image, this.meter.take(babyCost / (babyCost + giantCost)));
    if (period > 0) {
      this.separateDivisors(modulus, period);
      return;
    }
    let degree = modulus.degree;
    this.takeGiantSteps(modulus);
    while (this.covered < this.goal) {
      const start = mark();
      const smaller = modulusOf(this.rest.clone());
      for (let i = 0; i <= this.span + 1; i++) {
        copy(this.step(i), smaller.residueOf(viewPoly(modulus.field, this.step(i), degree)), smaller.bytes);
      }
      degree = smaller.degree;
      this.takeGiantSteps(smaller);
      release(start);
    }
    if (this.rest.degree > 0)
      emitPoly(this.rest, this.covered >= this.rest.degree >> 1 ? this.rest.degree : 0);
  }

  /** Returns the first step that comes back to x, or 0. */
  private takeBabySteps(modulus: Modulus, image: i32, meter: Meter): i32 {
    const start = mark();
    image = fieldImage(modulus, image);
    copy(this.step(0), modulus.x(), modulus.bytes);
    copy(this.step(1), image, modulus.bytes);
    let baby: Frobenius | null = null;
    let i = 1;
    while (!this.isBack(modulus, i) && ++i <= this.span) {
      if (!baby) baby = new Frobenius(modulus, this.height, image, null, this.span - 1);
      baby.apply(this.step(i), this.step(i - 1));
      meter.step(this.span - i + 1);
    }
    release(start);
    return i <= this.span ? i : 0;
  }

  private isBack(modulus: Modulus, i: i32): bool {
    return modulus.view(this.step(i)).length == 2 && this.fromX(modulus, i).length == 0;
  }

  /** φ^i(x) − x. */
  private fromX(modulus: Modulus, i: i32): Poly {
    return difference(modulus.view(this.step(i)), modulus.view(this.step(0)));
  }

  /** For an f whose factors all have degrees that divide the period, as where it has thousands of them. */
  private separateDivisors(modulus: Modulus, period: i32): void {
    for (let degree = 1; degree < period; degree++) {
      if (period % degree > 0) continue;
      const found = takeCommon(this.rest, this.fromX(modulus, degree));
      if (found.degree > 0) emitPoly(found, degree);
    }
    if (this.rest.degree > 0) emitPoly(this.rest, period);
  }

  /** Goes on until the goal is reached, or the rest is so small that a new modulus pays. */
  private takeGiantSteps(modulus: Modulus): void {
    const start = mark();
    const span = this.span;
    const bytes = modulus.bytes;
    const current = this.step(span + 1);
    const batch = ceilingQuotient(greatest(least(GCD_BATCH, modulus.degree >> 3), 1), span);
    const giants = allocate(batch, bytes);
    const intervals = allocate(batch, bytes);
    const all = modulus.allocate();
    const interval = new Interval(modulus, this.steps, this.stride, span, this.stepsAhead);
    let giant: Frobenius | null = null;
    do {
      const count = least(batch, ceilingQuotient(this.goal - this.covered, span));
      for (let j = 0; j < count; j++) {
        if (this.covered == 0 && j == 0) {
          copy(current, this.step(span), bytes);
        } else {
          if (!giant)
            giant = new Frobenius(modulus, this.height * span, this.step(span), null, this.stepsAhead);
          giant.apply(current, current);
        }
        copy(giants + j * bytes, current, bytes);
        interval.evaluate(intervals + j * bytes, current);
        if (j == 0) copy(all, intervals, bytes);
        else modulus.multiply(all, all, intervals + j * bytes);
        this.meter.step(ceilingQuotient(this.goal - this.covered, span) - j);
      }
      this.separate(modulus, all, giants, intervals, count);
      this.covered += count * span;
    } while (
      this.covered < this.goal &&
      (modulus.degree < GCD_BATCH || this.rest.degree > SHRINK * modulus.degree)
    );
    release(start);
  }

  /** Takes out of the rest the factors that a batch of intervals has caught, and emits them by degree. */
  private separate(modulus: Modulus, all: i32, giants: i32, intervals: i32, count: i32): void {
    const start = mark();
    const caught = takeCommon(this.rest, modulus.view(all));
    for (let j = 0; j < count && caught.degree > 0; j++) {
      const low = this.covered + j * this.span + 1;
      const last = j == count - 1 || caught.degree < 2 * low;
      const part = last ? caught : takeCommon(caught, modulus.view(intervals + j * modulus.bytes));
      this.separateInterval(modulus, part, giants + j * modulus.bytes, low);
      if (last) break;
    }
    release(start);
  }

  /** For a part whose factors have degrees in the interval that starts at `low`, or that is irreducible. */
  private separateInterval(modulus: Modulus, part: Poly, giant: i32, low: i32): void {
    const high = low + this.span - 1;
    for (let degree = low; part.degree > 0; degree++) {
      if (part.degree < 2 * degree || degree == high) {
        emitPoly(part, part.degree < 2 * degree ? part.degree : degree);
        return;
      }
      const start = mark();
      const found = takeCommon(part, difference(modulus.view(giant), modulus.view(this.step(high - degree))));
      if (found.degree > 0) emitPoly(found, degree);
      release(start);
    }
  }
}

/**
 * For a monic square-free f of degree 2 or more, which it spoils. Emits σ(x) modulo f, or zero over GF(2), whose
 * splitting has no use for it. Then emits, by rising degree, the products of the factors of one degree, tagged with
 * that degree. Factors past `bound` may come together, tagged 0.
 */
export function distinctDegree(f: Poly, bound: i32): void {
  if (f.field instanceof Two) {
    emitPoly(f.above(f.length), 0);
    if (f.degree <= PACKED_DEGREE) {
      const rest = packed(f.data, f.length);
      if (searchBits(rest, bound, false)) return;
      f.length = rest.length;
      unpackBits(f.data, rest.data, 0, rest.length);
    }
  }
  new Search(f, bound).run(modulusOf(f));
}
