/** The embedding of a function field in the Laurent series in a uniformizer t over the residue field of a place. */
import type { Poly } from "../../finite/univariate.js";
import { uniformizerOf } from "../../order/ideals/generators.js";
import type { Prime } from "../../order/local/prime.js";
import type { MaximalOrder } from "../../order/order.js";
import type { Vector } from "../../rings/ring.js";
import { height, negate } from "../../rings/vectors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import type { Curve } from "../curve.js";
import type { CurveFunction } from "../jacobian/functions.js";
import type { Place } from "../places.js";
import type { Generator } from "../riemann-roch.js";
import { SeriesRoot } from "./newton.js";
import { type Laurent, SeriesRing } from "./ring.js";
import { firstTerms } from "./start.js";

/** The terms that have been found at a place are kept as long as the place is. */
const completions = /* @__PURE__ */ new WeakMap<Prime<Poly>, Completion>();

export function completionAt(curve: Curve, place: Place): Completion {
  const known = completions.get(place.prime);
  if (known?.curve === curve) return known;
  const completion = new Completion(curve, place);
  completions.set(place.prime, completion);
  return completion;
}

/** Functions are given in the finite chart, and are not zero. Numbers of terms are 1 or more. */
export class Completion {
  readonly ring: SeriesRing;
  /** In the chart of the place. */
  readonly #t: CurveFunction;
  #root: SeriesRoot | undefined;

  constructor(
    readonly curve: Curve,
    private readonly place: Place,
  ) {
    this.ring = new SeriesRing(place.prime.branch.mu.field, curve.base.P);
    this.#t = uniformizerOf(this.#order, place.prime);
  }

  get uniformizer(): CurveFunction {
    const { curve } = this;
    return this.place.isInfinite ? curve.infinite.swap(this.#t, curve.finite.elements) : this.#t;
  }

  expand(f: CurveFunction, terms: number): Laurent {
    const { ring } = this;
    if (f.quotient)
      return ring.timesPower(this.expand(f.quotient[0], terms), this.expand(f.quotient[1], terms), -1, terms);
    const { numerator, denominator } = this.#inChart(f);
    const [top, bottom] = [numerator, [denominator]].map((g) => this.#withoutPrime(g));
    const quotient = ring.timesPower(
      this.#seriesOf(top.rest, terms),
      this.#seriesOf(bottom.rest, terms),
      -1,
      terms,
    );
    if (top.exponent === bottom.exponent) return quotient;
    const p = this.#seriesOf([this.place.prime.at.prime], terms);
    return ring.timesPower(quotient, p, top.exponent - bottom.exponent, terms);
  }

  /** For each function of the basis of a Riemann–Roch space, so many terms from t^from on. None has lower ones. */
  expandSpace(generators: readonly Generator[], from: number, terms: number): Poly[] {
    const { ring, curve } = this;
    const x = this.expand(curve.finite.elements.of([curve.base.P.x]), terms);
    return generators.flatMap(({ count, f }) => {
      const multiples = [this.expand(f(), terms)];
      while (multiples.length < count) multiples.push(ring.timesPower(multiples.at(-1)!, x, 1, terms));
      return multiples.map(({ valuation, unit }) =>
        ring.window(ring.shifted(unit, valuation - from), 0, terms),
      );
    });
  }

  /** The value of tᵐ·f, which has no pole, at a place of degree 1. It takes no series. */
  valueOf(f: CurveFunction, m: number): Poly {
    const { prime } = this.place;
    const local = this.#inChart(f);
    if (prime.valuation(local) + m > 0) return [];
    // Whatever its order, `residueOf` gives the first coefficient of a function in one fixed uniformizer.
    const first = (g: CurveFunction): Laurent => ({ valuation: 0, unit: prime.branch.residueOf(g) });
    return m === 0 ? first(local).unit : this.ring.timesPower(first(local), first(this.#t), m, 1).unit;
  }

  get #order(): MaximalOrder<Poly> {
    return this.place.isInfinite ? this.curve.infinite : this.curve.finite;
  }

  #inChart(f: CurveFunction): CurveFunction {
    return this.place.isInfinite ? this.curve.infinite.swap(f, this.curve.infinite.elements) : f;
  }

  /** g = p^exponent·rest, for the prime p below. So a high power of p asks for no more precision. */
  #withoutPrime(g: Vector<Poly>): { exponent: number; rest: Vector<Poly> } {
    const { at } = this.place.prime;
    const exponent = Math.min(...at.residues.firstDigits(g).places);
    return { exponent, rest: this.curve.base.divideEach(g, at.power(exponent)) };
  }

  /** For a polynomial in θ. */
  #seriesOf(g: Vector<Poly>, terms: number): Laurent {
    const { ring } = this;
    const { base: A } = this.curve;
    const { prime } = this.place;
    const valuation = prime.valuation({ numerator: g, denominator: A.one });
    const precision = valuation + terms;
    const { x, y } = this.#rootFor(precision).to(precision);
    const digits = Math.ceil(precision / prime.ramification);
    const isLong = height(A, g) >= digits * prime.at.residues.degree;
    const short = isLong ? A.remainderEach(g, prime.at.power(digits)) : g;
    const [series] = ring.values([ring.embed(short)], x, y, precision);
    return { valuation, unit: ring.window(series, valuation, precision) };
  }

  /**
   * With t = T(x, θ)/D(x), the series of x and θ solve f = 0 and T − t·D = 0. The Jacobian of these is D·dt over
   * the differential dx/(∂f/∂θ), which has the conductor for its poles.
   */
  #rootFor(precision: number): SeriesRoot {
    const { ring } = this;
    const { base: A } = this.curve;
    const { prime } = this.place;
    const { numerator, denominator } = this.#t;
    const loss = prime.conductor + prime.ramification * prime.at.valuation(denominator);
    checkLimit("the size of a series in 16-bit words", (precision + loss) * ring.F.words, LIMITS.seriesWords);
    return (this.#root ??= new SeriesRoot(
      ring,
      [[this.#order.model.f], [numerator, [negate(A, denominator)]]],
      loss,
      firstTerms(A, prime, this.#t, ring, loss + 1),
    ));
  }
}
