/**
 * The primes of one degree d. Each lies over exactly one monic irreducible polynomial in a coordinate,
 * whose degree divides d, so they are found by factoring such fibres.
 */
import type { FiniteScalars } from "../finite/scalars.js";
import type { Poly } from "../finite/univariate.js";
import { digits, fromDigits } from "../support/digits.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { Random } from "../support/random.js";
import { checkDeadline } from "../support/watch.js";

/** Some components of a curve, seen as a cover of a coordinate axis. */
export interface Cover<I> {
  /** No fibre has more points than this. */
  readonly sheets: number;
  /** Those of degree d in the fibre over p, in a fixed order. */
  primesOver(p: Poly, d: number, random: Random): I[];
}

/** Up to this many polynomials are listed in their natural order. */
const NATURAL_ORDER = 2n ** 16n;

export class PrimeSearch<I> {
  /** log₂ q. */
  private readonly bits: number;
  /** Whether q^d is so large that a component with one prime of degree d has them in many fibres. */
  private readonly plentiful: boolean;

  /** For a curve of degree D, of which each component belongs to one cover. */
  constructor(
    private readonly scalars: FiniteScalars,
    private readonly covers: readonly Cover<I>[],
    D: number,
    private readonly d: number,
  ) {
    const { order, words } = scalars.polynomials;
    checkLimit("the degree", d, Math.min(LIMITS.degree, Math.floor(LIMITS.polynomialWords / words)));
    this.bits = Math.min(Math.log2(Number(order)), order.toString(2).length);
    // Weil's bound: for Q ≥ 4(D + 1)⁴, a geometrically irreducible curve of degree D over GF(Q) with
    // n sheets has a point over at least Q/2n of the elements that generate GF(Q).
    this.plentiful = d * this.bits >= 2 + 4 * Math.log2(D + 1);
  }

  /** Each prime once, in a fixed order. */
  *all(): Generator<I, void, undefined> {
    const random = new Random(0);
    for (const cover of this.covers) {
      if (this.plentiful && !this.sample([cover], random)) continue;
      for (const e of this.baseDegrees(cover)) {
        for (const p of this.irreducibles(e)) yield* cover.primesOver(p, this.d, random);
      }
    }
  }

  /** Any of the primes, or undefined if there is none. */
  pick(random: Random): I | undefined {
    const found = this.sample(this.covers, random);
    if (found || this.plentiful) return found;
    const size = this.scalars.polynomials.order ** BigInt(this.d);
    checkLimit("no prime of this degree turned up, and the fibres to search", size, LIMITS.primeSearch);
    return choose([...this.all()], random);
  }

  /**
   * Tries random fibres. Where primes are plentiful, one fibre of degree d in 2n has some,
   * so 90n of those on each cover all miss with a chance below 2^−64.
   */
  private sample(covers: readonly Cover<I>[], random: Random): I | undefined {
    // The primes over the polynomials of degree e number about q^e / d.
    const choices = covers.flatMap((cover) =>
      this.baseDegrees(cover).map((e) => ({ cover, e, weight: 2 ** ((e - this.d) * this.bits) })),
    );
    const total = choices.reduce((sum, { weight }) => sum + weight, 0);
    const sheets = Math.max(...covers.map((cover) => cover.sheets));
    for (let trial = 0; trial < 90 * sheets * total; trial++) {
      let mark = (random.word() / 2 ** 32) * total;
      const { cover, e } = choices.find(({ weight }) => (mark -= weight) < 0) ?? choices[0];
      const prime = choose(cover.primesOver(this.randomIrreducible(e, random), this.d, random), random);
      if (prime) return prime;
    }
    return undefined;
  }

  /** The degrees of the polynomials that a prime of degree d can lie over, falling. */
  private baseDegrees({ sheets }: Cover<I>): number[] {
    const degrees = [];
    for (let f = 1; f <= sheets; f++) if (this.d % f === 0) degrees.push(this.d / f);
    return degrees;
  }

  private randomIrreducible(e: number, random: Random): Poly {
    const { polynomials } = this.scalars;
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
    const { scalars } = this;
    const { polynomials } = scalars;
    const [p, q] = [polynomials.layout.characteristic, polynomials.order];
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

function choose<T>(items: readonly T[], random: Random): T | undefined {
  return items[random.word() % (items.length || 1)];
}

/** The same number on every call. */
function randomBelow(bound: bigint): bigint {
  const random = new Random(0);
  const words = Array.from({ length: Math.ceil(bound.toString(16).length / 8) + 1 }, () => random.word());
  return BigInt(`0x${words.map((word) => word.toString(16).padStart(8, "0")).join("")}`) % bound;
}
