/** The complete smooth curve of a function field: its two orders, its divisors and its genus. */
import type { PolynomialBase } from "../rings/polynomials.js";
import { normal } from "../rings/vectors.js";
import type { Poly } from "../finite/univariate.js";
import type { AlgebraicElement } from "../order/elements.js";
import { type Factors, merge, type Prime } from "../order/local/prime.js";
import type { FactorOptions } from "../support/arguments.js";
import { unsupported } from "../support/errors.js";
import type { DivisorTerms } from "./divisor.js";
import { FiniteOrder, InfiniteOrder } from "./orders.js";

export class Curve {
  readonly finite: FiniteOrder;
  readonly n: number;
  #infinite: InfiniteOrder | undefined;

  /** For a primitive square-free F. If it is reducible, the curve is the union of its components. */
  constructor(
    readonly base: PolynomialBase,
    F: readonly Poly[],
  ) {
    this.finite = new FiniteOrder(base, F);
    this.n = F.length - 1;
  }

  get infinite(): InfiniteOrder {
    return (this.#infinite ??= new InfiniteOrder(this.base, this.finite.model));
  }

  /** The places over the singular points of the finite model. */
  get singularPlaces(): Prime<Poly>[] {
    const { finite } = this;
    const primes = finite.closure().singular.flatMap((at) => finite.multiplePrimesOver(at));
    return primes.filter(({ conductor }) => conductor > 0);
  }

  /** dim D − dim(W − D) − deg D, which is c·(1 − g). It needs only the two indices (Bauch, 2015). */
  get eulerCharacteristic(): number {
    const { finite, infinite, n } = this;
    const index = finite
      .closure()
      .singular.reduce((sum, at) => sum + finite.indexAt(at) * at.residues.degree, 0);
    return n - (infinite.weight * n * (n - 1)) / 2 + index + infinite.indexAt(infinite.atInfinity);
  }

  /**
   * The divisor of dx/(∂f/∂θ), which is −dθ/(∂f/∂x). It generates the dualizing module of the model, so it has
   * the conductor for its poles. At infinity it is t^(weight·(n − 1) − 2) times the generator there.
   */
  get canonicalDivisor(): DivisorTerms {
    const { infinite, n } = this;
    const termsOf = (places: Prime<Poly>[], k: number): Factors<Poly> =>
      merge(
        places
          .map((prime) => ({ prime, exponent: k * prime.ramification - prime.conductor }))
          .sort((f, g) => f.prime.compare(g.prime)),
        [],
        (m) => m,
      );
    return {
      finite: termsOf(this.singularPlaces, 0),
      infinite: termsOf(infinite.places, infinite.weight * (n - 1) - 2),
    };
  }

  /** For a reduced f ≠ 0. */
  divisorOf(f: AlgebraicElement<Poly>, options?: FactorOptions): DivisorTerms {
    const { finite, infinite } = this;
    return {
      finite: finite.factor([f], options),
      infinite: infinite.factor([infinite.swap(f, infinite.elements)]),
    };
  }

  /** In x for the finite order, and in 1/x for the other. */
  discriminant(isInfinite: boolean): Poly {
    const { base: A, finite, n } = this;
    if (finite.slope.length === 0)
      throw unsupported(
        "the curve is inseparable over the field of its first variable, so its orders have no discriminant",
      );
    if (!isInfinite) return normal(A, finite.discriminant);
    const { weight, atInfinity } = this.infinite;
    return atInfinity.power(
      weight * n * (n - 1) - A.size(finite.model.discriminant) - 2 * this.infinite.indexAt(atInfinity),
    );
  }
}
