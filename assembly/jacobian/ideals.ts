/**
 * Effective divisors. The ideal of E is ⊕ L(m·H − E), and is stored as a basis over k[x]: a list of n sections by
 * rising degree. The sum of these degrees, its weight, exceeds that of the whole ring by deg E.
 */
import { allocate, copy, mark, quotient, release, storeInt } from "machine";
import { greatest } from "../integers";
import { Poly } from "../poly/poly";
import { Preimage } from "./preimage";
import { Sections, coefficientsOf, degreeOf } from "./sections";
import { MIXTURES } from "./tuning";

export class EffectiveDivisors {
  /** The ideal of the divisor 0. */
  whole: i32 = 0;

  private drawn: i32 = 0;

  /** `noise` is a fixed list of random scalars. No result depends on them. */
  constructor(
    readonly ring: Sections,
    private readonly noise: Poly,
  ) {
    const field = ring.field;
    const one = new Poly(field, field.one(), 1);
    this.whole = allocate(1, ring.listBytes(ring.weight));
    for (let i = 0, b = this.whole; i < ring.n; i++, b = ring.next(b)) {
      ring.write(b, ring.basisDegree(i), one.above(1));
      one.writePadded(coefficientsOf(b) + ring.basisDegree(i) * ring.level + i * field.size, 1);
    }
  }

  weight(E: i32): i32 {
    let weight = 0;
    for (let i = 0; i < this.ring.n; i++, E = this.ring.next(E)) weight += degreeOf(E);
    return weight;
  }

  degree(E: i32): i32 {
    return this.weight(E) - this.ring.weight;
  }

  /** The dimension of L(m·H − E). */
  dimension(E: i32, m: i32): i32 {
    let dimension = 0;
    for (let i = 0; i < this.ring.n; i++, E = this.ring.next(E))
      dimension += greatest(m - degreeOf(E) + 1, 0);
    return dimension;
  }

  /** Moves an ideal down to `start`, and releases all above it. */
  private keep(start: i32, E: i32): i32 {
    const bytes = this.ring.listBytes(this.weight(E));
    release(start);
    const kept = allocate(1, bytes);
    copy(kept, E, bytes);
    return kept;
  }

  /**
   * Allocates Y + (zeros of f) − X, for a section f in the ideal of X. Its ideal is the colon (f·Y : X). It divides by
   * one section of X after another, until the degree is right. Over a large field one is enough.
   */
  flip(f: i32, X: i32, Y: i32): i32 {
    const start = mark();
    const ring = this.ring;
    const n = ring.n;
    const degree = this.degree(Y) + n * degreeOf(f) - this.degree(X);
    // A member of degree m in a basis makes (m − 2)·H − E special, and a canonical divisor has degree 2·(weight − n).
    const bound = quotient(degree + 2 * ring.weight, n);
    const target = this.times(f, Y);
    const floor = mark();
    let result = Y;
    for (let tries = 0; this.degree(result) < degree; tries++) {
      const a = tries < MIXTURES ? this.mixture(X) : ring.member(X, tries - MIXTURES);
      result = this.keep(
        floor,
        new Preimage(ring, degreeOf(a), bound).of(result, ring.multiplier(a), target),
      );
    }
    return this.keep(start, result);
  }

  /** Allocates X + Y. */
  private sum(X: i32, Y: i32): i32 {
    const start = mark();
    return this.keep(start, this.flip(X, this.flip(X, X, this.whole), Y));
  }

  /** Allocates k·X. */
  multiple(X: i32, k: i32): i32 {
    if (k < 2) return k == 0 ? this.whole : X;
    const start = mark();
    const half = this.multiple(X, k >> 1);
    const even = this.sum(half, half);
    return this.keep(start, k & 1 ? this.sum(X, even) : even);
  }

  /** Allocates a random section in the ideal of X. At any one place, it vanishes more than X at most half the time. */
  private mixture(X: i32): i32 {
    const ring = this.ring;
    const degree = degreeOf(ring.member(X, ring.n - 1));
    const a = ring.zero(degree);
    for (let i = 0; i < ring.n; i++, X = ring.next(X)) {
      // Only a term of full degree counts at infinity.
      ring.addMultiple(a, this.draw(), 0, X);
      if (degreeOf(X) < degree) ring.addMultiple(a, this.draw(), degree - degreeOf(X), X);
    }
    return a;
  }

  private draw(): i32 {
    this.drawn = (this.drawn + 1) % this.noise.length;
    return this.noise.at(this.drawn);
  }

  /** Allocates Y + (zeros of f). */
  private times(f: i32, Y: i32): i32 {
    const ring = this.ring;
    const list = allocate(1, ring.listBytes(this.weight(Y) + ring.n * degreeOf(f)));
    const start = mark();
    const multiplier = ring.multiplier(f);
    for (let i = 0, s = list; i < ring.n; i++, s = ring.next(s), Y = ring.next(Y)) {
      storeInt(s, degreeOf(f) + degreeOf(Y));
      ring.multiply(coefficientsOf(s), Y, multiplier);
    }
    release(start);
    return list;
  }
}
