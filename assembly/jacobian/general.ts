/**
 * The group law of any curve, after Hess (2002) and Khuri-Makdisi (2004). A is a place of least degree, and T the
 * least multiple of A whose degree makes every class E − T for an effective E. Of these E, the class is stored as
 * the one that holds A most often, by the normal basis of its ideal.
 */
import { allocate, copy, mark, release } from "machine";
import { Natural } from "../integers";
import { Poly } from "../poly/poly";
import { EffectiveDivisors } from "./ideals";
import { Law } from "./law";
import { writeNormalBasis } from "./normal-basis";
import { degreeOf } from "./sections";
import { WorkingField } from "./working-field";

export class GeneralLaw extends Law {
  /** The zeros of the first section of A, less A. */
  private restOfA: i32 = 0;

  /** `scalars` lists all elements of the field if A has a degree above that of the constants, and else none. */
  constructor(
    readonly working: WorkingField,
    readonly ideals: EffectiveDivisors,
    readonly A: i32,
    readonly T: i32,
    private readonly scalars: Poly,
  ) {
    super(ideals.ring.listBytes(ideals.weight(T)));
    this.restOfA = ideals.flip(A, A, ideals.whole);
  }

  add(target: i32, a: i32, b: i32): void {
    this.reduce(target, a, b, this.T);
  }

  negate(target: i32, a: i32): void {
    this.reduce(target, this.T, this.T, a);
  }

  hashed(a: i32): Natural {
    return new Natural(a, this.bytes, 0);
  }

  /** Writes the class of X₁ + X₂ − Y − T, for effective divisors that give it degree 0. */
  reduce(target: i32, X1: i32, X2: i32, Y: i32): void {
    const start = mark();
    const ideals = this.ideals;
    // m·H − B is equivalent to X₁ + X₂ − Y, so each section of degree m in the ideal of B gives an E.
    const B = ideals.flip(X2, X2, ideals.flip(X1, X1, Y));
    const m = degreeOf(X1) + degreeOf(X2);
    const constants = ideals.dimension(ideals.whole, 0);
    let deepest = B;
    while (ideals.dimension(deepest, m) > constants) {
      const deeper = ideals.flip(this.A, this.restOfA, deepest);
      if (degreeOf(deeper) > m) break;
      deepest = deeper;
    }
    this.writeZeros(target, ideals.ring.lifted(deepest, 0, m), B);
    if (ideals.dimension(deepest, m) > constants) this.tryAll(target, deepest, m, B);
    release(start);
  }

  /** Writes the zeros of f, less B. */
  private writeZeros(target: i32, f: i32, B: i32): void {
    const start = mark();
    writeNormalBasis(this.ideals.ring, target, this.ideals.flip(f, B, this.ideals.whole));
    release(start);
  }

  /**
   * Without a rational place, several E may hold A equally often: those of the sections of degree m in an ideal.
   * The least is taken. There are fewer than q^deg A, which is small, as the Weil bound gives places of any larger degree.
   */
  private tryAll(target: i32, ideal: i32, m: i32, B: i32): void {
    const ring = this.ideals.ring;
    const basis = allocate(this.ideals.dimension(ideal, m), ring.bytes(m));
    let end = basis;
    for (let i = 0, s = ideal; i < ring.n; i++, s = ring.next(s)) {
      for (let shift = 0; shift <= m - degreeOf(s); shift++, end += ring.bytes(m)) {
        copy(end, ring.lifted(s, shift, m), ring.bytes(m));
        this.tryCombinations(target, end, basis, end, B);
      }
    }
  }

  /** Tries f plus each combination of the sections from `first` up to `end`. */
  private tryCombinations(target: i32, f: i32, first: i32, end: i32, B: i32): void {
    const start = mark();
    const ring = this.ideals.ring;
    if (first == end) {
      const candidate = allocate(1, this.bytes);
      this.writeZeros(candidate, f, B);
      this.keepLesser(target, candidate);
    } else {
      for (let i = 0; i < this.scalars.length; i++) {
        const sum = ring.lifted(f, 0, degreeOf(f));
        ring.addMultiple(sum, this.scalars.at(i), 0, first);
        this.tryCombinations(target, sum, ring.next(first), end, B);
      }
    }
    release(start);
  }
}
