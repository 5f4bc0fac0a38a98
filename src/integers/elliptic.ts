/** Lenstra's elliptic-curve method with Montgomery's curves and second stage, on eight curves at a time. */
import type { Backend } from "../backend/backend.js";
import { productOf } from "../support/product.js";
import { euclid, gcd, modulo } from "./euclid.js";
import { integerKernel } from "./kernel.js";
import { LANES, Lanes, type Register } from "./lanes.js";
import { primesBelow } from "./sieve.js";

/** What curves with the same bounds share. */
export interface StagePlan {
  /** The bits of the product of the highest prime powers up to the first bound. */
  readonly scalar: string;
  /** Each prime up to the second bound is i · giant ± j for an odd j. `pairs[i]` lists (j − 1)/2 for those. */
  readonly giant: number;
  readonly pairs: readonly (readonly number[] | undefined)[];
}

/** For a giant step that is twice an odd number, and at most twice the first bound. */
export function planFor(first: number, second: number, giant: number): StagePlan {
  const powers: bigint[] = [];
  const pairs: Set<number>[] = [];
  for (const p of primesBelow(second)) {
    const i = Math.round(p / giant);
    let power = p;
    while (power * p <= first) power *= p;
    if (p <= first) powers.push(BigInt(power));
    else (pairs[i] ??= new Set()).add(Math.abs(p - i * giant) >> 1);
  }
  return {
    scalar: productOf(powers, (a, b) => a * b).toString(2),
    giant,
    pairs: pairs.map((set) => [...set]),
  };
}

/** A point up to sign, as (x : z). */
interface Point {
  readonly x: Register;
  readonly z: Register;
}

/** The curves b·y² = x³ + a·x² + x. */
class Curves {
  private readonly t: Register[];

  constructor(
    private readonly R: Lanes,
    /** (a + 2)/4. */
    private readonly shape: Register,
  ) {
    this.t = Array.from({ length: 4 }, () => R.register());
  }

  point(): Point {
    return { x: this.R.register(), z: this.R.register() };
  }

  double(target: Point, { x, z }: Point): Point {
    const { R, t } = this;
    const sum = R.multiply(t[0], R.combine(t[0], x, 1, z), t[0]);
    const difference = R.multiply(t[1], R.combine(t[1], x, -1, z), t[1]);
    const cross = R.combine(t[2], sum, -1, difference);
    R.multiply(target.x, sum, difference);
    R.multiply(target.z, cross, R.combine(t[3], difference, 1, R.multiply(t[3], cross, this.shape)));
    return target;
  }

  /** p + q, given p − q = (x : z), where z is 1 if it is left out. */
  add(target: Point, p: Point, q: Point, { x, z }: { x: Register; z?: Register }): Point {
    const { R, t } = this;
    const u = R.multiply(t[0], R.combine(t[0], p.x, -1, p.z), R.combine(t[1], q.x, 1, q.z));
    const v = R.multiply(t[1], R.combine(t[1], p.x, 1, p.z), R.combine(t[2], q.x, -1, q.z));
    R.multiply(target.x, R.combine(t[2], u, 1, v), t[2]);
    R.multiply(target.z, x, R.multiply(t[2], R.combine(t[2], u, -1, v), t[2]));
    if (z !== undefined) R.multiply(target.x, target.x, z);
    return target;
  }

  /** Montgomery's ladder on (x : 1), given that point in registers that it may overwrite. */
  multiple(low: Point, x: Register, scalar: string): Point {
    const high = this.double(this.point(), low);
    const difference = { x };
    for (let i = 1; i < scalar.length; i++) {
      const doubled = scalar[i] === "1" ? high : low;
      this.add(doubled === high ? low : high, low, high, difference);
      this.double(doubled, doubled);
    }
    return low;
  }

  /** The first terms of an arithmetic progression, given two of them and its step. */
  progression(terms: Point[], step: Point, count: number): Point[] {
    for (let i = 2; i < count; i++) terms.push(this.add(this.point(), terms[i - 1], step, terms[i - 2]));
    return terms;
  }
}

/** Brings distinct points over one z without an inversion: each x takes the z of those before it, and after it. */
function shareDenominator(R: Lanes, points: Point[]): void {
  const product = R.register();
  for (const order of [points, [...points].reverse()]) {
    R.combine(product, order[0].z, 0, order[0].z);
    for (const { x, z } of order.slice(1)) {
      R.multiply(x, x, product);
      R.multiply(product, product, z);
    }
  }
}

/** A residue that vanishes modulo each prime where the order of p is one of the primes of the second stage. */
function secondStage(R: Lanes, curves: Curves, p: Point, { giant, pairs }: StagePlan): Register {
  const twice = curves.double(curves.point(), p);
  const odd = curves.progression([p, curves.add(curves.point(), twice, p, p)], twice, (giant + 2) / 4);
  const step = curves.double(curves.point(), odd[odd.length - 1]);
  const giants = curves.progression([step, curves.double(curves.point(), step)], step, pairs.length - 1);
  const used = new Set(pairs.flat());
  shareDenominator(R, [...odd.filter((_, j) => used.has(j)), ...giants]);
  const [product, difference] = [R.load(new Array<bigint>(LANES).fill(1n)), R.register()];
  pairs.forEach((babies = [], i) => {
    for (const j of babies)
      R.multiply(product, product, R.combine(difference, giants[i - 1].x, -1, odd[j].x));
  });
  return product;
}

/** A proper divisor of an odd n, if one of the eight curves of this batch finds it. */
export function ellipticDivisor(
  n: bigint,
  plan: StagePlan,
  batch: number,
  backend: Backend,
): bigint | undefined {
  const [xs, shapes]: bigint[][] = [[], []];
  for (let lane = 0; lane < LANES; lane++) {
    // Suyama's curves, whose orders are multiples of 12.
    const sigma = BigInt(6 + LANES * batch + lane);
    const [u, v] = [sigma * sigma - 5n, 4n * sigma];
    const { previous, remainder, cofactor } = euclid(n, modulo(16n * (u * v) ** 3n, n), 1, 1n);
    if (remainder === 0n && previous < n) return previous;
    xs.push(16n * u ** 6n * cofactor);
    shapes.push((v - u) ** 3n * (3n * u + v) * v * v * cofactor);
  }
  return backend.withMemory((allocate) => {
    const R = new Lanes(n, integerKernel(backend), allocate);
    const divisorIn = (register: Register): bigint | undefined => {
      const values = R.associates(register);
      const product = values.reduce((a, b) => (a * b) % n);
      if (gcd(product, n) === 1n) return undefined;
      return values.map((value) => gcd(value, n)).find((divisor) => divisor > 1n && divisor < n);
    };
    const curves = new Curves(R, R.load(shapes));
    const p = curves.multiple({ x: R.load(xs), z: R.load(xs.map(() => 1n)) }, R.load(xs), plan.scalar);
    return divisorIn(p.z) ?? divisorIn(secondStage(R, curves, p, plan));
  });
}
