/** The arithmetic of a global field, on polynomials in θ over a denominator in the base ring. */
import { pseudoRemainder } from "../rings/pseudo-division.js";
import { adjugate, resultant } from "../rings/resultant.js";
import type { EuclideanRing, Vector } from "../rings/ring.js";
import {
  content,
  entryMeter,
  height,
  lcm,
  matrixMeter,
  multiplyModulo,
  negate,
  raise,
  scale,
  trim,
} from "../rings/vectors.js";
import { checkDeadline } from "../support/watch.js";
import type { Model } from "./model.js";

/** numerator(θ)/denominator, for a trimmed numerator and a normal denominator. */
export interface AlgebraicElement<A> {
  readonly numerator: Vector<A>;
  readonly denominator: A;
  /** Two smaller elements whose quotient it is. Its ideal is found from theirs, with no inverse. */
  readonly quotient?: readonly [AlgebraicElement<A>, AlgebraicElement<A>];
}

export interface OverOneDenominator<A> {
  readonly numerators: Vector<A>[];
  readonly denominator: A;
}

/** A product of quotients is kept as a quotient while its divisor has at most this size. Past that it is computed. */
const LAZY_SIZE = 256;

export class Elements<A> {
  readonly base: EuclideanRing<A>;
  /** The traces of the first powers of θ. */
  private readonly sums: A[];

  constructor(readonly model: Model<A>) {
    this.base = model.base;
    this.sums = [model.base.integer(model.n)];
  }

  /** For any denominator but zero. */
  of(numerator: Vector<A>, denominator = this.base.one): AlgebraicElement<A> {
    const A = this.base;
    const unit = denominator === A.one ? denominator : A.unit(denominator);
    if (A.isOne(unit)) return { numerator: trim(A, numerator), denominator };
    return { numerator: A.divideEach(trim(A, numerator), unit), denominator: A.divide(denominator, unit) };
  }

  /** From a polynomial in y. */
  fromY(f: Vector<A>, denominator = this.base.one): AlgebraicElement<A> {
    const { base: A, model } = this;
    if (A.isOne(model.scale) || f.length < 2) return this.of(this.reduce(f), denominator);
    A.checkSize("an element", f.length * A.size(model.scale));
    const inTheta = [...f];
    const meter = entryMeter(A);
    let power = A.one;
    for (let i = f.length - 2; i >= 0; i--)
      inTheta[i] = meter(A.multiply(f[i], (power = A.multiply(power, model.scale))));
    return this.cancel(this.of(this.reduce(inTheta), A.multiply(denominator, power)));
  }

  /** The same element with a numerator in y, in lowest terms. */
  inY(f: AlgebraicElement<A>): AlgebraicElement<A> {
    const { base: A, model } = this;
    if (A.isOne(model.scale)) return this.cancel(f);
    const { numerator, denominator } = f;
    let power = A.one;
    const meter = entryMeter(A);
    const scaled = numerator.map((c, i) =>
      meter(A.multiply(c, i > 0 ? (power = A.multiply(power, model.scale)) : power)),
    );
    return this.cancel({ numerator: scaled, denominator });
  }

  /** The remainder by the minimal polynomial of θ. */
  reduce(g: Vector<A>): Vector<A> {
    const { base: A, model } = this;
    return g.length <= model.n ? trim(A, g) : pseudoRemainder(A, g, model.f);
  }

  /** Reduced, and in lowest terms. */
  canonical({ numerator, denominator }: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.cancel({ numerator: this.reduce(numerator), denominator });
  }

  isZero(f: AlgebraicElement<A>): boolean {
    return !f.quotient && this.reduce(f.numerator).length === 0;
  }

  add(f: AlgebraicElement<A>, g: AlgebraicElement<A>, sign = this.base.one): AlgebraicElement<A> {
    const A = this.base;
    const common = A.gcd(f.denominator, g.denominator);
    const [u, v] = [A.divide(g.denominator, common), A.divide(f.denominator, common)];
    const [sum] = A.multiplyMatrices([[u, A.multiply(sign, v)]], [f.numerator, g.numerator]);
    return this.checked(this.of(sum, A.multiply(f.denominator, u)));
  }

  subtract(f: AlgebraicElement<A>, g: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.add(f, g, negate(this.base, this.base.one));
  }

  multiply(f: AlgebraicElement<A>, g: AlgebraicElement<A>): AlgebraicElement<A> {
    if (!f.quotient && !g.quotient) return this.product(f, g);
    const [[a, b], [c, d]] = [this.partsOf(f), this.partsOf(g)];
    const isSmall = this.growth(b) + this.growth(d) <= LAZY_SIZE;
    return isSmall ? this.divide(this.product(a, c), this.product(b, d)) : this.product(f, g);
  }

  /** The elements as numerators over their least common denominator. */
  overOneDenominator(elements: readonly AlgebraicElement<A>[]): OverOneDenominator<A> {
    const A = this.base;
    let denominator = A.one;
    for (const f of elements) {
      if (A.isOne(f.denominator)) continue;
      checkDeadline();
      denominator = lcm(A, denominator, f.denominator);
      A.checkSize("a common denominator", A.size(denominator));
    }
    if (A.isOne(denominator)) return { numerators: elements.map((f) => f.numerator), denominator };
    const meter = matrixMeter(A);
    return {
      numerators: elements.map((f) => meter(scale(A, A.divide(denominator, f.denominator), f.numerator))),
      denominator,
    };
  }

