/**
 * Equal-degree factorization by traces (von zur Gathen and Shoup). The trace of a random residue takes a
 * value in the ground field at each factor, and serves for further splits until these values all agree.
 */
import { copy, mark, quotient, release } from "machine";
import { packed } from "../bits/bits";
import { splitBits } from "../bits/split";
import { Two } from "../field/two";
import { bitLength, ceilingRoot } from "../integers";
import { Meter } from "../meter";
import { divide } from "../poly/divide";
import { gcd } from "../poly/gcd";
import { Poly, emitPoly, viewPoly } from "../poly/poly";
import { modulusOf } from "../residue/choose";
import { Modulus } from "../residue/modulus";
import { raise } from "../residue/raise";
import { GCD_COST, PACKED_DEGREE } from "../tuning";
import { splitByEvaluation } from "./evaluation";
import {
  frobeniusCost,
  frobeniusImage,
  frobeniusOf,
  groundOf,
  heightOf,
  poweringCost,
  trace,
} from "./frobenius";
import { squareRoot, twoAdicity } from "./square-root";

/** Allocates a residue that vanishes at each factor with chance about 1/2, from one with ground values. */
function zeroDivisor(modulus: Modulus, values: i32, meter: Meter): i32 {
  const ground = groundOf(modulus.field);
  const p = ground.characteristic;
  const length = quotient(modulus.bytes, ground.size);
  const result = modulus.allocate();
  const c = ground.zeros(1);
  ground.randomize(c, 1);
  if (p.bit(0)) {
    // The quadratic character of values + c, less 1.
    copy(result, values, modulus.bytes);
    ground.add(result, result, c, 1);
    raise(modulus, result, ground.order.shifted(1), false, meter);
    ground.subtract(result, result, ground.one(), 1);
  } else {
    // The trace of c·values down to GF(2).
    const term = modulus.allocate();
    ground.scale(term, values, length, ground.degree > 1 ? c : ground.one());
    copy(result, term, modulus.bytes);
    for (let i = 1; i < ground.degree; i++) {
      modulus.multiply(term, term, term);
      ground.add(result, result, term, length);
      meter.step(ground.degree - i);
    }
  }
  return result;
}

/**
 * Allocates a residue that vanishes at one of just two factors, from one with different ground values there.
 * These are the roots of t² = α·t + β, so 2t − α is a square root of α² + 4β.
 */
function byFormula(modulus: Modulus, values: i32): i32 {
  const ground = groundOf(modulus.field);
  const size = ground.size;
  const length = quotient(modulus.bytes, size);
  const top = viewPoly(ground, values, length).degree * size;
  const square = modulus.allocate();
  const result = modulus.allocate();
  const alpha = ground.zeros(2);
  modulus.multiply(square, values, values);
  ground.invert(alpha + size, values + top);
  ground.scale(alpha, square + top, 1, alpha + size);
  ground.add(result, values, values, length);
  ground.subtract(result, result, alpha, 1);
  modulus.multiply(square, result, result);
  ground.subtract(result, result, squareRoot(ground, square), 1);
  return result;
}

class Splitter {
  constructor(
    private readonly degree: i32,
    /** The degree of each residue field over the ground field. */
    private readonly height: i32,
    private readonly tag: i32,
  ) {}

  /** `image` is σ(x), if that is known, and `known` has ground values; both modulo a multiple of f. */
  split(f: Poly, image: Poly | null, known: Poly, meter: Meter): void {
    const start = mark();
    const isPacked = f.field instanceof Two && f.degree <= PACKED_DEGREE;
    if (isPacked || f.degree == this.degree) {
      if (isPacked) splitBits(packed(f.data, f.length), this.degree, this.tag, meter);
      else emitPoly(f, this.tag);
      release(start);
      meter.advance(1);
      return;
    }
    const modulus = modulusOf(f);
    const values = modulus.residueOf(known);
    const levels = bitLength(quotient(f.degree - 1, this.degree));
    if (this.height > 1) image = modulus.view(image ? modulus.residueOf(image) : frobeniusImage(modulus));
    while (modulus.view(values).degree < 1) {
      const attempt = mark();
      modulus.field.randomize(values, modulus.degree);
      if (this.height > 1) {
        const map = frobeniusOf(modulus, image!.data, bitLength(this.height));
        trace(map, values, this.height, meter.take(this.traceShare(modulus, levels)));
      }
      release(attempt);
    }
    const here = meter.take(1.0 / levels);
    const attempt = mark();
    const order = groundOf(f.field).order;
    const isPair =
      f.degree == 2 * this.degree && order.bit(0) == 1 && twoAdicity(order) < 8 + ceilingRoot(4 * order.bits);
    let part: Poly;
    do {
      release(attempt);
      const divisor = isPair ? byFormula(modulus, values) : zeroDivisor(modulus, values, here.take(0.5));
      part = gcd(f, modulus.view(divisor));
    } while (part.degree == 0 || part.degree == f.degree);
    this.split(part, image, modulus.view(values), meter.take((1.0 * part.degree) / f.degree));
    this.split(divide(f.clone(), part), image, modulus.view(values), meter);
    release(start);
  }

  /** The share of a trace in the work on a modulus that is halved so many times. */
  private traceShare(modulus: Modulus, levels: i32): f64 {
    const cost = 2.0 * bitLength(this.height) * frobeniusCost(modulus, this.height >> 1, 2);
    return cost / (cost + (poweringCost(modulus.field, 1) + GCD_COST) * levels);
  }
}

/** Emits the factors of a monic square-free f whose factors all have this degree, with this tag. */
export function equalDegree(f: Poly, degree: i32, image: Poly | null, tag: i32, meter: Meter): void {
  if (degree == 1 && splitByEvaluation(f, tag)) return;
  new Splitter(degree, degree * heightOf(f.field), tag).split(f, image, f.above(f.length), meter);
}
