/**
 * The primes of one degree d. Each lies over exactly one monic irreducible polynomial in a coordinate,
 * whose degree divides d, so they are found by factoring such fibres.
 */
import type { Bivariate, CurveIdeal, FiniteCurve } from "./finite-curve.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import type { Poly } from "../../finite/univariate.js";
import { Random } from "../../support/random.js";
import { checkDeadline } from "../../support/watch.js";
import { totalDegree } from "./domain.js";
import { fromDigits } from "../../support/digits.js";

/** Some components of the curve, seen as a cover of a coordinate axis. */
interface Cover {
  /** No fibre has more points than this. */
  readonly sheets: number;
  /** The generators of the fibre over p. */
  fibre(p: Poly): Bivariate[];
}

/** Up to this many polynomials are listed in their natural order. */
const NATURAL_ORDER = 2n ** 16n;

export class PrimesOfDegree {
  private readonly covers: Cover[];
  /** log₂ q. */
  private readonly bits: number;
  /** Whether q^d is so large that a component with one prime of degree d has them in many fibres. */
  private readonly plentiful: boolean;

  constructor(
    private readonly curve: FiniteCurve,
    private readonly characteristic: bigint,
    private readonly d: number,
  ) {
    const { order, words } = curve.polynomials;
    checkLimit("the degree", d, Math.min(LIMITS.degree, Math.floor(LIMITS.polynomialWords / words)));
    this.covers = coversOf(curve);
    this.bits = Math.min(Math.log2(Number(order)), order.toString(2).length);
    // Weil's bound: for Q ≥ 4(D + 1)⁴, a geometrically irreducible curve of degree D over GF(Q) with
    // n sheets has a point over at least Q/2n of the elements that generate GF(Q).
    const D = totalDegree(curve, [curve.equation]);
    this.plentiful = d * this.bits >= 2 + 4 * Math.log2(D + 1);
  }

  /** Each prime once, in a fixed order. */
  *all(): Generator<CurveIdeal, void, undefined> {
    const random = new Random(0);
    for (const cover of this.covers) {
      if (this.plentiful && !this.sample([cover], random)) continue;
      for (const e of this.baseDegrees(cover)) {
        for (const p of this.irreducibles(e)) yield* this.primesOver(cover, p, random);
      }
    }
  }

  /** Any of the primes, or undefined if there is none. */
  pick(random: Random): CurveIdeal | undefined {
    const found = this.sample(this.covers, random);
    if (found || this.plentiful) return found;
    const size = this.curve.polynomials.order ** BigInt(this.d);
    checkLimit("no prime of this degree turned up, and the fibres to search", size, LIMITS.primeSearch);
    return choose([...this.all()], random);
  }

  /**
   * Tries random fibres. Where primes are plentiful, one fibre of degree d in 2n has some,
   * so 90n of those on each cover all miss with a chance below 2^−64.
   */
  private sample(covers: readonly Cover[], random: Random): CurveIdeal | undefined {
    // The primes over the polynomials of degree e number about q^e / d.
    const choices = covers.flatMap((cover) =>
      this.baseDegrees(cover).map((e) => ({ cover, e, weight: 2 ** ((e - this.d) * this.bits) })),
    );
    const total = choices.reduce((sum, { weight }) => sum + weight, 0);
    const sheets = Math.max(...covers.map((cover) => cover.sheets));
    for (let trial = 0; trial < 90 * sheets * total; trial++) {
      let mark = (random.word() / 2 ** 32) * total;
      const { cover, e } = choices.find(({ weight }) => (mark -= weight) < 0) ?? choices[0];
      const prime = choose(this.primesOver(cover, this.randomIrreducible(e, random), random), random);
      if (prime) return prime;
    }
    return undefined;
  }

  /** The degrees of the polynomials that a prime of degree d can lie over, falling. */
  private baseDegrees({ sheets }: Cover): number[] {
    const degrees = [];
    for (let f = 1; f <= sheets; f++) if (this.d % f === 0) degrees.push(this.d / f);
    return degrees;
  }

  private primesOver(cover: Cover, p: Poly, random: Random): CurveIdeal[] {
    const { curve, d } = this;
    const fibre = curve.ideal(cover.fibre(p))!;
    if (curve.degree(fibre) < d) return [];
    const part = curve.distinctDegree(curve.radical(fibre), d).find(({ degree }) => degree === d);
    return part ? curve.equalDegree(part.ideal, d, random).sort((a, b) => curve.compare(a, b)) : [];
  }

  private randomIrreducible(e: number, random: Random): Poly {
    const { polynomials } = this.curve;
    const top = polynomials.fromCoefficients([...Array<Poly>(e).fill([]), polynomials.one]);
    for (;;) {
      checkDeadline();
      const p = polynomials.add(top, polynomials.random(e, random));
      if (polynomials.isIrreducible(p)) return p;
    }
  }

  /**
   * The monic irreducible polynomials of degree e. The natural order can begin with a run that no caller
   * would outlast (x³ + c is never irreducible if q ≡ 2 mod 3), so a long list is walked in random strides.
   */
  private *irreducibles(e: number): Generator<Poly, void, undefined> {
    const { polynomials, scalars } = this.curve;
    const [p, q] = [this.characteristic, polynomials.order];
    const count = q ** BigInt(e);
    const stride = count <= NATURAL_ORDER || count === p ? 1n : randomBelow(count / p) * p + 1n;
    let index = 0n;
    do {
      checkDeadline();
      const coefficients = digits(count + index, q).map((c) => fromDigits(scalars, digits(c, p)));
      const candidate = polynomials.fromCoefficients(coefficients);
      if (polynomials.isIrreducible(candidate)) yield candidate;
      index = (index + stride) % count;
    } while (index !== 0n);
  }
}

/** F = c(x) G(x, y), where G covers the x-axis and the vertical lines c = 0 cover the y-axis. */
function coversOf({ polynomials, equation }: FiniteCurve): Cover[] {
  const c = equation.reduce((f, g) => polynomials.gcd(f, g));
  const G = equation.map((row) => polynomials.divide(row, c));
  const inY = (p: Poly): Bivariate =>
    Array.from({ length: polynomials.degree(p) + 1 }, (_, i) => polynomials.coefficient(p, i));
  const covers: Cover[] = [
    { sheets: G.length - 1, fibre: (p) => [[p], G] },
    { sheets: polynomials.degree(c), fibre: (p) => [[c], inY(p)] },
  ];
  return covers.filter(({ sheets }) => sheets > 0);
}

function choose<T>(items: readonly T[], random: Random): T | undefined {
  return items[random.word() % (items.length || 1)];
}

/** The same number on every call. */
function randomBelow(bound: bigint): bigint {
  const random = new Random(0);
  const words = Array.from({ length: Math.ceil(bound.toString(16).length / 8) + 1 }, () => random.word());
  return BigInt(`0x${words.map((word) => word.toString(16).padStart(8, "0")).join("")}`) % bound;
}

/** Least significant first. */
function digits(n: bigint, base: bigint): bigint[] {
  const result = [];
  for (; n > 0n; n /= base) result.push(n % base);
  return result;
}
