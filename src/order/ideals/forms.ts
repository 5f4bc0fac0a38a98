/** Fractional ideals as Hermite forms. Their arithmetic needs no factorization, and it names each ideal in one way. */
import { determinant, hermite } from "../../linalg/hermite.js";
import type { EuclideanRing, Matrix, Vector } from "../../rings/ring.js";
import { content, raise } from "../../rings/vectors.js";
import type { AlgebraicElement } from "../elements.js";
import { Frame } from "./frame.js";
import { elementsOf } from "./lattice.js";
import type { Closure, MaximalOrder } from "../order.js";
import { commonNorm } from "../local/points.js";
import { byPrimeBelow, type Factors, merge } from "../local/prime.js";

/**
 * An integral ideal over the least denominator. Its frame is A[θ] made maximal at exactly the primes of its first
 * entry. Elsewhere the ideal is the whole ring, so a discriminant need never be factored for it.
 */
export interface HermiteForm<A> {
  readonly frame: Frame<A>;
  readonly rows: Matrix<A>;
  readonly denominator: A;
  generators?: readonly AlgebraicElement<A>[];
}

/** Frames are kept, since most programs meet the same few again and again. Past so many, all are dropped. */
const KEPT_FRAMES = 64;

export class Forms<A> {
  private readonly base: EuclideanRing<A>;
  private readonly frames = new Map<string, Frame<A>>();

  constructor(private readonly order: MaximalOrder<A>) {
    this.base = order.base;
  }

  /** For nonzero reduced elements. */
  fromGenerators(generators: readonly AlgebraicElement<A>[]): HermiteForm<A> {
    const { base: A, order } = this;
    const { numerators, denominator: d } = order.elements.overOneDenominator(generators);
    const scalars = numerators.filter((g) => g.length === 1);
    const norm = order.nonunitPart(commonNorm(order.model, scalars.length > 0 ? scalars : numerators));
    // Some primes of the norm may be foreign to the ideal, so no composite is factored before it is known to matter.
    const tentative = order.closureAtPrimesOf(norm, false);
    let frame = this.frameOf(tentative);
    // The part of d that is only index divides the numerators in the order, and need not swell the modulus.
    const common = frame.content(numerators, order.nonunitPart(d));
    const span = (m: A): Matrix<A> => {
      const elements = numerators.map((numerator) =>
        frame.coordinates({ numerator, denominator: common }, m)!,
      );
      return frame.adjoin(frame.principal(m), elements);
    };
    let rows = span(A.divide(norm, raise(A, common, scalars.length > 0 ? 1 : frame.n)));
    if (tentative.composites.some(({ isMaximal }) => !isMaximal)) {
      frame = this.frameOf(order.closureAtPrimesOf(rows[0][0]));
      rows = span(rows[0][0]);
    }
    return this.fromRows(frame, rows, A.divide(order.nonunitPart(d), common));
  }

  /** The form of a/d, for the Hermite rows of an integral ideal a in a frame that is maximal at its primes. */
  fromRows(frame: Frame<A>, rows: Matrix<A>, d: A): HermiteForm<A> {
    const A = this.base;
    const common = content(A, rows.flat(), d);
    const integral = rows.map((row) => A.divideEach(row, common));
    const denominator = A.divide(d, common);
    const own = this.frameOf(this.order.closureAtPrimesOf(integral[0][0]));
    if (own === frame) return { frame, rows: integral, denominator };
    return this.fromBasis(
      own,
      integral.map((z) => frame.element(z)),
      integral[0][0],
      denominator,
    );
  }

  fromFactors(factors: Factors<A>): HermiteForm<A> {
    const { base: A, order } = this;
    const denominator = leastMultiple(A, factors, -1);
    const whole = A.isOne(denominator)
      ? factors
      : merge(factors, order.factor([order.elements.of([denominator])]), (m, n) => m + n);
    const frame = this.frameOf(order.closureOver(byPrimeBelow(whole).map(([{ prime }]) => prime.at.prime)));
    return this.fromBasis(
      frame,
      elementsOf(A, order.lattice(whole)),
      leastMultiple(A, whole, 1),
      denominator,
    );
  }

  generators(a: HermiteForm<A>): readonly AlgebraicElement<A>[] {
    return (a.generators ??= a.frame.fewGenerators(a.rows).map((z) => this.element(a, z, a.denominator)));
  }

  element({ frame }: HermiteForm<A>, z: Vector<A>, over: A): AlgebraicElement<A> {
    const { numerator, denominator } = frame.element(z);
    return this.order.elements.canonical({ numerator, denominator: this.base.multiply(denominator, over) });
  }

  equals(a: HermiteForm<A>, b: HermiteForm<A>): boolean {
    const [first, second] = [a, b].map(({ rows, denominator }) => [denominator, ...rows.flat()]);
    return first.every((entry, i) => this.base.compare(entry, second[i]) === 0);
  }

  sum(a: HermiteForm<A>, b: HermiteForm<A>): HermiteForm<A> {
    return this.fromGenerators([...this.generators(a), ...this.generators(b)]);
  }

  product(a: HermiteForm<A>, b: HermiteForm<A>): HermiteForm<A> {
    const { elements } = this.order;
    const products = this.generators(a).flatMap((f) =>
      this.generators(b).map((g) => elements.multiply(f, g)),
    );
    return this.fromGenerators(products);
  }

  /** (a/d)⁻¹ = d·(m·O : a)/m. */
  inverse({ frame, rows, denominator }: HermiteForm<A>): HermiteForm<A> {
    const { base: A, order } = this;
    const m = rows[0][0];
    const inverse = this.fromRows(frame, frame.colon(frame.principal(m), rows), m);
    if (A.isOne(denominator)) return inverse;
    return this.product(inverse, this.fromGenerators([order.elements.of([denominator])]));
  }

  norm({ rows, denominator }: HermiteForm<A>): AlgebraicElement<A> {
    const { base: A, order } = this;
    return order.elements.canonical({
      numerator: [determinant(A, rows)],
      denominator: raise(A, denominator, rows.length),
    });
  }

  /** For an integral ideal whose least element of the base ring is m, and elements that span it at the primes of m. */
  private fromBasis(
    frame: Frame<A>,
    elements: readonly AlgebraicElement<A>[],
    m: A,
    denominator: A,
  ): HermiteForm<A> {
    return {
      frame,
      rows: hermite(
        this.base,
        elements.map((f) => frame.coordinates(f, m)!),
        frame.n,
        m,
      ),
      denominator,
    };
  }

  private frameOf(closure: Closure<A>): Frame<A> {
    const key = [
      ...closure.singular.map(({ prime }) => String(prime)),
      ...closure.composites.map(({ index }) => `:${String(index)}`),
    ]
      .sort()
      .join(";");
    if (this.frames.size > KEPT_FRAMES) this.frames.clear();
    if (!this.frames.has(key)) this.frames.set(key, new Frame(this.order.model, this.order.orderOf(closure)));
    return this.frames.get(key)!;
  }
}

/** The least normal element of the base ring whose valuations are at least these exponents, times the sign. */
export function leastMultiple<A>(A: EuclideanRing<A>, factors: Factors<A>, sign: 1 | -1): A {
  return byPrimeBelow(factors).reduce((product, run) => {
    const most = Math.max(
      0,
      ...run.map(({ prime, exponent }) => Math.ceil((sign * exponent) / prime.ramification)),
    );
    return A.multiply(product, raise(A, run[0].prime.at.prime, most));
  }, A.one);
}
