/**
 * An elliptic curve over the ring R = K[x]/(ψ), where ψ is a division polynomial. A value is the address of a
 * residue, and every operation allocates its result.
 */
import { copy, mark, release, trimZeros } from "machine";
import { Poly } from "../poly/poly";
import { Modulus } from "../residue/modulus";

export class TorsionRing {
  constructor(readonly modulus: Modulus) {}

  isZero(a: i32): bool {
    return trimZeros(a, this.modulus.bytes) == 0;
  }

  add(a: i32, b: i32): i32 {
    const result = this.modulus.allocate();
    this.modulus.field.add(result, a, b, this.modulus.degree);
    return result;
  }

  subtract(a: i32, b: i32): i32 {
    const result = this.modulus.allocate();
    this.modulus.field.subtract(result, a, b, this.modulus.degree);
    return result;
  }

  /** Products by constants, which are frequent here, cost next to nothing. */
  multiply(a: i32, b: i32): i32 {
    const modulus = this.modulus;
    const field = modulus.field;
    const result = modulus.allocate();
    if (trimZeros(a, modulus.bytes) <= field.size) field.scale(result, b, modulus.degree, a);
    else if (trimZeros(b, modulus.bytes) <= field.size) field.scale(result, a, modulus.degree, b);
    else modulus.multiply(result, a, b);
    return result;
  }

  /** a·b − c·d. */
  minor(a: i32, b: i32, c: i32, d: i32): i32 {
    return this.subtract(this.multiply(a, b), this.multiply(c, d));
  }

  /** The coefficient of x^i in f, as a constant. */
  coefficient(f: Poly, i: i32): i32 {
    const constant = f.field.zeros(this.modulus.degree);
    if (i < f.length) copy(constant, f.at(i), f.field.size);
    return constant;
  }
}

/** Projective coordinates: of a point, or of a line. */
export class Triple {
  constructor(
    readonly x: i32,
    readonly y: i32,
    readonly z: i32,
  ) {}
}

/** y² + a₁·x·y + a₃·y = x³ + a₂·x² + a₄·x + a₆. The group law does not need a₆. */
export class TorsionCurve {
  constructor(
    readonly R: TorsionRing,
    private readonly a1: i32,
    private readonly a2: i32,
    private readonly a3: i32,
    private readonly a4: i32,
  ) {}

  negate(P: Triple): Triple {
    const R = this.R;
    const zero = R.subtract(P.y, P.y);
    const shift = R.add(R.multiply(this.a1, P.x), R.multiply(this.a3, P.z));
    return new Triple(P.x, R.subtract(zero, R.add(P.y, shift)), P.z);
  }

  /** The line through two points. It is zero where they are equal. */
  line(P: Triple, Q: Triple): Triple {
    const R = this.R;
    return new Triple(R.minor(P.y, Q.z, P.z, Q.y), R.minor(P.z, Q.x, P.x, Q.z), R.minor(P.x, Q.y, P.y, Q.x));
  }

  /** Replaces M = k·P by (k + 1)·P, for a P with z = 1 whose order is a prime past k + 1. */
  advance(M: Triple, P: Triple, k: i32): void {
    const start = mark();
    const R = this.R;
    const xz = R.multiply(P.x, M.z);
    // The chord, or the tangent, has the slope u/v.
    const u = k > 1 ? R.subtract(R.multiply(P.y, M.z), M.y) : this.tangentNumerator(P);
    const v = k > 1 ? R.subtract(xz, M.x) : R.subtract(P.y, this.negate(P).y);
    const vv = R.multiply(v, v);
    const vvz = R.multiply(vv, M.z);
    const others = R.add(R.multiply(this.a2, M.z), R.add(M.x, xz));
    // The third point of the line has x = w/vvz.
    const w = R.minor(R.multiply(u, R.add(u, R.multiply(this.a1, v))), M.z, vv, others);
    const z = R.multiply(v, vvz);
    const y = R.minor(P.y, z, u, R.subtract(R.multiply(P.x, vvz), w));
    const next = this.negate(new Triple(R.multiply(v, w), y, z));
    copy(M.x, next.x, R.modulus.bytes);
    copy(M.y, next.y, R.modulus.bytes);
    copy(M.z, next.z, R.modulus.bytes);
    release(start);
  }

  /** 3x² + 2·a₂·x + a₄ − a₁·y. */
  private tangentNumerator(P: Triple): i32 {
    const R = this.R;
    const half = R.add(P.x, this.a2);
    return R.add(R.minor(R.add(R.add(half, half), P.x), P.x, this.a1, P.y), this.a4);
  }

  clone(P: Triple): Triple {
    const modulus = this.R.modulus;
    return new Triple(modulus.copyOf(P.x), modulus.copyOf(P.y), modulus.copyOf(P.z));
  }

  /** k·P for 0 < k < ℓ, where P has z = 1 and the order ℓ. */
  multiple(P: Triple, k: i32, ell: i32): Triple {
    if (2 * k > ell) return this.negate(this.multiple(P, ell - k, ell));
    const M = this.clone(P);
    for (let i = 1; i < k; i++) this.advance(M, P, i);
    return M;
  }
}
