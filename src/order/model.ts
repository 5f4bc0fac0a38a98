import { resultant } from "../rings/resultant.js";
import type { EuclideanRing, Vector } from "../rings/ring.js";
import { derivative, entryMeter, height, negate, normal, raise } from "../rings/vectors.js";
import { checkLimit, LIMITS } from "../support/limits.js";

/** A field as Frac(A)(y), where F(y) = 0, and its integral generator θ = scale·y, a root of the monic f. */
export class Model<A> {
  readonly n: number;
  readonly scale: A;
  readonly f: Vector<A>;
  #discriminant: A | undefined;

  /** For a primitive F of degree 1 or more, whose leading coefficient is normal. */
  constructor(
    readonly base: EuclideanRing<A>,
    readonly F: Vector<A>,
  ) {
    const n = (this.n = F.length - 1);
    checkLimit("the degree of the field", n, LIMITS.fieldDegree);
    this.scale = leastScale(base, F);
    base.checkSize("the monic equation", height(base, F) + n * base.size(this.scale));
    const f = [...F];
    if (!base.isOne(F[n])) {
      const meter = entryMeter(base);
      for (let i = n, power = base.one; i >= 0; i--, power = base.multiply(power, this.scale)) {
        f[i] = meter(base.divide(base.multiply(F[i], power), F[n]));
      }
    }
    this.f = f;
  }

  /** The discriminant of f: zero if it is inseparable. It is found from that of F, which is smaller. */
  get discriminant(): A {
    if (this.#discriminant !== undefined) return this.#discriminant;
    const { base: A, F, n } = this;
    const slope = derivative(A, F);
    const norm = A.multiply(resultant(A, F, slope), raise(A, this.scale, n * (n - 1)));
    const value = A.divide(norm, raise(A, F[n], n + Math.max(slope.length - 1, 0)));
    return (this.#discriminant = n % 4 < 2 ? value : negate(A, value));
  }
}

/**
 * A c that makes c·y integral. It has the least possible power of each prime of the leading coefficient that is
 * cheap to find.
 */
function leastScale<A>(A: EuclideanRing<A>, F: Vector<A>): A {
  const n = F.length - 1;
  if (A.isOne(F[n])) return A.one;
  const { factors, rest } = A.factorPartly(normal(A, F[n]));
  return factors.reduce((scale, { factor, exponent }) => {
    const { places } = A.residueField(factor).firstDigits(F.slice(0, n));
    const least = places.reduce(
      (most, place, i) => Math.max(most, Math.ceil((exponent - place) / (n - i))),
      0,
    );
    return A.multiply(scale, raise(A, factor, least));
  }, rest);
}