  /** The elements as quotients by one element, with no inverse taken. */
  overOneElement(elements: readonly AlgebraicElement<A>[]): {
    tops: AlgebraicElement<A>[];
    bottom: AlgebraicElement<A>;
  } {
    const divisors = elements.flatMap(({ quotient }, i) => (quotient ? { i, divisor: quotient[1] } : []));
    const timesAllBut = (f: AlgebraicElement<A>, own: number): AlgebraicElement<A> =>
      divisors.reduce((product, { i, divisor }) => (i === own ? product : this.product(product, divisor)), f);
    const [first] = divisors;
    return {
      tops: elements.map((f, i) => timesAllBut(this.partsOf(f)[0], i)),
      bottom: timesAllBut(first.divisor, first.i),
    };
  }

  /** f/g for g ≠ 0. The inverse is computed only when the numerator or the denominator is asked for. */
  divide(f: AlgebraicElement<A>, g: AlgebraicElement<A>): AlgebraicElement<A> {
    if (this.isZero(f)) return f;
    if (g.quotient) return this.multiply(f, this.divide(g.quotient[1], g.quotient[0]));
    if (f.quotient) return this.multiply(f, this.divide(this.of([this.base.one]), g));
    const compute = (): AlgebraicElement<A> => this.cancel(this.product(f, this.invert(g)));
    if (g.numerator.length === 1) return compute();
    let value: AlgebraicElement<A> | undefined;
    return {
      get numerator() {
        return (value ??= compute()).numerator;
      },
      get denominator() {
        return (value ??= compute()).denominator;
      },
      quotient: [f, g],
    };
  }

  norm(f: AlgebraicElement<A>): AlgebraicElement<A> {
    if (f.quotient) return this.divide(this.norm(f.quotient[0]), this.norm(f.quotient[1]));
    const { numerator, denominator } = f;
    const { base: A, model } = this;
    return this.cancel(
      this.of([resultant(A, model.f, this.reduce(numerator))], raise(A, denominator, model.n)),
    );
  }

  trace({ numerator, denominator }: AlgebraicElement<A>): AlgebraicElement<A> {
    const g = this.reduce(numerator);
    const column = this.powerSums(g.length).map((sum) => [sum]);
    return this.cancel(this.of(this.base.multiplyMatrices([g], column)[0], denominator));
  }

  /** The traces of so many powers of θ, from θ^0 on, by Newton's identities. */
  powerSums(count: number): Vector<A> {
    const { base: A, sums } = this;
    const { f, n } = this.model;
    const meter = entryMeter(A);
    for (let k = sums.length; k < count; k++) {
      let sum = k <= n ? A.multiply(A.integer(k), f[n - k]) : A.zero;
      for (let i = 1; i < k && i <= n; i++) {
        if (A.isZero(f[n - i])) continue;
        checkDeadline();
        sum = A.add(sum, A.multiply(f[n - i], sums[k - i]));
      }
      A.checkSize("a trace", A.size(sum));
      sums.push(meter(negate(A, sum)));
    }
    return sums.slice(0, count);
  }

  /** A bound on how much the size grows with each factor f of a power. */
  growth(f: AlgebraicElement<A>): number {
    const { base: A, model } = this;
    const ofTheta = model.f.reduce(
      (most, c, i) => (i < model.n ? Math.max(most, A.size(c) / (model.n - i)) : most),
      0,
    );
    return f.numerator.reduce((most, c, i) => Math.max(most, A.size(c) + i * ofTheta), A.size(f.denominator));
  }

  private partsOf(f: AlgebraicElement<A>): readonly [AlgebraicElement<A>, AlgebraicElement<A>] {
    return f.quotient ?? [f, this.of([this.base.one])];
  }

  private product(f: AlgebraicElement<A>, g: AlgebraicElement<A>): AlgebraicElement<A> {
    const denominator = this.base.multiply(f.denominator, g.denominator);
    return this.checked(this.of(this.times(f.numerator, g.numerator), denominator));
  }

  /** In y, whose equation is smaller than that of θ. */
  private invert(g: AlgebraicElement<A>): AlgebraicElement<A> {
    const { numerator, denominator } = this.inY({
      numerator: this.reduce(g.numerator),
      denominator: g.denominator,
    });
    const { cofactor, multiple } = adjugate(this.base, this.model.F, numerator);
    return this.fromY(scale(this.base, denominator, cofactor), multiple);
  }

  private times(f: Vector<A>, g: Vector<A>): Vector<A> {
    const A = this.base;
    A.checkSize("an element", height(A, f) + height(A, g));
    return trim(A, multiplyModulo(A, f, g, this.model.f));
  }

  private cancel(f: AlgebraicElement<A>): AlgebraicElement<A> {
    const A = this.base;
    const common = content(A, f.numerator, f.denominator);
    return A.isOne(common)
      ? f
      : { numerator: A.divideEach(f.numerator, common), denominator: A.divide(f.denominator, common) };
  }

  private checked(f: AlgebraicElement<A>): AlgebraicElement<A> {
    this.base.checkSize("an element", height(this.base, [f.denominator, ...f.numerator]));
    return f;
  }
}
